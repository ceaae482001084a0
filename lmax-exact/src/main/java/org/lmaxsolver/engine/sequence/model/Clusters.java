package org.lmaxsolver.engine.sequence.model;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * The sets of one family's jobs that can share a setup on one machine at one target, and how much of each set's setup is
 * left to share out. Clusters may overlap.
 *
 * <p>Cut a machine's sequence wherever the family changes, and wherever it has stood idle for a whole setup since the last
 * cut. Each piece then follows a loss of at least the family's least setup. In a piece, no job is released later than
 * its earliest deadline, that setup and the work of its other jobs, so the piece lies within one cluster.
 */
final class Clusters {
    /** Clusters whose first jobs are less than this part of their size apart are merged, so that a job is in few. */
    private static final int MERGED_PART = 4;

    private final ShopModel shop;
    private final long target;
    private final int[] firstOfPair;
    private final int[] lastOfPair;
    private final LongArrayList left = new LongArrayList();

    Clusters(ShopModel shop, int pairCount, long target) {
        this.shop = shop;
        this.target = target;
        firstOfPair = new int[pairCount];
        lastOfPair = new int[pairCount];
    }

    /** Adds the clusters of a range of jobs, which are of one family and sorted by release, and of their pairs. */
    void add(int machine, int[] jobs, int[] pairs, int from, int to, long setup, long firstSetup, WorkMeter meter) {
        long latestDeadline = Long.MIN_VALUE;
        long work = 0;
        int start = -1;
        int end = from;
        for (int first = from; first < to; first++) {
            long deadline = shop.deadline(jobs[first], machine, target);
            // Otherwise an earlier job's cluster holds all that this one's would.
            if (deadline > latestDeadline || end == first) {
                latestDeadline = Math.max(latestDeadline, deadline);
                for (;
                        end < to && (end == first || shop.release(jobs[end], machine) < deadline + setup + work);
                        end++) {
                    if (start < 0 || (long) (first - start) * MERGED_PART >= end - start) {
                        start = first;
                        // The machine's very first piece follows no other.
                        left.add(Math.min(setup, Math.max(firstSetup, shop.release(jobs[first], machine))));
                        for (int member = first; member < end; member++) {
                            lastOfPair[pairs[member]] = left.size() - 1;
                        }
                    }
                    firstOfPair[pairs[end]] = left.size() - 1;
                    lastOfPair[pairs[end]] = left.size() - 1;
                    work += shop.time(jobs[end], machine);
                }
            }
            work -= shop.time(jobs[first], machine);
            meter.spend(6 * Cost.MOVE);
        }
    }

    double meanLeft() {
        return left.longStream().average().orElse(0);
    }

    /** What all of the pair's clusters can still give. */
    long left(int pair) {
        long least = Long.MAX_VALUE;
        for (int cluster = firstOfPair[pair]; cluster <= lastOfPair[pair]; cluster++) {
            least = Math.min(least, left.getLong(cluster));
        }
        return least;
    }

    /** Returns how much the pair got. */
    long take(int pair, long wanted) {
        long taken = wanted <= 0 ? 0 : Math.min(wanted, left(pair));
        for (int cluster = firstOfPair[pair]; taken > 0 && cluster <= lastOfPair[pair]; cluster++) {
            left.set(cluster, left.getLong(cluster) - taken);
        }
        return taken;
    }
}
