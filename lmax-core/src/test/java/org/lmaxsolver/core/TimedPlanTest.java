package org.lmaxsolver.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.internal.Change;
import org.lmaxsolver.internal.Lateness;
import org.lmaxsolver.internal.LookupTables;
import org.lmaxsolver.internal.Overrun;
import org.lmaxsolver.internal.TimedPlan;
import org.lmaxsolver.internal.TimedSequence;

class TimedPlanTest {
    private static final int JOBS = 7;

    private record Totals(long maxLateness, long setups, List<Long> ends) {}

    private static Totals byTicks(TickShop shop, List<Integer> order) {
        long worst = Lateness.NEVER_LATE;
        long setups = 0;
        long free = 0;
        List<Long> ends = new ArrayList<>();
        for (int at = 0; at < order.size(); at++) {
            long[] run = shop.run(0, at == 0 ? -1 : order.get(at - 1), free, order.get(at), 0);
            free = run[4];
            ends.add(free);
            worst = Math.max(worst, free - shop.instance.due(order.get(at)));
            setups += run[0];
        }
        return new Totals(worst, setups, ends);
    }

    /** Swaps two runs, drops some jobs between them, and adds some that are missing. Returns the new order. */
    private static List<Integer> drawChange(Change change, TimedSequence sequence, Random random) {
        List<Integer> old = Arrays.stream(sequence.toArray()).boxed().toList();
        int[] cut = random.ints(4, 0, old.size() + 1).sorted().toArray();
        List<Integer> order = new ArrayList<>(old.subList(0, cut[0]));
        change.keep(sequence, cut[0]).addOwn(cut[2], cut[3]);
        order.addAll(old.subList(cut[2], cut[3]));
        for (int job = 0; job < JOBS; job++) {
            if (!old.contains(job) && random.nextInt(3) == 0 && change.add(job)) {
                order.add(job);
            }
        }
        change.addOwn(cut[0], cut[1]).addOwn(cut[3], old.size());
        order.addAll(old.subList(cut[0], cut[1]));
        order.addAll(old.subList(cut[3], old.size()));
        return order;
    }

    @Test
    void everyPriceAgreesWithSteppingThroughTime() {
        for (int seed = 0; seed < 1500; seed++) {
            var random = new Random(seed * 0x9E3779B97F4A7C15L);
            var shop = new TickShop(random, JOBS, 1);
            // A short table of breaks makes some plans go beyond it.
            var plan = new TimedPlan(new LookupTables(shop.instance, random.nextInt(40)));
            TimedSequence sequence = plan.on(0);
            var change = new Change(plan);
            long[] deadlines = new long[JOBS];
            var overrun = new Overrun(plan, 0, deadlines);
            for (int step = 0; step < 12; step++) {
                List<Integer> order = drawChange(change, sequence, random);
                Totals expected = byTicks(shop, order);
                long target = order.isEmpty() ? 0 : expected.maxLateness() - random.nextInt(2);
                Lateness.writeDeadlines(shop.instance, target, deadlines);
                overrun.refresh(0);
                long pricedOverrun = overrun.after(change);
                long pricedLateness = Lateness.after(shop.instance, change, Long.MAX_VALUE);
                long pricedSetups = sequence.setupsBefore(sequence.size()) + change.addedSetups();

                plan.make(change);
                overrun.refresh(change.kept());

                List<Long> ends = IntStream.rangeClosed(1, sequence.size())
                        .mapToObj(sequence::endBefore)
                        .toList();
                assertThat(new Totals(pricedLateness, pricedSetups, ends))
                        .as("seed %d", seed)
                        .isEqualTo(expected);
                assertThat(Lateness.of(shop.instance, sequence)).isEqualTo(expected.maxLateness());
                assertThat(pricedOverrun).as("seed %d", seed).isEqualTo(overrun.value());
                assertThat(overrun.isMet()).as("seed %d", seed).isEqualTo(expected.maxLateness() <= target);
            }
        }
    }
}
