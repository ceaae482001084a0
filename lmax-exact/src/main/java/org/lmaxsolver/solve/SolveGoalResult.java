package org.lmaxsolver.solve;

import org.lmaxsolver.GoalResult;
import org.lmaxsolver.core.Goal;

/** The one implementation of {@link GoalResult}. */
public record SolveGoalResult(Goal goal, long value, long lowerBound) implements GoalResult {
    @Override
    public String toString() {
        return goal + ": " + value + ", lower bound " + lowerBound;
    }
}
