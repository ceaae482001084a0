package org.lmaxsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalsCommandTest {
    /** Stale settles the maximum. Long is then on time only if it makes all three short jobs late. */
    private static final String BACKLOG = "job,due,Saw\nStale,-90,1\nLong,7,6\nA,8,2\nB,8,2\nC,8,2\n";

    /** In due-date order no job is late, and there are three changeovers. One changeover makes a job 2 late. */
    private static final String PAINT =
            "job,family,due,Booth\nW1,White,2,2\nB1,Black,5,2\nW2,White,8,2\nB2,Black,11,2\n";

    @TempDir
    Path folder;

    private static Run solve(String file, Object... options) {
        return Run.piping(
                file, Stream.concat(Stream.of("solve", "-"), Stream.of(options)).toArray());
    }

    private Run paint(String goals, Object... options) throws IOException {
        Path setups = Files.writeString(folder.resolve("setups.csv"), "from/to,White,Black\nWhite,0,1\nBlack,1,0\n");
        return solve(
                PAINT,
                Stream.concat(Stream.of("--setups", setups, "--goals", goals), Stream.of(options))
                        .toArray());
    }

    @Test
    void byDefaultTheOtherJobsArePlannedWellToo() {
        assertThat(solve(BACKLOG).out())
                .startsWith("Maximum lateness: 91 (proved optimal)")
                .containsSubsequence(
                        "Then total tardiness: 97",
                        "Then setup time: 0",
                        "In all: worst lateness 91, late jobs 2, total tardiness 97, setup time 0, last end 13.");
    }

    @Test
    void aLaterGoalChoosesAmongThePlansThatKeepTheFirst() throws IOException {
        assertThat(solve(BACKLOG, "--goals", "max-lateness,late-jobs").out())
                .startsWith("Maximum lateness: 91 (proved optimal)")
                .contains("Then late jobs: 2 (proved least)");
        assertThat(paint("max-lateness,setup-time").out()).contains("Then setup time: 3 (proved least)");
    }

    @Test
    void aToleranceThatWasUsedIsSaidToBe() throws IOException {
        assertThat(paint("max-lateness+2,setup-time").out())
                .startsWith("Maximum lateness: 2 (the proved optimum is 0; later goals used 2 of the tolerance)")
                .contains("Then setup time: 1 (proved least)");
        assertThat(paint("max-lateness+2,setup-time", "--format", "json").out())
                .contains("\"FEASIBLE\"", "\"PROVED\"", "\"objective\": 2,", "\"lowerBound\": 0,", "\"gap\": 2,");
    }

    @ParameterizedTest
    @CsvSource({"1.9, 3", "2, 1", "1h59m, 3", "120min, 1"})
    void aToleranceIsInTheFilesUnitWhateverItsTicks(String tolerance, int setups) throws IOException {
        Run run = paint("max-lateness+" + tolerance + ",setup-time", "--unit", "hours", "--ready", "Booth=0.25");

        assertThat(run.out()).contains("Then setup time: " + setups + " hour");
    }

    @ParameterizedTest
    @CsvSource({"0, 1.4, 9", "0, 1.5, 8", "10, 0.9, 9", "10, 1, 8"})
    void aToleranceIsInTheFilesWeightsOnlyWhereThePlanIsLate(int due, String tolerance, int makespan) {
        // Waiting for Rush costs 1 of makespan. Not waiting makes it end 1 later.
        String file = "job,release,due,value,Saw\nRush,1," + (due + 1) + ",1.5,6\nFill,0,,1,2\n";

        Run run = solve(file, "--weight-column", "value", "--goals", "max-lateness+" + tolerance + ",makespan");

        assertThat(run.out()).contains("Then makespan: " + makespan);
    }

    @Test
    void jsonAndTheTargetSpeakOfTheFirstGoal() {
        String tenths = BACKLOG.replace("Stale,-90,1", "Stale,-90,0.5");

        assertThat(solve(tenths, "--goals", "late-jobs,makespan", "--format", "json", "--target", 1)
                        .out())
                .contains(
                        "\"OPTIMAL\"",
                        "\"objective\": 2,",
                        "\"targetMissed\": true",
                        "{\"name\": \"late-jobs\", \"value\": 2, \"lowerBound\": 2},",
                        "{\"name\": \"makespan\", \"value\": 12.5, \"lowerBound\": 12.5}");
        assertThat(solve(tenths, "--goals", "late-jobs", "--target", 2).out()).doesNotContain("missed");
    }

    @Test
    void everyOutputWorksWithAFirstGoalThatHasNoExplanation() throws IOException {
        Path chart = folder.resolve("plan.html");
        Path workbook = folder.resolve("plan.xlsx");

        Run run = solve(BACKLOG, "--goals", "late-jobs", "--stall-limit", "1s", "-o", chart, "-o", workbook);

        assertThat(run.status()).isZero();
        assertThat(chart).content().contains("Late jobs 2", "Proved optimal");
        assertThat(Run.piping(BACKLOG, "check", "-", workbook).out()).contains("The plan is valid", "late jobs 2,");
    }

    @ParameterizedTest
    @CsvSource({"--proof", "--certificate"})
    void evidenceOfTheMakespanIsCheckedWithTheSameGoals(String option) {
        Path plan = folder.resolve("plan.json");
        Path evidence = folder.resolve("evidence");

        Run solved =
                solve(BACKLOG.replace("-90", "1"), "--goals", "makespan", "--explain", "-o", plan, option, evidence);
        Run with = Run.piping(BACKLOG.replace("-90", "1"), "check", "-", plan, option, evidence, "--goals", "makespan");
        Run without = Run.piping(BACKLOG.replace("-90", "1"), "check", "-", plan, option, evidence);

        assertThat(solved.out()).startsWith("Makespan: 13 (proved optimal)").contains("if every job is due at 0");
        assertThat(with.out()).contains("no plan has a makespan below 13.", "So the plan is optimal.");
        assertThat(without.status()).isEqualTo(Main.CHECK_FAILED);
        assertThat(without.err()).contains("--goals");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--goals quickest | total-tardiness, late-jobs, setup-time",
                "--goals makespan,makespan+1 | listed twice",
                "--goals moved-jobs | needs a --warm-start",
                "--goals late-jobs+2h | counts jobs",
                "--goals late-jobs --gap 2h | counts jobs",
                "--goals makespan+2h | add --unit",
                "--goals makespan+-1 | negative",
                "--goals late-jobs --explain | --explain needs max-lateness or makespan as the first goal, not late-jobs",
                "--goals makespan --heuristic EDD | runs no search",
                "--stall-limit 0 | more than 0"
            })
    void refusesByName(String options, String reason) {
        Run run = solve(BACKLOG, (Object[]) options.split(" "));

        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource({"--proof", "--certificate"})
    void refusesEvidenceOfAnotherGoalAndTouchesNoFile(String option) throws IOException {
        Path old = Files.writeString(folder.resolve("old"), "kept");

        Run run = solve(BACKLOG, "--goals", "setup-time,max-lateness", option, old, "-o", folder.resolve("plan.csv"));

        assertThat(run.err()).contains(option + " needs max-lateness or makespan");
        assertThat(old).hasContent("kept");
        assertThat(folder.resolve("plan.csv")).doesNotExist();
    }

    @Test
    void aSumThatCouldOverflowIsRefusedOnlyWhenItIsListed() {
        String file = "job,due,Saw\n"
                + "A,-1E18,1\nB,-1E18,1\nC,-1E18,1\nD,-1E18,1\nE,-1E18,1\n".replace("1E18", "1" + "0".repeat(18));

        Run listed = solve(file, "--goals", "total-tardiness");

        assertThat(listed.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(listed.err()).contains("total-tardiness");
        assertThat(solve(file).status()).isZero();
    }
}
