package org.lmaxsolver.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** The brute force and the product's timing are written apart, so each checks the other. */
class OracleTest {
    @Test
    void timesSequencesAsTheProductDoes() {
        for (int seed = 0; seed < Integer.getInteger("lmax.oracle.seeds", 1500); seed++) {
            Shop shop = RandomShops.tiny(seed);
            int[][] sequences = RandomShops.sequences(shop, new Random(seed));
            Schedule schedule = Schedule.ofSequences(shop.instance(), sequences);
            TimedJobs timed = shop.time(sequences);
            assertThat(schedule.maxLateness()).as("%s", shop).isEqualTo(timed.maxLateness());
            for (int job = 0; job < shop.jobCount(); job++) {
                assertThat(new long[] {schedule.setupTime(job), schedule.start(job), schedule.end(job)})
                        .as("job %d of %s", job, shop)
                        .containsExactly(timed.setupTime(job), timed.start(job), timed.end(job));
            }
        }
    }

    @Test
    void theOptimumIsReachedAndNeverBeaten() {
        for (int seed = 0; seed < 200; seed++) {
            Shop shop = RandomShops.tiny(seed);
            Instance instance = shop.instance();
            var bruteForce = new ShopBruteForce(shop);
            assertThat(Schedule.ofSequences(instance, bruteForce.optimalSequences())
                            .maxLateness())
                    .as("%s", shop)
                    .isEqualTo(bruteForce.optimum());
            var random = new Random(seed);
            assertThat(IntStream.range(0, 100)
                            .mapToObj(round -> Schedule.ofSequences(instance, RandomShops.sequences(shop, random))))
                    .as("%s", shop)
                    .allMatch(schedule -> schedule.maxLateness() >= bruteForce.optimum());
        }
    }

    @Test
    void leapingOverTicksChangesNothing() {
        for (int seed = 0; seed < 200; seed++) {
            Set<ShopFeature> features = RandomShops.features(seed);
            features.removeAll(EnumSet.of(ShopFeature.LARGE_VALUES, ShopFeature.LARGE_OFFSET));
            Shop shop = RandomShops.tiny(seed, features);
            var ticking = new TickClock(shop, 0, false);
            var leaping = new TickClock(shop, 0, true);
            for (int from = 0; from < 60; from++) {
                assertThat(leaping.end(from, from % 13)).as("%s", shop).isEqualTo(ticking.end(from, from % 13));
            }
        }
    }

    @Test
    void aShopHasNothingThatWasNotAskedFor() {
        for (int seed = 0; seed < 1000; seed++) {
            Shop shop = RandomShops.tiny(seed);
            Instance instance = shop.instance();
            assertThat(!instance.hasReleases() || shop.has(ShopFeature.RELEASES))
                    .isTrue();
            assertThat(!instance.hasSetups()
                            || hasAny(
                                    shop, ShopFeature.SHARED_TABLE, ShopFeature.MACHINE_TABLES, ShopFeature.OWN_SETUPS))
                    .isTrue();
            assertThat(!instance.hasBreaks()
                            || hasAny(shop, ShopFeature.BREAKS, ShopFeature.SHIFTS, ShopFeature.NEVER_OPEN))
                    .isTrue();
        }
    }

    @Test
    void removingAJobOftenRaisesTheOptimum() {
        assertOften(EnumSet.of(ShopFeature.SHORTCUTS, ShopFeature.INITIAL_SETUPS), shop -> {
            var bruteForce = new ShopBruteForce(shop);
            return IntStream.range(0, 5).anyMatch(job -> bruteForce.optimumOf(31 ^ (1 << job)) > bruteForce.optimum());
        });
    }

    @Test
    void aJobOfZeroLengthInABreakOftenDecides() {
        assertOften(EnumSet.of(ShopFeature.ZERO_IN_BREAK, ShopFeature.RELEASES), shop -> {
            TimedJobs timed = shop.time(new ShopBruteForce(shop).optimalSequences());
            return IntStream.range(0, 5)
                    .anyMatch(job -> shop.lateness(job, timed.end(job)) == timed.maxLateness()
                            && timed.start(job) == timed.end(job)
                            && !new TickClock(shop, 0, false).isOpen(timed.end(job) - 1));
        });
    }

    @Test
    void theClockChangeOftenDecides() {
        assertOften(EnumSet.of(ShopFeature.CLOCK_CHANGE), shop -> {
            long optimum = shop.optimum();
            shop.zone = shop.zone.getRules().getOffset(shop.start.minusSeconds(1));
            return shop.optimum() != optimum;
        });
    }

    @Test
    void theOneValueThatDefeatsTheDivisorOftenDecides() {
        Set<ShopFeature> features = EnumSet.of(ShopFeature.RELEASES, ShopFeature.BREAKS, ShopFeature.SHARED_TABLE);
        features.add(ShopFeature.COMMON_DIVISOR);
        Set<ShopFeature> defeated = EnumSet.copyOf(features);
        defeated.add(ShopFeature.DEFEATED_DIVISOR);
        assertOften(
                defeated,
                shop -> shop.optimum()
                        != RandomShops.of(shop.seed, 5, 2, features).optimum());
    }

    private static void assertOften(Set<ShopFeature> features, Predicate<Shop> springs) {
        assertThat(IntStream.range(0, 300)
                        .filter(seed -> springs.test(RandomShops.of(seed, 5, 2, features)))
                        .count())
                .isGreaterThanOrEqualTo(15);
    }

    private static boolean hasAny(Shop shop, ShopFeature... features) {
        return Arrays.stream(features).anyMatch(shop::has);
    }
}
