package org.lmaxsolver.internal;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** A schedule whose machines and orders can be changed: a {@link TimedSequence} for each machine. */
public final class EditableSequences {
    private final Instance instance;
    private final TimedSequence[] sequences;

    public EditableSequences(Instance instance, int[][] jobsOfMachine, long target) {
        this.instance = instance;
        sequences = new TimedSequence[instance.machineCount()];
        Arrays.setAll(sequences, machine -> new TimedSequence(instance, machine, jobsOfMachine[machine], target));
    }

    public EditableSequences(Schedule schedule, long target) {
        this(schedule.instance(), sequencesOf(schedule), target);
    }

    /** For each machine, its jobs in order. */
    public static int[][] sequencesOf(Schedule schedule) {
        int[][] jobsOfMachine = new int[schedule.instance().machineCount()][];
        Arrays.setAll(jobsOfMachine, schedule::sequence);
        return jobsOfMachine;
    }

    public Instance instance() {
        return instance;
    }

    public TimedSequence on(int machine) {
        return sequences[machine];
    }

    /** {@link TimedSequence#NEVER_LATE} if no job has a due date. */
    public long objective() {
        long worst = TimedSequence.NEVER_LATE;
        for (TimedSequence sequence : sequences) {
            worst = Math.max(worst, sequence.objective());
        }
        return worst;
    }

    public int[][] toArrays() {
        return Arrays.stream(sequences).map(TimedSequence::toArray).toArray(int[][]::new);
    }

    public Schedule toSchedule() {
        return Schedule.ofSequences(instance, toArrays());
    }
}
