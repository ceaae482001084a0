package org.lmaxsolver.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One machine of a {@link TimedPlan}: its jobs in order, each as early as it can be.
 *
 * <p>Timing is done in <em>readings</em> of the machine's own clock, which stands still in its breaks. In readings a
 * job ends at {@code max(previous end + setup, release) + time}, whatever the calendar. Only a job's cost needs its end
 * as a moment, which {@link #endAt} gives.
 */
public final class TimedSequence {
    private final LookupTables tables;
    private final int machine;
    private final @Nullable BreakTable clock;

    int size;

    // By position.
    int[] job = {};
    long[] time = {};
    long[] setup = {};
    long[] releaseReading = {};

    // By position, with an entry for the end of the sequence too.
    private long[] readingBefore = new long[1];
    private long[] endBefore = new long[1];
    private long[] setupsBefore = new long[1];
    private long[] busyBefore = new long[1];

    TimedSequence(LookupTables tables, int machine) {
        this.tables = tables;
        this.machine = machine;
        clock = tables.clock(machine);
        endBefore[0] = tables.instance().readyTime(machine);
        readingBefore[0] = readingAt(endBefore[0]);
    }

    public int machine() {
        return machine;
    }

    public boolean hasBreaks() {
        return clock != null;
    }

    public int size() {
        return size;
    }

    /** How many jobs fit without growing. It seldom changes, so arrays that go with this sequence can follow it. */
    public int capacity() {
        return job.length;
    }

    public int job(int at) {
        return job[at];
    }

    public long time(int at) {
        return time[at];
    }

    public long setup(int at) {
        return setup[at];
    }

    public long releaseReading(int at) {
        return releaseReading[at];
    }

    /** The reading at which the machine is free for the job at a position, or for one after the last. */
    public long readingBefore(int at) {
        return readingBefore[at];
    }

    /** The same as a moment. */
    public long endBefore(int at) {
        return endBefore[at];
    }

    /** The setups of the jobs ahead of a position. */
    public long setupsBefore(int at) {
        return setupsBefore[at];
    }

    /** The setups and times of the jobs ahead of a position. */
    public long busyBefore(int at) {
        return busyBefore[at];
    }

    /** The working time that the machine spends waiting for the releases of the jobs {@code from} up to {@code to}. */
    public long idle(int from, int to) {
        return readingBefore[to] - readingBefore[from] - (busyBefore[to] - busyBefore[from]);
    }

    /** The reading at a moment that is not negative. */
    public long readingAt(long moment) {
        return clock == null || moment == 0 ? moment : clock.before(moment);
    }

    /** When a job ends that is done at this reading, if the machine was free for it at the given moment. */
    public long endAt(long reading, int ofJob, long itsTime, long free) {
        if (clock == null) {
            return reading;
        }
        long end = clock.endOf(reading);
        // A job of zero length can lie anywhere in a break, which the reading does not show.
        return itsTime > 0 ? end : Math.max(end, Math.max(free, tables.release(ofJob)));
    }

    /** How many jobs end by this moment. */
    public int countEndingBy(long moment) {
        long within = Math.max(-1, moment);
        int low = 0;
        for (int span = size; span > 0; ) {
            int half = span >>> 1;
            // The sign as a mask, since no processor could predict a branch here.
            low += (span - half) & (int) ~((within - endBefore[low + half + 1]) >> 63);
            span = half;
        }
        return low;
    }

    /** Where another job belongs, if these are in due-date order with ties by index. */
    public int placeByDueDate(int added) {
        long due = tables.instance().due(added);
        int low = 0;
        for (int span = size; span > 0; ) {
            int half = span >>> 1;
            int other = job[low + half];
            long itsDue = tables.instance().due(other);
            low += itsDue < due || (itsDue == due && other < added) ? span - half : 0;
            span = half;
        }
        return low;
    }

    public int[] toArray() {
        return Arrays.copyOf(job, size);
    }

    /** Copies the jobs to the start of an array that is long enough. */
    public void copyJobsTo(int[] jobs) {
        System.arraycopy(job, 0, jobs, 0, size);
    }

    void load(int[] jobs, int count) {
        reserve(count);
        size = count;
        for (int at = 0; at < count; at++) {
            job[at] = jobs[at];
            time[at] = tables.time(jobs[at], machine);
            setup[at] = tables.setup(machine, at == 0 ? LookupTables.NONE : jobs[at - 1], jobs[at]);
            releaseReading[at] = readingAt(tables.release(jobs[at]));
        }
        retime(0);
    }

    void reserve(int count) {
        if (count > job.length) {
            int capacity = count + count / 2 + 4;
            job = Arrays.copyOf(job, capacity);
            time = Arrays.copyOf(time, capacity);
            setup = Arrays.copyOf(setup, capacity);
            releaseReading = Arrays.copyOf(releaseReading, capacity);
            readingBefore = Arrays.copyOf(readingBefore, capacity + 1);
            endBefore = Arrays.copyOf(endBefore, capacity + 1);
            setupsBefore = Arrays.copyOf(setupsBefore, capacity + 1);
            busyBefore = Arrays.copyOf(busyBefore, capacity + 1);
        }
    }

    /** Copies jobs from a sequence, which may be this one, without timing them. */
    void copy(TimedSequence source, int from, int to, int count) {
        System.arraycopy(source.job, from, job, to, count);
        System.arraycopy(source.time, from, time, to, count);
        System.arraycopy(source.setup, from, setup, to, count);
        System.arraycopy(source.releaseReading, from, releaseReading, to, count);
    }

    void retime(int from) {
        long reading = readingBefore[from];
        long end = endBefore[from];
        long setups = setupsBefore[from];
        long busy = busyBefore[from];
        for (int at = from; at < size; at++) {
            reading = Math.max(reading + setup[at], releaseReading[at]) + time[at];
            end = endAt(reading, job[at], time[at], end);
            setups += setup[at];
            busy += setup[at] + time[at];
            readingBefore[at + 1] = reading;
            endBefore[at + 1] = end;
            setupsBefore[at + 1] = setups;
            busyBefore[at + 1] = busy;
        }
    }
}
