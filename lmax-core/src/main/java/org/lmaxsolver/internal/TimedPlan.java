package org.lmaxsolver.internal;

import java.util.Arrays;
import org.lmaxsolver.core.Schedule;

/**
 * A schedule that can be changed: a {@link TimedSequence} for each machine. A {@link Change} describes a new order for
 * one machine, and {@link #make} carries it out. Neither allocates, once the arrays have grown to size.
 *
 * <p>Jobs may be missing, and a job that goes to another machine takes one change for each of the two.
 */
public final class TimedPlan {
    private final LookupTables tables;
    private final TimedSequence[] sequences;
    private final TimedSequence spare;
    private final int[] machineOf;
    private final int[] positionOf;

    /** Makes a plan with no jobs. */
    public TimedPlan(LookupTables tables) {
        this.tables = tables;
        sequences = new TimedSequence[tables.instance().machineCount()];
        Arrays.setAll(sequences, machine -> new TimedSequence(tables, machine));
        spare = new TimedSequence(tables, 0);
        machineOf = new int[tables.instance().jobCount()];
        positionOf = new int[machineOf.length];
    }

    public TimedPlan(LookupTables tables, int[][] jobsOfMachine) {
        this(tables);
        for (int machine = 0; machine < sequences.length; machine++) {
            load(machine, jobsOfMachine[machine], jobsOfMachine[machine].length);
        }
    }

    public LookupTables tables() {
        return tables;
    }

    public int machineCount() {
        return sequences.length;
    }

    public TimedSequence on(int machine) {
        return sequences[machine];
    }

    /** The sequence that has the job. */
    public TimedSequence of(int job) {
        return sequences[machineOf[job]];
    }

    public int positionOf(int job) {
        return positionOf[job];
    }

    /** The mean of the jobs' setups and times together, or a little more, so that it is never 0. */
    public double meanBusyTime() {
        double busy = 1;
        for (TimedSequence sequence : sequences) {
            busy += (double) sequence.busyBefore(sequence.size);
        }
        return busy / Math.max(1, machineOf.length);
    }

    /** Gives the machine the first {@code count} of these jobs in place of its own. */
    public void load(int machine, int[] jobs, int count) {
        sequences[machine].load(jobs, count);
        locate(sequences[machine], 0);
    }

    public void make(Change change) {
        TimedSequence sequence = change.sequence();
        int count = change.writeTo(spare);
        sequence.reserve(change.kept() + count);
        sequence.copy(spare, 0, change.kept(), count);
        sequence.size = change.kept() + count;
        sequence.retime(change.kept());
        locate(sequence, change.kept());
    }

    private void locate(TimedSequence sequence, int from) {
        for (int at = from; at < sequence.size; at++) {
            machineOf[sequence.job[at]] = sequence.machine();
            positionOf[sequence.job[at]] = at;
        }
    }

    TimedSequence spare() {
        return spare;
    }

    public int[][] toArrays() {
        return Arrays.stream(sequences).map(TimedSequence::toArray).toArray(int[][]::new);
    }

    public Schedule toSchedule() {
        return Schedule.ofSequences(tables.instance(), toArrays());
    }
}
