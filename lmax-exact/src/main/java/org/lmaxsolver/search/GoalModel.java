package org.lmaxsolver.search;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.internal.TimedPlan;
import org.lmaxsolver.replan.WarmStart;

/** What the solver knows about one goal on one instance: its measure and its bound. Each goal has a case here. */
final class GoalModel {
    private final Goal goal;
    private final Instance instance;
    private final @Nullable WarmStart warmStart;

    /** Made on first use. */
    private @Nullable EndCost endCost;

    GoalModel(Goal goal, Instance instance, @Nullable WarmStart warmStart) {
        this.goal = goal;
        this.instance = instance;
        this.warmStart = warmStart;
    }

    Goal goal() {
        return goal;
    }

    boolean is(Goal other) {
        return goal.hasSameValueAs(other);
    }

    long value(Schedule schedule) {
        if (!goal.isBuiltIn() && !followsWarmStart()) {
            CostCheck.requireRising(goal, schedule);
        }
        return is(Goal.MOVED_JOBS) ? goal.value(schedule, warmStart().earlier()) : goal.value(schedule);
    }

    /** The goal's cost for each job, if it is a sum of costs that depend on the end. */
    synchronized @Nullable EndCost endCost() {
        if (endCost == null && !followsWarmStart()) {
            if (!goal.isBuiltIn()) {
                endCost = EndCost.own(instance, goal);
            } else if (is(Goal.TOTAL_TARDINESS)) {
                endCost = EndCost.tardiness(instance);
            } else if (is(Goal.LATE_JOBS)) {
                endCost = EndCost.lateJobs(instance);
            }
        }
        return endCost;
    }

    Measure measure(TimedPlan plan, boolean isPursued) {
        EndCost cost = endCost();
        if (cost != null) {
            return new EndCostSum(plan, cost);
        }
        if (followsWarmStart()) {
            return new MovedJobs(plan, warmStart(), is(Goal.MOVED_JOBS), isPursued);
        }
        return switch (goal.name()) {
            case "max-lateness" -> new DeadlineMisses(plan, false);
            case "makespan" -> new DeadlineMisses(plan, true);
            case "setup-time" -> new SetupTotal(plan);
            default -> throw new AssertionError(goal);
        };
    }

    /** Whether a limit on this goal fixes every job's machine and place. */
    boolean leavesOnePlan(long limit) {
        return is(Goal.MOVED_JOBS) && limit == 0 && !warmStart().hasHomelessJobs();
    }

    /** What follows for this goal from another's bound: if some job must be late, the sums count it. */
    long boundFrom(GoalModel other, long bound) {
        if (!other.is(Goal.MAX_LATENESS) || bound <= 0) {
            return Long.MIN_VALUE;
        }
        return is(Goal.TOTAL_TARDINESS) ? bound : is(Goal.LATE_JOBS) ? 1 : Long.MIN_VALUE;
    }

    /** A value that no schedule is below. Any schedule may be given; one that has the least spares the work. */
    long lowerBound(Schedule any, BooleanSupplier stop) {
        if (goal.isBuiltIn() && !is(Goal.MAX_LATENESS) && !followsWarmStart() && value(any) == 0) {
            return 0;
        }
        EndCost cost = endCost();
        if (cost != null) {
            return GoalBounds.ofEndCosts(instance, cost, stop);
        }
        if (followsWarmStart()) {
            return warmStart().countDisplaced();
        }
        return switch (goal.name()) {
            case "max-lateness" -> GoalBounds.ofMaxLateness(instance, stop);
            case "makespan" -> GoalBounds.ofMakespan(instance, stop);
            case "setup-time" -> SetupBound.of(instance, stop);
            default -> throw new AssertionError(goal);
        };
    }

    /** Whether the goal counts changes from the warm start. */
    boolean followsWarmStart() {
        return warmStart != null && (is(Goal.MOVED_JOBS) || is(warmStart.reassignedJobs()));
    }

    /** The plan that is best for such a goal, and may be far outside the limits. */
    Schedule home() {
        return is(Goal.MOVED_JOBS) ? warmStart().inEarlierOrder() : warmStart().schedule();
    }

    WarmStart warmStart() {
        return Objects.requireNonNull(warmStart);
    }
}
