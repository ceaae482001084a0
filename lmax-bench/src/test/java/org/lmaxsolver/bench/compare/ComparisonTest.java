package org.lmaxsolver.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.bench.cases.Case;
import org.lmaxsolver.bench.cases.Reference;
import org.lmaxsolver.bench.cases.Rescaling;
import org.lmaxsolver.bench.solvers.Answer;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

class ComparisonTest {
    /** One job that is 10 late on the first machine and 20 on the second. */
    private static final Instance INSTANCE = Instance.of(new long[][] {{10, 20}}, new long[] {0});

    private static Run run(String name, Reference known, String solver, int machine, long bound, double seconds) {
        var answer = new Answer(Schedule.of(INSTANCE, new int[] {machine}), bound, seconds, 0, 0, 0, Optional.empty());
        return Run.checked(new Case(name, INSTANCE, 1, known), Goal.MAX_LATENESS, solver, answer);
    }

    private static Reference allAt(long value) {
        BigDecimal known = BigDecimal.valueOf(value);
        return new Reference(known, known, known, known, null, known, null);
    }

    @Test
    void speedUpsAreOverWhatThePeerProvedAndOverAll() {
        var comparison = new Comparison(List.of(
                run("a", Reference.NONE, "lmax", 0, 10, 1),
                run("b", Reference.NONE, "lmax", 0, 10, 1),
                run("c", Reference.NONE, "lmax", 0, 10, 2),
                run("a", Reference.NONE, "peer", 0, 10, 2),
                run("b", Reference.NONE, "peer", 0, 10, 8),
                run("c", Reference.NONE, "peer", 1, 5, 10)));
        assertThat(comparison.againstPeers().tsv()).endsWith("\npeer\t2\t0\t4\t5\t1\t0\t1\t0\n");
        assertThat(comparison.byGroup("all", subject -> "all").tsv()).contains("all\tpeer\t2\t3\t15\t25\t75\t");
        assertThat(comparison.faults("lmax")).isEmpty();
        assertThat(comparison.losses()).isEmpty();
    }

    @Test
    void aFalseProofIsCaughtByAnotherSolversSchedule() {
        var comparison = new Comparison(
                List.of(run("a", Reference.NONE, "lmax", 1, 20, 1), run("a", Reference.NONE, "peer", 0, 10, 1)));
        assertThat(comparison.faults("lmax")).containsExactly("lmax on a: bound 20 is above the value 10 of peer");
        assertThat(comparison.faults("peer")).isEmpty();
        assertThat(comparison.losses()).hasSize(1);
    }

    @Test
    void theReferenceShowsContradictionsAndLosses() {
        assertThat(run("a", allAt(9), "lmax", 0, 10, 1).faults())
                .containsExactly("bound 10 is above the known value 9");
        assertThat(run("a", allAt(11), "lmax", 0, 10, 1).faults())
                .containsExactly("value 10 is below the known bound 11");
        Run weak = run("a", allAt(10), "lmax", 1, 9, 1);
        assertThat(weak.faults()).isEmpty();
        assertThat(weak.losses()).containsExactly("bound 9 is below peer_lower 10", "value 20 is above peer_upper 10");
    }

    @Test
    void countsResultsBesideTheRecords() {
        List<Run> runs = List.of(
                run("a-1", allAt(10), "lmax", 0, 10, 1),
                run("a-2", allAt(10), "lmax", 1, 9, 1),
                run("a-1", allAt(10), "search", 1, Answer.NO_BOUND, 1));
        assertThat(Records.againstReference(runs).orElseThrow().tsv())
                .endsWith("\nlmax\t2\t1\t1\t1\t0\t1\t0\nsearch\t1\t1\t-\t1\t0\t-\t-\n");
        assertThat(Records.againstPublished(runs).orElseThrow().tsv()).contains("\na\tall\tlmax\t2\t1\t0\t1\t1\t50\n");
        assertThat(new Comparison(runs).byInstance().tsv()).contains("\na-1\tsearch\t20\t-\t-\t-\t");
    }

    @Test
    void ratiosAreOverTheBestKnownAndOverLmax() {
        List<Run> runs = List.of(
                run("a", allAt(10), "lmax", 0, 10, 1),
                run("b", allAt(5), "lmax", 1, 5, 1),
                run("a", allAt(10), "peer", 1, 0, 1),
                run("b", allAt(5), "peer", 0, 0, 1));

        assertThat(Ratios.bySolver(runs).tsv()).endsWith("\nlmax\t2\t2\t4\t1\npeer\t2\t2\t2\t1\n");
    }

    @Test
    void aFalseCertificateIsAFault() {
        Schedule schedule = Schedule.of(INSTANCE, new int[] {1});
        var subject = new Case("a", INSTANCE, 1, Reference.NONE);
        for (long claim : new long[] {10, 11}) {
            var answer = new Answer(schedule, 10, 1, 1, 0, 0, Optional.of(new JobCertificate(claim, 0)));
            assertThat(Run.checked(subject, Goal.MAX_LATENESS, "lmax", answer).faults())
                    .hasSize(claim == 10 ? 0 : 1);
        }
    }

    @Test
    void theReferenceFollowsAChangeOfUnitAndEpochButNotNoise() {
        var original = new Case("a", INSTANCE, 1, allAt(10));
        Case moved = new Rescaling(1000, 7, 0).apply(original, 1);
        assertThat(Schedule.of(moved.instance(), new int[] {0}).maxLateness()).isEqualTo(9993);
        assertThat(moved.reference()).isEqualTo(allAt(9993));
        Case noisy = new Rescaling(1000, 0, 999).apply(original, 1);
        assertThat(noisy.instance().time(0, 1)).isBetween(20_001L, 20_999L);
        assertThat(noisy.reference()).isEqualTo(Reference.NONE);
    }
}
