package org.lmaxsolver.heuristics;

import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/**
 * The EDD rule: takes jobs in due-date order and gives each to the machine that would finish it first.
 *
 * <p>A tie goes to the earlier job and the lower machine. Jobs without a due date come last. It is the quickest rule
 * here, and a short-sighted one: it never asks what a later job will need, and lets a machine wait for a
 * release or change families as often as the due dates say.
 *
 * <p>Takes O(nm) time for n jobs and m machines, or O(n (s + log m)) when the machines have s distinct speeds
 * and there are no releases, setups or breaks.
 */
public final class EarliestDueDate implements Heuristic {
    /** Creates the rule, which has no parameters. */
    public EarliestDueDate() {}

    @Override
    public Schedule schedule(Instance instance) {
        return schedule(instance, StopSignal.NEVER);
    }

    @Override
    public Schedule schedule(Instance instance, BooleanSupplier stop) {
        if (instance.hasWeights()) {
            return Retargeting.best(this, instance, stop);
        }
        return Placement.inOrder(instance, instance.jobsByDueDate(), new StopSignal(stop))
                .byDueDate();
    }

    @Override
    public String name() {
        return "EDD";
    }
}
