package org.lmaxsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that a refusal offers, and the two ways round guessing. */
class UnclearInputTest {
    private static final List<String> HEADERS = List.of(
            "due",
            "time",
            "machine",
            "Qty",
            "Saw",
            "M2",
            "Czas (min)",
            "Kiedy",
            "Weight, kg",
            "Bore 2\"",
            "-x",
            "it's",
            "7",
            "after",
            "Tool",
            "pcs/h",
            "length",
            "$cost",
            "납기",
            "",
            "Status",
            "release");
    private static final List<List<String>> CELLS = List.of(
            List.of("3", "4", "5"),
            List.of("30", "1,500", "45"),
            List.of("2", "0", ""),
            List.of("1:30", "2h", "0:45"),
            List.of("2027-03-02", "2027-03-03", "2027-03-04"),
            List.of("01/03/2027", "02/03/2027", ""),
            List.of("yes", "no", "yes"),
            List.of("Saw", "Saw, M2", "M2"),
            List.of("", "A", "B"),
            List.of("3", "4", "5"));

    @TempDir
    Path folder;

    /** {@link Run} pastes each command that is offered, and fails unless it runs. */
    @Test
    void everyCommandThatIsOfferedForRandomTablesRuns() {
        int offered = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            List<String> headers = new ArrayList<>(HEADERS);
            Collections.shuffle(headers, random);
            List<List<String>> rows = List.of(
                    new ArrayList<>(List.of(random.nextBoolean() ? "job" : "Zlecenie")),
                    new ArrayList<>(List.of("A")),
                    new ArrayList<>(List.of("B")),
                    new ArrayList<>(List.of("C")));
            for (String header : headers.subList(0, 1 + random.nextInt(4))) {
                List<String> cells = CELLS.get(random.nextInt(CELLS.size()));
                for (int row = 0; row < rows.size(); row++) {
                    rows.get(row).add('"' + (row == 0 ? header : cells.get(row - 1)).replace("\"", "\"\"") + '"');
                }
            }
            String table = rows.stream().map(row -> String.join(",", row)).collect(Collectors.joining("\n"));
            Run run = Run.piping(
                    table,
                    "convert",
                    "-",
                    List.of("--strict", "--dates=none", "--unit=hours").get(seed % 3));

            assertThat(run.status()).as(table).isIn(Main.DONE, Main.BAD_INPUT);
            offered += run.err().contains(Run.OFFER) ? 1 : 0;
        }
        assertThat(offered).isGreaterThan(40);
    }

    @Test
    void anOptionThatWasGivenIsReplacedAndNotRepeated() {
        Run run = Run.piping("job,due,M1\nA,01/03/2027,1h", "solve", "-", "--dates", "none", "--start", "2027-03-01");

        assertThat(run.err()).endsWith("solve - --start 2027-03-01 --dates day-first" + System.lineSeparator());
    }

    @Test
    void aQuotationMarkInAValueDrawsNoWarning() {
        PrintStream standardError = System.err;
        var warnings = new ByteArrayOutputStream();
        try {
            System.setErr(new PrintStream(warnings, true, StandardCharsets.UTF_8));
            assertThat(Run.piping("job,M1,Bore 2\",Qty\nA,1,7,7", "convert", "-", "--ignore", "Bore 2\",Qty")
                            .out())
                    .isEqualTo("job,due,M1\nA,,1\n");
        } finally {
            System.setErr(standardError);
        }
        assertThat(warnings.size()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "xlsx"})
    void aConvertedFileNeedsNoOptionsAndNoGuesses(String form) {
        String table = "Zlecenie;Czas;Kiedy;Forma\nA;90;02.03.2027;F-1\nB;30,5;13.03.2027;F-1";
        String options =
                " --job-column 1 --time-column 2 --due-column 3 --machines 2 --unit minutes --start 2027-03-01T08:00";
        Path converted = folder.resolve("shop." + form);

        Run.piping(table, (Object[]) ("convert - --output " + converted + options).split(" "));
        Run again = Run.of("solve", converted, "--strict", "--format", "csv", "--heuristic", "EDD");

        assertThat(again.err()).hasLineCount(1);
        assertThat(again.out())
                .contains("F-1")
                .isEqualTo(Run.piping(table, (Object[]) ("solve - --format csv --heuristic EDD" + options).split(" "))
                        .out());
    }

    @Test
    void neitherCommandOverwritesTheUsersFile() throws IOException {
        Path mine = Files.writeString(folder.resolve("mine.xlsx"), Run.CROWDED);

        assertThat(Run.of("template", mine).err()).contains("will not be overwritten");
        assertThat(Run.of("convert", mine, "--output", mine).err()).contains("will not be overwritten");
        assertThat(mine).hasContent(Run.CROWDED);
        assertThat(Run.of("template", folder.resolve("new.csv")).err()).contains(".xlsx");
        assertThat(Run.of("template", folder.resolve("new.xlsx")).status()).isZero();
        assertThat(Run.of("solve", folder.resolve("new.xlsx")).err()).contains("there are no jobs");
    }
}
