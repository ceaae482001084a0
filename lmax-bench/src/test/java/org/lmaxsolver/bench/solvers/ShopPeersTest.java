package org.lmaxsolver.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.oracle.ShopFeature;

/** The peers' models of a shop against brute force, each from a random schedule. */
class ShopPeersTest {
    private static final int SEEDS = Integer.getInteger("lmax.peer.seeds", 50);

    @Test
    void cpSatProvesTheOptimum() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Shop shop = shop(seed);
            Schedule start = randomSchedule(shop, seed);
            Answer answer =
                    new CpSat(Goal.MAX_LATENESS, instance -> start).solve(start.instance(), Duration.ofMinutes(1));
            assertThat(shop.optimum())
                    .as("%s", shop)
                    .isEqualTo(answer.lowerBound())
                    .isEqualTo(Audit.recompute(start.instance(), answer.schedule()));
        }
    }

    @Test
    void theHintIsASolution() {
        Loader.loadNativeLibraries();
        for (int seed = 0; seed < SEEDS; seed++) {
            var model = new ShopModel(randomSchedule(shop(seed), seed), Goal.MAX_LATENESS);
            var solver = new CpSolver();
            solver.getParameters()
                    .setFixVariablesToTheirHintedValue(true)
                    .setNumWorkers(1)
                    .setCatchSigintSignal(false);
            assertThat(solver.solve(model.model)).as("%s", shop(seed)).isEqualTo(CpSolverStatus.OPTIMAL);
            assertThat(model.model.model().getSolutionHint().getVarsCount())
                    .isEqualTo(model.model.model().getVariablesCount());
        }
    }

    @Test
    void timefoldKeepsItsScoreAndImprovesOnItsStart() {
        int improved = 0;
        int rounds = SEEDS / 10;
        for (int seed = 0; seed < rounds; seed++) {
            Shop shop = RandomShops.of(seed, 6, 1 + seed % 3, RandomShops.features(seed));
            Schedule start = randomSchedule(shop, seed);
            Answer answer = new Timefold(Goal.MAX_LATENESS, instance -> start, EnvironmentMode.FULL_ASSERT)
                    .solve(start.instance(), Duration.ofMillis(100));
            assertThat(answer.schedule().maxLateness()).as("%s", shop).isBetween(shop.optimum(), start.maxLateness());
            improved += answer.schedule().maxLateness() < start.maxLateness() ? 1 : 0;
        }
        assertThat(improved).isPositive();
    }

    @Test
    void theAuditAgreesWithBruteForceAndCatchesAnIgnoredBreak() {
        for (int seed = 0; seed < 500; seed++) {
            Shop shop = shop(seed);
            Schedule schedule = randomSchedule(shop, seed);
            assertThat(Audit.recompute(schedule.instance(), schedule))
                    .isEqualTo(shop.time(RandomShops.sequences(shop, new Random(seed)))
                            .maxLateness());
        }
        Instance closed = Instance.builder()
                .machine("M")
                .closed(2, 4)
                .job("A")
                .time(3)
                .due(0)
                .build();
        assertThatIllegalStateException()
                .isThrownBy(() -> Audit.recompute(closed, Schedule.of(closed.relaxed(), new int[] {0})))
                .withMessageContaining("its order gives 5");
    }

    private static Shop shop(int seed) {
        Set<ShopFeature> features = RandomShops.features(seed);
        features.removeAll(EnumSet.of(ShopFeature.LARGE_VALUES, ShopFeature.LARGE_OFFSET));
        return RandomShops.tiny(seed, features);
    }

    private static Schedule randomSchedule(Shop shop, int seed) {
        return Schedule.ofSequences(shop.instance(), RandomShops.sequences(shop, new Random(seed)));
    }
}
