package org.lmaxsolver.solve;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.Progress;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;

/** The one implementation of {@link Progress}. */
public final class SolveProgress implements Progress {
    private final FirstGoal first;
    private final boolean showsSearched;
    private final Incumbent incumbent;
    private final long lowerBound;
    private final Duration elapsed;
    private volatile @Nullable Schedule shown;

    SolveProgress(FirstGoal first, boolean showsSearched, Incumbent incumbent, long lowerBound, Duration elapsed) {
        this.first = first;
        this.showsSearched = showsSearched;
        this.incumbent = incumbent;
        this.lowerBound = lowerBound;
        this.elapsed = elapsed;
    }

    @Override
    public long objective() {
        return incumbent.objective();
    }

    @Override
    public long maxLateness() {
        boolean isObjective = showsSearched
                || (first.goal().hasSameValueAs(Goal.MAX_LATENESS)
                        && !first.instance().hasWeights());
        return isObjective ? objective() : schedule().maxLateness();
    }

    @Override
    public long lowerBound() {
        return lowerBound;
    }

    @Override
    public Duration elapsed() {
        return elapsed;
    }

    @Override
    public Schedule schedule() {
        Schedule built = shown;
        if (built == null) {
            built = showsSearched ? incumbent.schedule() : first.toCallers(incumbent.schedule());
            shown = built;
        }
        return built;
    }

    @Override
    public String toString() {
        return FirstGoal.nameOfValue(first.goal(), first.instance()) + " " + objective() + ", lower bound " + lowerBound
                + " after " + elapsed;
    }
}
