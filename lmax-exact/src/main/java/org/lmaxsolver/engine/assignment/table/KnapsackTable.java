package org.lmaxsolver.engine.assignment.table;

import java.util.Arrays;

/**
 * The most profitable set of jobs that one machine can finish on time: the table of Lawler and Moore, and the engine's
 * hot loop. Items come in running order, and one may be taken if the sizes taken up to and including it fit its room.
 *
 * <p>Row k, at t, is the best profit from the first k items with a total size of at most t. Each row starts as a
 * shifted copy of the one before, so that the loops in {@link RowLoops} can use one index throughout.
 */
public final class KnapsackTable {
    private static final long CELLS_PER_TICK = 7;
    /** What a row costs besides its cells, in cells. */
    private static final long ROW_OVERHEAD = 350;

    private int[][] rows = {new int[1]};
    private int[] size = new int[0];
    private int[] room = new int[0];
    private int[] profit = new int[0];
    /** The last index of each row; the row is constant from there on. */
    private int[] reach = new int[1];

    private int[] rest = new int[0];
    private int[] shifted = new int[0];
    private int[] sums = new int[0];
    private int[] folded = new int[0];
    private int count;
    private long cells;

    public void clear() {
        count = 0;
    }

    /** Appends an item. Its size is at most its room, rooms never fall, and all profits sum to an {@code int}. */
    public void add(int itemSize, int itemRoom, int itemProfit) {
        if (count == size.length) {
            grow();
        }
        size[count] = itemSize;
        room[count] = itemRoom;
        profit[count++] = itemProfit;
    }

    private void grow() {
        int capacity = 2 * count + 16;
        size = Arrays.copyOf(size, capacity);
        room = Arrays.copyOf(room, capacity);
        profit = Arrays.copyOf(profit, capacity);
        reach = Arrays.copyOf(reach, capacity + 1);
        int old = rows.length;
        rows = Arrays.copyOf(rows, capacity + 1);
        Arrays.fill(rows, old, rows.length, new int[0]);
    }

    /** Fills the table and returns the best profit. */
    public int solve() {
        for (int k = 0; k < count; k++) {
            reach[k + 1] = (int) Math.min(room[k], (long) reach[k] + size[k]);
        }
        for (int k = 0; k < count; k++) {
            int last = reach[k + 1];
            int needed = reach[Math.min(count, k + 2)] + 1;
            if (rows[k + 1].length < needed) {
                rows[k + 1] = new int[needed + needed / 4];
            }
            if (rows[k].length <= last) {
                rows[k] = new int[last + 1];
            }
            int[] before = rows[k];
            int[] after = rows[k + 1];
            Arrays.fill(before, reach[k] + 1, last + 1, before[reach[k]]);
            System.arraycopy(before, 0, after, 0, size[k]);
            System.arraycopy(before, 0, after, size[k], last + 1 - size[k]);
            RowLoops.larger(after, before, after, profit[k], size[k], last + 1);
            cells += last;
        }
        return bestOfFirst(count);
    }

    /** The best profit from the first items alone. */
    public int bestOfFirst(int items) {
        return rows[items][reach[items]];
    }

    /** Writes the positions of a best set, last first, and returns their number. */
    public int trace(int[] positions) {
        int taken = 0;
        int t = reach[count];
        for (int k = count - 1; k >= 0; k--) {
            t = Math.min(t, reach[k + 1]);
            if (rows[k + 1][t] != rows[k][t]) {
                positions[taken++] = k;
                t -= size[k];
            }
        }
        return taken;
    }

    /**
     * After {@link #solve}, writes for each item the best profit with it less the best profit without it. One of the two
     * is the best of all, so a positive margin is the loss from leaving the item out, and a negative one from forcing it
     * in.
     */
    public void margins(int[] margin) {
        int width = reach[count] + 1;
        if (rest.length < width) {
            rest = new int[2 * width];
            shifted = new int[2 * width];
            sums = new int[2 * width];
            folded = new int[width];
        }
        // rest[t] is the best profit from the later items when t is used already.
        Arrays.fill(rest, 0, width, 0);
        int best = bestOfFirst(count);
        int t = reach[count];
        for (int k = count - 1; k >= 0; k--) {
            int starts = reach[k + 1] - size[k] + 1;
            System.arraycopy(rest, size[k], shifted, 0, starts);
            t = Math.min(t, reach[k + 1]);
            if (rows[k + 1][t] != rows[k][t]) {
                t -= size[k];
                margin[k] = best - RowLoops.largestSum(rows[k], rest, reach[k] + 1, sums, folded);
            } else {
                margin[k] = RowLoops.largestSum(rows[k], shifted, starts, sums, folded) + profit[k] - best;
            }
            RowLoops.larger(rest, rest, shifted, profit[k], 0, starts);
            cells += 3L * starts;
        }
        cells += 3 * ROW_OVERHEAD * count;
    }

    /** The effort since the last call. */
    public long takeEffort() {
        long ticks = (cells + ROW_OVERHEAD * count) / CELLS_PER_TICK;
        cells = 0;
        return ticks;
    }
}
