package org.lmaxsolver.heuristics;

import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.internal.Weights;

/** Teaches weights to a rule that knows only due dates, by giving it the deadlines of a few targets in their place. */
final class Retargeting {
    /** The targets after 0, in percent of the best objective so far. */
    private static final int[] PERCENT = {40, 70, 90};

    private Retargeting() {}

    static Schedule best(Heuristic rule, Instance instance, BooleanSupplier stop) {
        Schedule best = at(0, rule, instance, stop);
        for (int pass = 0; pass < PERCENT.length && best.objective() > 0 && !stop.getAsBoolean(); pass++) {
            Schedule tried = at((long) (best.objective() / 100.0 * PERCENT[pass]), rule, instance, stop);
            best = tried.objective() < best.objective() ? tried : best;
        }
        return best;
    }

    private static Schedule at(long target, Heuristic rule, Instance instance, BooleanSupplier stop) {
        return Weights.ordered(instance, rule.schedule(Weights.deadlinesAt(instance, target), stop), stop);
    }
}
