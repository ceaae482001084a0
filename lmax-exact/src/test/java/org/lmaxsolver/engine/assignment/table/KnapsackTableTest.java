package org.lmaxsolver.engine.assignment.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KnapsackTableTest {
    @Test
    void bestSetsAndMarginsMatchEnumeration() {
        var reused = new KnapsackTable();
        for (int seed = 0; seed < 1500; seed++) {
            // A new table must grow its rows, and a reused one must ignore what is left in them.
            KnapsackTable table = seed % 5 == 0 ? new KnapsackTable() : reused;
            var random = new Random(seed * 31L);
            int count = random.nextInt(10);
            int scale = new int[] {4, 60, 900}[seed % 3];
            int[] size = random.ints(count, 0, scale).toArray();
            int[] profit = random.ints(count, 0, seed % 2 == 0 ? 4 : 1 << 26).toArray();
            int[] room = new int[count];
            table.clear();
            for (int k = 0; k < count; k++) {
                room[k] = Math.max(size[k], (k == 0 ? 0 : room[k - 1]) + random.nextInt(1 + scale / 2));
                table.add(size[k], room[k], profit[k]);
            }

            int[] value = new int[1 << count];
            Arrays.setAll(value, set -> valueOf(set, size, room, profit));
            assertThat(table.solve()).as("seed %d", seed).isEqualTo(best(value, 0, 0));
            int[] positions = new int[count];
            int traced = Arrays.stream(positions, 0, table.trace(positions))
                    .map(k -> 1 << k)
                    .sum();
            assertThat(value[traced]).as("traced set, seed %d", seed).isEqualTo(best(value, 0, 0));
            int[] margin = new int[count];
            table.margins(margin);
            for (int k = 0; k < count; k++) {
                assertThat(table.bestOfFirst(k)).as("prefix, seed %d", seed).isEqualTo(best(value, -1 << k, 0));
                assertThat(margin[k])
                        .as("margin, seed %d", seed)
                        .isEqualTo(best(value, 1 << k, 1 << k) - best(value, 1 << k, 0));
            }
        }
    }

    private static int valueOf(int set, int[] size, int[] room, int[] profit) {
        int used = 0;
        int value = 0;
        for (int k = 0; k < size.length; k++) {
            if ((set >> k & 1) == 1) {
                used += size[k];
                value += profit[k];
                if (used > room[k]) {
                    return -1;
                }
            }
        }
        return value;
    }

    private static int best(int[] value, int mask, int wanted) {
        int best = -1;
        for (int set = 0; set < value.length; set++) {
            best = (set & mask) == wanted ? Math.max(best, value[set]) : best;
        }
        return best;
    }
}
