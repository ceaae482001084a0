package org.lmaxsolver.engine.sequence.branch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lmaxsolver.engine.runtime.PerThread;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.sequence.SolvedShop;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.model.TimeWindows;

class SequenceTreeTest {
    private int dives;
    private int foundByDives;

    @Test
    void refutesTheTargetBelowTheOptimum() {
        SolvedShop.forEach(solved -> {
            SequenceTree tree = explore(solved, solved.optimum - 1);

            assertThat(tree.solution()).isNull();
            assertThat(tree.isRefuted()).isTrue();
        });
    }

    @Test
    void meetsEveryTargetFromTheOptimumOn() {
        SolvedShop.forEach(solved -> {
            long target = solved.reachableTarget();
            int[][] solution = explore(solved, target).solution();

            assertThat(solution).isNotNull();
            assertThat(solved.maxLateness(solution)).isLessThanOrEqualTo(target);
        });
    }

    @Test
    void mostDivesFindAnOptimalSchedule() {
        SolvedShop.forEach(solved -> {
            var space = new PricingSpace(solved.pairs, solved.shortlist);
            var dive = new ColumnDive(
                    solved.live(solved.optimum), solved.crudeProfits(), () -> space, new SplitMix(1), solved.meter);
            while (dive.solution() == null && !dive.isHopeless() && dive.deadEnds() < 3) {
                dive.step();
            }
            dives++;
            if (dive.solution() != null) {
                assertThat(solved.maxLateness(dive.solution())).isEqualTo(solved.optimum);
                foundByDives++;
            }
        });
        assertThat(foundByDives).isGreaterThan(dives * 3 / 4);
    }

    @Test
    void oneMachineIsOrderedExactlyWhenBruteForceCan() {
        SolvedShop.forEach(solved -> {
            if (solved.shop.machineCount() == 1) {
                var met = new MachineSequencer(solved.live(solved.optimum), 0, solved.meter);
                assertThat(met.search(Long.MAX_VALUE / 2)).isEqualTo(MachineSequencer.Answer.FOUND);
                LivePairs below = solved.live(solved.optimum - 1);
                if (!below.isContradictory()) {
                    assertThat(new MachineSequencer(below, 0, solved.meter).search(Long.MAX_VALUE / 2))
                            .isEqualTo(MachineSequencer.Answer.IMPOSSIBLE);
                }
            }
        });
    }

    private static SequenceTree explore(SolvedShop solved, long target) {
        var windows = new TimeWindows(solved.pairs, target, solved.meter);
        var space = new PricingSpace(solved.pairs, solved.shortlist);
        var tree = new SequenceTree(windows, solved.crudeProfits(), new PerThread<>(1, () -> space), 0);
        var explorer = new SequenceExplorer(tree, windows, () -> space, solved.meter);
        while (explorer.hasWork()) {
            explorer.step();
        }
        return tree;
    }
}
