package org.lmaxsolver.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The whole solver against the brute force that steps through time. */
class SolverShopTest {
    @Test
    void provesTheOptimumOfEveryMixOfFeatures() {
        for (int seed = 0; seed < 350; seed++) {
            check(RandomShops.tiny(seed));
        }
    }

    /** Without releases most features go to the assignment engine, and with them all go to the sequence engine. */
    @ParameterizedTest
    @EnumSource
    void provesTheOptimumWithEachFeatureAndTrap(ShopFeature feature) {
        for (int seed = 0; seed < 2; seed++) {
            check(RandomShops.tiny(seed, feature, ShopFeature.BREAKS));
            check(RandomShops.tiny(seed + 5, feature, ShopFeature.RELEASES));
            check(RandomShops.tiny(seed + 10, feature, ShopFeature.SHARED_TABLE));
        }
    }

    @Test
    void provesTheOptimumOfEveryMixWithWeights() {
        for (int seed = 0; seed < 250; seed++) {
            check(RandomShops.weighted(RandomShops.tiny(seed)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void provesTheOptimumWithWeightsAndEachFeatureAndTrap(ShopFeature feature) {
        for (int seed = 20; seed < 23; seed++) {
            check(RandomShops.weighted(RandomShops.tiny(seed, feature)));
            check(RandomShops.weighted(RandomShops.tiny(seed + 5, feature, ShopFeature.RELEASES)));
        }
    }

    private static void check(Shop shop) {
        var trial = new ShopTrial(shop, Duration.ofSeconds(30), covered -> {});
        trial.run();
        assertThat(trial.faults()).as("%s", shop).isEmpty();
        assertThat(trial.unproved()).as("%s", shop).isEmpty();
    }
}
