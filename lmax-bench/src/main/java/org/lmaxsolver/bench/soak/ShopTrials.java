package org.lmaxsolver.bench.soak;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.lmaxsolver.bench.solvers.Contender;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.oracle.ShopFeature;
import org.lmaxsolver.oracle.ShopTrial;

/** The soak's cases with releases, setups and breaks. The shops and their brute force are those of the tests. */
final class ShopTrials {
    private static final int EIGHT_JOBS_ONE_IN = 10;

    private ShopTrials() {}

    static void runTiny(long seed, boolean weighted, Duration limit, Tally tally) {
        String repeat = "--seed " + seed + (weighted ? " --weighted 1" : " --shops 1");
        Shop shop = seed % EIGHT_JOBS_ONE_IN == 0
                ? RandomShops.of(seed, 8, 1 + RandomShops.random(seed).nextInt(3), RandomShops.features(seed))
                : RandomShops.tiny(seed);
        if (weighted) {
            RandomShops.weighted(shop);
            tally.count("tiny shops with weights");
        }
        tally.count("tiny shops");
        shop.features()
                .forEach(feature -> tally.count("tiny shops with "
                        + feature.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
        try {
            var trial = new ShopTrial(shop, limit, what -> tally.count("tiny shops: " + what));
            trial.run();
            trial.faults().stream().findFirst().ifPresent(fault -> tally.disagreement(repeat, fault + "\n" + shop));
            trial.unproved().forEach(what -> tally.unproved(repeat, what));
        } catch (RuntimeException e) {
            tally.disagreement(repeat, e + "\n" + shop);
        }
    }

    static void runMidSized(long seed, Contender peer, Duration limit, Tally tally) {
        Random random = RandomShops.random(~seed);
        Shop shop = RandomShops.of(seed, 10 + random.nextInt(16), 1 + random.nextInt(5), peerFeatures(seed));
        new MidSizedTrial("--seed " + seed + " --mid-shops 1", "mid-sized shops", peer, limit, tally)
                .compare(shop::instance, random);
    }

    /** Leaves out the values that CP-SAT's sums cannot hold, and gives most shops releases or setups. */
    private static Set<ShopFeature> peerFeatures(long seed) {
        Set<ShopFeature> features = RandomShops.features(seed);
        features.removeAll(EnumSet.of(ShopFeature.LARGE_VALUES, ShopFeature.LARGE_OFFSET));
        if (seed % 8 != 0 && !features.contains(ShopFeature.RELEASES)) {
            features.add(ShopFeature.SHARED_TABLE);
        }
        return features;
    }
}
