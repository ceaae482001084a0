package org.lmaxsolver.engine.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.engine.Trials;
import org.lmaxsolver.engine.model.Problem;
import org.lmaxsolver.engine.model.Rng;
import org.lmaxsolver.engine.table.KnapsackTable;
import org.lmaxsolver.engine.table.WarmStart;

/** The tree and the dives on their own, with no heuristic or root bound to settle the question first. */
class TreeTest {
    private final KnapsackTable table = new KnapsackTable();
    private int steps;

    @Test
    void theTreeMeetsTheOptimumAndRefutesOneLess() {
        int refutedByBranching = 0;
        for (int seed = 0; seed < 2000; seed++) {
            Problem problem = Trials.problem(Trials.crowded(seed, 12));
            long optimum = Trials.optimum(problem);

            Tree feasible = explore(problem, optimum, 1 + seed % 3);
            assertThat(feasible.isRefuted()).as("seed %d", seed).isFalse();
            assertThat(problem.maxLateness(problem.pairs(feasible.solution())))
                    .as("seed %d", seed)
                    .isEqualTo(optimum);

            Tree infeasible = explore(problem, optimum - 1, 1 + seed % 3);
            assertThat(infeasible.isRefuted()).as("seed %d", seed).isTrue();
            refutedByBranching += steps > 3 ? 1 : 0;
        }
        assertThat(refutedByBranching).isGreaterThan(30);
    }

    /** Several explorers take turns, as threads would. */
    private Tree explore(Problem problem, long target, int explorers) {
        var tree = new Tree(problem, target, WarmStart.of(Trials.crudeProfits(problem)));
        List<Explorer> team = Stream.generate(() -> new Explorer(tree, () -> table, Trials.pace()))
                .limit(explorers)
                .toList();
        steps = 0;
        for (int turn = 0; tree.solution() == null && team.stream().anyMatch(Explorer::hasWork); turn++) {
            assertThat(tree.isRefuted()).as("refuted with work left").isFalse();
            steps += team.get(turn % explorers).hasWork() ? 1 : 0;
            team.get(turn % explorers).step();
        }
        return tree;
    }

    @Test
    void nodesPastTheMemoryLimitAreKeptAndTakenNewestFirst() {
        Problem problem = Trials.problem(Trials.crowded(1, 9));
        WarmStart start = WarmStart.of(Trials.crudeProfits(problem));
        var tree = new Tree(problem, 0, start);
        long[] tenMegabytes = new long[10 << 17];
        for (int depth = 1; depth <= 4; depth++) {
            tree.add(new Node(tenMegabytes, start, depth, 10 - depth));
        }
        for (int depth : new int[] {4, 3, 1, 2, 0}) {
            assertThat(tree.hasOpenNodes()).isTrue();
            assertThat(tree.take().depth()).isEqualTo(depth);
            assertThat(tree.isRefuted()).isFalse();
            tree.finish();
        }
        assertThat(tree.isRefuted()).isTrue();
    }

    @Test
    void divesMostlyMeetTheOptimum() {
        int met = 0;
        for (int seed = 0; seed < 300; seed++) {
            Problem problem = Trials.problem(Trials.crowded(seed, 12));
            long optimum = Trials.optimum(problem);
            WarmStart start = WarmStart.of(Trials.crudeProfits(problem));
            var dive = new Dive(problem, optimum, start, () -> table, new Rng(seed), Trials.pace());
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
