package org.lmaxsolver.search;

import org.lmaxsolver.core.Schedule;
import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;

/** Looks for a cost of the user's that falls with time, which would make the bounds untrue. */
final class CostCheck {
    private static final int MOST_SAMPLES = 4_000_000;
    private static final int LEAST_SAMPLES_PER_PAIR = 16;

    private CostCheck() {}

    /** For checking mode: samples each job's cost on each of its machines, from its earliest end to the horizon. */
    static void requireRising(Instance instance, Goal goal, long horizon, BooleanSupplier stop) {
        for (int job = 0; job < instance.jobCount() && !stop.getAsBoolean(); job++) {
            long samples = Math.max(
                    LEAST_SAMPLES_PER_PAIR, MOST_SAMPLES / ((long) instance.jobCount() * instance.eligibleCount(job)));
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                int machine = instance.eligibleMachine(job, k);
                long first = GoalBounds.earliestEnd(instance, job, machine, instance.eligibleTime(job, k));
                long stride = 1 + Math.max(0, horizon - first) / Math.min(samples, 4_096);
                for (long end = first + stride; end <= horizon; end += stride) {
                    requireNoFall(instance, goal, job, machine, end - stride, end);
                }
            }
        }
    }

    /** The bounds take each job's cost at its earliest end, so no schedule may show less. This is cheap enough for any mode. */
    static void requireRising(Goal goal, Schedule schedule) {
        Instance instance = schedule.instance();
        for (int job = 0; job < instance.jobCount(); job++) {
            int machine = schedule.machineOf(job);
            long earliest = GoalBounds.earliestEnd(instance, job, machine, instance.time(job, machine));
            requireNoFall(instance, goal, job, machine, earliest, schedule.end(job));
        }
    }

    private static void requireNoFall(Instance instance, Goal goal, int job, int machine, long end, long laterEnd) {
        long cost = goal.cost(instance, job, machine, end);
        long laterCost = goal.cost(instance, job, machine, laterEnd);
        if (laterCost < cost) {
            throw new IllegalStateException("the cost of goal '" + goal.name() + "' for job " + instance.jobName(job)
                    + " on machine " + instance.machineName(machine) + " falls with time: it is " + cost + " at " + end
                    + " and " + laterCost + " at " + laterEnd + "; a cost must never fall as the end gets later");
        }
    }
}
