package org.lmaxsolver.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.SplitMix;

/** Draws a machine for a job: any that can run it, but mostly one that is quick at it. Immutable. */
final class QuickMachines {
    private static final int MOST_PAIRS = 1 << 20;

    /** A draw takes one of these, and then any machine that is slower than the quickest by at most so many mean jobs. */
    private static final double[] SLOWER_BY = {0.05, 0.2, 0.35, 0.55, 0.85, 1.25, 2, Double.POSITIVE_INFINITY};

    private final Instance instance;

    /** Each job's machines by rising time; empty if there are too many to sort. */
    private final int[] machines;

    private final int[] firstOfJob;

    /** By job and level, how many of its machines are quick enough. */
    private final int[] counts;

    QuickMachines(Instance instance) {
        this.instance = instance;
        long pairs = 0;
        for (int job = 0; job < instance.jobCount(); job++) {
            pairs += instance.eligibleCount(job);
        }
        int jobs = pairs <= MOST_PAIRS ? instance.jobCount() : 0;
        machines = new int[jobs > 0 ? (int) pairs : 0];
        firstOfJob = new int[jobs + 1];
        counts = new int[jobs * SLOWER_BY.length];
        double meanJob = 0;
        long[] times = new long[jobs > 0 ? instance.machineCount() : 0];
        for (int job = 0; job < jobs; job++) {
            firstOfJob[job + 1] = firstOfJob[job] + instance.eligibleCount(job);
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                machines[firstOfJob[job] + k] = instance.eligibleMachine(job, k);
                times[instance.eligibleMachine(job, k)] = instance.eligibleTime(job, k);
            }
            IntArrays.quickSort(
                    machines, firstOfJob[job], firstOfJob[job + 1], (a, b) -> Long.compare(times[a], times[b]));
            meanJob += (double) times[machines[firstOfJob[job]]] / jobs;
        }
        for (int job = 0; job < jobs; job++) {
            countLevels(job, meanJob);
        }
    }

    private void countLevels(int job, double meanJob) {
        int first = firstOfJob[job];
        long quickest = instance.time(job, machines[first]);
        int count = Math.min(2, instance.eligibleCount(job));
        for (int level = 0; level < SLOWER_BY.length; level++) {
            while (count < instance.eligibleCount(job)
                    && instance.time(job, machines[first + count]) - quickest <= SLOWER_BY[level] * (meanJob + 1)) {
                count++;
            }
            counts[job * SLOWER_BY.length + level] = count;
        }
    }

    /** Mostly another than the job's present machine. */
    int draw(int job, int present, SplitMix random) {
        if (machines.length > 0) {
            int count = counts[job * SLOWER_BY.length + random.below(SLOWER_BY.length)];
            int machine = machines[firstOfJob[job] + random.below(count)];
            return machine == present ? machines[firstOfJob[job] + random.below(count)] : machine;
        }
        int one = random.below(instance.eligibleCount(job));
        int other = random.below(instance.eligibleCount(job));
        return instance.eligibleMachine(
                job, instance.eligibleTime(job, one) <= instance.eligibleTime(job, other) ? one : other);
    }
}
