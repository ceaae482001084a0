package org.lmaxsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        int tables = Integer.getInteger("lmax.paste.tables", 60);
        int offered = 0;
        for (int seed = 0; seed < tables; seed++) {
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
        assertThat(offered).isGreaterThan(tables / 5);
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

    @Test
    void everyOutputOpensWithTheAssumptions() throws IOException {
        Path jobs = Files.writeString(folder.resolve("jobs.csv"), "job,due,M1,<b>Spoed</b>\nA,9,1,yes\nB,9,1,no");
        List<Path> plans = Stream.of("json", "html", "svg", "xlsx")
                .map(form -> folder.resolve("plan." + form))
                .toList();

        Run run = Run.of("solve", jobs, "-o", plans.get(0), "-o", plans.get(1), "-o", plans.get(2), "-o", plans.get(3));

        assertThat(run.out())
                .startsWith("Check before")
                .containsSubsequence("has yes and no", "(to confirm: --text", "lateness");
        assertThat(plans.get(0))
                .content()
                .containsSubsequence("\"assumptions\"", "\"left out\"", "[\"--text\", \"<b>Spoed</b>\"]", "\"status\"");
        for (Path chart : plans.subList(1, 3)) {
            assertThat(chart)
                    .content()
                    .containsSubsequence("Check before", "has yes and no", "Every job is on time")
                    .doesNotContain("<b>Spoed");
        }
        try (FileSystem zip = FileSystems.newFileSystem(plans.get(3))) {
            assertThat(Files.readString(zip.getPath("xl/workbook.xml")))
                    .containsSubsequence("activeTab=\"2\"", "Jobs", "Assumptions");
            assertThat(Files.readString(zip.getPath("xl/worksheets/sheet3.xml")))
                    .contains("has yes and no");
        }
        assertThat(Run.of("check", jobs, plans.get(3)).out()).startsWith("The plan is valid");
        assertThat(Run.of("solve", jobs, "--text", "4", "--format", "json").out())
                .doesNotContain("assumptions");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,mould,machine,time~A,F-10,M1,5~B,F-10,M2,5                | 'mould' on two machines at once: 'F-10' for 'A' on M1 and 'B' on M2
            job,mould,machine,time,setup~A,F-10,M1,5,1~B,F-10,M2,5,1      | 'F-10' for 'A' on M1 and 'B' on M2
            job,Forma,machine,time~A,F-10,M1,5~B,F-10,M2,5                | if column 'Forma' names tools
            job,mould,machine,time~A,F-10,M1,5~B,F-10,M1,5~C,F-11,M2,5    |
            job,M1,interruptible~A,9,no~B,1,yes                           | may not: 'A' on M1
            job,M1,Kesintisiz~A,9,evet                                    | may not: 'A' on M1
            job,M1,interruptible~A,9,yes                                  |
            job,machine,time~Gate,Saw,2~Gate,Booth,4                      | 'Gate' on Saw, not on Booth
            job,machine,time,Erst~Cut,M1,2,~Weld,M2,2,Cut                 | 'Weld' starts before 'Cut' ends
            """)
    void thePlanIsCheckedAgainstWhatWasLeftOut(String rows, String conflict) {
        Run run = Run.piping(rows.replace('~', '\n'), "solve", "-", "--format", "json", "--closed", "7/8");

        assertThat(run.status()).isZero();
        if (conflict == null) {
            assertThat(run.out()).doesNotContain("conflict");
        } else {
            assertThat(run.out()).containsSubsequence("\"conflict\"", conflict);
            assertThat(run.err()).contains(conflict);
        }
    }
}
