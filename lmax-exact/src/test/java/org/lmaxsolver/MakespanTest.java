package org.lmaxsolver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.core.Instance;

class MakespanTest {
    private static final long[] TIMES = {3, 3, 2, 2, 2};

    private static long[] undated(int jobs) {
        long[] due = new long[jobs];
        Arrays.fill(due, Instance.NO_DUE_DATE);
        return due;
    }

    @Test
    void balancesAnInstanceWithoutDueDatesAndLeavesItsLatenessAtZero() {
        Instance instance = Instance.identical(TIMES, undated(5), 2);
        MakespanResult result = Solver.solveMakespan(instance);
        assertThat(result).hasToString("OPTIMAL (PROVED): makespan 6, lower bound 6");
        assertThat(result.schedule().instance()).isSameAs(instance);
        assertThat(result.schedule().maxLateness()).isZero();
        assertThat(Solver.solve(instance)).hasToString("OPTIMAL (PROVED): maximum lateness 0, lower bound 0");
        assertThat(Solver.solveMakespan(Instance.of(new long[0][], new long[0])))
                .hasToString("OPTIMAL (PROVED): makespan 0, lower bound 0");
    }

    @Test
    void dueDatesDecideOnlyTheOrder() {
        Instance instance = Instance.identical(new long[] {1, 5}, new long[] {9, 5}, 1);
        assertThat(Solver.solveMakespan(instance).schedule().sequence(0)).containsExactly(1, 0);
    }

    @Test
    void theOptionsSpeakOfTheMakespan() {
        Instance instance = Instance.identical(TIMES, undated(5), 2);
        MakespanResult quick =
                Solver.solveMakespan(instance, SolverOptions.builder().target(7).build());
        assertThat(quick.makespan()).isEqualTo(7);
        assertThat(quick.status()).isEqualTo(Status.FEASIBLE);

        MakespanResult best = Solver.solveMakespan(
                instance,
                SolverOptions.builder()
                        .target(5)
                        .warmStart(quick.schedule())
                        .certificate(true)
                        .build());
        assertThat(best.targetMissed()).isTrue();
        assertThat(best.statistics().heuristicValues()).containsEntry("warm start", 7L);
        Result dueAtStart = best.dueAtStart();
        assertThat(CertificateChecker.check(
                                dueAtStart.schedule().instance(),
                                dueAtStart.certificate().orElseThrow())
                        .valid())
                .isTrue();
    }

    @Test
    void aShopIsBalancedWithItsReleasesSetupsAndBreaks() {
        Instance instance = Instance.builder()
                .machine("Saw")
                .closed(4, 10)
                .job("Late")
                .time(2)
                .release(11)
                .due(0)
                .job("Early")
                .time(4)
                .setup(1)
                .build();
        MakespanResult result = Solver.solveMakespan(instance);
        assertThat(result).hasToString("OPTIMAL (PROVED): makespan 13, lower bound 13");
        assertThat(result.schedule().sequence(0)).containsExactly(1, 0);
    }

    @Test
    void agreesWithTryingEveryAssignment() {
        for (int seed = 0; seed < 100; seed++) {
            var random = new Random(seed);
            long[][] times = new long[7][];
            Arrays.setAll(times, job -> random.longs(2, 0, 30).toArray());
            long least = Long.MAX_VALUE;
            for (int onSecond = 0; onSecond < 1 << times.length; onSecond++) {
                long[] loads = new long[2];
                for (int job = 0; job < times.length; job++) {
                    loads[onSecond >> job & 1] += times[job][onSecond >> job & 1];
                }
                least = Math.min(least, Math.max(loads[0], loads[1]));
            }
            long[] due = seed % 2 == 0 ? undated(7) : random.longs(7, -9, 60).toArray();
            MakespanResult result = Solver.solveMakespan(Instance.of(times, due));
            assertThat(result.makespan()).as("seed %d", seed).isEqualTo(least);
            assertThat(result.lowerBound()).as("seed %d", seed).isEqualTo(least);
        }
    }
}
