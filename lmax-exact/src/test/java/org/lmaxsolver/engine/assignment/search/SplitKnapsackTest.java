package org.lmaxsolver.engine.assignment.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SplitKnapsackTest {
    @Test
    void itFindsAsMuchProfitAsTryingEverySet() {
        var knapsack = new SplitKnapsack();
        for (int seed = 0; seed < 2000; seed++) {
            var random = new Random(seed * 31L);
            int count = random.nextInt(11);
            long range = seed % 2 == 0 ? 6 : 1L << 40;
            long[] size = random.longs(count, 0, range).toArray();
            long[] room = random.longs(count, -range / 2, 3 * range).toArray();
            long[] profit = random.longs(count, 0, range).toArray();
            knapsack.clear();
            for (int item = 0; item < count; item++) {
                knapsack.add(size[item], room[item], profit[item]);
            }

            long most = IntStream.range(0, 1 << count)
                    .mapToLong(set -> profitOf(set, size, room, profit))
                    .max()
                    .orElseThrow();

            assertThat(profitOf(knapsack.solve(), size, room, profit))
                    .as("seed %d", seed)
                    .isEqualTo(most);
        }
    }

    /** It is -1 if the set does not fit. */
    private static long profitOf(int set, long[] size, long[] room, long[] profit) {
        long load = 0;
        long sum = 0;
        for (int item = 0; item < size.length; item++) {
            if ((set >> item & 1) == 1) {
                load += size[item];
                sum += profit[item];
                if (load > room[item]) {
                    return -1;
                }
            }
        }
        return sum;
    }
}
