package org.lmaxsolver.engine.sequence.search;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.MachinePrices;
import org.lmaxsolver.engine.sequence.model.ShopModel;

/** Each job's cheapest machines on which it can meet the target, with its window there. Lists are made on first use. */
final class Placements {
    private static final int MACHINE = 0;
    private static final int TIME = 1;
    private static final int RELEASE = 2;
    private static final int LAST_START = 3;
    private static final int FIELDS = 4;
    /** All lists together hold about this many placements, but none fewer than the least. */
    private static final int MOST_IN_ALL = 400_000;

    private static final int FEWEST = 8;
    private static final int MOST = 64;

    private final ShopModel shop;
    private final MachinePrices prices;
    private final WorkMeter meter;
    private final long[][] lists;
    private final long[] listedAt;
    private final int[] order;
    private final double[] cost;
    private final int limit;
    private final byte[] index;
    private long target;

    Placements(ShopModel shop, MachinePrices prices, WorkMeter meter) {
        this.shop = shop;
        this.prices = prices;
        this.meter = meter;
        lists = new long[shop.jobCount()][];
        listedAt = new long[lists.length];
        Arrays.fill(listedAt, Long.MIN_VALUE);
        order = new int[shop.machineCount()];
        cost = new double[order.length];
        index = new byte[(long) lists.length * order.length <= MOST_IN_ALL ? lists.length * order.length : 0];
        limit = Math.max(FEWEST, Math.min(MOST, MOST_IN_ALL / lists.length));
    }

    long target() {
        return target;
    }

    void aim(long newTarget) {
        target = newTarget;
    }

    /** Never empty. Read it with the static methods. */
    long[] of(int job) {
        if (listedAt[job] != target) {
            list(job);
        }
        return lists[job];
    }

    /** The machine's place in the job's list, which must be up to date, or -1. */
    int indexOf(int job, int machine) {
        if (index.length > 0) {
            return index[job * order.length + machine];
        }
        int k = count(lists[job]) - 1;
        while (k >= 0 && machine(lists[job], k) != machine) {
            k--;
        }
        return k;
    }

    private void list(int job) {
        Instance instance = shop.instance();
        int count = instance.eligibleCount(job);
        for (int k = 0; k < count; k++) {
            order[k] = k;
            // Equal machines come in another order for each job.
            double tie = 1e-9 * (SplitMix.mix(job * 0x10001L + k) & 0xFFFF);
            cost[k] = prices.of(instance.eligibleMachine(job, k)) * shop.eligibleTime(job, k) + tie;
        }
        DoubleArrays.quickSortIndirect(order, cost, 0, count);
        long[] list = new long[Math.min(count, limit) * FIELDS];
        int at = 0;
        for (int k = 0; k < count && at < list.length; k++) {
            int machine = instance.eligibleMachine(job, order[k]);
            long time = shop.eligibleTime(job, order[k]);
            long release = shop.release(job, machine);
            long lastStart = shop.deadline(job, machine, target) - time;
            if (release <= lastStart || (at == 0 && k == count - 1)) {
                list[at + MACHINE] = machine;
                list[at + TIME] = time;
                list[at + RELEASE] = Math.min(release, lastStart);
                list[at + LAST_START] = lastStart;
                at += FIELDS;
            }
        }
        lists[job] = at == list.length ? list : Arrays.copyOf(list, at);
        listedAt[job] = target;
        if (index.length > 0) {
            Arrays.fill(index, job * order.length, (job + 1) * order.length, (byte) -1);
            for (int k = 0; k < count(lists[job]); k++) {
                index[job * order.length + machine(list, k)] = (byte) k;
            }
        }
        meter.spend((instance.hasBreaks() ? 2 * Cost.MOVE : Cost.TRIAL) * count);
    }

    static int count(long[] list) {
        return list.length / FIELDS;
    }

    static int machine(long[] list, int k) {
        return (int) list[k * FIELDS + MACHINE];
    }

    static long time(long[] list, int k) {
        return list[k * FIELDS + TIME];
    }

    static long release(long[] list, int k) {
        return list[k * FIELDS + RELEASE];
    }

    static long lastStart(long[] list, int k) {
        return list[k * FIELDS + LAST_START];
    }
}
