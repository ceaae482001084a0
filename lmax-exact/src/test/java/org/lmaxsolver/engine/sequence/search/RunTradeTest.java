package org.lmaxsolver.engine.sequence.search;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.MachinePrices;
import org.lmaxsolver.engine.sequence.model.ShopModel;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.oracle.ShopFeature;

class RunTradeTest {
    private int trades;
    private int swaps;

    @Test
    void aTradeCostsWhatItWasPricedAtInConstantTime() {
        for (int seed = 0; seed < 300; seed++) {
            Set<ShopFeature> features = RandomShops.features(seed);
            features.removeAll(Set.of(ShopFeature.LARGE_VALUES, ShopFeature.LARGE_OFFSET, ShopFeature.NO_DUE_DATES));
            Shop shop = RandomShops.of(seed, 14, 2, features);
            Random random = RandomShops.random(seed);
            WorkMeter meter = Trials.meter();
            var model = new ShopModel(shop.instance(), meter);
            var schedule = new PenalisedSchedule(model, new MachinePrices(model, meter), meter);
            int[][] sequences = RandomShops.sequences(shop, random);
            schedule.load(sequences, model.maxLateness(sequences, meter) * 2 / 3, new IntArrayList());
            var trade = new RunTrade(schedule, meter);
            for (int attempt = 0; attempt < 10; attempt++) {
                checkTrade(schedule, trade, random);
                checkSwap(schedule, trade, random);
            }
        }
        assertThat(trades).isGreaterThan(500);
        assertThat(swaps).isGreaterThan(500);
    }

    private void checkTrade(PenalisedSchedule schedule, RunTrade trade, Random random) {
        int[] from = new int[2];
        int[] to = new int[2];
        long[] busy = new long[2];
        Run[] runs = {new Run(), new Run()};
        for (int machine = 0; machine < 2; machine++) {
            Sequence sequence = schedule.sequence(machine);
            from[machine] = 1 + random.nextInt(sequence.size() + 1);
            to[machine] = Math.min(sequence.size() + 1, from[machine] + random.nextInt(4));
            for (int position = from[machine]; position < to[machine]; position++) {
                busy[machine] += sequence.setup(position) + sequence.time(position);
                if (!trade.append(runs[machine], sequence, position, 1 - machine)) {
                    return;
                }
            }
        }
        double price = trade.costOfReplacing(0, from[0], to[0], busy[0], runs[1])
                + trade.costOfReplacing(1, from[1], to[1], busy[1], runs[0]);

        trade.trade(0, from[0], to[0], 1, from[1], to[1]);

        assertPaid(schedule, price);
        trades++;
    }

    private void checkSwap(PenalisedSchedule schedule, RunTrade trade, Random random) {
        Sequence sequence = schedule.sequence(0);
        int[] cuts = random.ints(3, 1, sequence.size() + 2).sorted().distinct().toArray();
        if (cuts.length == 3) {
            var front = new Run();
            var back = new Run();
            front.take(sequence, cuts[0], cuts[1]);
            back.take(sequence, cuts[1], cuts[2]);
            double price = trade.costOfSwapping(0, cuts[0], front, back);

            trade.swap(0, cuts[0], cuts[1], cuts[2]);

            assertPaid(schedule, price);
            swaps++;
        }
    }

    private static void assertPaid(PenalisedSchedule schedule, double price) {
        assertThat(schedule.extraCost()).isBetween(price - 1e-3, price + 1e-3);
        schedule.keep();
    }
}
