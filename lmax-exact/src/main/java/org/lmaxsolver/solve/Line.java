package org.lmaxsolver.solve;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;

/** One machine's jobs in due-date order, with what it takes to judge a change without making it. */
final class Line {
    /** In place of a position: no job leaves, or none enters. */
    static final int NONE = -1;

    /** Stands for no due date: too late for any job to be the latest, yet safe to do sums with. */
    static final long NEVER_DUE = 5_000_000_000_000_000_000L;

    private final Instance instance;
    private final int machine;
    private int size;
    private int[] jobs;
    private long[] times;
    private long[] dues;
    /** One entry more than there are jobs, as in the two arrays below: the last start is when the machine is done. */
    private long[] starts;

    private long[] worstBefore;
    private long[] worstFrom;

    Line(Instance instance, int machine, int capacity) {
        this.instance = instance;
        this.machine = machine;
        jobs = new int[capacity];
        times = new long[capacity];
        dues = new long[capacity];
        starts = new long[capacity + 1];
        worstBefore = new long[capacity + 1];
        worstFrom = new long[capacity + 1];
    }

    static long dueOf(Instance instance, int job) {
        return Math.min(instance.due(job), NEVER_DUE);
    }

    int size() {
        return size;
    }

    int job(int at) {
        return jobs[at];
    }

    long time(int at) {
        return times[at];
    }

    long due(int at) {
        return dues[at];
    }

    long lateness(int at) {
        return starts[at + 1] - dues[at];
    }

    long worst() {
        return worstFrom[0];
    }

    /** The largest lateness from this position on. */
    long worstFrom(int at) {
        return worstFrom[at];
    }

    /** Where the job is, or where it would be inserted. */
    int positionOf(int job, long due) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (dues[middle] < due || (dues[middle] == due && jobs[middle] < job)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The largest lateness if the job at {@code out} left, and one of this due date and time entered at {@code in}. */
    long worstAfter(int out, int in, long due, long time) {
        if (in == NONE) {
            return Math.max(worstBefore[out], worstFrom[out + 1] - times[out]);
        }
        long worst = worstOutsideSwap(out, in, due, time);
        if (out == NONE) {
            return worst;
        }
        for (int at = in; at < out; at++) {
            worst = Math.max(worst, lateness(at) + time);
        }
        for (int at = out + 1; at < in; at++) {
            worst = Math.max(worst, lateness(at) - times[out]);
        }
        return worst;
    }

    /** A lower bound on {@link #worstAfter} in constant time: it skips the jobs between the two positions. */
    long worstOutsideSwap(int out, int in, long due, long time) {
        long own = starts[in] + time - due;
        if (out == NONE) {
            return Math.max(Math.max(worstBefore[in], own), worstFrom[in] + time);
        }
        long later = worstFrom[Math.max(in, out + 1)] + time - times[out];
        return Math.max(Math.max(worstBefore[Math.min(in, out)], later), in > out ? own - times[out] : own);
    }

    /** How much the same change would add to the total tardiness, which can be too large for a {@code long}. */
    double tardinessChange(int out, int in, long due, long time) {
        long freed = out == NONE ? 0 : times[out];
        double change = out == NONE ? 0 : -(double) Math.max(0, lateness(out));
        if (in != NONE) {
            change += (double) Math.max(0, starts[in] - (out < in ? freed : 0) + time - due);
        }
        int first = out == NONE || in == NONE ? Math.max(out, in) : Math.min(out, in);
        for (int at = first; at < size; at++) {
            if (at != out) {
                long shift = (in != NONE && at >= in ? time : 0) - (at > out ? freed : 0);
                change += (double) (Math.max(0, lateness(at) + shift) - Math.max(0, lateness(at)));
            }
        }
        return change;
    }

    /** Adds a job that is due no sooner than the others. Call {@link #refresh} after the last one. */
    void append(int job) {
        insertAt(size, job);
    }

    void insert(int job) {
        insertAt(positionOf(job, dueOf(instance, job)), job);
        refresh();
    }

    void remove(int job) {
        int at = positionOf(job, dueOf(instance, job));
        shift(at + 1, at);
        refresh();
    }

    private void insertAt(int at, int job) {
        if (size == jobs.length) {
            int capacity = size + size / 8 + 4;
            jobs = Arrays.copyOf(jobs, capacity);
            times = Arrays.copyOf(times, capacity);
            dues = Arrays.copyOf(dues, capacity);
            starts = new long[capacity + 1];
            worstBefore = new long[capacity + 1];
            worstFrom = new long[capacity + 1];
        }
        shift(at, at + 1);
        jobs[at] = job;
        times[at] = instance.time(job, machine);
        dues[at] = dueOf(instance, job);
    }

    private void shift(int from, int to) {
        if (from < size) {
            System.arraycopy(jobs, from, jobs, to, size - from);
            System.arraycopy(times, from, times, to, size - from);
            System.arraycopy(dues, from, dues, to, size - from);
        }
        size += to - from;
    }

    void refresh() {
        starts[0] = instance.readyTime(machine);
        worstBefore[0] = -NEVER_DUE;
        for (int at = 0; at < size; at++) {
            starts[at + 1] = starts[at] + times[at];
            worstBefore[at + 1] = Math.max(worstBefore[at], lateness(at));
        }
        worstFrom[size] = -NEVER_DUE;
        for (int at = size - 1; at >= 0; at--) {
            worstFrom[at] = Math.max(worstFrom[at + 1], lateness(at));
        }
    }
}
