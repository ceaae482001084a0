package org.lmaxsolver.search;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.internal.Change;
import org.lmaxsolver.internal.TimedPlan;
import org.lmaxsolver.internal.TimedSequence;

/** One goal's value for one plan, as a sum over the machines. It is kept up to date, and prices changes to the plan. */
abstract class Measure {
    protected final TimedPlan plan;

    /** How many jobs have been looked at, which the owner turns into effort and resets. */
    long visits;

    private final long[] valueOfMachine;
    private long value;

    Measure(TimedPlan plan) {
        this.plan = plan;
        valueOfMachine = new long[plan.machineCount()];
    }

    /** Exact, unless the sum overflows. */
    final long value() {
        return value;
    }

    final long valueOf(TimedSequence sequence) {
        return valueOfMachine[sequence.machine()];
    }

    /** Follows a change to a machine's jobs from this position on. */
    void refresh(TimedSequence sequence, int from) {
        long changed = evaluate(sequence, from);
        value += changed - valueOfMachine[sequence.machine()];
        valueOfMachine[sequence.machine()] = changed;
    }

    final void refreshAll() {
        for (int machine = 0; machine < valueOfMachine.length; machine++) {
            refresh(plan.on(machine), 0);
        }
    }

    /** Hears of the {@link Cooling}'s charge for each unit of working time, and its discount on fees. */
    void setGuide(double perUnit, double discount) {}

    /** The machine's part of the value. What was worked out for the jobs before the position still holds. */
    protected abstract long evaluate(TimedSequence sequence, int from);

    /** What the change would add to the value. */
    protected abstract double price(Change change);

    /** What a move of one or two changes would add. Once that is sure to pass the budget, any amount above it. */
    double price(Change first, @Nullable Change second, double budget) {
        return price(first) + (second == null ? 0 : price(second));
    }
}
