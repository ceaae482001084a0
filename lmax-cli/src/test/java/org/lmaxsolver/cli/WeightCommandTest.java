package org.lmaxsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeightCommandTest {
    private static final String ORDERS = "job,time,due,priority\nA,4,4,Low\nB,4,5,High\n";

    private static Run run(String file, Object... arguments) {
        Stream<Object> options =
                Stream.of("--machines", 1, "--weight-column", "priority", "--weight-values", "High=10,Low=1.5");
        return Run.piping(file, Stream.concat(Stream.of(arguments), options).toArray());
    }

    @Test
    void theReportSaysWhichJobSetsTheObjective() {
        assertThat(run(ORDERS, "solve", "-", "--explain").out())
                .startsWith("Maximum weighted lateness: 6 (proved optimal)")
                .contains("Set by job A: 4 late at weight 1.5.", "weighted lateness of at least 6.");
    }

    @Test
    void aPlanAndItsCertificateAreCheckedByTheObjective(@TempDir Path folder) {
        Path plan = folder.resolve("plan.csv");
        Path proof = folder.resolve("proof.json");
        run(ORDERS, "solve", "-", "-o", plan, "--certificate", proof);

        assertThat(run(ORDERS, "check", "-", plan, "--certificate", proof).out())
                .contains("Weighted: 6", "no plan has a maximum weighted lateness below 6.", "So the plan is optimal.");
    }

    @Test
    void aTargetIsInTheFilesOwnWeights() {
        assertThat(run(ORDERS, "solve", "-", "--target", "6").out()).doesNotContain("missed");
        assertThat(run(ORDERS, "solve", "-", "--target", "5.9").out()).contains("The target was missed.");
    }

    @Test
    void compareRanksByTheObjective() {
        assertThat(run(ORDERS, "compare", "-").out().replaceAll(" +", " "))
                .startsWith("Best maximum weighted lateness: 6 (proved optimal)")
                .contains("EDD 6 0", "structural 0 -6", "LR II 6 0");
    }

    @Test
    void withoutDueDatesTheMakespanHasNoWeights() {
        assertThat(run("job,time,priority\nA,4,Low\nB,4,High\n", "solve", "-").out())
                .startsWith("Makespan: 8 (proved");
    }

    @Test
    void aColumnOfWeightsIsNeverGuessed() {
        Run numbers = Run.piping("job,time,due,weight\nA,4,4,1\nB,4,5,10\n", "solve", "-", "--machines", 1);
        Run labels = Run.piping(ORDERS, "solve", "-", "--machines", 1);

        assertThat(numbers.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(numbers.err()).contains("--weight-column weight", "--weight-values");
        assertThat(labels.out()).containsSubsequence("--weight-column", "Maximum lateness: 3");
        assertThat(labels.err()).contains("--weight-column priority");
    }
}
