package org.lmaxsolver.engine.sequence;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.runtime.PerThread;
import org.lmaxsolver.engine.sequence.branch.PricingSpace;
import org.lmaxsolver.engine.sequence.branch.SequenceTree;
import org.lmaxsolver.engine.sequence.model.ShopPairs;
import org.lmaxsolver.engine.sequence.model.TimeWindows;
import org.lmaxsolver.engine.tree.TreeSearch;
import org.lmaxsolver.engine.tree.TreeSource;

/**
 * Plants one tree after another, from the bound upwards. A tree's cost grows steeply with its target, so those below
 * the last add little, and each raises the bound. The stride doubles while they cost about the same.
 */
final class ProofSearch extends Activity implements TreeSource {
    private static final double SHARE = 2;
    private static final double LEAST_PART = 0.2;
    private static final double TREES_IN_REACH = 3;

    /** Each tree should cost about so many times the one before. */
    private static final double COST_RATIO = 4;

    private final SequenceContext context;
    private final SequenceBounds bounds;
    private final ShopPairs pairs;
    private final TableBoundSearch tableSearch;
    private final PerThread<PricingSpace> spaces;
    private final List<Activity> explorers = new ArrayList<>();
    private volatile @Nullable SequenceTree tree;
    private volatile long stride = 1;
    private long effortAtPlanting;
    private long lastEffort;
    private long lastTarget;

    ProofSearch(
            SequenceContext context,
            ShopPairs pairs,
            TableBoundSearch tableSearch,
            PerThread<PricingSpace> spaces,
            int threads) {
        super(context.newMeter());
        this.context = context;
        this.pairs = pairs;
        this.tableSearch = tableSearch;
        this.spaces = spaces;
        bounds = context.bounds();
        for (int thread = 0; thread < threads; thread++) {
            explorers.add(new TreeSearch(this, threads, context.newMeter()));
        }
    }

    List<Activity> explorers() {
        return explorers;
    }

    @Override
    public @Nullable SequenceTree tree() {
        SequenceTree current = tree;
        return current != null && isOpen(current) ? current : null;
    }

    private boolean isOpen(SequenceTree current) {
        return current.target() >= bounds.lower() && current.target() < bounds.upper();
    }

    @Override
    public double treeShare() {
        // Far from a proof, trees gain a unit or two, and a better schedule can gain many.
        double treesToGo = (double) (bounds.upper() - bounds.lower()) / stride;
        return SHARE * Math.max(LEAST_PART, Math.min(1, TREES_IN_REACH / treesToGo));
    }

    @Override
    public double share() {
        SequenceTree current = tree;
        boolean due = current == null || !isOpen(current) || current.isRefuted() || current.solution() != null;
        return due && tableSearch.hasSlowed() && !bounds.isClosed() ? SHARE : 0;
    }

    /** Aims to make the next tree dearer by the wanted ratio, if the cost goes on growing as it has. */
    private void adaptStride(long refuted, long effort) {
        if (lastEffort > 0) {
            double growth = StrictMath.log(Math.max(1.2, (double) effort / lastEffort)) / (refuted - lastTarget);
            stride = (long)
                    Math.min(Math.min(2.0 * stride, Instance.MAX_VALUE), StrictMath.log(COST_RATIO) / growth + 0.5);
        }
        lastEffort = effort;
        lastTarget = refuted;
    }

    @Override
    public void advance(long deadline) {
        SequenceTree old = tree;
        long effort = explorers.stream()
                .mapToLong(explorer -> explorer.meter().spent())
                .sum();
        if (old != null) {
            int[][] solution = old.solution();
            if (solution != null) {
                bounds.offerSchedule(solution, context.shop().maxLateness(solution, meter));
            } else if (old.isRefuted()) {
                bounds.offerBound(pairs.nextTarget(old.target(), meter), old::argument);
                adaptStride(old.target(), effort - effortAtPlanting);
            }
        }
        effortAtPlanting = effort;
        long lower = bounds.lower();
        long gap = bounds.upper() - lower;
        if (gap > 0) {
            stride = Math.max(stride, context.prices().resolution());
            // A target just short of the last would cost nearly as much.
            long target = lower + (gap <= stride + stride / 2 ? gap : stride) - 1;
            double[] profits = old == null ? tableSearch.state().profits() : old.rootProfits();
            tree = new SequenceTree(
                    new TimeWindows(pairs, target, meter),
                    profits,
                    spaces,
                    context.supervisor().proofLimit());
        }
    }
}
