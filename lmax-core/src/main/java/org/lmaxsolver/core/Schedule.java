package org.lmaxsolver.core;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A valid plan for an {@link Instance}: a machine, a start and an end for every job.
 *
 * <p>Read it by index, or by name and in {@code java.time} terms through {@link #job(String)}, {@link #jobs()} and
 * {@link #jobsOn}. Schedules are immutable, and equal when their instances, machines and starts are.
 */
public final class Schedule {
    private final Instance instance;
    private final int[] machineOfJob;
    private final long[] ends;
    private final long maxLateness;
    private final long makespan;
    private final long totalTardiness;
    /** Made on first use for a schedule in due-date order. Its fields are final, so a race is harmless. */
    private @Nullable Sequences sequences;

    private Schedule(Instance instance, int[] machineOfJob, long[] ends, @Nullable Sequences sequences) {
        this.instance = instance;
        this.machineOfJob = machineOfJob;
        this.ends = ends;
        this.sequences = sequences;
        long[] due = instance.jobs.due;
        long worst = Long.MIN_VALUE;
        long last = 0;
        long tardiness = 0;
        for (int job = 0; job < ends.length; job++) {
            last = Math.max(last, ends[job]);
            if (due[job] != Instance.NO_DUE_DATE) {
                long lateness = ends[job] - due[job];
                worst = Math.max(worst, lateness);
                tardiness += Math.min(Math.max(0, lateness), Long.MAX_VALUE - tardiness);
            }
        }
        maxLateness = worst == Long.MIN_VALUE ? 0 : worst;
        makespan = last;
        totalTardiness = tardiness;
    }

    /**
     * Runs each machine's jobs in due-date order, ties by index, without idle time. No other order of the same
     * assignment has a lower maximum lateness. The array is copied.
     *
     * @throws IllegalArgumentException if a job is missing or is on a machine that cannot run it
     */
    public static Schedule of(Instance instance, int[] machineOfJob) {
        int[] machines = machineOfJob.clone();
        long[] ends = timesOf(instance, machines);
        long[] loads = instance.machines.ready.clone();
        for (int job : instance.jobs.byDueDate) {
            loads[machines[job]] += ends[job];
            ends[job] = loads[machines[job]];
        }
        return new Schedule(instance, machines, ends, null);
    }

    /**
     * Makes a schedule with the given starts, in any order and with idle time if wanted. The arrays are copied.
     *
     * @throws IllegalArgumentException if a job is missing, is on a machine that cannot run it, starts before the
     *     machine is ready or overlaps another
     */
    public static Schedule of(Instance instance, int[] machineOfJob, long[] starts) {
        int[] machines = machineOfJob.clone();
        long[] ends = timesOf(instance, machines);
        checkCount(instance, starts.length, "starts");
        long[] begins = starts.clone();
        for (int job = 0; job < begins.length; job++) {
            long ready = instance.readyTime(machines[job]);
            if (begins[job] < ready || begins[job] > Instance.MAX_VALUE) {
                throw new IllegalArgumentException("job " + instance.jobName(job) + " starts at " + begins[job]
                        + " on machine " + instance.machineName(machines[job]) + "; it must start from " + ready
                        + ", when the machine is ready, to " + Instance.MAX_VALUE);
            }
            ends[job] += begins[job];
        }
        return new Schedule(instance, machines, ends, Sequences.byTime(instance, machines, begins, ends));
    }

    private static long[] timesOf(Instance instance, int[] machines) {
        checkCount(instance, machines.length, "machines");
        long[] times = new long[machines.length];
        for (int job = 0; job < machines.length; job++) {
            if (machines[job] < 0 || machines[job] >= instance.machineCount()) {
                throw new IllegalArgumentException("job " + instance.jobName(job) + " is on machine index "
                        + machines[job] + "; it must be from 0 to " + (instance.machineCount() - 1));
            }
            times[job] = instance.time(job, machines[job]);
        }
        return times;
    }

    private static void checkCount(Instance instance, int count, String what) {
        if (count != instance.jobCount()) {
            throw new IllegalArgumentException("the schedule has " + what + " for " + count
                    + " jobs, but the instance has " + instance.jobCount());
        }
    }

    /** Returns the instance that this schedule solves. */
    public Instance instance() {
        return instance;
    }

    /** Returns the largest lateness: negative if every job is early, and 0 if no job has a due date. */
    public long maxLateness() {
        return maxLateness;
    }

    /** Returns when the last job ends, or 0 without jobs. */
    public long makespan() {
        return makespan;
    }

    /** Returns the sum of the late jobs' lateness, or {@code Long.MAX_VALUE} if it is larger than that. */
    public long totalTardiness() {
        return totalTardiness;
    }

    /** Returns the index of the job's machine. */
    public int machineOf(int job) {
        return machineOfJob[job];
    }

    /** Returns when the job starts. */
    public long start(int job) {
        return ends[job] - instance.times.timeOn(job, machineOfJob[job]);
    }

    /** Returns when the job ends. */
    public long end(int job) {
        return ends[job];
    }

    /** Returns the job's end minus its due date, or {@code Long.MIN_VALUE} if it has no due date. */
    public long lateness(int job) {
        return instance.hasDue(job) ? ends[job] - instance.due(job) : Long.MIN_VALUE;
    }

    /** Returns a new array of the machine's jobs in the order in which they run. */
    public int[] sequence(int machine) {
        Sequences known = sequences;
        if (known == null) {
            known = Sequences.byDueDate(instance, machineOfJob);
            sequences = known;
        }
        return known.of(machine);
    }

    /**
     * Returns the plan for the job with this name.
     *
     * @throws IllegalArgumentException if there is no such job
     */
    public ScheduledJob job(String name) {
        int job = instance.jobIndex(name);
        if (job < 0) {
            throw new IllegalArgumentException("there is no job named " + name);
        }
        return new ScheduledJob(this, job);
    }

    /** Returns the plan for every job, in the instance's order. */
    public List<ScheduledJob> jobs() {
        return view(IntStream.range(0, ends.length));
    }

    /**
     * Returns the plan for the machine with this name, in the order in which its jobs run.
     *
     * @throws IllegalArgumentException if there is no such machine
     */
    public List<ScheduledJob> jobsOn(String machine) {
        int index = instance.machineIndex(machine);
        if (index < 0) {
            throw new IllegalArgumentException("there is no machine named " + machine);
        }
        return view(Arrays.stream(sequence(index)));
    }

    private List<ScheduledJob> view(IntStream jobs) {
        return jobs.mapToObj(job -> new ScheduledJob(this, job)).toList();
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Schedule that
                        && Arrays.equals(machineOfJob, that.machineOfJob)
                        && Arrays.equals(ends, that.ends)
                        && instance.equals(that.instance));
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(machineOfJob) + Arrays.hashCode(ends);
    }

    @Override
    public String toString() {
        return "Schedule[" + ends.length + " jobs, maximum lateness " + maxLateness + ", makespan " + makespan + "]";
    }
}
