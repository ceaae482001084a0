package org.lmaxsolver.solve;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.internal.Schedules;
import org.lmaxsolver.replan.WarmStart;

/**
 * The first goal, and the instance on which it is searched. For the makespan that is a transformation of the caller's:
 * with every job due at time 0 and no weights, the maximum lateness is the makespan, so the exact engines apply. Values,
 * bounds and evidence then need no mapping back, and only schedules do.
 */
final class FirstGoal {
    private final Goal goal;
    private final Instance instance;
    private final Instance searched;

    FirstGoal(Goal goal, Instance instance) {
        this.goal = goal;
        this.instance = instance;
        searched = isMakespan() ? instance.withoutWeights().withDueDates(new long[instance.jobCount()]) : instance;
    }

    Goal goal() {
        return goal;
    }

    /** The caller's instance. */
    Instance instance() {
        return instance;
    }

    Instance searched() {
        return searched;
    }

    private boolean isMakespan() {
        return goal.hasSameValueAs(Goal.MAKESPAN);
    }

    /** Whether the goal is the searched instance's objective, which the exact engines minimise. */
    boolean isExact() {
        return isMakespan() || goal.hasSameValueAs(Goal.MAX_LATENESS);
    }

    /** The same machines and orders in the searched instance. */
    Schedule toSearched(Schedule schedule) {
        return isMakespan() ? Schedule.ofSequences(searched, Schedules.sequencesOf(schedule)) : schedule;
    }

    /** The same machines and orders in the caller's instance. */
    Schedule toCallers(Schedule schedule) {
        return isMakespan() ? Schedule.ofSequences(instance, Schedules.sequencesOf(schedule)) : schedule;
    }

    /** Like {@link #toCallers}, but an order that cannot change the makespan follows the warm start or the due dates. */
    Schedule toCallersInUsefulOrder(Schedule found, @Nullable WarmStart warmStart) {
        if (!isMakespan() || !Feature.deadlineOrderIsBest(instance)) {
            return toCallers(found);
        }
        if (warmStart != null) {
            return Schedule.ofSequences(instance, warmStart.inEarlierOrder(found));
        }
        return IntStream.range(0, instance.jobCount()).anyMatch(instance::hasDue)
                ? Schedule.of(instance, Incumbent.assignmentOf(found))
                : toCallers(found);
    }

    /** What a result calls the goal's value. */
    static String nameOfValue(Goal goal, Instance instance) {
        if (!goal.hasSameValueAs(Goal.MAX_LATENESS)) {
            return goal.name();
        }
        return instance.hasWeights() ? "objective" : "maximum lateness";
    }
}
