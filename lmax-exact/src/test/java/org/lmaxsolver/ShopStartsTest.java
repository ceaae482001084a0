package org.lmaxsolver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** The schedules that a solve of a shop starts from. */
class ShopStartsTest {
    private static final Instance SHOP = Instance.builder()
            .machines("Press")
            .setupTable("red", "blue")
            .times(new long[][] {{0, 10}, {10, 0}})
            .job("A")
            .family("red")
            .time(2)
            .due(3)
            .job("B")
            .family("blue")
            .time(2)
            .due(4)
            .release(1)
            .job("C")
            .family("red")
            .time(2)
            .due(5)
            .build();
    private static final Schedule BATCHED = Schedule.ofSequences(SHOP, new int[][] {{0, 2, 1}});

    @Test
    void anAddedHeuristicKeepsItsOrderAndTheDispatchRulesRun() {
        Result result = Solver.solve(
                SHOP,
                SolverOptions.builder()
                        .addHeuristic("mine", instance -> BATCHED)
                        .build());
        assertThat(result.statistics().heuristicValues())
                .containsEntry("EDD", 21L)
                .containsEntry("mine", 12L)
                .containsEntry("EDD-R", 21L)
                .containsEntry("BATCH", 12L);
    }

    @Test
    void aWarmStartKeepsItsOrderWithNoSearchAtAll() {
        Instance later =
                SHOP.toBuilder().job("D").family("blue").time(1).due(50).build();
        Result result = Solver.solve(
                later, SolverOptions.builder().warmStart(BATCHED).workLimit(0).build());
        assertThat(result.schedule().sequence(0)).containsExactly(0, 2, 1, 3);
    }
}
