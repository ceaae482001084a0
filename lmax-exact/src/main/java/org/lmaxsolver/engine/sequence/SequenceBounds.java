package org.lmaxsolver.engine.sequence;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.proof.Refutation;
import org.lmaxsolver.engine.runtime.SharedBounds;
import org.lmaxsolver.internal.Schedules;

/** The best sequences and bound so far. */
final class SequenceBounds extends SharedBounds<int[][]> {
    private final Instance instance;
    private final Supervisor supervisor;

    SequenceBounds(Schedule start, long bound, Supervisor supervisor) {
        super(Schedules.sequencesOf(start), start.maxLateness(), bound);
        instance = start.instance();
        this.supervisor = supervisor;
    }

    /** Records a bound with an argument about the target just below it, which is null if a limit has cut it short. */
    synchronized void offerBound(long bound, Supplier<@Nullable List<byte[]>> argument) {
        List<byte[]> built = bound > lower() && supervisor.proofLimit() > 0 ? argument.get() : null;
        if (built != null) {
            supervisor.offerProof(new Refutation(bound, 0, bound - 1, built));
        }
        offerBound(bound);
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
