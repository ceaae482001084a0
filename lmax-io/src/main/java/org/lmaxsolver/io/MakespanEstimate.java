package org.lmaxsolver.io;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Estimates the least makespan from below, for placing generated due dates.
 *
 * <p>Each machine is weighted by the inverse of its mean time, each job takes its least weighted time, and the total is
 * shared out by weight. All times must be positive.
 */
final class MakespanEstimate {
    private MakespanEstimate() {}

    static double of(int jobs, int machines, IntFunction<int[]> machinesOfJob, IntFunction<long[]> timesOfJob) {
        int[] oneEach = new int[machines];
        Arrays.fill(oneEach, 1);
        return ofKinds(jobs, oneEach, machinesOfJob, timesOfJob);
    }

    /** The same where each column of times stands for a number of equal machines, possibly none. */
    static double ofKinds(int jobs, int[] copies, IntFunction<int[]> kindsOfJob, IntFunction<long[]> timesOfJob) {
        long[] totalTime = new long[copies.length];
        int[] users = new int[copies.length];
        for (int job = 0; job < jobs; job++) {
            int[] kinds = kindsOfJob.apply(job);
            long[] times = timesOfJob.apply(job);
            for (int k = 0; k < kinds.length; k++) {
                totalTime[kinds[k]] += times[k];
                users[kinds[k]]++;
            }
        }
        double[] weight = new double[copies.length];
        double totalWeight = 0;
        for (int kind = 0; kind < copies.length; kind++) {
            weight[kind] = users[kind] == 0 ? 0 : (double) users[kind] / totalTime[kind];
            totalWeight += weight[kind] * copies[kind];
        }
        double weightedWork = 0;
        for (int job = 0; job < jobs; job++) {
            int[] kinds = kindsOfJob.apply(job);
            long[] times = timesOfJob.apply(job);
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < kinds.length; k++) {
                if (copies[kinds[k]] > 0) {
                    least = Math.min(least, weight[kinds[k]] * times[k]);
                }
            }
            weightedWork += least;
        }
        return weightedWork / totalWeight;
    }
}
