package org.lmaxsolver.engine.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.model.MachinePrices;
import org.lmaxsolver.engine.sequence.model.ShopModel;
import org.lmaxsolver.engine.sequence.model.ShopPairs;
import org.lmaxsolver.engine.sequence.model.TimeWindows;
import org.lmaxsolver.engine.sequence.table.PairShortlist;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.oracle.ShopBruteForce;

/** A small seeded shop in the sequence engine's terms, with its brute force. */
public final class SolvedShop {
    public final Shop shop;
    public final ShopBruteForce bruteForce;
    public final long optimum;
    public final Random random;
    public final WorkMeter meter = Trials.meter();
    public final ShopModel model;
    public final MachinePrices prices;
    public final ShopPairs pairs;
    public final PairShortlist shortlist;

    private SolvedShop(Shop shop, long seed) {
        this.shop = shop;
        bruteForce = new ShopBruteForce(shop);
        optimum = bruteForce.optimum();
        random = RandomShops.random(seed);
        model = new ShopModel(shop.instance(), meter);
        prices = new MachinePrices(model, meter);
        pairs = new ShopPairs(model, meter);
        shortlist = new PairShortlist(pairs, prices, meter);
    }

    /** The same shops for all tests, since brute force is the slow part. */
    private static final class All {
        static final List<SolvedShop> SHOPS = IntStream.range(0, 500)
                .mapToObj(RandomShops::tiny)
                .filter(shop -> IntStream.range(0, shop.jobCount()).anyMatch(shop.instance()::hasDue))
                .map(shop -> new SolvedShop(shop, shop.jobCount()))
                .toList();
    }

    /** Checks some hundred shops, with every mix of features. Each check draws the same numbers in any order of tests. */
    public static void forEach(Consumer<SolvedShop> check) {
        long seed = 0;
        for (SolvedShop solved : All.SHOPS) {
            solved.random.setSeed(SplitMix.mix(++seed));
            try {
                check.accept(solved);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError(solved.shop.toString(), failure);
            }
        }
    }

    public LivePairs live(long target) {
        return new LivePairs(new TimeWindows(pairs, target, meter));
    }

    /** The optimum, or a target up to a few jobs above it. */
    public long reachableTarget() {
        return optimum
                + (random.nextBoolean() ? 0 : random.nextLong(1 + Math.min(1L << 40, (long) (3 * prices.meanCost()))));
    }

    /** Small numbers, so that there are ties and zeros. An optional job has none. */
    public int[] randomProfits(TimeWindows windows) {
        return IntStream.range(0, shop.jobCount())
                .map(job -> windows.isOptional(job) ? 0 : random.nextInt(6))
                .toArray();
    }

    public double[] crudeProfits() {
        return IntStream.range(0, shop.jobCount())
                .mapToDouble(job -> 1 + prices.leastCost(model, job))
                .toArray();
    }

    /** The sets of jobs, as bit masks, that the machine can run by the target. */
    public IntStream onTimeSets(int machine, long target) {
        return IntStream.range(0, 1 << shop.jobCount()).filter(set -> bruteForce.leastLateness(machine, set) <= target);
    }

    public Schedule randomSchedule() {
        return Schedule.ofSequences(model.instance(), RandomShops.sequences(shop, random));
    }

    /** By the oracle's timing, after a check that every job is there once. */
    public long maxLateness(int[][] sequences) {
        assertThat(Arrays.stream(sequences)
                        .flatMapToInt(Arrays::stream)
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, shop.jobCount()).toArray());
        return shop.time(sequences).maxLateness();
    }

    public static long profit(int set, int[] profits) {
        return IntStream.range(0, profits.length)
                .mapToLong(job -> (set >> job & 1L) * profits[job])
                .sum();
    }
}
