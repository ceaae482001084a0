package org.lmaxsolver.search;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.internal.Change;
import org.lmaxsolver.internal.Lateness;
import org.lmaxsolver.internal.TimedPlan;
import org.lmaxsolver.internal.TimedSequence;

/**
 * A plan with the measure of the pursued goal and those of the goals before it. It judges moves, makes them, and tells
 * when the plan beats the best value so far.
 *
 * <p>The limits are hard at first: no move may pass one. A round can soften them, so that passing one merely costs.
 */
final class Measures {
    private static final double RAISING = 1.1;
    private static final double LOWERING = 0.95;

    private final TimedPlan plan;
    private final Measure pursued;
    private final Measure[] limited;
    private final long[] limit;

    /** What it costs to pass each limit by one unit; infinite while it is hard. */
    private final double[] penalty;

    private long best;
    private double lastPrice;

    Measures(Task task, int[][] jobsOfMachine) {
        plan = new TimedPlan(task.tables(), jobsOfMachine);
        List<GoalModel> earlier = task.earlier();
        pursued = task.pursued().measure(plan, true);
        limited = new Measure[earlier.size()];
        limit = new long[limited.length];
        penalty = new double[limited.length];
        for (int index = 0; index < limited.length; index++) {
            limited[index] = earlier.get(index).measure(plan, false);
            limit[index] = task.limits().getLong(index);
            if (limited[index] instanceof DeadlineMisses misses) {
                misses.setTarget(limit[index]);
                limit[index] = 0;
            } else {
                limited[index].refreshAll();
            }
        }
        pursued.refreshAll();
        harden();
    }

    TimedPlan plan() {
        return plan;
    }

    Measure pursued() {
        return pursued;
    }

    int limitCount() {
        return limited.length;
    }

    /** By how much the plan passes a limit; negative if it has room. */
    private long excess(int index) {
        return limited[index].value() - limit[index];
    }

    boolean isWithinLimits() {
        for (int index = 0; index < limited.length; index++) {
            if (!isWithinLimitWith(index, 0)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the plan would still be within a limit if so much were added to its measure. */
    boolean isWithinLimitWith(int index, long added) {
        return limited[index].value() + added <= limit[index];
    }

    void harden() {
        Arrays.fill(penalty, Double.POSITIVE_INFINITY);
        for (Measure measure : limited) {
            if (measure instanceof DeadlineMisses misses) {
                misses.resetWeights();
            }
        }
    }

    boolean isHard() {
        return penalty.length == 0 || penalty[0] == Double.POSITIVE_INFINITY;
    }

    /** Lets moves pass the limits, at so much for each unit. */
    void soften(double perUnit) {
        Arrays.fill(penalty, perUnit);
    }

    /** Raises the penalty of each soft limit that is passed, and lowers the others. */
    void adaptPenalties() {
        for (int index = 0; index < limited.length; index++) {
            if (limited[index] instanceof DeadlineMisses misses) {
                misses.adaptWeights();
            } else {
                penalty[index] =
                        Math.max(1e-30, Math.min(1e30, penalty[index] * (excess(index) > 0 ? RAISING : LOWERING)));
            }
        }
    }

    /** A machine that misses some goal's deadlines, or -1. */
    int drawMissingMachine(SplitMix random) {
        for (Measure measure : limited) {
            if (measure instanceof DeadlineMisses misses && misses.value() > 0) {
                return misses.drawMissingMachine(random);
            }
        }
        return pursued instanceof DeadlineMisses misses ? misses.drawMissingMachine(random) : -1;
    }

    /** The value that a plan must beat. */
    long best() {
        return best;
    }

    void setBest(long value) {
        best = value;
        if (pursued instanceof DeadlineMisses misses) {
            misses.setTarget(value - 1);
        }
    }

    /** Whether the plan would still beat the best if so much were added to a sum. */
    boolean beatsBestWith(long added) {
        // A difference is right even if the sums have overflowed.
        return pursued instanceof DeadlineMisses ? pursued.value() == 0 : pursued.value() + added - best < 0;
    }

    /** Takes the plan's value as the best, if it is within the limits and beats it. */
    boolean noteIfBest() {
        if (!beatsBestWith(0) || !isWithinLimits()) {
            return false;
        }
        setBest(pursued instanceof DeadlineMisses misses ? misses.maximum() : pursued.value());
        return true;
    }

    /** Whether a move adds at most the threshold to the pursued goal and the penalties together. */
    boolean accepts(Change first, @Nullable Change second, double threshold) {
        double left = threshold;
        // A limit that is passed now can make a move worth more, so those come first.
        for (int index = 0; index < limited.length; index++) {
            if (limited[index].value() > limit[index]) {
                double added = limited[index].price(first, second, Double.POSITIVE_INFINITY);
                double counted =
                        limited[index] instanceof DeadlineMisses ? added : Math.max(added, (double) -excess(index));
                left -= added == 0 ? 0 : penalty[index] * counted;
            }
        }
        lastPrice = pursued.price(first, second, left);
        left -= lastPrice;
        for (int index = 0; index < limited.length && left >= 0; index++) {
            if (limited[index].value() <= limit[index]) {
                double room = (double) limit[index] - (double) limited[index].value();
                double over = limited[index].price(first, second, room + left / penalty[index]) - room;
                left -= over > 0 ? penalty[index] * over : 0;
            }
        }
        return left >= 0;
    }

    /** What the move that was last accepted adds to the pursued goal. */
    double lastPrice() {
        return lastPrice;
    }

    void make(Change change) {
        plan.make(change);
        refresh(change.sequence(), change.kept());
    }

    void load(int machine, int[] jobs, int count) {
        plan.load(machine, jobs, count);
        refresh(plan.on(machine), 0);
    }

    private void refresh(TimedSequence sequence, int from) {
        pursued.visits += 2L * (sequence.size() - from);
        pursued.refresh(sequence, from);
        for (Measure measure : limited) {
            measure.refresh(sequence, from);
        }
    }

    /** Compares each sum that was kept up to date with the goal's value for the plan's schedule. */
    void check(Task task) {
        Schedule schedule = plan.toSchedule();
        check(task.pursued(), pursued, best - 1, schedule);
        for (int index = 0; index < limited.length; index++) {
            check(task.earlier().get(index), limited[index], task.limits().getLong(index), schedule);
        }
    }

    private static void check(GoalModel goal, Measure measure, long target, Schedule schedule) {
        long value = goal.value(schedule);
        if (measure instanceof DeadlineMisses misses) {
            // Without a due date the goal's value is 0, and no deadline can be missed.
            long worst = misses.maximum() == Lateness.NEVER_LATE ? target : value;
            WorkMeter.check(
                    "whether " + goal.goal() + " is missed", Long.signum(measure.value()), worst > target ? 1 : 0);
        } else if (value < Long.MAX_VALUE) {
            WorkMeter.check("the value of " + goal.goal(), measure.value(), value);
        }
    }

    /** How many jobs have been looked at since the last call. */
    long takeVisits() {
        long visits = pursued.visits;
        pursued.visits = 0;
        for (Measure measure : limited) {
            visits += measure.visits;
            measure.visits = 0;
        }
        return visits;
    }
}
