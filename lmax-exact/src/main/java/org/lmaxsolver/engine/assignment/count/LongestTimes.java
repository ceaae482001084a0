package org.lmaxsolver.engine.assignment.count;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** A growing set of times, and the sum of its longest few in logarithmic time: a Fenwick tree over their ranks. */
final class LongestTimes {
    private final long[] time;
    private final int[] rank;
    private final int[] count;
    private final long[] sum;

    /** Starts empty. These are the times that may be added. */
    LongestTimes(long[] time) {
        this.time = time;
        int[] order = new int[time.length];
        Arrays.setAll(order, k -> k);
        IntArrays.quickSort(order, (a, b) -> Long.compare(time[b], time[a]));
        rank = new int[time.length];
        for (int k = 0; k < order.length; k++) {
            rank[order[k]] = k + 1;
        }
        count = new int[time.length + 1];
        sum = new long[count.length];
    }

    void add(int index) {
        for (int node = rank[index]; node < count.length; node += node & -node) {
            count[node]++;
            sum[node] += time[index];
        }
    }

    long sum(int longest) {
        long total = 0;
        int left = longest;
        for (int node = 0, step = Integer.highestOneBit(time.length); step > 0; step >>= 1) {
            if (node + step < count.length && count[node + step] <= left) {
                node += step;
                left -= count[node];
                total += sum[node];
            }
        }
        return total;
    }
}
