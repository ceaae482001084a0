package org.lmaxsolver.search;

import org.lmaxsolver.internal.Change;
import org.lmaxsolver.internal.TimedPlan;
import org.lmaxsolver.internal.TimedSequence;

/** The sum of all setups. */
final class SetupTotal extends Measure {
    SetupTotal(TimedPlan plan) {
        super(plan);
    }

    @Override
    protected long evaluate(TimedSequence sequence, int from) {
        return sequence.setupsBefore(sequence.size());
    }

    @Override
    protected double price(Change change) {
        return (double) change.addedSetups();
    }
}
