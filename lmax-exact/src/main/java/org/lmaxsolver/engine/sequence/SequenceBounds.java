package org.lmaxsolver.engine.sequence;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.runtime.SharedBounds;

/** The best sequences and bound so far. */
final class SequenceBounds extends SharedBounds<int[][]> {
    private final Instance instance;
    private final Supervisor supervisor;

    SequenceBounds(Schedule start, long bound, Supervisor supervisor) {
        super(sequencesOf(start), start.maxLateness(), bound);
        instance = start.instance();
        this.supervisor = supervisor;
        supervisor.offerBound(bound);
    }

    static int[][] sequencesOf(Schedule schedule) {
        int[][] sequences = new int[schedule.instance().machineCount()][];
        Arrays.setAll(sequences, schedule::sequence);
        return sequences;
    }

    @Override
    protected void publishSchedule(int[][] sequences, long maxLateness) {
        supervisor.offerSchedule(new Incumbent(maxLateness, () -> Schedule.ofSequences(instance, sequences)));
    }

    @Override
    protected void publishBound(long bound) {
        supervisor.offerBound(bound);
    }
}
