package org.lmaxsolver.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lmaxsolver.cli.Run.CROWDED;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.TimeScale;

class SolveCommandTest {
    @TempDir
    Path folder;

    @Test
    void leadsWithTheAnswerAndSaysWhatItUnderstood() {
        Run run = Run.piping(CROWDED, "solve", "-", "--explain");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .startsWith("Maximum lateness: 2 (proved optimal)")
                .containsSubsequence("Why: ", "1 of 3 jobs is late:", "Plan by machine:", "Voss");
        assertThat(run.err()).hasLineCount(1).contains("3 jobs on 2 machines (Saw, Drill)");
    }

    @Test
    void printsJsonAndCsvInTheFilesOwnUnit() {
        String file = "job;due;Saw\nA;1,5;0,25\nB;;1";

        assertThat(Run.piping(file, "solve", "-", "--format", "json").out())
                .contains(
                        "\"status\": \"OPTIMAL\"",
                        "\"stopReason\": \"PROVED\"",
                        "\"maxLateness\": -1.25,",
                        "\"lowerBound\": -1.25,",
                        "{\"job\": \"B\", \"machine\": \"Saw\", \"start\": 0.25, \"end\": 1.25, \"due\": null,");
        assertThat(Run.piping(file, "solve", "-", "--format", "CSV").out())
                .isEqualTo("job,machine,start,end,due,lateness\nA,Saw,0,0.25,1.5,-1.25\nB,Saw,0.25,1.25,,\n");
    }

    @Test
    void showsDateTimesAndTakesSpeedsAndReadyTimes() {
        Run run = Run.piping("order,deadline,duration\nA,2027-05-03 06:30,60", (Object[])
                "solve - --start 2027-05-03T06:00 --unit minutes --machines Old=1,New=1.5 --ready New=5".split(" "));

        assertThat(run.out()).startsWith("Maximum lateness: 15 minutes").contains("2027-05-03 06:05  2027-05-03 06:45");
    }

    @Test
    void aHeuristicRunsAloneAndClaimsNoMoreThanItKnows() {
        Run run = Run.piping(CROWDED, "solve", "-", "--heuristic", "edd", "--format", "json");

        assertThat(run.out()).contains("\"FEASIBLE\"", "\"HEURISTIC\"", "\"maxLateness\": 3,", "\"lowerBound\": 0,");
    }

    @ParameterizedTest
    @EnumSource
    void everyHeuristicGivesAValidPlan(NamedHeuristic heuristic) throws IOException {
        Path file = Files.writeString(folder.resolve("jobs.csv"), CROWDED);
        String plan = Run.of("solve", file, "--heuristic", heuristic, "--format", "csv")
                .out();

        assertThat(Run.piping(plan, "check", file, "-").out()).startsWith("The plan is valid");
    }

    @Test
    void stopsAtATargetOrAGapInTheFilesUnit() {
        String tenths = CROWDED.replaceAll(",(\\d)", ",0.$1");

        assertThat(Run.piping(tenths, "solve", "-", "--target", "0.35").out()).contains("Stopped at the target");
        assertThat(Run.piping(tenths, "solve", "-", "--gap", "0.3").out()).contains("Stopped within the gap");
        assertThat(Run.piping(tenths, "solve", "-", "--target", "0.19").out()).contains("The target was missed");
    }

    @Test
    void writesEveryOutputAndCheckAcceptsIt() throws IOException {
        Path file = Files.writeString(folder.resolve("jobs.csv"), CROWDED.replace("Voss", "<script>"));
        for (String extension : List.of("csv", "tsv", "json", "xlsx")) {
            Path plan = folder.resolve("plan." + extension);

            assertThat(Run.of("solve", file, "--output", plan).status()).isZero();
            assertThat(Run.of("check", file, plan).out()).startsWith("The plan is valid. Maximum lateness: 2");
        }
        Run.of("solve", file, "-o", folder.resolve("plan.html"), "-o", folder.resolve("plan.svg"));

        assertThat(folder.resolve("plan.html")).content(UTF_8).contains("&lt;script&gt;", "jobs.csv", "compete");
        assertThat(folder.resolve("plan.svg")).content(UTF_8).contains("<svg", "Drill");
    }

    @Test
    void aWarmStartKeepsJobsWhereTheyWere() throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), "job,machine\nA,Drill\nB,Drill\nGone,Saw");

        Run run = Run.piping(CROWDED, "solve", "-", "--warm-start", old, "--format", "csv");

        assertThat(run.out()).contains("A,Drill", "B,Drill", "C,Saw");
        assertThat(run.err()).contains("places 2 of 3 jobs");
    }

    @Test
    void neverOverwritesTheInput() throws IOException {
        Path file = Files.writeString(folder.resolve("jobs.csv"), CROWDED);

        assertThat(Run.of("solve", file, "--output", folder.resolve("./jobs.csv"))
                        .err())
                .contains("is the input");
        assertThat(Run.of("solve", file, "--certificate", file).status()).isEqualTo(Main.BAD_INPUT);
        assertThat(file).hasContent(CROWDED);
    }

    @Test
    void shortensAHugePlanAndKeepsControlCharactersOffTheTerminal() {
        String huge = Run.of("generate", "--jobs", 2000, "--machines", 3).out();

        assertThat(Run.piping(huge, "solve", "-", "--heuristic", "LPT").out())
                .contains("shortened")
                .hasSizeLessThan(3000);
        assertThat(Run.piping("job,due,M1\nA\u001B[2J,1,2", "solve", "-").out())
                .contains("A [2J")
                .doesNotContain("\u001B");
    }

    @Test
    void solvesTheExampleWithNoOptions() {
        assertThat(Run.of("solve", "../examples/shop-week.csv").out())
                .contains("(proved optimal)", "of 40 jobs are late");
    }

    @Test
    void theProgressLineShowsTheStandingAndIsWiped() {
        var err = new ByteArrayOutputStream();
        Terminal terminal = Terminal.of(InputStream.nullInputStream(), new ByteArrayOutputStream(), err, UTF_8, true);
        Instance instance = Instance.identical(new long[] {15}, new long[] {10}, 1);

        try (ProgressLine progress =
                ProgressLine.start(terminal, Objective.byDefault(Problem.of(instance, TimeScale.of(10))))) {
            Solver.solve(instance, SolverOptions.builder().listener(progress).build());
            progress.draw();
        }

        assertThat(err.toString(UTF_8))
                .contains("best 0.5  bound 0.5  gap 0")
                .endsWith("     \r")
                .doesNotContain("\n");
    }
}
