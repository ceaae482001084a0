package org.lmaxsolver.core;

import java.util.Arrays;

/** The order of the jobs on every machine. */
final class Sequences {
    private final int[] first;
    private final int[] jobs;

    private Sequences(Instance instance, int[] machineOfJob, int[] order) {
        first = new int[instance.machineCount() + 1];
        for (int machine : machineOfJob) {
            first[machine + 1]++;
        }
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            first[machine + 1] += first[machine];
        }
        int[] next = first.clone();
        jobs = new int[order.length];
        for (int job : order) {
            jobs[next[machineOfJob[job]]++] = job;
        }
    }

    static Sequences byDueDate(Instance instance, int[] machineOfJob) {
        return new Sequences(instance, machineOfJob, instance.jobs.byDueDate);
    }

    /** Orders each machine's jobs by their times, and refuses two that overlap. */
    static Sequences byTime(Instance instance, int[] machineOfJob, long[] starts, long[] ends) {
        Sequences sequences = byDueDate(instance, machineOfJob);
        int[] jobs = sequences.jobs;
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            int from = sequences.first[machine];
            int to = sequences.first[machine + 1];
            if (firstClash(jobs, from, to, starts, ends) < 0) {
                continue;
            }
            sortByStart(jobs, from, to, starts, ends);
            int clash = firstClash(jobs, from, to, starts, ends);
            if (clash >= 0) {
                int earlier = jobs[clash - 1];
                throw new IllegalArgumentException("jobs " + instance.jobName(earlier) + " and "
                        + instance.jobName(jobs[clash]) + " overlap on machine " + instance.machineName(machine)
                        + ": the first ends at " + ends[earlier] + " and the second starts at " + starts[jobs[clash]]);
            }
        }
        return sequences;
    }

    /** Of jobs that start together, those that take no time come first and stay in due-date order. */
    private static void sortByStart(int[] jobs, int from, int to, long[] starts, long[] ends) {
        long[] keys = new long[to - from];
        for (int at = from; at < to; at++) {
            keys[at - from] = 2 * starts[jobs[at]] + Long.signum(ends[jobs[at]] - starts[jobs[at]]);
        }
        System.arraycopy(RadixSort.sort(keys, Arrays.copyOfRange(jobs, from, to)), 0, jobs, from, keys.length);
    }

    private static int firstClash(int[] jobs, int from, int to, long[] starts, long[] ends) {
        for (int at = from + 1; at < to; at++) {
            if (starts[jobs[at]] < ends[jobs[at - 1]]) {
                return at;
            }
        }
        return -1;
    }

    int[] of(int machine) {
        return Arrays.copyOfRange(jobs, first[machine], first[machine + 1]);
    }
}
