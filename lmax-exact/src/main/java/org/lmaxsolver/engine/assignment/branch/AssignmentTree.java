package org.lmaxsolver.engine.assignment.branch;

import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.table.KnapsackTable;
import org.lmaxsolver.engine.lagrangean.BundleState;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.runtime.PerThread;
import org.lmaxsolver.engine.tree.Explorer;
import org.lmaxsolver.engine.tree.Tree;

/** The question whether a problem can meet a target. A solution gives each job's machine. */
public final class AssignmentTree extends Tree<int[], BundleState> {
    private final PairProblem problem;
    private final PerThread<KnapsackTable> tables;

    public AssignmentTree(PairProblem problem, long target, BundleState start, PerThread<KnapsackTable> tables) {
        super(target, start);
        this.problem = problem;
        this.tables = tables;
    }

    @Override
    public Explorer<int[], BundleState> newExplorer(Activity owner) {
        return new AssignmentExplorer(this, problem, tables.of(owner), owner.meter());
    }
}
