package org.lmaxsolver.internal;

import org.lmaxsolver.core.WorkingTime;

/**
 * A {@link WorkingTime} that answers in constant time up to some moment, and asks the clock itself beyond it. A local
 * search turns a reading of the clock into a moment for every job that it prices.
 */
public final class BreakTable {
    private static final int MOST_BREAKS = 1 << 14;
    private static final int BUCKETS_PER_BREAK = 4;

    private final WorkingTime clock;
    private final long lastMoment;
    private final long lastReading;

    // By break, with one more entry that is never reached.
    private final long[] closes;
    private final long[] readingAt;
    private final long[] closedBefore;

    private final int momentShift;
    private final int readingShift;

    /** For each bucket of moments, the first break that does not begin before it. */
    private final int[] firstByMoment;

    private final int[] firstByReading;

    BreakTable(WorkingTime clock, long horizon) {
        this.clock = clock;
        long covered = 1;
        long[] breaks = clock.breaksBetween(0, covered);
        while (covered < horizon && breaks.length < MOST_BREAKS) {
            covered = Math.min(horizon, 2 * covered);
            breaks = clock.breaksBetween(0, covered);
        }
        lastMoment = covered;
        lastReading = clock.before(covered);
        int count = breaks.length / 2;
        closes = new long[count + 1];
        readingAt = new long[count + 1];
        closedBefore = new long[count + 1];
        for (int k = 0; k < count; k++) {
            closes[k] = breaks[2 * k];
            readingAt[k] = closes[k] - closedBefore[k];
            closedBefore[k + 1] = closedBefore[k] + breaks[2 * k + 1] - closes[k];
        }
        closes[count] = Long.MAX_VALUE;
        readingAt[count] = Long.MAX_VALUE;
        momentShift = shiftFor(lastMoment, count);
        readingShift = shiftFor(lastReading, count);
        firstByMoment = buckets(closes, lastMoment, momentShift);
        firstByReading = buckets(readingAt, lastReading, readingShift);
    }

    private static int shiftFor(long last, int breaks) {
        return Long.SIZE - Long.numberOfLeadingZeros(last / (BUCKETS_PER_BREAK * (breaks + 1L)));
    }

    private static int[] buckets(long[] rising, long last, int shift) {
        int[] first = new int[(int) (last >>> shift) + 1];
        int k = 0;
        for (int bucket = 0; bucket < first.length; bucket++) {
            while (rising[k] < (long) bucket << shift) {
                k++;
            }
            first[bucket] = k;
        }
        return first;
    }

    /** As {@link WorkingTime#before}, for a moment that is not negative. */
    public long before(long moment) {
        if (moment > lastMoment) {
            return clock.before(moment);
        }
        int k = firstByMoment[(int) (moment >>> momentShift)];
        while (closes[k] < moment) {
            k++;
        }
        return k == 0 ? moment : Math.max(readingAt[k - 1], moment - closedBefore[k]);
    }

    /** As {@link WorkingTime#endOf}, for a reading that is not negative. */
    public long endOf(long reading) {
        if (reading > lastReading) {
            return clock.endOf(reading);
        }
        int k = firstByReading[(int) (reading >>> readingShift)];
        while (readingAt[k] < reading) {
            k++;
        }
        return reading + closedBefore[k];
    }
}
