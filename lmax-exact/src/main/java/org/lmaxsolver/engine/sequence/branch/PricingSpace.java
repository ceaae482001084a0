package org.lmaxsolver.engine.sequence.branch;

import org.lmaxsolver.engine.sequence.model.ShopPairs;
import org.lmaxsolver.engine.sequence.table.PairShortlist;
import org.lmaxsolver.engine.sequence.table.SequenceTable;

/** One thread's room for pricing. It holds nothing between turns. */
public final class PricingSpace {
    private final SequenceTable table;
    private final BeamSearch beam;

    public PricingSpace(ShopPairs pairs, PairShortlist shortlist) {
        table = new SequenceTable(pairs, shortlist);
        beam = new BeamSearch(pairs.shop().jobCount());
    }

    public SequenceTable table() {
        return table;
    }

    public BeamSearch beam() {
        return beam;
    }
}
