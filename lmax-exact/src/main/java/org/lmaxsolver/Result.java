package org.lmaxsolver;

import java.util.List;
import java.util.Optional;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.proof.Proof;
import org.lmaxsolver.solve.SolveGoalResult;
import org.lmaxsolver.solve.SolveResult;

/**
 * The immutable outcome of a solve. However it ended, there is a valid schedule and a true lower bound.
 *
 * <p>The status, objective, bound, gap and stop reason speak of the first {@linkplain SolverOptions.Builder#goals goal},
 * which by default is the maximum lateness. {@link #goals()} has the figures for every goal.
 */
public sealed interface Result permits SolveResult {
    /** Returns whether the schedule is proved optimal. */
    Status status();

    /** Returns why the search ended. A solve that was cancelled before it began says so, even if it is optimal. */
    StopReason stopReason();

    /** Returns the best schedule found. */
    Schedule schedule();

    /** Returns the value and bound of each goal, in the order of the list. */
    default List<GoalResult> goals() {
        return List.of(new SolveGoalResult(Goal.MAX_LATENESS, objective(), lowerBound()));
    }

    /** Returns the first goal's value. By default that is the schedule's {@linkplain Schedule#objective objective}. */
    default long objective() {
        return schedule().objective();
    }

    /** Returns a value that no schedule's objective is below. */
    long lowerBound();

    /** Returns the objective minus the lower bound. */
    long gap();

    /** Returns whether a target was set and the schedule is above it. If the bound is too, no schedule meets it. */
    boolean targetMissed();

    /** Returns what the solve cost. */
    Statistics statistics();

    /** Returns the reason for the lower bound, if it was {@linkplain SolverOptions.Builder#explain asked for}. */
    Optional<Explanation> explanation();

    /**
     * Returns checkable evidence, if it was {@linkplain SolverOptions.Builder#certificate asked for}. It states its own
     * bound, which can be below {@link #lowerBound()}: what only branching proved has no certificate.
     */
    Optional<Certificate> certificate();

    /**
     * Returns a checkable proof of the lower bound, if it was {@linkplain SolverOptions.Builder#proof asked for}. It states
     * its own bound, which is below {@link #lowerBound()} only if a limit cut it short.
     */
    default Optional<Proof> proof() {
        return Optional.empty();
    }
}
