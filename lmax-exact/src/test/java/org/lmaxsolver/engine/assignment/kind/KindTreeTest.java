package org.lmaxsolver.engine.assignment.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.assignment.load.LoadRelaxation;
import org.lmaxsolver.engine.assignment.load.LoadWeights;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** The tables, the price limits and the rules for equal jobs and machines, against brute force. */
class KindTreeTest {
    private final WorkMeter meter = Trials.meter();
    private boolean refutedByProfits;

    @Test
    void withNothingRelaxedItMeetsTheOptimumAndRefutesOneLess() {
        for (int seed = 0; seed < 3000; seed++) {
            Instance instance = Trials.mixed(seed, 13);
            var reduction = new Reduction(instance, meter);
            long optimum = Trials.optimum(Trials.problem(instance));
            var random = new Random(seed);
            Kinds kinds =
                    Kinds.merged(reduction, 0, reduction.jobCount(), 99, meter).orElseThrow();

            KindTree feasible = explore(problem(reduction, kinds, optimum, random), random);
            assertThat(feasible.solution()).as("seed %d", seed).isNotNull();
            assertThat(refutedByProfits).as("seed %d", seed).isFalse();
            assertThat(reduction.maxLateness(Lots.machines(feasible.problem(), feasible.solution()), meter))
                    .as("seed %d", seed)
                    .isEqualTo(optimum);
            if (optimum > reduction.structuralBound()) {
                KindTree infeasible = explore(problem(reduction, kinds, optimum - 1, random), random);
                assertThat(infeasible.isRefuted()).as("seed %d", seed).isTrue();
            }
        }
    }

    @Test
    void noRelaxationRefutesTheOptimumAndManyRefuteOneLess() {
        int refuted = 0;
        for (int seed = 0; seed < 4000; seed++) {
            Instance instance = Trials.mixed(seed, 13);
            var reduction = new Reduction(instance, meter);
            long optimum = Trials.optimum(Trials.problem(instance));
            var random = new Random(seed);
            int jobs = Math.max(1, reduction.jobCount() - random.nextInt(2));
            int early = random.nextInt(jobs);
            Kinds kinds = (seed % 4 < 2
                            ? Kinds.fluid(reduction, early, jobs, 99, meter)
                            : Kinds.merged(reduction, early, jobs, 99, meter))
                    .orElseThrow();

            KindTree feasible = explore(problem(reduction, kinds, optimum, random), random);
            assertThat(feasible.solution()).as("seed %d", seed).isNotNull();
            assertThat(refutedByProfits).as("seed %d", seed).isFalse();
            if (optimum > reduction.structuralBound() && !kinds.isExact()) {
                refuted += explore(problem(reduction, kinds, optimum - 1, random), random)
                                .isRefuted()
                        ? 1
                        : 0;
            }
        }
        assertThat(refuted).isGreaterThan(300);
    }

    /** Any weights are valid, so they get a random amount of care. */
    private KindProblem problem(Reduction reduction, Kinds kinds, long target, Random random) {
        var relaxation = new LoadRelaxation(reduction, 1 + random.nextInt(4), meter);
        for (int step = random.nextInt(12); step > 0; step--) {
            relaxation.evaluate(4, target + 1);
            relaxation.adjust(4);
        }
        LoadWeights weights = relaxation.current();
        return new KindProblem(reduction, kinds, weights, target, meter);
    }

    /** Tables range from one cell a row to exact, and several explorers take turns, as threads would. */
    private KindTree explore(KindProblem problem, Random random) {
        var profits = new KindProfits(new KindBound(problem, 1L << random.nextInt(12), meter), null);
        for (int step = random.nextInt(20); step > 0 && !profits.hasStalled(); step--) {
            profits.step(meter);
        }
        var bound = new KindBound(problem, 1L << random.nextInt(14), meter);
        bound.evaluate(profits.best(), meter);
        var tree = new KindTree(bound);
        List<KindExplorer> team = Stream.generate(() -> new KindExplorer(tree, bound, meter))
                .limit(1 + random.nextInt(3))
                .toList();
        for (int turn = 0; tree.solution() == null && team.stream().anyMatch(KindExplorer::hasWork); turn++) {
            team.get(turn % team.size()).step();
        }
        refutedByProfits = profits.refutes();
        return tree;
    }
}
