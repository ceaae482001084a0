package org.lmaxsolver.solve;

import java.time.Duration;
import org.lmaxsolver.Progress;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;

/** The one implementation of {@link Progress}. */
public record SolveProgress(Incumbent incumbent, long lowerBound, Duration elapsed, boolean isWeighted)
        implements Progress {
    @Override
    public long maxLateness() {
        return isWeighted ? schedule().maxLateness() : objective();
    }

    @Override
    public long objective() {
        return incumbent.objective();
    }

    static String nameOfValue(boolean isWeighted) {
        return isWeighted ? "objective " : "maximum lateness ";
    }

    @Override
    public Schedule schedule() {
        return incumbent.schedule();
    }

    @Override
    public String toString() {
        return nameOfValue(isWeighted) + objective() + ", lower bound " + lowerBound + " after " + elapsed;
    }
}
