package org.lmaxsolver.proof;

import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * The most profit that one machine earns from its open jobs, with sizes and spaces rounded down to grains. Every set that
 * fits in truth fits in grains.
 */
final class BestSets {
    private static final long MOST_CELLS = 5 << 20;

    final long best;

    // For each open job, if they were asked for: the best of the sets with it, and of those without it.
    final long[] with;
    final long[] without;

    private final int[] size;
    private final int[] gain;

    /** At each load, the most that the jobs before this one earn within it. A row ends at the most that they can weigh. */
    private final int[][] before;

    /** The offer holds a job, a size and a space for each pair. No size is above its space, and spaces never fall. */
    BestSets(LongBuffer offer, long[] profit, long grain, boolean byJob) {
        int count = offer.limit() / 3;
        size = new int[count];
        gain = new int[count];
        before = new int[count + 1][];
        before[0] = new int[1];
        long cells = 0;
        for (int k = 0; k < count; k++) {
            long grains = offer.get(3 * k + 1) / grain;
            long reach = Math.min(offer.get(3 * k + 2) / grain, before[k].length - 1 + grains);
            cells += reach;
            InvalidStep.unless(cells < MOST_CELLS, "the grain is too fine to check");
            size[k] = (int) grains;
            gain[k] = (int) profit[(int) offer.get(3 * k)];
            before[k + 1] = offered(k, (int) reach);
        }
        best = before[count][before[count].length - 1];
        with = new long[count];
        without = new long[count];
        if (byJob) {
            joinWithLaterJobs();
        }
    }

    private int[] offered(int k, int reach) {
        int[] row = Arrays.copyOf(before[k], reach + 1);
        Arrays.fill(row, before[k].length, row.length, before[k][before[k].length - 1]);
        for (int load = reach; load >= size[k] && gain[k] > 0; load--) {
            row[load] = Math.max(row[load], before[k][load - size[k]] + gain[k]);
        }
        return row;
    }

    private void joinWithLaterJobs() {
        // At each load that is used already, the most that the later jobs earn.
        int[] after = new int[before[size.length].length];
        for (int k = size.length - 1; k >= 0; k--) {
            int[] earlier = before[k];
            int left = 0;
            for (int load = 0; load < earlier.length; load++) {
                left = Math.max(left, earlier[load] + after[load]);
            }
            int taken = 0;
            for (int load = 0; load + size[k] < before[k + 1].length; load++) {
                int rest = gain[k] + after[load + size[k]];
                taken = Math.max(taken, earlier[load] + rest);
                after[load] = Math.max(after[load], rest);
            }
            without[k] = left;
            with[k] = taken;
        }
    }
}
