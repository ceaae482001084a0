package org.lmaxsolver.engine.sequence.branch;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.lagrangean.BundleMethod;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.model.TimeWindows;
import org.lmaxsolver.engine.tree.Explorer;
import org.lmaxsolver.engine.tree.Node;

/** Works on the nodes of a {@link SequenceTree}: bound, filter, branch. */
final class SequenceExplorer extends Explorer<int[][], Inheritance> {
    private static final int STEPS = 22;
    private static final int ROOT_STEPS = 400;
    /** A node gives up on its bound when a step promises less than this part of the surplus. */
    private static final double STALL = 0.1;
    /** When filtering removes more than this part of the pairs, bounding again beats branching. */
    private static final double REFILTER = 0.3;

    /** When an exact pass finds so many times the estimated surplus, the node takes more steps. */
    private static final double SURPRISE = 1.2;

    private static final int MOST_SURPRISES = 2;
    private static final double ROOT_STALL = 0.02;

    private final SequenceTree tree;
    private final WorkMeter meter;
    private final LivePairs live;
    private final BeamPricing pricing;
    private final BundleMethod bundleMethod;
    private final ColumnFilter filter;
    private final PairBranching branching;
    private Inheritance inherited = Inheritance.atRoot(new double[0], 0);
    private @Nullable Leaf leaf;
    /** Steps of the bundle method on the present node, or -1 before it starts. */
    private int steps = -1;

    private int surprises;

    SequenceExplorer(SequenceTree tree, TimeWindows windows, Supplier<PricingSpace> space, WorkMeter meter) {
        super(tree);
        this.tree = tree;
        this.meter = meter;
        live = new LivePairs(windows);
        pricing = new BeamPricing(live, true, space, meter);
        bundleMethod = new BundleMethod(pricing, meter);
        filter = new ColumnFilter(live, meter);
        branching = new PairBranching(live);
    }

    @Override
    protected void enter(Node<Inheritance> node) {
        live.restore(node.isRoot() ? live.windows().fitting() : node.choices());
        inherited = node.start();
        leaf = null;
        steps = -1;
    }

    @Override
    protected void explore() {
        if (leaf != null) {
            sequence(leaf);
        } else if (steps < 0) {
            open();
        } else if (bundleMethod.step()) {
            refuted();
        } else if (++steps >= (depth() == 0 ? ROOT_STEPS : STEPS) || hasStalled()) {
            filterAndBranch();
        }
    }

    private boolean hasStalled() {
        return steps > 2 && bundleMethod.promised() < (depth() == 0 ? ROOT_STALL : STALL) * bundleMethod.surplus();
    }

    private void open() {
        meter.countNode();
        if (live.isContradictory()) {
            close();
            return;
        }
        pricing.enter(inherited);
        if (pricing.openJobs() == 0) {
            openWithoutProfits();
        } else if (bundleMethod.start(inherited.bundle())) {
            refuted();
        } else {
            steps = 0;
            surprises = 0;
        }
    }

    private void refuted() {
        if (depth() == 0) {
            tree.noteRoot(pricing.save(inherited.bundle()).guide());
        }
        close();
    }

    /** Only optional jobs can still have a choice. */
    private void openWithoutProfits() {
        if (!pricing.priceFixedJobs()) {
            close();
            return;
        }
        inherited = pricing.save(inherited.bundle());
        if (branching.choose(bundleMethod)) {
            split(0);
        } else {
            leaf = new Leaf(live, pricing, meter);
        }
    }

    private void sequence(Leaf present) {
        switch (present.advance()) {
            case FOUND -> solve(present.schedule());
            case IMPOSSIBLE -> close();
            case UNDECIDED -> {}
        }
    }

    private void filterAndBranch() {
        double estimated = bundleMethod.surplus();
        if (bundleMethod.refutesAtCentre()) {
            refuted();
            return;
        }
        if (bundleMethod.surplus() > SURPRISE * estimated + 0.002
                && surprises++ < (depth() == 0 ? 4 : 1) * MOST_SURPRISES) {
            // New columns have changed the picture.
            steps = Math.min(steps, (depth() == 0 ? ROOT_STEPS : STEPS) - STEPS / 2);
            return;
        }
        pricing.sharpen();
        pricing.listUsableColumns();
        if (pricing.surplus() < 0) {
            refuted();
            return;
        }
        double removed = filter.filter(pricing);
        inherited = pricing.save(bundleMethod.save());
        if (depth() == 0) {
            tree.noteRoot(inherited.guide());
        }
        steps = -1;
        if (removed <= REFILTER && !live.isContradictory() && branching.choose(bundleMethod)) {
            split(bundleMethod.surplus());
        }
    }

    /** Twins are interchangeable, so a schedule with the job on any of them gives one with it on the first. */
    private void split(double promise) {
        long[] both = live.snapshot();
        live.forbidInGroup(branching.job(), branching.group());
        branch(live.snapshot(), inherited, inherited.bytes(), promise);
        live.restore(both);
        live.fix(branching.job(), live.leader(branching.group()));
    }
}
