package org.lmaxsolver.search;

import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.WorkingTime;
import org.lmaxsolver.engine.StructuralBound;

/** Cheap bounds that look at each job alone. They hold for all schedules, and so within any limits. */
final class GoalBounds {
    private static final int LOOKS_BETWEEN_POLLS = 1 << 14;

    private GoalBounds() {}

    /** Each job costs at least what it would as the first on its best machine, with no setup. */
    static long ofEndCosts(Instance instance, EndCost cost, BooleanSupplier stop) {
        long sum = 0;
        long looks = 0;
        for (int job = 0; job < instance.jobCount(); job++) {
            long least = leastCost(instance, cost, job);
            sum = least > 0 && sum > Long.MAX_VALUE - least ? Long.MAX_VALUE : sum + least;
            if (cost.isOwn() && Math.abs(sum) > Instance.MAX_VALUE) {
                // No schedule's value is further from zero than that; one that would be is an error.
                return -Instance.MAX_VALUE;
            }
            looks += instance.eligibleCount(job);
            if (looks >= LOOKS_BETWEEN_POLLS) {
                looks = 0;
                if (stop.getAsBoolean()) {
                    return cost.isOwn() ? -Instance.MAX_VALUE : sum;
                }
            }
        }
        return sum;
    }

    static long leastCost(Instance instance, EndCost cost, int job) {
        long least = Long.MAX_VALUE;
        for (int k = 0; k < instance.eligibleCount(job) && (least > 0 || cost.isOwn()); k++) {
            int machine = instance.eligibleMachine(job, k);
            long end = earliestEnd(instance, job, machine, instance.eligibleTime(job, k));
            least = Math.min(least, cost.of(job, machine, end));
        }
        return least;
    }

    /** No sooner than this can the job end on a machine where it takes so long. */
    static long earliestEnd(Instance instance, int job, int machine, long time) {
        long start = Math.max(instance.readyTime(machine), instance.release(job));
        if (time == 0 || !instance.hasBreaks()) {
            return start + time;
        }
        WorkingTime clock = instance.workingTime(machine);
        return clock.endOf(clock.before(start) + time);
    }

    static long ofMaxLateness(Instance instance, BooleanSupplier stop) {
        return StructuralBound.of(instance, stop).lowerBound();
    }

    /** The last job ends no sooner than any job alone can, or than all machines together can do the least work. */
    static long ofMakespan(Instance instance, BooleanSupplier stop) {
        long alone = ofMaxLateness(instance.withoutWeights().withDueDates(new long[instance.jobCount()]), stop);
        long work = 0;
        for (int job = 0; job < instance.jobCount() && (job % 256 != 0 || !stop.getAsBoolean()); job++) {
            long least = Long.MAX_VALUE;
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                least = Math.min(least, instance.eligibleTime(job, k));
            }
            work += least;
        }
        return Math.max(alone, -Math.floorDiv(-work, Math.max(1, instance.machineCount())));
    }
}
