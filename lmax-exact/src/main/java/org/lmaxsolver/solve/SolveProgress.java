package org.lmaxsolver.solve;

import java.time.Duration;
import org.lmaxsolver.Progress;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;

/** The one implementation of {@link Progress}. */
public record SolveProgress(Incumbent incumbent, long lowerBound, Duration elapsed) implements Progress {
    @Override
    public long maxLateness() {
        return incumbent.maxLateness();
    }

    @Override
    public Schedule schedule() {
        return incumbent.schedule();
    }

    @Override
    public String toString() {
        return "maximum lateness " + maxLateness() + ", lower bound " + lowerBound + " after " + elapsed;
    }
}
