package org.lmaxsolver;

import static org.lmaxsolver.core.Instance.CANNOT_RUN;
import static org.lmaxsolver.core.Instance.MAX_VALUE;
import static org.lmaxsolver.core.Instance.NO_DUE_DATE;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.JobBuilder;
import org.lmaxsolver.core.Schedule;

/** Seeded instances for the solver's tests, and the answers to the small ones by enumeration. */
public final class Samples {
    private Samples() {}

    /** Up to 8 jobs and 4 machines, mixing ties, zero and huge times, speeds, gaps, pins, ready times and no due date. */
    public static Instance tiny(long seed) {
        var random = new Random(seed * 7919);
        int machines = 1 + random.nextInt(4);
        int jobs = random.nextInt(machines == 4 ? 8 : 9);
        long range = new long[] {3, 12, 100, 1_000_000_000_000L, MAX_VALUE / 40}[random.nextInt(5)];
        int shape = random.nextInt(4);
        InstanceBuilder builder = Instance.builder();
        for (int machine = 0; machine < machines; machine++) {
            builder.machine("m" + machine)
                    .speed(shape == 0 ? (5 + random.nextInt(20)) / 10.0 : 1)
                    .readyAt(random.nextInt(5) == 0 ? random.nextLong(3 * range) : 0);
        }
        long spread = 1 + random.nextLong(2 * range);
        long offset = random.nextLong(-range, 2 * range);
        for (int index = 0; index < jobs; index++) {
            JobBuilder job = builder.job("j" + index);
            job.due(random.nextInt(10) == 0 ? NO_DUE_DATE : offset + random.nextLong(spread));
            int sure = random.nextInt(machines);
            long[] times = new long[machines];
            Arrays.setAll(
                    times,
                    m -> shape == 3 && m != sure && random.nextInt(3) == 0 ? CANNOT_RUN : random.nextLong(range));
            if (shape <= 1) {
                job.time(times[0]);
            } else {
                job.times(times);
            }
            if (random.nextInt(12) == 0) {
                job.pin("m" + sure);
            }
        }
        return builder.build();
    }

    /** Unrelated machines with due dates close together, so that no heuristic or single job settles it. */
    public static Instance tight(long seed, int jobs, int machines) {
        var random = new Random(seed);
        long[][] times = new long[jobs][];
        Arrays.setAll(times, job -> random.longs(machines, 10, 100).toArray());
        return Instance.of(
                times,
                random.longs(jobs, 10L * jobs / machines, 20L * jobs / machines).toArray());
    }

    /** An instance that no test has the time to prove: a partition of huge numbers. */
    public static Instance endless() {
        return Instance.identical(new Random(1).longs(120, 1L << 50, 1L << 51).toArray(), new long[120], 11);
    }

    public static long optimum(Instance instance) {
        long[] best = {Long.MAX_VALUE};
        forEachSchedule(instance, schedule -> best[0] = Math.min(best[0], schedule.maxLateness()));
        return best[0];
    }

    public static void forEachSchedule(Instance instance, Consumer<Schedule> action) {
        enumerate(instance, new int[instance.jobCount()], 0, action);
    }

    public static int[] assignment(Schedule schedule) {
        return IntStream.range(0, schedule.instance().jobCount())
                .map(schedule::machineOf)
                .toArray();
    }

    private static void enumerate(Instance instance, int[] machineOfJob, int job, Consumer<Schedule> action) {
        if (job == machineOfJob.length) {
            action.accept(Schedule.of(instance, machineOfJob));
            return;
        }
        for (int k = 0; k < instance.eligibleCount(job); k++) {
            machineOfJob[job] = instance.eligibleMachine(job, k);
            enumerate(instance, machineOfJob, job + 1, action);
        }
    }
}
