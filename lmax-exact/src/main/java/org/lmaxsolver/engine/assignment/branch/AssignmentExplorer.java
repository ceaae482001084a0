package org.lmaxsolver.engine.assignment.branch;

import java.util.BitSet;
import java.util.function.IntConsumer;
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
import org.lmaxsolver.engine.proof.ProofText;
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
    private final IntConsumer writeTaking = this::writeTaking;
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
        if (!domain.settle(writeTaking)) {
            close();
        } else if (domain.openJobs() == 0) {
            solve(domain.schedule());
        } else if (refutes()) {
            ProofText steps = steps();
            if (steps != null) {
                pricing.writeStep(steps);
            }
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
        for (int step = 0; step < (depth() == 0 ? ROOT_STEPS : STEPS); step++) {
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
        int forbidden = filter();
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
        writeBranch(knapsacks, item);
        long[] both = domain.snapshot();
        knapsacks.forbidOnTwins(item, domain);
        branch(domain.snapshot(), start, start.bytes(), bundleMethod.surplus());
        domain.restore(both, target);
        domain.fix(knapsacks.pair(item));
    }

    private int filter() {
        ProofText steps = steps();
        if (steps == null) {
            return pricing.filter();
        }
        BitSet dropped = BitSet.valueOf(domain.snapshot());
        int forbidden = pricing.filter();
        dropped.andNot(BitSet.valueOf(domain.snapshot()));
        if (forbidden > 0) {
            pricing.writeStep(steps);
            steps.drops(dropped, domain.problem()::machine, domain.problem()::job);
        }
        return forbidden;
    }

    private void writeTaking(int machine) {
        ProofText steps = steps();
        if (steps != null) {
            steps.line("take").number(machine);
        }
    }

    private void writeBranch(Knapsacks knapsacks, int item) {
        ProofText steps = steps();
        if (steps != null) {
            int group = knapsacks.groupOf(domain.problem().machine(knapsacks.pair(item)));
            steps.line("branch").number(knapsacks.job(item));
            steps.numbers(0, domain.problem().machineCount(), machine -> knapsacks.groupOf(machine) == group);
        }
    }
}
