package org.lmaxsolver.engine.assignment.kind;

import java.util.concurrent.atomic.AtomicLong;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.tree.Explorer;
import org.lmaxsolver.engine.tree.Tree;

/**
 * The question of a {@link KindProblem}, with tables that are filled once and then only read. A node, and a solution, is
 * the list of {@link Lots} that leads to it.
 */
public final class KindTree extends Tree<long[], KindBound> {
    private final KindBound bound;
    private final AtomicLong effort = new AtomicLong();
    private final AtomicLong trials = new AtomicLong();

    KindTree(KindBound bound) {
        super(bound.problem().target(), bound, 0);
        this.bound = bound;
    }

    @Override
    public Explorer<long[], KindBound> newExplorer(Activity owner) {
        return new KindExplorer(this, bound, owner.meter());
    }

    public KindBound bound() {
        return bound;
    }

    public KindProblem problem() {
        return bound.problem();
    }

    /** The ticks that all threads have spent on it. */
    public long effort() {
        return effort.get();
    }

    /** How many machines and lots all threads have tried. */
    public long trials() {
        return trials.get();
    }

    void addEffort(long ticks, long tried) {
        effort.addAndGet(ticks);
        trials.addAndGet(tried);
    }
}
