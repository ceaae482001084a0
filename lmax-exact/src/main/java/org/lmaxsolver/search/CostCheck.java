package org.lmaxsolver.search;

import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** Looks for a cost of the user's that falls with time, which would make the bounds untrue. */
final class CostCheck {
    private static final int MOST_SAMPLES_PER_PAIR = 4_096;
    private static final int LEAST_SAMPLES_PER_PAIR = 16;

    private CostCheck() {}

    /** Samples the jobs' costs on their machines, from the earliest end to the horizon, about so many times in all. */
    static void requireRising(Instance instance, Goal goal, long horizon, long samples, BooleanSupplier stop) {
        long left = samples;
        for (int job = 0; job < instance.jobCount() && left > 0 && !stop.getAsBoolean(); job++) {
            long perPair = samples / ((long) instance.jobCount() * instance.eligibleCount(job));
            perPair = Math.max(LEAST_SAMPLES_PER_PAIR, Math.min(MOST_SAMPLES_PER_PAIR, perPair));
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                int machine = instance.eligibleMachine(job, k);
                long first = GoalBounds.earliestEnd(instance, job, machine, instance.eligibleTime(job, k));
                long stride = 1 + Math.max(0, horizon - first) / perPair;
                for (long end = first + stride; end <= horizon; end += stride, left--) {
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
