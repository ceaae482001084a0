package org.lmaxsolver.engine.sequence.branch;

import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.lagrangean.BundleMethod;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.model.ShopPairs;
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
    private int bundleSteps = -1;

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
        bundleSteps = -1;
    }

    @Override
    protected void explore() {
        if (leaf != null) {
            sequence(leaf);
        } else if (bundleSteps < 0) {
            open();
        } else if (bundleMethod.step()) {
            refuted();
        } else if (++bundleSteps >= (depth() == 0 ? ROOT_STEPS : STEPS) || hasStalled()) {
            filterAndBranch();
        }
    }

    private boolean hasStalled() {
        return bundleSteps > 2
                && bundleMethod.promised() < (depth() == 0 ? ROOT_STALL : STALL) * bundleMethod.surplus();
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
            bundleSteps = 0;
            surprises = 0;
        }
    }

    private void refuted() {
        if (depth() == 0) {
            tree.noteRoot(pricing.save(inherited.bundle()).guide());
        }
        closeByProfits();
    }

    private void closeByProfits() {
        ProofText steps = steps();
        if (steps != null) {
            pricing.writeStep(steps);
        }
        close();
    }

    /** Only optional jobs can still have a choice. */
    private void openWithoutProfits() {
        if (!pricing.priceFixedJobs()) {
            closeByProfits();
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
            case IMPOSSIBLE -> closeLeaf(present);
            case UNDECIDED -> {}
        }
    }

    private void closeLeaf(Leaf impossible) {
        ProofText steps = steps();
        if (!impossible.isCheckable()) {
            tree.proof().giveUp();
        } else if (steps != null) {
            pricing.writeNoColumn(impossible.impossibleMachine(), steps);
        }
        close();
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
            bundleSteps = Math.min(bundleSteps, (depth() == 0 ? ROOT_STEPS : STEPS) - STEPS / 2);
            return;
        }
        pricing.sharpen();
        pricing.listUsableColumns();
        if (pricing.surplus() < 0) {
            refuted();
            return;
        }
        double removed = filter();
        inherited = pricing.save(bundleMethod.save());
        if (depth() == 0) {
            tree.noteRoot(inherited.guide());
        }
        bundleSteps = -1;
        if (removed <= REFILTER && !live.isContradictory() && branching.choose(bundleMethod)) {
            split(bundleMethod.surplus());
        }
    }

    /** A step that drops no pair can still be needed, for the lists that it completes or shortens. */
    private double filter() {
        ProofText steps = steps();
        if (steps == null) {
            return filter.filter(pricing);
        }
        BitSet dropped = BitSet.valueOf(live.snapshot());
        double removed = filter.filter(pricing);
        dropped.andNot(BitSet.valueOf(live.snapshot()));
        if (!dropped.isEmpty() || pricing.hasCompleteList()) {
            pricing.writeStep(steps);
            ShopPairs pairs = live.windows().pairs();
            steps.drops(dropped, pairs::machine, pairs::job);
        }
        return removed;
    }

    /** Twins are interchangeable, so a schedule with the job on any of them gives one with it on the first. */
    private void split(double promise) {
        ProofText steps = steps();
        if (steps != null) {
            steps.line("branch").number(branching.job());
            steps.numbers(0, pricing.machineCount(), machine -> live.groupOf(machine) == branching.group());
        }
        long[] both = live.snapshot();
        live.forbidInGroup(branching.job(), branching.group());
        branch(live.snapshot(), inherited, inherited.bytes(), promise);
        live.restore(both);
        live.fix(branching.job(), live.leader(branching.group()));
    }
}
