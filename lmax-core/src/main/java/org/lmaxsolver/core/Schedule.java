package org.lmaxsolver.core;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A valid plan for an {@link Instance}: a machine, a start and an end for every job.
 *
 * <p>A job starts at its first moment of work, after its setup, and ends at its last. It pauses in its machine's breaks,
 * so one that is done at closing time ends then. A job of zero length needs no working time, and may lie in a break.
 *
 * <p>Read it by index, or by name and in {@code java.time} terms through {@link #job(String)}, {@link #jobs()} and
 * {@link #jobsOn}. Schedules are immutable, and equal when their instances, machines and starts are.
 */
public final class Schedule {
    private static final long[] NO_STARTS = {};
    private static final int[] NO_JOBS = {};

    private final Instance instance;
    private final int[] machineOfJob;
    /** Empty without breaks, when a start is the end less the time. */
    private final long[] starts;

    private final long[] ends;
    /** The job before each on its machine, or -1; empty without setups. */
    private final int[] previous;

    private final long maxLateness;
    private final long objective;
    private final long makespan;
    private final long totalTardiness;
    /** Made on first use for a schedule in due-date order. Its fields are final, so a race is harmless. */
    private @Nullable Sequences sequences;

    private Schedule(Instance instance, int[] machineOfJob, long[] starts, long[] ends, @Nullable Sequences sequences) {
        this.instance = instance;
        this.machineOfJob = machineOfJob;
        this.starts = instance.hasBreaks() ? starts : NO_STARTS;
        this.ends = ends;
        previous = sequences != null && instance.hasSetups() ? sequences.previousJobs() : NO_JOBS;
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
        objective = instance.hasWeights() && maxLateness > 0
                ? IntStream.range(0, ends.length)
                        .mapToLong(this::weightedLateness)
                        .max()
                        .orElseThrow()
                : maxLateness;
    }

    /**
     * Runs each machine's jobs in due-date order, ties by index, each as soon as it can start. Without releases
     * and setups, no other order of the same assignment has a lower maximum lateness; weights play no part. The array is copied.
     *
     * @throws IllegalArgumentException if a job is missing or is on a machine that cannot run it
     */
    public static Schedule of(Instance instance, int[] machineOfJob) {
        int[] machines = machineOfJob.clone();
        long[] ends = timesOf(instance, machines);
        if (!instance.shop.equals(ShopRules.NONE)) {
            Sequences order = Sequences.byDueDate(instance, machines);
            return new Schedule(instance, machines, Timing.earliestStarts(instance, order, ends), ends, order);
        }
        long[] loads = instance.machines.ready.clone();
        for (int job : instance.jobs.byDueDate) {
            loads[machines[job]] += ends[job];
            ends[job] = loads[machines[job]];
        }
        return new Schedule(instance, machines, NO_STARTS, ends, null);
    }

    /**
     * Makes a schedule with the given starts, in any order and with idle time if wanted. The arrays are copied.
     *
     * @throws IllegalArgumentException if a job is missing, is on a machine that cannot run it, starts before the
     *     machine is ready, before its release or in a break, overlaps another, or has no room for its setup
     */
    public static Schedule of(Instance instance, int[] machineOfJob, long[] starts) {
        int[] machines = machineOfJob.clone();
        long[] ends = timesOf(instance, machines);
        long[] begins = checkedStarts(instance, machines, starts, ends);
        return new Schedule(instance, machines, begins, ends, Sequences.byTime(instance, machines, begins, ends));
    }

    /**
     * Runs each machine's jobs in the given order, each as soon as it can start. The arrays are copied.
     *
     * @param jobsOfMachine for each machine, the indices of its jobs in order
     * @throws IllegalArgumentException if a job is missing, is there twice or is on a machine that cannot run it
     */
    public static Schedule ofSequences(Instance instance, int[][] jobsOfMachine) {
        int[] machines = new int[instance.jobCount()];
        Sequences order = Sequences.given(instance, jobsOfMachine, machines);
        long[] ends = timesOf(instance, machines);
        return new Schedule(instance, machines, Timing.earliestStarts(instance, order, ends), ends, order);
    }

    /**
     * Makes a schedule with the given order and starts. The order adds to the starts only where jobs of zero length
     * start together. The arrays are copied.
     *
     * @param starts each job's start, by its index
     * @throws IllegalArgumentException as {@link #of(Instance, int[], long[])} does, or if the order contradicts the starts
     */
    public static Schedule ofSequences(Instance instance, int[][] jobsOfMachine, long[] starts) {
        int[] machines = new int[instance.jobCount()];
        Sequences order = Sequences.given(instance, jobsOfMachine, machines);
        long[] ends = timesOf(instance, machines);
        long[] begins = checkedStarts(instance, machines, starts, ends);
        order.check(instance, begins, ends);
        return new Schedule(instance, machines, begins, ends, order);
    }

    /** Returns a copy of the starts. {@code ends} holds the jobs' times, and is given their ends. */
    private static long[] checkedStarts(Instance instance, int[] machines, long[] starts, long[] ends) {
        checkCount(instance, starts.length, "starts");
        long[] begins = starts.clone();
        for (int job = 0; job < begins.length; job++) {
            ends[job] = Timing.checkedEnd(instance, job, machines[job], begins[job], ends[job]);
        }
        return begins;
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

    /** Returns what the solver minimises: the largest {@link #weightedLateness}. Without weights, the maximum lateness. */
    public long objective() {
        return objective;
    }

    /** Returns when the last job ends, or 0 without jobs. */
    public long makespan() {
        return makespan;
    }

    /** Returns the sum of the late jobs' lateness, or {@code Long.MAX_VALUE} if it is larger than that. */
    public long totalTardiness() {
        return totalTardiness;
    }

    /** Returns the sum of the late jobs' weighted lateness, or {@code Long.MAX_VALUE} if it is larger than that. */
    public long weightedTardiness() {
        if (!instance.hasWeights()) {
            return totalTardiness;
        }
        return IntStream.range(0, ends.length)
                .mapToLong(job -> Math.max(0, weightedLateness(job)))
                .reduce(0, Saturating::add);
    }

    /** Returns the index of the job's machine. */
    public int machineOf(int job) {
        return machineOfJob[job];
    }

    /** Returns when the job starts, after its setup. */
    public long start(int job) {
        return starts.length > 0 ? starts[job] : ends[job] - instance.times.timeOn(job, machineOfJob[job]);
    }

    /** Returns when the job ends. */
    public long end(int job) {
        return ends[job];
    }

    /** Returns the working time of the setup before the job. */
    public long setupTime(int job) {
        int machine = machineOfJob[job];
        return previous.length == 0 ? 0 : instance.setupTime(machine, previous[job], job);
    }

    /** Returns when the job's setup starts: as soon as the machine is free and open. Without one, the job's start. */
    public long setupStart(int job) {
        return setupTime(job) == 0 ? start(job) : clockOf(job).startOf(workBeforeSetup(job));
    }

    /** Returns when the job's setup ends, which may be well before the job starts. Without one, the job's start. */
    public long setupEnd(int job) {
        long setup = setupTime(job);
        return setup == 0 ? start(job) : clockOf(job).endOf(workBeforeSetup(job) + setup);
    }

    private long workBeforeSetup(int job) {
        return clockOf(job).before(previous[job] < 0 ? instance.readyTime(machineOfJob[job]) : ends[previous[job]]);
    }

    private WorkingTime clockOf(int job) {
        return instance.workingTime(machineOfJob[job]);
    }

    /** Returns the job's end minus its due date, or {@code Long.MIN_VALUE} if it has no due date. */
    public long lateness(int job) {
        return instance.hasDue(job) ? ends[job] - instance.due(job) : Long.MIN_VALUE;
    }

    /** Returns the job's {@link #lateness}, times its weight if it is late, and at most {@code Long.MAX_VALUE}. */
    public long weightedLateness(int job) {
        long lateness = lateness(job);
        return lateness > 0 ? Saturating.multiply(instance.weight(job), lateness) : lateness;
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
        return "Schedule[" + ends.length + " jobs, maximum lateness " + maxLateness
                + (instance.hasWeights() ? ", objective " + objective : "") + ", makespan " + makespan + "]";
    }
}
