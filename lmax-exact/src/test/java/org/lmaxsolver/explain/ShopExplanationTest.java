package org.lmaxsolver.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.Explanation;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.oracle.ShopBruteForce;
import org.lmaxsolver.oracle.ShopFeature;

class ShopExplanationTest {
    private static final int SHOPS = 150;

    private static Explanation explain(Instance instance) {
        return Solver.solve(instance, SolverOptions.builder().explain(true).build())
                .explanation()
                .orElseThrow();
    }

    @Test
    void theJobsForceTheBoundAloneAndInEverySchedule() {
        int shortened = 0;
        for (int seed = 0; seed < SHOPS; seed++) {
            Set<ShopFeature> features = RandomShops.features(seed);
            if (seed % 3 > 0) {
                features.add(seed % 3 == 1 ? ShopFeature.SHORTCUTS : ShopFeature.OWN_SETUPS);
            }
            Shop shop = RandomShops.tiny(seed, features);
            var bruteForce = new ShopBruteForce(shop);
            Explanation explanation = explain(shop.instance());
            List<Integer> jobs = explanation.jobs();
            assertThat(explanation.lowerBound()).as("%s", shop).isEqualTo(bruteForce.optimum());
            if (!jobs.isEmpty()) {
                assertThat(bruteForce.optimumOf(jobs)).as("%s", shop).isGreaterThanOrEqualTo(explanation.lowerBound());
                assertThat(leastLatenessOf(jobs, shop, bruteForce))
                        .as("%s", shop)
                        .isEqualTo(explanation.lowerBound());
                shortened += jobs.size() > 1 && jobs.size() < shop.jobCount() ? 1 : 0;
            }
        }
        assertThat(shortened).isGreaterThan(SHOPS / 5);
    }

    /** Over all schedules of all jobs, the least lateness of the latest of these. */
    private static long leastLatenessOf(List<Integer> jobs, Shop shop, ShopBruteForce bruteForce) {
        Instance instance = shop.instance();
        long[] best = new long[1 << shop.jobCount()];
        Arrays.fill(best, Long.MAX_VALUE);
        best[0] = Long.MIN_VALUE;
        for (int machine = 0; machine < shop.machineCount(); machine++) {
            long[] here = new long[best.length];
            Arrays.fill(here, Long.MAX_VALUE);
            long[] worst = new long[shop.jobCount() + 1];
            int[] sets = new int[worst.length];
            worst[0] = Long.MIN_VALUE;
            bruteForce.forEachSequence(machine, (order, length, end, lateness) -> {
                int job = order[length - 1];
                worst[length] =
                        Math.max(worst[length - 1], jobs.contains(job) ? end - instance.due(job) : Long.MIN_VALUE);
                sets[length] = sets[length - 1] | 1 << job;
                here[sets[length]] = Math.min(here[sets[length]], worst[length]);
            });
            for (int set = best.length - 1; set > 0; set--) {
                for (int part = set; part > 0; part = (part - 1) & set) {
                    best[set] = Math.min(best[set], Math.max(here[part], best[set ^ part]));
                }
            }
        }
        return best[best.length - 1];
    }

    @Test
    void oneJobExplainsABoundThatItsSetupOrItsReleaseForces() {
        Instance instance = Instance.builder()
                .machines("Press")
                .job("Lid")
                .time(5)
                .setup(20)
                .due(10)
                .job("Box")
                .time(5)
                .due(100)
                .build();
        assertThat(explain(instance).sentence())
                .isEqualTo("Even if it goes first on Press, job Lid ends at least 15 late.");
        assertThat(explain(instance.toBuilder().editJob("Lid").release(40).build())
                        .sentence())
                .isEqualTo("Even if it goes first on Press once it is released, job Lid ends at least 35 late.");
    }
}
