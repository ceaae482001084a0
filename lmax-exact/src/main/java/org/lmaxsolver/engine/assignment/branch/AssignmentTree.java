package org.lmaxsolver.engine.assignment.branch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.assignment.model.PackingArgument;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.table.KnapsackTable;
import org.lmaxsolver.engine.lagrangean.BundleState;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.runtime.PerThread;
import org.lmaxsolver.engine.tree.Explorer;
import org.lmaxsolver.engine.tree.Tree;

/** The question whether a problem can meet a target. A solution gives each job's machine. */
public final class AssignmentTree extends Tree<int[], BundleState> {
    private final PairProblem problem;
    private final PerThread<KnapsackTable> tables;

    public AssignmentTree(
            PairProblem problem, long target, BundleState start, PerThread<KnapsackTable> tables, long proofLimit) {
        super(target, start, proofLimit);
        this.problem = problem;
        this.tables = tables;
    }

    /** Once the target is refuted, unless the steps were not kept. */
    public @Nullable PackingArgument argument() {
        List<byte[]> steps = proof().after(new ProofText().line("tree"));
        return steps == null ? null : new PackingArgument(problem.jobCount(), 1, steps);
    }

    @Override
    public Explorer<int[], BundleState> newExplorer(Activity owner) {
        return new AssignmentExplorer(this, problem, tables.of(owner), owner.meter());
    }
}
