package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lmaxsolver.io.Reading.jobs;
import static org.lmaxsolver.io.Reading.options;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.refusal;
import static org.lmaxsolver.io.Workbooks.number;
import static org.lmaxsolver.io.Workbooks.row;
import static org.lmaxsolver.io.Workbooks.text;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxTest {
    private static final String HEADER = row(text("Job"), text("Due"), text("Saw"), text("Drill"));
    private static final String JOB = row(text("A"), number("10", 0), number("4", 0));

    private static ReadOptions.Builder onTheCalendar() {
        return options().start(LocalDateTime.parse("2027-03-01T08:00")).unit(Duration.ofHours(1));
    }

    @Test
    void readsDateDurationAndFormulaCells() throws IOException {
        byte[] book = Workbooks.of(
                "",
                row(text("Plan"))
                        + row()
                        + HEADER
                        + row(
                                text("A"),
                                number("46447", Workbooks.DATE),
                                number("1.0625", Workbooks.DURATION),
                                "<c><f>1+1</f><v>2</v></c>")
                        + row(
                                number("7", 0),
                                number("46447.416666666664", Workbooks.DATE_TIME),
                                number("1.125", Workbooks.HOURS_LABEL),
                                "<c t=\"str\"><f>IF(1,\"\",2)</f><v></v></c>")
                        + row(text("C"), number("46448", Workbooks.DATE_TIME), number("1.1000000000000001", 0)));

        Problem problem = read(book, onTheCalendar());

        assertThat(jobs(problem)).isEqualTo("A due 16 Saw=25.5 Drill=2; 7 due 2 Saw=1.125; C due 16 Saw=1.1");
        assertThat(problem.notes()).hasSize(1);
    }

    @Test
    void countsFrom1904WhenTheWorkbookDoes() throws IOException {
        byte[] book = Workbooks.of(
                "<workbookPr date1904=\"1\"/>",
                HEADER + row(text("A"), number("44985.5", Workbooks.DATE_TIME), number("4", 0)));

        assertThat(jobs(read(book, onTheCalendar()))).isEqualTo("A due 4 Saw=4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        <c><f>1+1</f></c>                     | formula without a result
        <c><f>IF(1,2,"")</f><v></v></c>       | formula without a result
        <c><f>1+1</f><v>0</v></c>             | formula without a result
        <c t="e"><f>1/0</f><v>#DIV/0!</v></c> | #DIV/0!
        <c t="b"><v>1</v></c>                 | is not a time
        <c><v>1e999999999</v></c>             | exponent
        """)
    void neverTakesABrokenCellForABlank(String cell, String message) throws IOException {
        byte[] book = Workbooks.of(
                "<calcPr fullCalcOnLoad=\"1\"/>", HEADER + JOB + row(text("B"), number("9", 0), cell, number("1", 0)));

        assertThat(refusal(book, options())).contains("sheet 'S1', row 3, column", message);
    }

    @Test
    void aMergedDueDateHoldsForEveryJobBesideIt() throws IOException {
        var parts = Workbooks.parts("", HEADER + JOB + row(text("B"), "<c/>", number("2", 0)));
        String merge = "</sheetData><mergeCells><mergeCell ref=\"B2:B3\"/></mergeCells>";
        parts.compute("xl/sheet1.xml", (name, xml) -> xml.replace("</sheetData>", merge));

        assertThat(jobs(read(Workbooks.zip(parts), options()))).isEqualTo("A due 10 Saw=4; B due 10 Saw=2");
    }

    @Test
    void refusesTheDateThatAnEmptyLookupGives() throws IOException {
        String lookup = "<c s=\"" + Workbooks.DATE + "\"><f>VLOOKUP(A2,F:G,2,0)</f><v>0</v></c>";
        byte[] book = Workbooks.of("<calcPr/>", HEADER + row(text("A"), lookup, number("4", 0)));

        assertThat(refusal(book, onTheCalendar())).contains("row 2, column 'Due'", "not on the calendar");
    }

    @Test
    void anEmptyDateDoesNoHarmInAColumnThatIsOnlyCarried() throws IOException {
        byte[] book = Workbooks.of(
                "",
                row(text("Job"), text("Due"), text("Saw"), text("Printed"))
                        + row(text("A"), number("9", 0), number("4", 0), number("0", Workbooks.DATE)));

        assertThat(read(book, options()).textColumns().get("Printed")).containsExactly("1900-01-00");
    }

    @Test
    void findsTheOneSheetWithJobsOrAsks() throws IOException {
        String other = HEADER + row(text("B"), number("1", 0), number("2", 0));
        byte[] two = Workbooks.of("", HEADER + JOB, other);

        assertThat(jobs(read(Workbooks.of("", row(text("Notes")), HEADER + JOB), options())))
                .isEqualTo("A due 10 Saw=4");
        assertThat(refusal(two, options())).contains("--sheet: S1, S2");
        assertThat(jobs(read(two, options().sheet("s2")))).isEqualTo("B due 1 Saw=2");
        assertThat(jobs(read(two, options().sheet("1")))).isEqualTo("A due 10 Saw=4");
        assertThat(refusal(two, options().sheet("S3"))).contains("no sheet 'S3'");
    }

    @Test
    void refusesAWorkbookThatInflatesHugelyOrIsCutShort() throws IOException {
        byte[] whole = Workbooks.of("", HEADER + JOB);

        assertThat(refusal(Workbooks.of("", "<row/>".repeat(5_000_000)), options()))
                .contains("inflates");
        assertThat(refusal(Workbooks.of("", row(text("a".repeat(1_000_000)))), options()))
                .contains("32767");
        assertThat(refusal(Workbooks.of("", row("<c r=\"ZZZZZZ1\"/>")), options()))
                .contains("last column");
        assertThat(refusal(Arrays.copyOf(whole, whole.length / 2), options())).contains("damaged");
    }
}
