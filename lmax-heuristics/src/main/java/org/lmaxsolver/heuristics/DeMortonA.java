package org.lmaxsolver.heuristics;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/**
 * De and Morton's heuristic A: the best of several blends of {@link EarliestDueDate} and {@link LongestProcessingTime}.
 *
 * <p>For each r it takes jobs by rising {@code r * due - (1 - r) * mean time} and gives each to the machine that would
 * finish it first, so r = 1 is EDD and r = 0 is LPT. Keys are compared exactly. Unless r is 0, jobs without a due date
 * come last.
 *
 * <p>Takes O(K (n log n + nm)) time for K values of r, n jobs and m machines.
 */
public final class DeMortonA implements Heuristic {
    private final List<Fraction> rValues;

    /** Tries r = 0, 0.1, ..., 1. */
    public DeMortonA() {
        rValues = Fraction.DEFAULT_R;
    }

    /**
     * Tries the given values of r. Of equally good schedules, that of the earliest value is kept.
     *
     * @param r weights of the due date, from 0 to 1, each read as the decimal that it prints as, to 18 places
     * @throws IllegalArgumentException if there is no value, or one is out of range
     */
    public DeMortonA(double... r) {
        rValues = Fraction.ofR(r);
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
        return BlendedOrderSearch.best(instance, rValues, Placement::placeUntilStopped, new StopSignal(stop));
    }

    @Override
    public String name() {
        return "A";
    }
}
