package org.lmaxsolver.engine.assignment.branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.table.KnapsackTable;
import org.lmaxsolver.engine.lagrangean.BundleState;
import org.lmaxsolver.engine.runtime.PerThread;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.tree.Tree;

/** The tree and the dives on their own, with no heuristic or root bound to settle the question first. */
class AssignmentTreeTest {
    private final KnapsackTable table = new KnapsackTable();
    private int steps;

    @Test
    void theTreeMeetsTheOptimumAndRefutesOneLess() {
        int refutedByBranching = 0;
        for (int seed = 0; seed < 2000; seed++) {
            PairProblem problem = Trials.problem(Trials.crowded(seed, 12));
            long optimum = Trials.optimum(problem);

            Tree<int[], BundleState> feasible = explore(problem, optimum, 1 + seed % 3);
            assertThat(feasible.isRefuted()).as("seed %d", seed).isFalse();
            assertThat(problem.maxLateness(problem.pairs(feasible.solution())))
                    .as("seed %d", seed)
                    .isEqualTo(optimum);

            Tree<int[], BundleState> infeasible = explore(problem, optimum - 1, 1 + seed % 3);
            assertThat(infeasible.isRefuted()).as("seed %d", seed).isTrue();
            refutedByBranching += steps > 3 ? 1 : 0;
        }
        assertThat(refutedByBranching).isGreaterThan(30);
    }

    /** Several explorers take turns, as threads would. */
    private Tree<int[], BundleState> explore(PairProblem problem, long target, int explorers) {
        var tree = new AssignmentTree(
                problem, target, BundleState.of(Trials.crudeProfits(problem)), new PerThread<>(1, () -> table), 0);
        List<AssignmentExplorer> team = Stream.generate(
                        () -> new AssignmentExplorer(tree, problem, () -> table, Trials.meter()))
                .limit(explorers)
                .toList();
        steps = 0;
        for (int turn = 0; tree.solution() == null && team.stream().anyMatch(AssignmentExplorer::hasWork); turn++) {
            assertThat(tree.isRefuted()).as("refuted with work left").isFalse();
            steps += team.get(turn % explorers).hasWork() ? 1 : 0;
            team.get(turn % explorers).step();
        }
        return tree;
    }

    @Test
    void divesMostlyMeetTheOptimum() {
        int met = 0;
        for (int seed = 0; seed < 300; seed++) {
            PairProblem problem = Trials.problem(Trials.crowded(seed, 12));
            long optimum = Trials.optimum(problem);
            BundleState start = BundleState.of(Trials.crudeProfits(problem));
            var dive = new Dive(
                    problem, optimum, Dive.widthFor(problem), start, () -> table, new SplitMix(seed), Trials.meter());
            while (dive.solution() == null && !dive.isHopeless() && dive.deadEnds() < 10) {
                dive.step();
            }
            if (dive.solution() != null) {
                assertThat(problem.maxLateness(problem.pairs(dive.solution())))
                        .as("seed %d", seed)
                        .isEqualTo(optimum);
                met++;
            }
        }
        assertThat(met).isGreaterThan(240);
    }
}
