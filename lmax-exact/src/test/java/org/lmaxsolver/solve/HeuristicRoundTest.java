package org.lmaxsolver.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.heuristics.EarliestDueReleased;
import org.lmaxsolver.heuristics.FamilyBatching;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.ShopFeature;

class HeuristicRoundTest {
    @Test
    void aCancelDropsTheDispatchRuleThatIsRunningInsteadOfWaitingForItsSchedule() {
        Instance shop = RandomShops.of(1, 1_000, 4, EnumSet.of(ShopFeature.RELEASES, ShopFeature.SHARED_TABLE))
                .instance();
        Map<String, Long> complete = Map.of(
                "EDD-R", new EarliestDueReleased().schedule(shop).maxLateness(),
                "BATCH", new FamilyBatching().schedule(shop).maxLateness());
        SolverOptions options = SolverOptions.builder()
                .threads(1)
                .timeLimit(Duration.ofHours(1))
                .build();
        Set<Integer> rulesFinished = new HashSet<>();

        for (int polls = 0; polls < 60; polls++) {
            var left = new AtomicInteger(polls);
            Map<String, Long> reached =
                    new HashMap<>(Pipeline.solve(shop, options, Pipeline.Entry.SOLVE, () -> left.decrementAndGet() < 0)
                            .statistics()
                            .heuristicValues());
            reached.keySet().retainAll(complete.keySet());

            assertThat(reached.entrySet()).isSubsetOf(complete.entrySet());
            rulesFinished.add(reached.size());
        }
        assertThat(rulesFinished).containsExactlyInAnyOrder(0, 1, 2);
    }
}
