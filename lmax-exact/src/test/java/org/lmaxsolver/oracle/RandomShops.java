package org.lmaxsolver.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;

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

    /** Gives the shop weights: narrow, wide, mostly 1 with a few large, or all the same. Each is as large as fits. */
    public static Shop weighted(Shop shop) {
        Random random = random(shop.seed + 0x3E16L);
        int style = random.nextInt(6);
        long[] weights = new long[shop.jobCount()];
        Instance instance = shop.instance();
        Arrays.fill(weights, 1);
        for (int job = 0; job < weights.length; job++) {
            weights[job] = switch (style) {
                case 0 -> 1 + random.nextInt(3);
                case 1 -> random.nextInt(3) == 0 ? 1_000_000 : 1;
                case 2 -> 7;
                case 3 -> 1 + random.nextLong(1L << random.nextInt(62));
                default -> 1 + random.nextInt(10);
            };
            while (!accepts(instance, weights)) {
                weights[job] = Math.max(1, weights[job] / 3);
            }
            shop.jobs.get(job).weight = weights[job];
        }
        return shop;
    }

    private static boolean accepts(Instance instance, long[] weights) {
        try {
            instance.withWeights(weights);
            return true;
        } catch (IllegalArgumentException tooLarge) {
            return false;
        }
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
