package org.lmaxsolver.heuristics;

import java.util.List;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** What De and Morton's A and B share: one placement for each value of r, of which the best is kept. */
final class BlendedOrderSearch {
    /** Fills an empty placement with the jobs in the given order; false if stopped first. */
    @FunctionalInterface
    interface Rule {
        boolean placeUntilStopped(Placement placement, int[] order, StopSignal stop);
    }

    private BlendedOrderSearch() {}

    static Schedule best(Instance instance, List<Fraction> rValues, Rule rule, StopSignal stop) {
        var orders = new JobOrders(instance, stop);
        var best = new BestAssignment(instance, orders.byDueDate(), stop);
        var placement = new Placement(instance);
        // Backwards, because the defaults end at due-date order, the best one to have if a stop comes early.
        for (int index = rValues.size() - 1; index >= 0; index--) {
            placement.clear();
            if (!rule.placeUntilStopped(placement, orders.blended(rValues.get(index)), stop)) {
                break;
            }
            best.offer(placement, index);
        }
        return best.scheduleOrFinish(placement, orders.byDueDate());
    }
}
