package org.lmaxsolver.engine.assignment.table;

/**
 * The loops over table rows, written so that HotSpot compiles them to vector instructions with no flag.
 *
 * <p>Three things are needed on Java 17. All arrays share one index. The maximum is taken with a sign mask, because
 * {@code Math.max} keeps these loops scalar. And long rows have a loop of their own: the compiler picks the vector width
 * from the lengths that a loop has seen, so short rows would slow long ones down for good.
 */
final class RowLoops {
    private static final int LONG_ROW = 160;
    private static final int SHORTEST_FOLD = 64;

    private RowLoops() {}

    /** Sets {@code into[t] = max(left[t], taken[t] + profit)}. Values are not negative, so no difference overflows. */
    static void larger(int[] into, int[] left, int[] taken, int profit, int from, int to) {
        if (to - from >= LONG_ROW) {
            largerOfLong(into, left, taken, profit, from, to);
            return;
        }
        for (int t = from; t < to; t++) {
            int lead = left[t] - taken[t] - profit;
            into[t] = left[t] - (lead & (lead >> 31));
        }
    }

    private static void largerOfLong(int[] into, int[] left, int[] taken, int profit, int from, int to) {
        for (int t = from; t < to; t++) {
            int lead = left[t] - taken[t] - profit;
            into[t] = left[t] - (lead & (lead >> 31));
        }
    }

    /** The largest {@code a[t] + b[t]}. A running maximum stays scalar, so this folds the sums in half repeatedly. */
    static int largestSum(int[] a, int[] b, int length, int[] sums, int[] upperHalf) {
        int largest = 0;
        if (length < SHORTEST_FOLD) {
            for (int t = 0; t < length; t++) {
                largest = Math.max(largest, a[t] + b[t]);
            }
            return largest;
        }
        for (int t = 0; t < length; t++) {
            sums[t] = a[t] + b[t];
        }
        int left = length;
        while (left >= SHORTEST_FOLD) {
            int half = left / 2;
            left -= half;
            System.arraycopy(sums, left, upperHalf, 0, half);
            larger(sums, sums, upperHalf, 0, 0, half);
        }
        for (int t = 0; t < left; t++) {
            largest = Math.max(largest, sums[t]);
        }
        return largest;
    }
}
