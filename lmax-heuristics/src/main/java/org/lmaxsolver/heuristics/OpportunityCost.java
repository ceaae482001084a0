package org.lmaxsolver.heuristics;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/**
 * Heuristic S: places first the jobs that would lose most by missing their best machine.
 *
 * <p>While more than a share β of the jobs is unplaced, it takes the one with the largest gap between its second-best
 * and best finishing time, and gives it its best machine. A job with one machine has an infinite gap; a tie goes to
 * the earlier finish, then to the earlier job. The rest follow by {@link LongestProcessingTime}. The best schedule
 * over all β is kept. Due dates decide only that choice and the order on each machine.
 *
 * <p>All values of β share one pass, which revisits a job only when one of its two best machines fills. For n jobs that
 * is about O(n²) time on unrelated machines, far less when each job has few machines, and O(n log n) on identical
 * ones. This is the rule proposed in Ahn, Lee and Shim, "A study on minimizing maximum lateness on parallel
 * processors".
 */
public final class OpportunityCost implements Heuristic {
    private final List<Fraction> betaValues;

    /** Tries β = 0.1, 0.2, ..., 1. */
    public OpportunityCost() {
        betaValues = Fraction.DEFAULT_BETA;
    }

    /**
     * Tries the given values of β. Of equally good schedules, that of the earliest value is kept.
     *
     * @param beta shares of the jobs left to LPT, above 0 and at most 1, each read as the decimal that it prints as, to
     *     18 places
     * @throws IllegalArgumentException if there is no value, or one is out of range
     */
    public OpportunityCost(double... beta) {
        betaValues = Fraction.ofBeta(beta);
    }

    @Override
    public Schedule schedule(Instance instance) {
        return schedule(instance, StopSignal.NEVER);
    }

    @Override
    public Schedule schedule(Instance instance, BooleanSupplier stop) {
        if (instance.hasWeights()) {
            return Retargeting.best(this, instance, stop);
        }
        var signal = new StopSignal(stop);
        var orders = new JobOrders(instance, signal);
        int[] longestFirst = orders.byFallingMeanTime();
        var best = new BestAssignment(instance, orders.byDueDate(), signal);
        var byRegret = new Placement(instance);
        var finished = new Placement(instance);
        var queue = new RegretQueue(instance, byRegret, signal);

        long[] regretJobs = new long[betaValues.size()];
        for (int index = 0; index < regretJobs.length; index++) {
            regretJobs[index] =
                    (long) instance.jobCount() - betaValues.get(index).shareOf(instance.jobCount());
        }
        int[] fewestFirst = StableSort.indices(regretJobs.length);
        StableSort.byKey(fewestFirst, regretJobs);
        int placed = 0;
        for (int index : fewestFirst) {
            while (placed < regretJobs[index] && queue.placeNext()) {
                placed++;
            }
            finished.copyFrom(byRegret);
            if (signal.raisedNow() || !finished.placeUntilStopped(longestFirst, signal)) {
                break;
            }
            best.offer(finished, index);
        }
        return best.scheduleOrFinish(finished, longestFirst);
    }

    @Override
    public String name() {
        return "S";
    }
}
