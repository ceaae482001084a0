package org.lmaxsolver.internal;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.ScheduleBuilder;
import org.lmaxsolver.core.WorkingTime;

/** A {@link ScheduleBuilder} for the heuristics: it can be cleared and copied, finds machines, and trusts its caller. */
public final class PartialSchedule {
    /** In place of a job or a machine. */
    public static final int NONE = -1;

    private final Instance instance;
    private final WorkingTime[] clocks;
    private final long[] end;
    /** Each machine's end on its own clock. */
    private final long[] worked;

    private final long[] maxLateness;
    private final int[] last;
    private final int[] previous;
    private long foundEnd;

    public PartialSchedule(Instance instance) {
        this.instance = instance;
        clocks = new WorkingTime[instance.machineCount()];
        Arrays.setAll(clocks, instance::workingTime);
        end = new long[clocks.length];
        worked = new long[clocks.length];
        maxLateness = new long[clocks.length];
        last = new int[clocks.length];
        previous = new int[instance.jobCount()];
        clear();
    }

    public void clear() {
        for (int machine = 0; machine < clocks.length; machine++) {
            end[machine] = instance.readyTime(machine);
            worked[machine] = clocks[machine].before(end[machine]);
        }
        Arrays.fill(maxLateness, Long.MIN_VALUE);
        Arrays.fill(last, NONE);
    }

    public void copyFrom(PartialSchedule other) {
        System.arraycopy(other.end, 0, end, 0, end.length);
        System.arraycopy(other.worked, 0, worked, 0, worked.length);
        System.arraycopy(other.maxLateness, 0, maxLateness, 0, maxLateness.length);
        System.arraycopy(other.last, 0, last, 0, last.length);
        System.arraycopy(other.previous, 0, previous, 0, previous.length);
    }

    /** When the machine is free. */
    public long end(int machine) {
        return end[machine];
    }

    /** The machine's last job, or {@link #NONE}. */
    public int last(int machine) {
        return last[machine];
    }

    /** {@code Long.MIN_VALUE} if none of the machine's jobs has a due date. */
    public long maxLateness(int machine) {
        return maxLateness[machine];
    }

    /** The setup that the job would need if it were appended to the machine. */
    public long setup(int job, int machine) {
        return instance.hasSetups() ? instance.setupTime(machine, last[machine], job) : 0;
    }

    public void append(int job, int machine) {
        end[machine] = ScheduleBuilder.endAfter(instance, job, machine, last[machine], end[machine]);
        worked[machine] = clocks[machine].before(end[machine]);
        if (instance.hasDue(job)) {
            maxLateness[machine] = Math.max(maxLateness[machine], end[machine] - instance.due(job));
        }
        previous[job] = last[machine];
        last[machine] = job;
    }

    /**
     * Of the job's eligible machines {@code from} up to {@code to}, but for the excepted one, that which would end it
     * first, or {@link #NONE}. A tie goes to the shorter setup, then to the lower machine.
     *
     * <p>It has its own copy of {@link ScheduleBuilder#endAfter}, which reads a shared clock once for all machines. With
     * shifts on 30 machines that saves EDD about a fifth of its time.
     */
    public int firstToEnd(int job, int from, int to, int exceptMachine) {
        long release = instance.release(job);
        int best = NONE;
        long bestEnd = Long.MAX_VALUE;
        long bestSetup = 0;
        long bestWorked = 0;
        // Machines mostly share a clock, and reading it is the dearest step.
        int releaseReadOn = NONE;
        long workAtRelease = 0;
        for (int k = from; k < to; k++) {
            int machine = instance.eligibleMachine(job, k);
            long time = instance.eligibleTime(job, k);
            long earliest = Math.max(end[machine], release);
            if (earliest + time > bestEnd || machine == exceptMachine) {
                continue;
            }
            WorkingTime clock = clocks[machine];
            long setup = setup(job, machine);
            long done = worked[machine] + setup + time;
            if (release > end[machine]) {
                if (releaseReadOn == NONE || !sharesClock(machine, releaseReadOn)) {
                    releaseReadOn = machine;
                    workAtRelease = clock.before(release);
                }
                done = Math.max(done, workAtRelease + time);
            }
            boolean cannotWin = best != NONE && done > bestWorked && sharesClock(machine, best);
            long finish = cannotWin ? Long.MAX_VALUE : Math.max(earliest, clock.endOf(done));
            if (finish < bestEnd || (finish == bestEnd && setup < bestSetup)) {
                best = machine;
                bestEnd = finish;
                bestSetup = setup;
                bestWorked = done;
            }
        }
        foundEnd = bestEnd;
        return best;
    }

    @SuppressWarnings("ReferenceEquality") // An instance stores equal clocks once.
    private boolean sharesClock(int machine, int other) {
        return clocks[machine] == clocks[other];
    }

    /** When the job would end on the machine that {@link #firstToEnd} found last. */
    public long foundEnd() {
        return foundEnd;
    }

    /** A new array of the machine's jobs in order. */
    public int[] sequence(int machine) {
        int count = 0;
        for (int job = last[machine]; job != NONE; job = previous[job]) {
            count++;
        }
        int[] jobs = new int[count];
        for (int job = last[machine]; job != NONE; job = previous[job]) {
            jobs[--count] = job;
        }
        return jobs;
    }

    /** Every job must have been appended. */
    public Schedule toSchedule() {
        int[][] sequences = new int[clocks.length][];
        Arrays.setAll(sequences, this::sequence);
        return Schedule.ofSequences(instance, sequences);
    }
}
