package org.lmaxsolver.engine.sequence.search;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.Changeovers;
import org.lmaxsolver.engine.sequence.model.SetupClasses;
import org.lmaxsolver.engine.sequence.model.ShopModel;

/**
 * One machine's jobs, with the sums from both ends that price a change in constant time.
 *
 * <p>Overrun is measured as time warp (Nagata, Bräysy and Dullaert; Vidal and others): a late job is moved back to its
 * deadline and the distance is charged, so that it does not make every job behind it late as well. Positions count from
 * 1. Position 0 is the machine's first state, and the one after the last job is the end.
 */
final class Sequence {
    private static final int JOB = 0;
    private static final int CLASS = 1;
    private static final int TIME = 2;
    private static final int RELEASE = 3;
    private static final int LAST_START = 4;
    private static final int SETUP = 5;
    private static final int END = 6;
    private static final int WARP_UP_TO = 7;
    private static final int LATEST_START = 8;
    private static final int WARP_FROM = 9;
    private static final int FIELDS = 10;

    private final Changeovers changeovers;
    private long[] cells = new long[8 * FIELDS];
    private int size;
    private long busy;
    private long warp;
    /** A bit for each class in the sequence, modulo 64. */
    private long classBits;

    Sequence(ShopModel shop, int machine) {
        changeovers = shop.changeovers(machine);
        cells[CLASS] = shop.classes().ofMachine(machine);
        classBits = 1L << cells[CLASS];
        cells[FIELDS + CLASS] = SetupClasses.END;
        cells[FIELDS + LATEST_START] = 2 * Instance.MAX_VALUE;
    }

    void copyFrom(Sequence other) {
        reserve(other.size);
        size = other.size;
        busy = other.busy;
        warp = other.warp;
        classBits = other.classBits;
        System.arraycopy(other.cells, 0, cells, 0, (size + 2) * FIELDS);
    }

    /** Becomes the positions from one up to another of a whole sequence, with only the warp that they can change. */
    long cutFrom(Sequence whole, int from, int to) {
        size = to - from;
        reserve(size);
        System.arraycopy(whole.cells, (from - 1) * FIELDS, cells, 0, (size + 2) * FIELDS);
        cells[WARP_UP_TO] = 0;
        cells[(size + 1) * FIELDS + WARP_FROM] = 0;
        busy = 0;
        return retime(1, size);
    }

    /** Puts a slice back in place of the positions that it was cut from. */
    long paste(Sequence slice, int from, int to) {
        splice(from, to - from, slice.size);
        System.arraycopy(slice.cells, FIELDS, cells, from * FIELDS, slice.size * FIELDS);
        return retime(from, slice.size);
    }

    private void reserve(int jobs) {
        if (cells.length < (jobs + 2) * FIELDS) {
            cells = Arrays.copyOf(cells, 2 * (jobs + 2) * FIELDS);
        }
    }

    int size() {
        return size;
    }

    int job(int position) {
        return (int) cells[position * FIELDS + JOB];
    }

    int setupClass(int position) {
        return (int) cells[position * FIELDS + CLASS];
    }

    long time(int position) {
        return cells[position * FIELDS + TIME];
    }

    long release(int position) {
        return cells[position * FIELDS + RELEASE];
    }

    /** The latest start at which the job itself is on time. */
    long lastStart(int position) {
        return cells[position * FIELDS + LAST_START];
    }

    /** The setup before the position. */
    long setup(int position) {
        return cells[position * FIELDS + SETUP];
    }

    long end(int position) {
        return cells[position * FIELDS + END];
    }

    long warpUpTo(int position) {
        return cells[position * FIELDS + WARP_UP_TO];
    }

    /** The latest start that adds no warp from this position on. */
    long latestStart(int position) {
        return cells[position * FIELDS + LATEST_START];
    }

    long warpFrom(int position) {
        return cells[position * FIELDS + WARP_FROM];
    }

    /** The warp from this position on, if its setup ends at this reading. */
    long warpIfSetUpAt(int position, long reading) {
        return Times.positive(reading - latestStart(position)) + warpFrom(position);
    }

    long warp() {
        return warp;
    }

    /** The time in jobs and setups. */
    long busy() {
        return busy;
    }

    /** About the least that a job of this class adds to the setups. */
    long likelyChangeover(int setupClass) {
        return (classBits & (1L << setupClass)) != 0 ? 0 : changeovers.leastChange();
    }

    long between(int fromClass, int toClass) {
        return changeovers.between(fromClass, toClass);
    }

    /** The first position that ends after this reading, or the end. */
    int positionAt(long reading) {
        int low = 1;
        for (int high = size + 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (end(middle) > reading) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** A position in the stretch without waiting that leads up to a late job. Other changes cannot lessen its warp. */
    int positionToBlame(SplitMix rng) {
        long drawn = (long) (rng.fraction() * warp());
        int late = 1;
        while (late < size && warpUpTo(late) <= drawn) {
            late++;
        }
        int first = late;
        while (first > 1 && end(first - 1) + setup(first) > release(first)) {
            first--;
        }
        return first + rng.below(late - first + 1);
    }

    int[] jobs() {
        int[] jobs = new int[size];
        Arrays.setAll(jobs, k -> job(k + 1));
        return jobs;
    }

    /** Replaces some positions by others, which must then be {@linkplain #set set} and {@linkplain #retime retimed}. */
    void splice(int position, int removed, int added) {
        for (int k = position; k <= position + removed; k++) {
            busy -= setup(k) + (k < position + removed ? time(k) : 0);
        }
        reserve(size + added - removed);
        System.arraycopy(
                cells,
                (position + removed) * FIELDS,
                cells,
                (position + added) * FIELDS,
                (size + 2 - position - removed) * FIELDS);
        size += added - removed;
    }

    /** Adds a last job to a sequence that is being filled from empty, and will be retimed as a whole. */
    void append(int job, int setupClass, long time, long release, long lastStart) {
        splice(size + 1, 0, 1);
        set(size, job, setupClass, time, release, lastStart);
    }

    void set(int position, int job, int setupClass, long time, long release, long lastStart) {
        int at = position * FIELDS;
        cells[at + JOB] = job;
        cells[at + CLASS] = setupClass;
        cells[at + TIME] = time;
        cells[at + RELEASE] = release;
        cells[at + LAST_START] = lastStart;
    }

    /** Brings the sums up to date after a {@link #splice}, and returns the effort. */
    long retime(int position, int added) {
        long[] c = cells;
        for (int k = position; k <= position + added; k++) {
            c[k * FIELDS + SETUP] = between(setupClass(k - 1), setupClass(k));
            busy += setup(k) + (k < position + added ? time(k) : 0);
        }
        classBits = 0;
        for (int k = 0; k <= size; k++) {
            classBits |= 1L << setupClass(k);
        }
        long end = end(position - 1);
        long warp = warpUpTo(position - 1);
        for (int at = position * FIELDS; at <= size * FIELDS; at += FIELDS) {
            long start = Times.later(end + c[at + SETUP], c[at + RELEASE]);
            long late = Times.positive(start - c[at + LAST_START]);
            warp += late;
            end = start - late + c[at + TIME];
            c[at + END] = end;
            c[at + WARP_UP_TO] = warp;
        }
        this.warp = warp + warpIfSetUpAt(size + 1, end + setup(size + 1));
        long latest = latestStart(position + added);
        warp = warpFrom(position + added);
        for (int at = (position + added - 1) * FIELDS; at > 0; at -= FIELDS) {
            latest = Times.earlier(latest - c[at + FIELDS + SETUP] - c[at + TIME], c[at + LAST_START]);
            long early = Times.positive(c[at + RELEASE] - latest);
            warp += early;
            latest += early;
            c[at + LATEST_START] = latest;
            c[at + WARP_FROM] = warp;
        }
        return Cost.MOVE + Cost.TEST * size;
    }

    /** Recomputes everything, and compares. */
    void check() {
        long keptWarp = warp();
        long keptBusy = busy;
        long fromTheEnd = warpIfSetUpAt(1, end(0) + setup(1));
        busy = 0;
        retime(1, size);
        WorkMeter.check("a sequence's time warp", keptWarp, warp());
        WorkMeter.check("a sequence's time warp, counted from its end,", fromTheEnd, warp());
        WorkMeter.check("a sequence's busy time", keptBusy, busy);
    }
}
