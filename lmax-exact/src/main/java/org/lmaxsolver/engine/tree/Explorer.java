package org.lmaxsolver.engine.tree;

import java.util.function.Supplier;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.table.Ascent;
import org.lmaxsolver.engine.table.Domain;
import org.lmaxsolver.engine.table.KnapsackTable;
import org.lmaxsolver.engine.table.Knapsacks;
import org.lmaxsolver.engine.table.Purpose;
import org.lmaxsolver.engine.table.WarmStart;

/** One thread's dives into a {@link Tree}: bound, filter, branch, and leave the other branch for later. */
public final class Explorer {
    private static final int WIDEST = 4096;
    private static final int STEPS = 20;
    private static final int ROOT_STEPS = 60;
    /** A node gives up on its bound when a step promises less than this part of the surplus. */
    private static final double STALL = 0.3;
    /** When filtering removes more than this part of the items, bounding again beats branching. */
    private static final double REFILTER = 0.3;

    private final Tree tree;
    private final Pace pace;
    private final Domain domain;
    private final Ascent ascent;
    private final Branching branching;
    private WarmStart start = WarmStart.of(new double[0]);
    private int depth;
    private boolean diving;

    public Explorer(Tree tree, Supplier<KnapsackTable> table, Pace pace) {
        this.tree = tree;
        this.pace = pace;
        domain = new Domain(tree.problem(), pace);
        ascent = new Ascent(domain, Purpose.PROOF, table, pace);
        branching = new Branching(tree.problem());
    }

    public Tree tree() {
        return tree;
    }

    public boolean hasWork() {
        return diving || tree.hasOpenNodes();
    }

    /** Works on one node, if there is one. */
    public void step() {
        if (!diving && !takeNode()) {
            return;
        }
        pace.countNode();
        if (!domain.settle()) {
            close();
        } else if (domain.openJobs() == 0) {
            diving = false;
            tree.solve(domain.schedule());
        } else if (refutes()) {
            close();
        } else {
            filterAndBranch();
        }
    }

    private boolean takeNode() {
        Node node = tree.take();
        if (node == null) {
            return false;
        }
        if (node.livePairs().length == 0) {
            domain.reset(tree.target());
        } else {
            domain.restore(node.livePairs(), tree.target());
        }
        start = node.start();
        depth = node.depth();
        diving = true;
        return true;
    }

    private void close() {
        diving = false;
        tree.finish();
    }

    private boolean refutes() {
        if (ascent.start(start, WIDEST)) {
            return true;
        }
        int steps = depth == 0 ? ROOT_STEPS : STEPS;
        for (int step = 0; step < steps; step++) {
            if (ascent.step()) {
                return true;
            }
            if (ascent.isHopeless() || (step >= 2 && ascent.promised() < STALL * ascent.surplus())) {
                break;
            }
        }
        return ascent.refutesAtCentre();
    }

    private void filterAndBranch() {
        Knapsacks knapsacks = ascent.knapsacks();
        int forbidden = ascent.filter();
        start = ascent.save();
        if (!domain.propagate()) {
            close();
            return;
        }
        if (forbidden > REFILTER * knapsacks.itemCount()) {
            return;
        }
        int item = branching.choose(ascent, domain);
        if (item < 0) {
            return;
        }
        // Twins are interchangeable, so a schedule with the job on any of them gives one with it on the first.
        long[] both = domain.snapshot();
        knapsacks.forbidOnTwins(item, domain);
        tree.add(new Node(domain.snapshot(), start, ++depth, ascent.surplus()));
        domain.restore(both, tree.target());
        domain.fix(knapsacks.pair(item));
    }
}
