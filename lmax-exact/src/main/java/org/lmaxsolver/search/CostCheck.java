package org.lmaxsolver.search;

import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;

/** In checking mode, looks for a cost of the user's that falls with time, which would make the bounds untrue. */
final class CostCheck {
    private static final int MOST_SAMPLES = 4_000_000;
    private static final int LEAST_SAMPLES_PER_PAIR = 16;

    private CostCheck() {}

    /** Samples each job's cost on each of its machines, from its earliest end to the horizon. */
    static void requireRising(Instance instance, Goal goal, long horizon, BooleanSupplier stop) {
        for (int job = 0; job < instance.jobCount() && !stop.getAsBoolean(); job++) {
            long samples = Math.max(
                    LEAST_SAMPLES_PER_PAIR, MOST_SAMPLES / ((long) instance.jobCount() * instance.eligibleCount(job)));
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                int machine = instance.eligibleMachine(job, k);
                long first = GoalBounds.earliestEnd(instance, job, k);
                long stride = 1 + Math.max(0, horizon - first) / Math.min(samples, 4_096);
                long earlier = goal.cost(instance, job, machine, first);
                for (long end = first + stride; end <= horizon; end += stride) {
                    long later = goal.cost(instance, job, machine, end);
                    if (later < earlier) {
                        throw new IllegalStateException("the cost of goal '" + goal.name() + "' for job "
                                + instance.jobName(job) + " on machine " + instance.machineName(machine)
                                + " falls with time: it is " + earlier + " at " + (end - stride) + " and " + later
                                + " at " + end + "; a cost must never fall as the end gets later");
                    }
                    earlier = later;
                }
            }
        }
    }
}
