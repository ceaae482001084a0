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

    /** Takes the order as given, and fills in each job's machine. Every job must be there once. */
    static Sequences given(Instance instance, int[][] jobsOfMachine, int[] machineOfJob) {
        if (jobsOfMachine.length != instance.machineCount()) {
            throw new IllegalArgumentException("the schedule has jobs for " + jobsOfMachine.length
                    + " machines, but the instance has " + instance.machineCount());
        }
        Arrays.fill(machineOfJob, -1);
        int[] order = new int[machineOfJob.length];
        int count = 0;
        for (int machine = 0; machine < jobsOfMachine.length; machine++) {
            for (int job : jobsOfMachine[machine]) {
                if (job < 0 || job >= order.length) {
                    throw new IllegalArgumentException("machine " + instance.machineName(machine) + " has job index "
                            + job + "; it must be from 0 to " + (order.length - 1));
                }
                if (machineOfJob[job] >= 0) {
                    throw new IllegalArgumentException("job " + instance.jobName(job) + " is in the schedule twice");
                }
                machineOfJob[job] = machine;
                order[count++] = job;
            }
        }
        for (int job = 0; count < order.length; job++) {
            if (machineOfJob[job] < 0) {
                throw new IllegalArgumentException("job " + instance.jobName(job) + " is missing from the schedule");
            }
        }
        return new Sequences(instance, machineOfJob, order);
    }

    /** Orders each machine's jobs by their times, and refuses two that overlap or a setup that does not fit. */
    static Sequences byTime(Instance instance, int[] machineOfJob, long[] starts, long[] ends) {
        Sequences sequences = byDueDate(instance, machineOfJob);
        int[] jobs = sequences.jobs;
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            int from = sequences.first[machine];
            int to = sequences.first[machine + 1];
            if (firstClash(jobs, from, to, starts, ends) >= 0) {
                sortByStart(jobs, from, to, starts, ends);
                sequences.checkOverlap(instance, machine, starts, ends);
            }
            if (sequences.firstTightSetup(instance, machine, starts, ends) >= 0) {
                int[] order = new TieOrder(instance, machine, sequences.of(machine), starts, ends).find();
                System.arraycopy(order, 0, jobs, from, order.length);
            }
        }
        return sequences;
    }

    /** Refuses a job that starts before the one ahead of it has ended and its setup is done. */
    void check(Instance instance, long[] starts, long[] ends) {
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            checkOverlap(instance, machine, starts, ends);
            int at = firstTightSetup(instance, machine, starts, ends);
            if (at >= 0) {
                throw Timing.noRoomForSetup(instance, machine, previous(machine, at), jobs[at], starts, ends);
            }
        }
    }

    private void checkOverlap(Instance instance, int machine, long[] starts, long[] ends) {
        int clash = firstClash(jobs, first[machine], first[machine + 1], starts, ends);
        if (clash >= 0) {
            int earlier = jobs[clash - 1];
            int later = jobs[clash];
            throw new IllegalArgumentException("jobs " + instance.jobName(earlier) + " and " + instance.jobName(later)
                    + (starts[later] < starts[earlier] ? " are out of order" : " overlap") + " on machine "
                    + instance.machineName(machine) + ": the first ends at " + ends[earlier]
                    + (pauses(instance, machine, earlier, starts, ends) ? ", as it pauses for a break," : "")
                    + " and the second starts at " + starts[later]);
        }
    }

    private static boolean pauses(Instance instance, int machine, int job, long[] starts, long[] ends) {
        return ends[job] - starts[job] > instance.time(job, machine);
    }

    private int firstTightSetup(Instance instance, int machine, long[] starts, long[] ends) {
        for (int at = first[machine]; instance.hasSetups() && at < first[machine + 1]; at++) {
            if (!Timing.setupFits(instance, machine, previous(machine, at), jobs[at], starts, ends)) {
                return at;
            }
        }
        return -1;
    }

    private int previous(int machine, int at) {
        return at == first[machine] ? -1 : jobs[at - 1];
    }

    /** For each job, the one before it on its machine, or -1. */
    int[] previousJobs() {
        int[] previous = new int[jobs.length];
        for (int machine = 0; machine + 1 < first.length; machine++) {
            for (int at = first[machine]; at < first[machine + 1]; at++) {
                previous[jobs[at]] = previous(machine, at);
            }
        }
        return previous;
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
