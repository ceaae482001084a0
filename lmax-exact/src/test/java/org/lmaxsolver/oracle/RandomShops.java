package org.lmaxsolver.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Seeded shops for tests.
 *
 * <pre>{@code
 * Shop shop = RandomShops.tiny(seed);
 * assertThat(Solver.solve(shop.instance()).lowerBound()).as("%s", shop).isEqualTo(shop.optimum());
 * }</pre>
 */
public final class RandomShops {
    private static final List<Integer> JOB_COUNTS = List.of(0, 1, 2, 3, 3, 4, 4, 5, 5, 5, 6, 6, 6, 6, 7, 7, 7, 7, 7, 7);
    private static final List<Integer> MACHINE_COUNTS = List.of(1, 2, 2, 2, 3, 3);

    private RandomShops() {}

    /** Returns up to 7 jobs on up to 3 machines, with any mix of features. */
    public static Shop tiny(long seed) {
        return tiny(seed, features(seed));
    }

    /** Returns up to 7 jobs on up to 3 machines, with these features, those that they imply, and no others. */
    public static Shop tiny(long seed, ShopFeature first, ShopFeature... others) {
        return tiny(seed, EnumSet.of(first, others));
    }

    /** Does the same for a set, which may be empty. */
    public static Shop tiny(long seed, Set<ShopFeature> features) {
        Random random = random(~seed);
        return of(seed, pick(random, JOB_COUNTS), pick(random, MACHINE_COUNTS), features);
    }

    /** Returns a shop of any size with these features, those that they imply, and no others. */
    public static Shop of(long seed, int jobs, int machines, Set<ShopFeature> features) {
        var shop = new Shop(seed, Collections.unmodifiableSet(ShopFeature.withImplied(features)));
        Random random = random(seed);
        var draft = new ShopDraft(shop, random, jobs, machines);
        draft.draw();
        new Twins(shop, random, draft).add();
        draft.closeOneMachine();
        new Magnitudes(shop, random).change();
        return shop;
    }

    /** Draws a mix of few or many features, in a set that may be changed. The implied ones are not yet in it. */
    public static Set<ShopFeature> features(long seed) {
        Random random = random(seed ^ 0x5DEECE66DL << 20);
        double share = pick(random, List.of(0.08, 0.15, 0.25, 0.45));
        Set<ShopFeature> features = EnumSet.noneOf(ShopFeature.class);
        for (ShopFeature feature : ShopFeature.values()) {
            double chance =
                    switch (feature) {
                        case RELEASES -> 0.5;
                        case SHARED_TABLE, BREAKS -> 0.3;
                        case NEVER_OPEN, LARGE_VALUES, LARGE_OFFSET, COMMON_DUE_DATE, ZERO_IN_BREAK -> share / 2;
                        default -> share;
                    };
            if (random.nextDouble() < chance) {
                features.add(feature);
            }
        }
        return features;
    }

    /** Puts every job on a random machine that can run it, in random order. */
    public static int[][] sequences(Shop shop, Random random) {
        List<Integer> jobs =
                new ArrayList<>(IntStream.range(0, shop.jobCount()).boxed().toList());
        Collections.shuffle(jobs, random);
        int[] machineOf = new int[jobs.size()];
        for (int job : jobs) {
            do {
                machineOf[job] = random.nextInt(shop.machineCount());
            } while (!shop.canRun(job, machineOf[job]));
        }
        return IntStream.range(0, shop.machineCount())
                .mapToObj(machine -> jobs.stream()
                        .filter(job -> machineOf[job] == machine)
                        .mapToInt(job -> job)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Returns a generator whose first draws differ even between neighbouring seeds. */
    public static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
