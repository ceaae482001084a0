package org.lmaxsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lmaxsolver.cli.Run.CROWDED;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        solv                                           | did you mean solve
        solve                                          | FILE
        solve no-such-file.csv                         | no-such-file.csv: there is no such file
        solve - --thread 2                             | did you mean --threads
        solve - --threads 0                            | --threads
        solve - --time-limit soon                      | such as 10s
        solve - --time-limit -1                        | such as 10s
        solve - --heuristic Z                          | EDD
        solve - --heuristic EDD --explain              | runs no search
        solve - --target 1h                            | --unit
        solve - --gap -1                               | negative
        solve - --output plan.pdf                      | names no format
        solve - --output no-such-folder/plan.csv       | its folder does not exist
        solve - --machines 0                           | --machines
        solve - --machines 2                           | one time a job
        solve - --machines New=1,5                     | with a point
        solve - --ready Oven=3                         | the machines are Saw, Drill
        solve - --ready Saw                            | M2=30
        solve - --start monday                         | 2027-03-01T08:00
        solve - --unit 15                              | no unit
        solve - --encoding runes                       | such as UTF-8
        solve - --dates dmy                            | day-first
        solve - --decimals 30                          | from 0 to 18
        check -                                        | nothing to check
        check - -                                      | only one file
        generate --jobs 0 --machines 2                 | jobs
        generate --jobs 2 --machines 2 --family mine   | unknown family
        generate --jobs 2 --machines 2 --output a.html | needs a plan
        """)
    void aMistakeGetsOneLineAndStatus2(String command, String message) {
        Run run = Run.piping(CROWDED, (Object[]) command.split(" "));

        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines().filter(line -> !line.contains("3 jobs on")))
                .singleElement()
                .asString()
                .startsWith("lmax: ")
                .contains(message)
                .doesNotContain("Exception");
    }

    @Test
    void helpListsTheCommandsAndTheirOptions() {
        assertThat(Run.of("--help").out()).contains("solve", "check", "compare", "generate");
        assertThat(Run.of("solve", "--help").out()).containsSubsequence("--time-limit", "Input options", "--machines");
        assertThat(Run.of("--version").out()).startsWith("lmax ");
        assertThat(Run.of().status()).isEqualTo(Main.BAD_INPUT);
    }

    @Test
    void compareListsEveryMethod() {
        String table = Run.piping(CROWDED, "compare", "-").out().replaceAll(" +", " ");

        assertThat(table)
                .startsWith("Best maximum lateness: 2 (proved optimal)")
                .containsSubsequence(
                        "EDD 3 +1",
                        "LPT 2 0",
                        " A ",
                        " B ",
                        " C ",
                        " S ",
                        "SA",
                        "solver 2 0",
                        "structural 0 -2",
                        "LR I 1 -1",
                        "LR II 2 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"u1", "speeds", "plant"})
    void generateRepeatsWithItsSeed(String family) {
        String first = Run.of("generate", "--jobs", 8, "--machines", 3, "--family", family, "--seed", 5)
                .out();

        assertThat(first).startsWith("job,due,M1,M2,M3\n").hasLineCount(9);
        assertThat(Run.of("generate", "--jobs", 8, "--machines", 3, "--family", family, "--seed", 5)
                        .out())
                .isEqualTo(first);
        assertThat(Run.of("generate", "--jobs", 8, "--machines", 3, "--family", family)
                        .out())
                .isNotEqualTo(first);
    }
}
