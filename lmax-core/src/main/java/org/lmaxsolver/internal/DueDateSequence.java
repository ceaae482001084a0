package org.lmaxsolver.internal;

import java.util.Arrays;

/**
 * One machine's jobs in due-date order, ties by number, with running maxima of their lateness from both ends. These give
 * the machine's maximum lateness after a change without making it, mostly in constant time.
 *
 * <p>After any change, call {@link #refresh} before asking about times or lateness.
 */
public final class DueDateSequence {
    /** The lateness of no job at all: below any real one, even after a time has been added or taken away. */
    public static final long NO_LATENESS = Long.MIN_VALUE / 3 * 2;

    private int size;
    /** Sums and maxima are up to date before this position. */
    private int firstChanged;

    private int[] job;
    private long[] time;
    private long[] due;
    // These three have an entry for the position past the last job as well.
    private long[] start;
    private long[] worstBefore;
    private long[] worstFrom;

    public DueDateSequence(long readyTime, int capacity) {
        job = new int[capacity];
        time = new long[capacity];
        due = new long[capacity];
        start = new long[capacity + 1];
        worstBefore = new long[capacity + 1];
        worstFrom = new long[capacity + 1];
        start[0] = readyTime;
        worstBefore[0] = NO_LATENESS;
        worstFrom[0] = NO_LATENESS;
    }

    public int size() {
        return size;
    }

    public int job(int position) {
        return job[position];
    }

    public long time(int position) {
        return time[position];
    }

    public long due(int position) {
        return due[position];
    }

    /** At the position past the last job, when the machine is done. */
    public long start(int position) {
        return start[position];
    }

    public long lateness(int position) {
        return start[position + 1] - due[position];
    }

    public long maxLateness() {
        return worstFrom[0];
    }

    public long maxLatenessFrom(int position) {
        return worstFrom[position];
    }

    /** Whether the job at the position runs before the given one. */
    public boolean precedes(int position, int otherJob, long otherDue) {
        return due[position] < otherDue || (due[position] == otherDue && job[position] < otherJob);
    }

    /** Where the job is, or would go. */
    public int position(int ofJob, long itsDue) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (precedes(middle, ofJob, itsDue)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The same, but quicker, where the jobs are numbered in due-date order. */
    public int position(int ofJob) {
        int low = 0;
        for (int span = size; span > 0; ) {
            int half = span >>> 1;
            low += job[low + half] < ofJob ? span - half : 0;
            span = half;
        }
        return low;
    }

    /** The last position that is later than the target, or -1. */
    public int lastBeyond(long target) {
        int position = size - 1;
        while (position >= 0 && lateness(position) <= target) {
            position--;
        }
        return position;
    }

    /** The maximum lateness with one more job, which goes at the given position. */
    public long with(int in, long newDue, long newTime) {
        return Math.max(Math.max(worstBefore[in], start[in] + newTime - newDue), worstFrom[in] + newTime);
    }

    /** The maximum lateness without the job at a position. */
    public long without(int out) {
        return Math.max(worstBefore[out], worstFrom[out + 1] - time[out]);
    }

    /** A lower bound on {@link #replacing} in constant time: it skips the jobs between the two positions. */
    public long replacingAtLeast(int out, int in, long newDue, long newTime) {
        boolean leavesFirst = out < in;
        long own = start[in] + newTime - newDue - (leavesFirst ? time[out] : 0);
        long later = worstFrom[leavesFirst ? in : out + 1] + (newTime - time[out]);
        return Math.max(Math.max(worstBefore[Math.min(in, out)], own), later);
    }

    /**
     * The maximum lateness when the job at {@code out} leaves and a new one enters at {@code in}, both counted before the
     * change. Returns early, with some value above {@code limit}, if the result is above it.
     */
    public long replacing(int out, int in, long newDue, long newTime, long limit) {
        long worst = replacingAtLeast(out, in, newDue, newTime);
        if (worst > limit) {
            return worst;
        }
        boolean leavesFirst = out < in;
        int from = leavesFirst ? out + 1 : in;
        int to = leavesFirst ? in : out;
        long shift = leavesFirst ? -time[out] : newTime;
        if (Math.min(worstBefore[to], worstFrom[from]) + shift <= worst) {
            return worst;
        }
        for (int position = to - 1; position >= from && worst <= limit; position--) {
            worst = Math.max(worst, lateness(position) + shift);
        }
        return worst;
    }

    public void clear() {
        size = 0;
        firstChanged = 0;
    }

    /** The position must keep the order. */
    public void insert(int position, int newJob, long newDue, long newTime) {
        if (size == job.length) {
            grow();
        }
        shift(position, position + 1);
        job[position] = newJob;
        time[position] = newTime;
        due[position] = newDue;
    }

    public void remove(int position) {
        shift(position + 1, position);
    }

    private void shift(int from, int to) {
        if (from < size) {
            System.arraycopy(job, from, job, to, size - from);
            System.arraycopy(time, from, time, to, size - from);
            System.arraycopy(due, from, due, to, size - from);
        }
        size += to - from;
        firstChanged = Math.min(firstChanged, Math.min(from, to));
    }

    private void grow() {
        int capacity = size + size / 4 + 8;
        job = Arrays.copyOf(job, capacity);
        time = Arrays.copyOf(time, capacity);
        due = Arrays.copyOf(due, capacity);
        start = Arrays.copyOf(start, capacity + 1);
        worstBefore = Arrays.copyOf(worstBefore, capacity + 1);
        worstFrom = Arrays.copyOf(worstFrom, capacity + 1);
    }

    public void refresh() {
        long end = start[firstChanged];
        long worst = worstBefore[firstChanged];
        for (int position = firstChanged; position < size; position++) {
            end += time[position];
            start[position + 1] = end;
            worst = Math.max(worst, end - due[position]);
            worstBefore[position + 1] = worst;
        }
        worst = NO_LATENESS;
        worstFrom[size] = worst;
        for (int position = size - 1; position >= 0; position--) {
            worst = Math.max(worst, lateness(position));
            if (position < firstChanged && worst == worstFrom[position]) {
                break;
            }
            worstFrom[position] = worst;
        }
        firstChanged = size;
    }
}
