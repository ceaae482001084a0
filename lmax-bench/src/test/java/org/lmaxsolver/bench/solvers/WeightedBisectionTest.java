package org.lmaxsolver.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.oracle.ShopFeature;

class WeightedBisectionTest {
    @Test
    void cpSatProvesTheWeightedOptimumOfTinyInstances() {
        var features = EnumSet.of(ShopFeature.INELIGIBLE_PAIRS, ShopFeature.READY_TIMES, ShopFeature.NO_DUE_DATES);
        for (int seed = 0; seed < 30; seed++) {
            Shop shop = RandomShops.weighted(RandomShops.of(seed, 6, 2, features));

            Answer answer = new CpSat().solve(shop.instance(), Duration.ofSeconds(60));

            assertThat(answer.schedule().objective()).as("%s", shop).isEqualTo(shop.optimum());
            assertThat(answer.lowerBound()).as("%s", shop).isEqualTo(shop.optimum());
        }
    }
}
