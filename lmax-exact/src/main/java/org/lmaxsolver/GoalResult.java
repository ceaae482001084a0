package org.lmaxsolver;

import org.lmaxsolver.core.Goal;
import org.lmaxsolver.solve.SolveGoalResult;

/** How a result's schedule does on one goal, and how much better any schedule could do. Immutable. */
public sealed interface GoalResult permits SolveGoalResult {
    /** Returns the goal, with its tolerance. */
    Goal goal();

    /** Returns the goal's value for the result's schedule. */
    long value();

    /**
     * Returns a value that no schedule is below. For a goal after the first, it holds for the schedules that keep the
     * earlier goals within their limits.
     */
    long lowerBound();

    /** Returns whether the value meets the bound. */
    default Status status() {
        return value() == lowerBound() ? Status.OPTIMAL : Status.FEASIBLE;
    }
}
