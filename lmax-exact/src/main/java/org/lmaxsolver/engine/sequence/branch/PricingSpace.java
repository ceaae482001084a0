package org.lmaxsolver.engine.sequence.branch;

import org.lmaxsolver.engine.sequence.model.ShopPairs;
import org.lmaxsolver.engine.sequence.table.SequenceTable;

/** One thread's room for pricing. It holds nothing between turns. */
public final class PricingSpace {
    private final SequenceTable table;
    private final BeamSearch beam;

    public PricingSpace(ShopPairs pairs) {
        table = new SequenceTable(pairs);
        beam = new BeamSearch(pairs.shop().jobCount());
    }

    public SequenceTable table() {
        return table;
    }

    BeamSearch beam() {
        return beam;
    }
}
