package org.lmaxsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lmaxsolver.cli.Run.CROWDED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    private Path file;
    private Path plan;
    private Path proof;

    @BeforeEach
    void solve(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("jobs.csv"), CROWDED);
        plan = folder.resolve("plan.csv");
        proof = folder.resolve("proof.json");
        Run.of("solve", file, "--output", plan, "--certificate", proof);
    }

    @Test
    void acceptsThePlanAndTheCertificateThatSolveWrote() {
        Run run = Run.of("check", file, plan, "--certificate", proof);

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("The plan is valid", "The certificate holds");
    }

    @Test
    void callsAPlanOptimalOnlyWhenTheCertificateMeetsIt() throws IOException {
        Files.writeString(proof, "{\"kind\": \"profit\", \"lowerBound\": 2, \"grain\": 1, \"profits\": [1, 1, 1]}");
        String worse = "job,machine\nA,Saw\nB,Drill\nC,Saw";

        assertThat(Run.of("check", file, plan, "--certificate", proof).out()).contains("So the plan is optimal");
        assertThat(Run.piping(worse, "check", file, "-", "--certificate", proof).out())
                .contains("does not show");
    }

    @Test
    void rejectsARaisedClaim() throws IOException {
        String raised = Files.readString(proof).replaceAll("\"lowerBound\": -?\\d+", "\"lowerBound\": 3");

        Run run = Run.piping(raised, "check", file, "--certificate", "-");

        assertThat(run.status()).isEqualTo(Main.CHECK_FAILED);
        assertThat(run.out()).contains("does not hold");
    }

    @Test
    void tellsAFaultyPlanFromAnUnreadableOne() {
        Run overlap = Run.piping("job,machine,start\nA,Saw,0\nB,Saw,2\nC,Drill,0", "check", file, "-");

        assertThat(overlap.status()).isEqualTo(Main.CHECK_FAILED);
        assertThat(overlap.out()).contains("jobs 'A' and 'B' overlap on machine 'Saw'");
        assertThat(Run.piping("job,when\nA,0", "check", file, "-").status()).isEqualTo(Main.BAD_INPUT);
    }
}
