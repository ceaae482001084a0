package org.lmaxsolver.solve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.replan.WarmStart;

/**
 * The goals of one solve, in order.
 *
 * @param goals at least one
 * @param isDefault whether the later goals are the solver's choice, and so get only a modest effort
 */
record GoalList(List<Goal> goals, boolean isDefault) {
    static Goal firstOf(SolverOptions options, boolean forMakespan) {
        Goal listed =
                options.goals().isEmpty() ? Goal.MAX_LATENESS : options.goals().get(0);
        return !forMakespan
                ? listed
                : options.goals().stream()
                        .filter(Goal.MAKESPAN::hasSameValueAs)
                        .findFirst()
                        .orElse(Goal.MAKESPAN);
    }

    /** Refuses a listed goal that does not suit the instance. The default ones suit all. */
    static void check(Instance instance, SolverOptions options) {
        for (Goal goal : options.goals()) {
            if (!goal.fitsIn(instance)) {
                throw new IllegalArgumentException(
                        "the goal " + goal.name() + " could overflow: its sum must be at most " + Instance.MAX_VALUE
                                + " in any order of the jobs; use a coarser unit or smaller weights");
            }
            // This throws for a tolerance in hours on an instance without a unit.
            goal.limit(instance, 0);
        }
    }

    static GoalList of(Instance instance, SolverOptions options, Goal first, @Nullable WarmStart warmStart) {
        List<Goal> goals = new ArrayList<>(List.of(first));
        boolean isDefault = options.goals().isEmpty();
        if (!isDefault) {
            options.goals().stream().filter(goal -> !goal.equals(first)).forEach(goals::add);
        } else if (options.polish()) {
            boolean forMakespan = first.equals(Goal.MAKESPAN);
            if (warmStart != null) {
                // In the paper's problem a plan is an assignment, and a new order on a machine is no move.
                goals.add(forMakespan || Feature.anyIn(instance) ? Goal.MOVED_JOBS : warmStart.reassignedJobs());
            }
            if (forMakespan) {
                goals.add(Goal.MAX_LATENESS);
            }
            goals.add(Goal.TOTAL_TARDINESS);
            if (warmStart == null) {
                goals.add(Goal.SETUP_TIME);
            }
        }
        return new GoalList(goals, isDefault);
    }

    /** How many goals from this index on can have more than one value on the instance. */
    int countVaryingFrom(int index, Instance instance) {
        int count = 0;
        for (Goal goal : goals.subList(index, goals.size())) {
            boolean needsDueDates = goal.hasSameValueAs(Goal.MAX_LATENESS)
                    || goal.hasSameValueAs(Goal.TOTAL_TARDINESS)
                    || goal.hasSameValueAs(Goal.LATE_JOBS);
            boolean isConstant = needsDueDates
                    ? !hasDueDates(instance)
                    : goal.hasSameValueAs(Goal.SETUP_TIME) && !instance.hasSetups();
            count += isConstant ? 0 : 1;
        }
        return count;
    }

    private static boolean hasDueDates(Instance instance) {
        for (int job = 0; job < instance.jobCount(); job++) {
            if (instance.hasDue(job)) {
                return true;
            }
        }
        return false;
    }
}
