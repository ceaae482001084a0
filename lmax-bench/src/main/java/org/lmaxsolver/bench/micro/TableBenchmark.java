package org.lmaxsolver.bench.micro;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.lmaxsolver.engine.assignment.table.KnapsackTable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The engine's table against the textbook form, which updates one row in place and so cannot be vectorised.
 *
 * <p>Both compute the same cells. The lines that end in {@code :cells} give their rate, in cells a second.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
public class TableBenchmark {
    private static final int ITEMS = 50;

    @Param({"200", "2000", "20000"})
    int horizon;

    private final KnapsackTable table = new KnapsackTable();
    private final int[] size = new int[ITEMS];
    private final int[] profit = new int[ITEMS];

    /** The last cell of each item's row: its room, or all sizes so far if that is less. */
    private final int[] reach = new int[ITEMS];

    private int[] row = {};
    private long cellsPerTable;

    /** Counts cells, so that JMH reports their rate. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Counter {
        public long cells;

        @Setup(Level.Iteration)
        public void reset() {
            cells = 0;
        }
    }

    @Setup
    public void drawItems() {
        var random = new Random(1);
        int before = 0;
        for (int item = 0; item < ITEMS; item++) {
            size[item] = 1 + random.nextInt(horizon / 5);
            profit[item] = 1 + random.nextInt(100_000);
            int room = horizon * 6 / 10 + horizon * 4 / 10 * item / (ITEMS - 1);
            table.add(size[item], room, profit[item]);
            reach[item] = Math.min(room, before + size[item]);
            before = reach[item];
            cellsPerTable += reach[item] - size[item] + 1L;
        }
        row = new int[horizon + 1];
        if (vectorised(new Counter()) != scalarInPlace(new Counter())) {
            throw new IllegalStateException("the two tables disagree");
        }
    }

    @Benchmark
    public int vectorised(Counter counter) {
        counter.cells += cellsPerTable;
        return table.solve();
    }

    @Benchmark
    public int scalarInPlace(Counter counter) {
        counter.cells += cellsPerTable;
        int[] best = row;
        int last = 0;
        best[0] = 0;
        for (int item = 0; item < ITEMS; item++) {
            Arrays.fill(best, last + 1, reach[item] + 1, best[last]);
            last = reach[item];
            int itemSize = size[item];
            int itemProfit = profit[item];
            for (int used = last; used >= itemSize; used--) {
                best[used] = Math.max(best[used], best[used - itemSize] + itemProfit);
            }
        }
        return best[last];
    }
}
