package org.lmaxsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on shops, on files without due dates, and on files that are unclear. */
class ShopCommandTest {
    private static final String THREE_DAYS = "job,due,time (h)\nA,2027-03-02 12:00,9\nB,2027-03-02 12:00,9\n";
    private static final String UNDATED = "test,duration\nA,3\nB,3\nC,2\nD,2\nE,2\n";

    @TempDir
    Path folder;

    @Test
    void shiftsAndHolidaysDelayThePlanAndSilenceTheNote() {
        Run nights = Run.piping(THREE_DAYS, "solve", "-", "--machines", 1, "--start", "2027-03-01T08:00");
        Run days = Run.piping(
                THREE_DAYS,
                "solve",
                "-",
                "--machines",
                1,
                "--start",
                "2027-03-01T08:00",
                "--shifts",
                "Mon-Fri 08:00-16:00",
                "--closed",
                "2027-03-03");

        assertThat(nights.out()).contains("Maximum lateness: -10 hours");
        assertThat(nights.err().lines().filter(line -> line.contains("--shifts")))
                .hasSize(1);
        assertThat(days.out()).startsWith("Maximum lateness: 46 hours (proved optimal)");
        assertThat(days.err()).hasLineCount(1).contains("working Mon-Fri 08:00-16:00");
    }

    @Test
    void aShopIsSolvedCheckedComparedAndStartedFrom() throws IOException {
        Path jobs = Files.writeString(
                folder.resolve("jobs.csv"), "job,colour,M1,due,release\nA,White,3,6,\nB,Black,2,5,1\nC,White,2,13,\n");
        Path setups = Files.writeString(folder.resolve("setups.csv"), ",White,Black\nWhite,0,1\nBlack,6,0\n");
        Path plan = folder.resolve("plan.xlsx");

        assertThat(Run.of("solve", jobs, "--setups", setups, "-o", plan).out().replaceAll(" +", " "))
                .startsWith("Maximum lateness: 1 (proved optimal)")
                .contains("lateness release setup family", "B 4 6 5 1 1 1 Black");
        assertThat(Run.of("check", jobs, plan, "--setups", setups).out())
                .startsWith("The plan is valid. Maximum lateness: 1");
        assertThat(Run.of("solve", jobs, "--setups", setups, "--warm-start", plan)
                        .err())
                .contains("places 3 of 3");
        assertThat(Run.of("compare", jobs, "--setups", setups).out())
                .startsWith("Best maximum lateness: 1 (proved")
                .contains("EDD-R", "BATCH");
        assertThat(Run.of("solve", jobs, "--setups", setups, "--heuristic", "edd-r")
                        .out())
                .contains("Heuristic EDD-R");
        assertThat(Run.of("solve", jobs, "--setups", setups, "-o", setups).err())
                .contains("will not be overwritten");
    }

    @Test
    void theExampleShopIsProvedWithNoOptions() {
        Run run = Run.of("solve", Path.of("..", "examples", "shop.xlsx"), "--time-limit", "1m");

        assertThat(run.out().lines().findFirst().orElseThrow()).endsWith("(proved optimal)");
        assertThat(run.err())
                .hasLineCount(1)
                .contains("released after the start", "setups for", "shifts on", "closed times");
    }

    @Test
    void withoutDueDatesTheMakespanLeads() throws IOException {
        Path jobs = Files.writeString(folder.resolve("tests.csv"), UNDATED);
        Path plan = folder.resolve("plan.json");
        Path proof = folder.resolve("proof.json");

        Run solved = Run.of("solve", jobs, "--machines", 2, "-o", plan, "--certificate", proof);

        assertThat(solved.out()).startsWith("Makespan: 6 (proved optimal)");
        assertThat(solved.err()).contains("no job has a due date");
        assertThat(plan)
                .content()
                .contains(
                        "\"OPTIMAL\"",
                        "\"maxLateness\": 0",
                        "\"lowerBound\": 0",
                        "\"makespan\": 6",
                        "\"makespanBound\": 6");
        assertThat(Run.of("check", jobs, plan, "--machines", 2, "--certificate", proof)
                        .out())
                .contains("makespan below 6", "So the plan is optimal");
        assertThat(Run.of("solve", jobs, "--machines", 2, "--heuristic", "LPT").out())
                .startsWith("Makespan: 7 (not proved optimal: lower bound 3");
        assertThat(Run.of("compare", jobs, "--machines", 2).out()).startsWith("Best makespan: 6 (proved optimal)");
    }

    @Test
    void aRefusalEndsWithACommandToPaste() {
        String file = "Job Code,time,due,\"Weight, kg\",Margin\nA,3,4,1,5\n";

        Run refused = Run.piping(file, "solve", "--seed", 3, "--", "-");

        assertThat(refused.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(refused.err()).contains("'Job Code' = job", "'Margin' = unclear");
        assertThat(refused.err().strip())
                .endsWith("  lmax solve --seed 3 --ignore "
                        + (File.separatorChar == '/' ? "'Weight, kg'" : "\"Weight, kg\"")
                        + " --ignore Margin --machines 1 -- -");
        assertThat(Run.piping(file, "solve", "--ignore", "Weight, kg", "--ignore", "Margin", "--machines", 1, "--", "-")
                        .out())
                .startsWith("Maximum lateness: -1");
        assertThat(ShellCommand.quote("it's $HOME", false)).isEqualTo("'it'\\''s $HOME'");
    }

    @ParameterizedTest
    @CsvSource({
        "2027-10-31T02:30+01:00, -0.5",
        "2027-10-31T00:30Z, -1.5",
        "2027-10-31 2:30+01:00[Europe/Berlin], -0.5",
        "2027-10-31T00:30[UTC], -1.5",
        "2027-10-31 02:30, -1.5"
    })
    void aStartKeepsItsInstantInTheHourThatRepeats(String start, String lateness) {
        Run run = Run.piping(
                "job,due,M (h)\nA,2027-10-31 04:00,1\n", "solve", "-", "--start", start, "--zone", "Europe/Berlin");

        assertThat(run.out()).contains("Maximum lateness: " + lateness + " hours");
    }
}
