package org.lmaxsolver.engine.assignment.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.WorkMeter;

class CountingBoundTest {
    private final WorkMeter meter = Trials.meter();

    @Test
    void neitherArgumentPassesTheOptimumAndEachOftenMeetsIt() {
        int metByLastJobs = 0;
        int metByPigeonhole = 0;
        for (int seed = 0; seed < 9000; seed++) {
            Instance instance = seed % 3 == 0 ? inSteps(seed) : Trials.mixed(seed, 11);
            var reduction = new Reduction(instance, meter);
            long optimum = Trials.optimum(Trials.problem(instance));
            long[] time = CountingBound.leastTimes(reduction, meter);
            long least = reduction.structuralBound();
            long known = least + new Random(seed).nextLong(optimum - least + 1);

            long lastJobs = new DistinctLastJobs(reduction, time, meter).bound(known);
            long pigeonhole = new Pigeonhole(reduction, time, meter).bound(known);

            assertThat(lastJobs).as("seed %d", seed).isBetween(known, optimum);
            assertThat(pigeonhole).as("seed %d", seed).isBetween(known, optimum);
            metByLastJobs += known < optimum && lastJobs == optimum ? 1 : 0;
            metByPigeonhole += known < optimum && pigeonhole == optimum ? 1 : 0;
        }
        assertThat(metByLastJobs).isGreaterThan(300);
        assertThat(metByPigeonhole).isGreaterThan(300);
    }

    @Test
    void oneOddJobLeavesTheOtherMachinesTheirStep() {
        // The work is 157 a machine, but two of the three can only stop at multiples of 15.
        long[] times = {21, 30, 45, 60, 30, 45, 60, 45, 30, 60, 45};

        assertThat(bound(times, 3)).isEqualTo(165);
    }

    @Test
    void longJobsCountAmongManyShortOnes() {
        long[] times = new long[300];
        Arrays.setAll(times, job -> job % 100 == 99 ? 1000 + job : 1);

        assertThat(bound(times, 2)).isEqualTo(1099 + 1199);
    }

    private long bound(long[] times, int machines) {
        var reduction = new Reduction(onEqualMachines(times, new long[times.length], machines), meter);
        return reduction.callerLateness(
                CountingBound.of(reduction, reduction.structuralBound(), meter).value());
    }

    /** All times but a few are multiples of a step. */
    private static Instance inSteps(int seed) {
        var random = new Random(seed * 31L);
        int step = 2 + random.nextInt(14);
        long[] times = new long[4 + random.nextInt(7)];
        Arrays.setAll(
                times, job -> step * (1L + random.nextInt(5)) + (random.nextInt(6) == 0 ? random.nextInt(step) : 0));
        int spread = 1 + random.nextInt(3) * random.nextInt(3 * step);
        return onEqualMachines(times, random.longs(times.length, 0, spread).toArray(), 2 + random.nextInt(3));
    }

    private static Instance onEqualMachines(long[] times, long[] due, int machines) {
        long[][] table = new long[times.length][machines];
        for (int job = 0; job < times.length; job++) {
            Arrays.fill(table[job], times[job]);
        }
        return Instance.of(table, due);
    }
}
