package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lmaxsolver.io.Reading.jobs;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.refusal;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Quotation marks in text from programs that do not quote their cells. */
class QuotesTest {
    @ParameterizedTest
    @ValueSource(strings = {"\t", ",", ";", "|"})
    void aQuotationMarkThatDoesNotEndItsCellIsText(String separator) throws IOException {
        String table = """
                job~due~Saw
                12" pipe~1~2
                "a~b ""c""\"~2~2
                "Big" shaft~3~2
                 "Big" "long" shaft~4~2
                "two
                lines" ~5~2
                ""x~6~"2\"""";

        assertThat(jobs(read(table.replace("~", separator))))
                .isEqualTo(("12\" pipe due 1 Saw=2; a~b \"c\" due 2 Saw=2; \"Big\" shaft due 3 Saw=2;"
                                + " \"Big\" \"long\" shaft due 4 Saw=2; two\nlines due 5 Saw=2; \"\"x due 6 Saw=2")
                        .replace("~", separator));
    }

    @Test
    void refusesQuotesThatCouldHoldCellsOrRows() {
        assertThat(refusal("job,due,Saw\nA,1,2\n\"Big, long\" shaft,4,3\n")).contains("row 3", "quotation mark");
        assertThat(refusal("job\tdue\tSaw\n\"Big\t4\t3\n12\" pipe\t4\t3\n")).contains("row 2", "quotation mark");
        assertThat(refusal("job\tdue\tSaw\n\"Big\" shaft\t4\t3\n\"Small\t4\t3\n"))
                .contains("row 3", "never closed");
    }

    @Test
    void notesAQuotedCellThatLooksLikeRows() throws IOException {
        assertThat(read("job\tdue\tSaw\n\"Big\t4\t3\npipe 12\"\t4\t3\n").notes())
                .anyMatch(note -> note.startsWith("row 2 has a quoted cell"));
    }
}
