package org.lmaxsolver.internal;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** Turns a question about the objective into one about deadlines, which have no weights. */
public final class Weights {
    /** After so many steps from below, the search for the best order bisects, so that it is never slow. */
    private static final int STEPS_FROM_BELOW = 8;

    private Weights() {}

    /** What a lateness counts at a weight, up to {@code Long.MAX_VALUE}. */
    public static long weighted(long weight, long lateness) {
        if (weight == 1 || lateness <= 0) {
            return lateness;
        }
        return lateness > Long.MAX_VALUE / weight ? Long.MAX_VALUE : weight * lateness;
    }

    /** How late a job of this weight may be without passing a target for the objective. */
    public static long allowance(long weight, long target) {
        return weight == 1 || target <= 0 ? target : target / weight;
    }

    /**
     * The instance without weights in which each job is due at its deadline for a target that is not negative. A schedule
     * with no needless waiting meets the target exactly if no job is late there.
     */
    public static Instance deadlinesAt(Instance instance, long target) {
        if (target == 0) {
            return instance.withoutWeights();
        }
        long[] deadline = new long[instance.jobCount()];
        for (int job = 0; job < deadline.length; job++) {
            deadline[job] = instance.hasDue(job)
                    ? Math.min(Instance.MAX_VALUE, instance.due(job) + allowance(instance.weight(job), target))
                    : Instance.NO_DUE_DATE;
        }
        return instance.withoutWeights().withDueDates(deadline);
    }

    /** The same machines and orders in an instance that differs only in due dates and weights. */
    public static Schedule carriedTo(Instance instance, Schedule schedule) {
        return Schedule.ofSequences(instance, Schedules.sequencesOf(schedule));
    }

    /** Like {@link #carriedTo}, but in the best order where that is known: without releases and setups. */
    public static Schedule ordered(Instance instance, Schedule schedule, BooleanSupplier stop) {
        Schedule best = carriedTo(instance, schedule);
        if (!Feature.deadlineOrderIsBest(instance)) {
            return best;
        }
        int[] machineOfJob =
                IntStream.range(0, instance.jobCount()).map(schedule::machineOf).toArray();
        long lower = 0;
        for (int step = 0; (step == 0 || lower < best.objective()) && !stop.getAsBoolean(); step++) {
            long target = step < STEPS_FROM_BELOW ? lower : lower + (best.objective() - 1 - lower) / 2;
            Schedule byDeadline = Schedule.of(deadlinesAt(instance, target), machineOfJob);
            Schedule tried = carriedTo(instance, byDeadline);
            best = tried.objective() < best.objective() ? tried : best;
            lower = byDeadline.maxLateness() > 0 ? lawlerBound(instance, byDeadline) : lower;
        }
        return best;
    }

    /**
     * Lawler's argument: whichever of the jobs up to the latest runs last, it ends no sooner than that one does now. All
     * of them then miss their deadlines, so the bound is above the target.
     */
    private static long lawlerBound(Instance instance, Schedule byDeadline) {
        int latest = 0;
        while (byDeadline.lateness(latest) < byDeadline.maxLateness()) {
            latest++;
        }
        long least = Long.MAX_VALUE;
        for (int job : byDeadline.sequence(byDeadline.machineOf(latest))) {
            least = Math.min(least, weighted(instance.weight(job), byDeadline.end(latest) - instance.due(job)));
            if (job == latest) {
                break;
            }
        }
        return least;
    }
}
