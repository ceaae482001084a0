package org.lmaxsolver.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.internal.TimedSequence;

class TimedSequenceTest {
    private record Totals(long maxLateness, long tardiness, long setups) {}

    private static Totals byTicks(TickShop shop, int[] order) {
        long worst = TimedSequence.NEVER_LATE;
        long tardiness = 0;
        long setups = 0;
        long free = 0;
        for (int at = 0; at < order.length; at++) {
            long[] run = shop.run(0, at == 0 ? -1 : order[at - 1], free, order[at], 0);
            free = run[4];
            worst = Math.max(worst, free - shop.instance.due(order[at]));
            tardiness += Math.max(0, free - shop.instance.due(order[at]));
            setups += run[0];
        }
        return new Totals(worst, tardiness, setups);
    }

    @Test
    void everyPriceAgreesWithSteppingThroughTime() {
        for (int seed = 0; seed < 1500; seed++) {
            var random = new Random(seed * 0x9E3779B97F4A7C15L);
            var shop = new TickShop(random, 7, 1);
            var sequence = new TimedSequence(shop.instance, 0, new int[0], 0);
            for (int step = 0; step < 12; step++) {
                int[] old = sequence.toArray();
                int from = random.nextInt(old.length + 1);
                int to = Math.min(old.length, from + random.nextInt(2));
                int[] middle = IntStream.range(0, 7)
                        .filter(job -> IntStream.of(old).noneMatch(other -> other == job))
                        .filter(job -> random.nextInt(3) == 0)
                        .toArray();
                int[] changed = IntStream.concat(
                                IntStream.concat(Arrays.stream(old, 0, from), IntStream.of(middle)),
                                Arrays.stream(old, to, old.length))
                        .toArray();
                Totals before = byTicks(shop, old);
                Totals after = byTicks(shop, changed);
                long target = changed.length == 0 ? 0 : after.maxLateness() - random.nextInt(2);
                sequence.setTarget(target);

                long lateness = sequence.retime(from, to, middle, middle.length, Long.MAX_VALUE);
                assertThat(new Totals(
                                lateness,
                                before.tardiness() + (long) sequence.tardinessChange(),
                                before.setups() + sequence.setupChange()))
                        .as("seed %d", seed)
                        .isEqualTo(after);
                long priced = sequence.overrunWith(from, to, middle.length == 1 ? middle[0] : TimedSequence.NONE);

                sequence.replace(from, to, middle, middle.length);
                assertThat(sequence.objective()).as("seed %d", seed).isEqualTo(after.maxLateness());
                if (middle.length <= 1) {
                    assertThat(priced).as("seed %d", seed).isEqualTo(sequence.overrun());
                }
                if (after.maxLateness() <= target
                        || IntStream.of(changed).allMatch(job -> shop.instance.time(job, 0) > 0)) {
                    assertThat(sequence.overrun() <= 0).as("seed %d", seed).isEqualTo(after.maxLateness() <= target);
                }
            }
        }
    }
}
