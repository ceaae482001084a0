package org.lmaxsolver.engine.sequence;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.runtime.PerThread;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.sequence.branch.ColumnDive;
import org.lmaxsolver.engine.sequence.branch.PricingSpace;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.model.ShopPairs;
import org.lmaxsolver.engine.sequence.model.TimeWindows;

/** Runs one {@link ColumnDive} after another, at targets between the bound and the best schedule. */
final class DiveSearch extends Activity {
    private static final double SHARE = 2;

    /** The dead ends that a dive may meet. They double whenever even the easiest target has failed. */
    private static final int FIRST_PATIENCE = 3;

    private final SequenceContext context;
    private final SequenceBounds bounds;
    private final ShopPairs pairs;
    private final TableBoundSearch tableSearch;
    private final Supplier<PricingSpace> space;
    private final SplitMix rng;
    private @Nullable ColumnDive dive;
    private long target;
    private long failedAt = Long.MIN_VALUE;
    private int failures;
    private int patience = FIRST_PATIENCE;

    DiveSearch(
            SequenceContext context,
            ShopPairs pairs,
            TableBoundSearch tableSearch,
            PerThread<PricingSpace> spaces,
            SplitMix rng) {
        super(context.newMeter());
        this.context = context;
        this.pairs = pairs;
        this.tableSearch = tableSearch;
        this.rng = rng;
        space = spaces.of(this);
        bounds = context.bounds();
    }

    @Override
    public double share() {
        return tableSearch.hasSlowed() && !bounds.isClosed() ? SHARE / (1 + failures) : 0;
    }

    @Override
    public void advance(long deadline) {
        while (meter.spent() < deadline && !bounds.isClosed()) {
            if (dive == null || target >= bounds.upper() || target < bounds.lower()) {
                dive = start();
            }
            dive.step();
            int[][] solution = dive.solution();
            if (solution != null) {
                bounds.offerSchedule(solution, context.shop().maxLateness(solution, meter));
                dive = null;
                failures = 0;
            } else if (dive.isHopeless() || dive.deadEnds() > patience) {
                failedAt = target;
                failures += target + 1 >= bounds.upper() ? 1 : 0;
                dive = null;
            }
        }
    }

    private ColumnDive start() {
        long highest = bounds.upper() - 1;
        if (failedAt >= highest) {
            failedAt = Long.MIN_VALUE;
            patience *= 2;
        }
        long from = Math.max(bounds.lower(), failedAt + 1);
        target = from + (highest - from + 1) / 2;
        var live = new LivePairs(new TimeWindows(pairs, target, meter));
        tableSearch.keepShortlisted(live, bounds.best());
        return new ColumnDive(live, tableSearch.state().profits(), space, rng, meter);
    }
}
