package org.lmaxsolver.engine.assignment.branch;

import java.util.function.Supplier;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.model.Thresholds;
import org.lmaxsolver.engine.assignment.table.Domain;
import org.lmaxsolver.engine.assignment.table.KnapsackPricing;
import org.lmaxsolver.engine.assignment.table.KnapsackTable;
import org.lmaxsolver.engine.assignment.table.Knapsacks;
import org.lmaxsolver.engine.assignment.table.RoundingDirection;
import org.lmaxsolver.engine.lagrangean.BundleMethod;
import org.lmaxsolver.engine.lagrangean.BundleState;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.tree.Explorer;
import org.lmaxsolver.engine.tree.Node;
import org.lmaxsolver.engine.tree.Tree;

/** Works on the nodes of an {@link AssignmentTree}: bound, filter, branch. */
final class AssignmentExplorer extends Explorer<int[], BundleState> {

    private static final int STEPS = 20;
    private static final int ROOT_STEPS = 60;
    /** A node gives up on its bound when a step promises less than this part of the surplus. */
    private static final double STALL = 0.3;
    /** When filtering removes more than this part of the items, bounding again beats branching. */
    private static final double REFILTER = 0.3;

    private final long target;
    private final WorkMeter meter;
    private final Domain domain;
    private final KnapsackPricing pricing;
    private final BundleMethod bundleMethod;
    private final Branching branching;
    private BundleState start = BundleState.of(new double[0]);

    AssignmentExplorer(
            Tree<int[], BundleState> tree, PairProblem problem, Supplier<KnapsackTable> table, WorkMeter meter) {
        super(tree);
        this.meter = meter;
        target = tree.target();
        domain = new Domain(problem, meter);
        pricing = new KnapsackPricing(domain, RoundingDirection.DOWN, table, meter);
        bundleMethod = new BundleMethod(pricing, meter);
        branching = new Branching(problem);
    }

    @Override
    protected void enter(Node<BundleState> node) {
        if (node.isRoot()) {
            domain.reset(target);
        } else {
            domain.restore(node.choices(), target);
        }
        start = node.start();
    }

    @Override
    protected void explore() {
        meter.countNode();
        if (!domain.settle()) {
            close();
        } else if (domain.openJobs() == 0) {
            solve(domain.schedule());
        } else if (refutes()) {
            close();
        } else {
            filterAndBranch();
        }
    }

    private boolean refutes() {
        pricing.build(Thresholds.NARROW_TABLE);
        if (bundleMethod.start(start)) {
            return true;
        }
        int steps = depth() == 0 ? ROOT_STEPS : STEPS;
        for (int step = 0; step < steps; step++) {
            if (bundleMethod.step()) {
                return true;
            }
            if (bundleMethod.isHopeless() || (step >= 2 && bundleMethod.promised() < STALL * bundleMethod.surplus())) {
                break;
            }
        }
        return bundleMethod.refutesAtCentre();
    }

    private void filterAndBranch() {
        Knapsacks knapsacks = pricing.knapsacks();
        int forbidden = pricing.filter();
        start = bundleMethod.save();
        if (!domain.propagate()) {
            close();
            return;
        }
        if (forbidden > REFILTER * knapsacks.itemCount()) {
            return;
        }
        int item = branching.choose(bundleMethod, pricing, domain);
        if (item < 0) {
            return;
        }
        // Twins are interchangeable, so a schedule with the job on any of them gives one with it on the first.
        long[] both = domain.snapshot();
        knapsacks.forbidOnTwins(item, domain);
        branch(domain.snapshot(), start, start.bytes(), bundleMethod.surplus());
        domain.restore(both, target);
        domain.fix(knapsacks.pair(item));
    }
}
