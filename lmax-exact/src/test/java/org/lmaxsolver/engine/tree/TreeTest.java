package org.lmaxsolver.engine.tree;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.assignment.branch.AssignmentTree;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.table.KnapsackTable;
import org.lmaxsolver.engine.lagrangean.BundleState;
import org.lmaxsolver.engine.runtime.PerThread;

class TreeTest {
    @Test
    void nodesPastTheMemoryLimitAreKeptAndTakenNewestFirst() {
        PairProblem problem = Trials.problem(Trials.crowded(1, 9));
        BundleState start = BundleState.of(Trials.crudeProfits(problem));
        Tree<int[], BundleState> tree =
                new AssignmentTree(problem, 0, start, new PerThread<>(1, KnapsackTable::new), 0);
        long[] tenMegabytes = new long[10 << 17];
        for (int depth = 1; depth <= 4; depth++) {
            tree.add(new Node<>(
                    tenMegabytes,
                    start,
                    start.bytes(),
                    depth,
                    10 - depth,
                    tree.proof().first()));
        }
        for (int depth : new int[] {4, 3, 1, 2, 0}) {
            assertThat(tree.hasOpenNodes()).isTrue();
            assertThat(tree.take().depth()).isEqualTo(depth);
            assertThat(tree.isRefuted()).isFalse();
            tree.finish();
        }
        assertThat(tree.isRefuted()).isTrue();
    }
}
