package org.lmaxsolver.core;

import java.util.Arrays;
import java.util.Objects;

/**
 * Builds a {@link Schedule} by appending jobs to machines. Each job runs as soon as it can, after its setup and its
 * release and within its machine's working hours, so a heuristic need not know those rules.
 *
 * <pre>{@code
 * var plan = new ScheduleBuilder(instance);
 * for (int job : instance.jobsByDueDate()) {
 *     int best = instance.eligibleMachine(job, 0);
 *     for (int k = 1; k < instance.eligibleCount(job); k++) {
 *         int machine = instance.eligibleMachine(job, k);
 *         if (plan.endIfAppended(job, machine) < plan.endIfAppended(job, best)) {
 *             best = machine;
 *         }
 *     }
 *     plan.append(job, best);
 * }
 * Schedule schedule = plan.build();
 * }</pre>
 *
 * <p>Jobs and machines are given by index. A call that throws changes nothing. A builder is not thread-safe.
 */
public final class ScheduleBuilder {
    private static final int NONE = -1;

    private final Instance instance;
    private final long[] free;
    private final int[] lastJob;
    private final int[] jobCount;
    private final int[] machineOfJob;
    private final int[] placeOfJob;

    /** Starts with no job on any machine. */
    public ScheduleBuilder(Instance instance) {
        this.instance = Objects.requireNonNull(instance, "instance");
        free = instance.machines.ready.clone();
        lastJob = new int[instance.machineCount()];
        jobCount = new int[instance.machineCount()];
        machineOfJob = new int[instance.jobCount()];
        placeOfJob = new int[instance.jobCount()];
        Arrays.fill(lastJob, NONE);
        Arrays.fill(machineOfJob, NONE);
    }

    /**
     * Makes the job the machine's last, and returns when it ends.
     *
     * @throws IllegalArgumentException if the job has been appended already, or cannot run on the machine
     */
    public long append(int job, int machine) {
        long end = endIfAppended(job, machine);
        free[machine] = end;
        lastJob[machine] = job;
        machineOfJob[job] = machine;
        placeOfJob[job] = jobCount[machine]++;
        return end;
    }

    /**
     * Returns what {@link #append} would, and changes nothing.
     *
     * @throws IllegalArgumentException if the job has been appended already, or cannot run on the machine
     */
    public long endIfAppended(int job, int machine) {
        if (job < 0 || job >= machineOfJob.length) {
            throw new IllegalArgumentException(
                    "the job index is " + job + "; it must be from 0 to " + (machineOfJob.length - 1));
        }
        if (machineOfJob[job] != NONE) {
            throw new IllegalArgumentException("job " + instance.jobName(job) + " is already on machine "
                    + instance.machineName(machineOfJob[job]));
        }
        return endAfter(instance, job, machine, lastJob[checked(machine)], free[machine]);
    }

    /** Returns when the machine's last job ends, or its ready time if it has none. */
    public long freeAt(int machine) {
        return free[checked(machine)];
    }

    private int checked(int machine) {
        if (machine < 0 || machine >= free.length) {
            throw new IllegalArgumentException(
                    "the machine index is " + machine + "; it must be from 0 to " + (free.length - 1));
        }
        return machine;
    }

    /**
     * Returns the schedule.
     *
     * @throws IllegalArgumentException if a job has not been appended
     */
    public Schedule build() {
        int[][] jobsOfMachine = new int[free.length][];
        Arrays.setAll(jobsOfMachine, machine -> new int[jobCount[machine]]);
        for (int job = 0; job < machineOfJob.length; job++) {
            if (machineOfJob[job] != NONE) {
                jobsOfMachine[machineOfJob[job]][placeOfJob[job]] = job;
            }
        }
        return Schedule.ofSequences(instance, jobsOfMachine);
    }

    /**
     * Returns when a job ends if it is next on a machine. This is one step of a builder, for a method that keeps its own
     * sequences.
     *
     * @param previousJob the job before it on the machine, or -1 if it is the first
     * @param free when that job ends, or the machine's ready time
     * @throws IllegalArgumentException if the job cannot run on the machine, or {@code free} is beyond {@link
     *     Instance#MAX_VALUE}
     */
    public static long endAfter(Instance instance, int job, int machine, int previousJob, long free) {
        if (free > Instance.MAX_VALUE) {
            throw InstanceLimits.badTime("the time at which the machine is free", free);
        }
        long time = instance.time(job, machine);
        return end(instance, job, machine, free, workAtStart(instance, job, machine, previousJob, free) + time);
    }

    /** What the machine's clock reads when the job starts. The setup may be done before the release. */
    static long workAtStart(Instance instance, int job, int machine, int previousJob, long free) {
        long setup = instance.hasSetups() ? instance.setupTime(machine, previousJob, job) : 0;
        long release = instance.release(job);
        if (!instance.hasBreaks()) {
            return Math.max(free + setup, release);
        }
        WorkingTime clock = instance.workingTime(machine);
        long setUp = clock.before(free) + setup;
        return release > free ? Math.max(setUp, clock.before(release)) : setUp;
    }

    /** The moment of that reading, but a job of zero length may wait in a break for the machine or its release. */
    static long end(Instance instance, int job, int machine, long free, long workAtEnd) {
        return instance.hasBreaks()
                ? Math.max(
                        Math.max(free, instance.release(job)),
                        instance.workingTime(machine).endOf(workAtEnd))
                : workAtEnd;
    }
}
