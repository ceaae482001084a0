package org.lmaxsolver.heuristics;

import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/**
 * The LPT rule: takes jobs by falling mean time and gives each to the machine that would finish it first.
 *
 * <p>The mean is over the machines that can run the job. Leaving the short jobs for last evens out the loads; due
 * dates only decide the order on each machine. A tie goes to the earlier job and the lower machine.
 *
 * <p>Takes O(n log n) time more than {@link EarliestDueDate}.
 */
public final class LongestProcessingTime implements Heuristic {
    /** Creates the rule, which has no parameters. */
    public LongestProcessingTime() {}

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
        int[] order = new JobOrders(instance, signal).byFallingMeanTime();
        return MachineOrders.best(instance, Placement.inOrder(instance, order, signal), signal);
    }

    @Override
    public String name() {
        return "LPT";
    }
}
