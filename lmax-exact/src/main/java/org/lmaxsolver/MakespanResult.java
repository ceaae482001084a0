package org.lmaxsolver;

import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.internal.EditableSequences;
import org.lmaxsolver.internal.Feature;

/** The immutable outcome of {@link Solver#solveMakespan}. However it ended, there is a valid schedule and a true bound. */
public final class MakespanResult {
    private final Schedule schedule;
    private final Result dueAtStart;

    MakespanResult(Instance instance, Result dueAtStart) {
        this.dueAtStart = dueAtStart;
        Schedule found = dueAtStart.schedule();
        // Where the order cannot change the makespan, it may as well serve the due dates.
        schedule = Feature.deadlineOrderIsBest(instance)
                        && IntStream.range(0, instance.jobCount()).anyMatch(instance::hasDue)
                ? Schedule.of(instance, Incumbent.assignmentOf(found))
                : Schedule.ofSequences(instance, EditableSequences.sequencesOf(found));
    }

    /** Returns the best schedule found, of the caller's own instance. Its lateness is by that instance's due dates. */
    public Schedule schedule() {
        return schedule;
    }

    /** Returns when the schedule's last job ends, or 0 without jobs. */
    public long makespan() {
        return schedule.makespan();
    }

    /** Returns a value that no schedule's makespan is below. */
    public long lowerBound() {
        return dueAtStart.lowerBound();
    }

    /** Returns the makespan minus the lower bound. */
    public long gap() {
        return makespan() - lowerBound();
    }

    /** Returns whether the makespan is proved to be the least. */
    public Status status() {
        return gap() == 0 ? Status.OPTIMAL : Status.FEASIBLE;
    }

    /** Returns why the search ended. */
    public StopReason stopReason() {
        return dueAtStart.stopReason();
    }

    /** Returns whether a target was set and the makespan is above it. */
    public boolean targetMissed() {
        return dueAtStart.targetMissed();
    }

    /** Returns what the solve cost. */
    public Statistics statistics() {
        return dueAtStart.statistics();
    }

    /**
     * Returns the result for the instance with every job due at time 0, whose maximum lateness is the makespan. It has
     * the explanation, certificate and proof, if they were asked for; they hold for its schedule's instance.
     */
    public Result dueAtStart() {
        return dueAtStart;
    }

    @Override
    public String toString() {
        return status() + " (" + stopReason() + "): makespan " + makespan() + ", lower bound " + lowerBound();
    }
}
