package org.lmaxsolver;

import java.util.List;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.solve.SolveResult;

/** The immutable outcome of {@link Solver#solveMakespan}. However it ended, there is a valid schedule and a true bound. */
public final class MakespanResult {
    private final Result result;

    MakespanResult(Result result) {
        this.result = result;
    }

    /** Returns the best schedule found, of the caller's own instance. Its lateness is by that instance's due dates. */
    public Schedule schedule() {
        return result.schedule();
    }

    /** Returns when the schedule's last job ends, or 0 without jobs. */
    public long makespan() {
        return result.objective();
    }

    /** Returns a value that no schedule's makespan is below. */
    public long lowerBound() {
        return result.lowerBound();
    }

    /** Returns the makespan minus the lower bound. */
    public long gap() {
        return result.gap();
    }

    /** Returns the value and bound of each goal, the makespan first. */
    public List<GoalResult> goals() {
        return result.goals();
    }

    /** Returns whether the makespan is proved to be the least. */
    public Status status() {
        return result.status();
    }

    /** Returns why the search ended. */
    public StopReason stopReason() {
        return result.stopReason();
    }

    /** Returns whether a target was set and the makespan is above it. */
    public boolean targetMissed() {
        return result.targetMissed();
    }

    /** Returns what the solve cost. */
    public Statistics statistics() {
        return result.statistics();
    }

    /**
     * Returns the result for the instance with every job due at time 0, whose maximum lateness is the makespan. It has
     * the explanation, certificate and proof, if they were asked for; they hold for its schedule's instance.
     */
    public Result dueAtStart() {
        return SolveResult.dueAtStart(result);
    }

    @Override
    public String toString() {
        return status() + " (" + stopReason() + "): makespan " + makespan() + ", lower bound " + lowerBound();
    }
}
