package org.lmaxsolver.heuristics;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;

/**
 * Orders jobs by rising {@code r * due - (1 - r) * mean time}, with no rounding.
 *
 * <p>Times the denominator of r, a key is a 128-bit whole number plus a proper fraction over the job's machine count.
 * Jobs that tie keep the caller's order. Unless r is 0, jobs without a due date come last, as if they shared one far
 * due date.
 */
final class JobOrders {
    private final Instance instance;
    private final StopSignal stop;
    private final int[] byDueDate;
    private @Nullable MeanTimes means;

    JobOrders(Instance instance, StopSignal stop) {
        this.instance = instance;
        this.stop = stop;
        this.byDueDate = instance.jobsByDueDate();
    }

    /** A shared array: read only. */
    int[] byDueDate() {
        return byDueDate;
    }

    int[] byFallingMeanTime() {
        return blended(Fraction.ZERO);
    }

    /** The order for r, to be read only. Once stopped, the due-date order, which costs nothing. */
    int[] blended(Fraction r) {
        if (stop.raisedNow() || r.complement() == 0) {
            return byDueDate;
        }
        if (means == null) {
            means = MeanTimes.of(instance, stop);
        }
        if (means == null) {
            return byDueDate;
        }
        int jobs = instance.jobCount();
        long[] high = new long[jobs];
        long[] low = new long[jobs];
        long[] fraction = new long[jobs];
        long fractionScale = fractionScale();
        long foldLimit = Long.MAX_VALUE / fractionScale - 1;
        boolean foldsIntoOneLong = true;
        for (int job = 0; job < jobs; job++) {
            int count = instance.eligibleCount(job);
            long due = instance.hasDue(job) ? instance.due(job) : 0;

            // complement * remainder / count = carried - shortfall / count, with 0 <= shortfall < count
            long rest = r.complement() % count * means.remainder(job);
            long restRoundedUp = (rest + count - 1) / count;
            long carried = r.complement() / count * means.remainder(job) + restRoundedUp;
            long shortfall = restRoundedUp * count - rest;
            fraction[job] = (long) ((double) shortfall / count * fractionScale);

            addProduct(high, low, job, r.numerator(), due);
            addProduct(high, low, job, -r.complement(), means.whole(job));
            addProduct(high, low, job, -1, carried);
            foldsIntoOneLong &= high[job] == low[job] >> 63 && low[job] <= foldLimit && low[job] >= -foldLimit;
        }
        if (stop.raisedNow()) {
            return byDueDate;
        }
        int[] order = StableSort.indices(jobs);
        if (foldsIntoOneLong) {
            for (int job = 0; job < jobs; job++) {
                low[job] = low[job] * fractionScale + fraction[job];
            }
            StableSort.byKey(order, low);
        } else {
            for (int job = 0; job < jobs; job++) {
                low[job] ^= Long.MIN_VALUE; // the low word is unsigned
            }
            StableSort.byKey(order, fraction);
            StableSort.byKey(order, low);
            StableSort.byKey(order, high);
        }
        return r.numerator() == 0 ? order : withUndatedLast(order);
    }

    /**
     * A factor that turns the fractions into whole numbers in the same order. Two that differ do so by at least
     * 1 / count², far more than a double's error, and equal ones give equal doubles.
     */
    private long fractionScale() {
        long most = 1;
        for (int job = 0; job < instance.jobCount(); job++) {
            most = Math.max(most, instance.eligibleCount(job));
        }
        return 2 * most * most;
    }

    private static void addProduct(long[] high, long[] low, int job, long left, long right) {
        long sum = low[job] + left * right;
        high[job] += Math.multiplyHigh(left, right) + (Long.compareUnsigned(sum, low[job]) < 0 ? 1 : 0);
        low[job] = sum;
    }

    private int[] withUndatedLast(int[] order) {
        int dated = order.length;
        while (dated > 0 && !instance.hasDue(byDueDate[dated - 1])) {
            dated--;
        }
        if (dated == order.length) {
            return order;
        }
        int[] split = new int[order.length];
        int nextDated = 0;
        int nextUndated = dated;
        for (int job : order) {
            split[instance.hasDue(job) ? nextDated++ : nextUndated++] = job;
        }
        return split;
    }
}
