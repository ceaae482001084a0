package org.lmaxsolver.internal;

import static org.lmaxsolver.internal.Lateness.NEVER_LATE;

import org.lmaxsolver.core.Instance;

/**
 * How far one machine is from ending its jobs by their deadlines. The <em>overrun</em> is the most working time by
 * which a job misses its deadline, and is negative if all have time to spare. Maxima kept from both ends give the
 * overrun of a {@link Change} without a pass over the jobs that follow it.
 *
 * <p>Above 0, a deadline is missed. Otherwise all are met, unless a job of zero length waits in a break behind another,
 * which the machine's clock does not show. {@link #isMet} is exact.
 */
public final class Overrun {
    private final LookupTables tables;
    private final TimedSequence sequence;
    private final long[] deadlineOfJob;

    // By position.
    private long[] deadlineReading = {};
    private long[] overrunBefore = {NEVER_LATE};

    /** The overrun from this job on is the greater of the reading before its setup plus the tail, and the floor. */
    private long[] tail = {NEVER_LATE};

    private long[] floor = {NEVER_LATE};

    /** The deadlines are moments up to {@link Instance#MAX_VALUE}. Call {@link #refresh} first, and when they change. */
    public Overrun(TimedPlan plan, int machine, long[] deadlineOfJob) {
        tables = plan.tables();
        sequence = plan.on(machine);
        this.deadlineOfJob = deadlineOfJob;
    }

    /** Follows a change to the jobs from this position on. */
    public void refresh(int from) {
        int size = sequence.size;
        int first = from;
        if (tail.length <= size) {
            deadlineReading = new long[sequence.capacity()];
            overrunBefore = new long[sequence.capacity() + 1];
            tail = new long[overrunBefore.length];
            floor = new long[overrunBefore.length];
            overrunBefore[0] = NEVER_LATE;
            first = 0;
        }
        for (int at = first; at < size; at++) {
            deadlineReading[at] = deadlineReading(sequence.job[at]);
            overrunBefore[at + 1] = Math.max(overrunBefore[at], sequence.readingBefore(at + 1) - deadlineReading[at]);
        }
        long after = NEVER_LATE;
        long lowest = NEVER_LATE;
        tail[size] = after;
        floor[size] = lowest;
        for (int at = size - 1; at >= 0; at--) {
            long fromStart = sequence.time[at] + Math.max(-deadlineReading[at], after);
            after = sequence.setup[at] + fromStart;
            lowest = Math.max(lowest, sequence.releaseReading[at] + fromStart);
            tail[at] = after;
            floor[at] = lowest;
        }
    }

    private long deadlineReading(int job) {
        long moment = deadlineOfJob[job];
        if (!sequence.hasBreaks() || moment < 0 || moment == Instance.MAX_VALUE) {
            return moment;
        }
        long earliest = Math.max(sequence.endBefore(0), tables.release(job));
        long reading = sequence.readingAt(moment);
        // In a break the clock shows the same at both moments, yet the job is late.
        return moment < earliest ? Math.min(reading, sequence.readingAt(earliest) - 1) : reading;
    }

    public long value() {
        return overrunBefore[sequence.size];
    }

    /** The overrun after a change to this machine. */
    public long after(Change change) {
        long reading = sequence.readingBefore(change.kept());
        long worst = overrunBefore[change.kept()];
        for (int step = 0; step < change.steps(); step++) {
            reading = Math.max(reading + change.setup(step), change.releaseReading(step)) + change.time(step);
            worst = Math.max(worst, reading - deadlineReading(change.job(step)));
            int from = change.runFrom(step);
            int to = change.runTo(step);
            if (to == sequence.size && step == change.steps() - 1 && from < to) {
                return Math.max(Math.max(worst, floor[from]), reading + tail[from]);
            }
            for (int at = from; at < to; at++) {
                reading = Math.max(reading + sequence.setup[at], sequence.releaseReading[at]) + sequence.time[at];
                worst = Math.max(worst, reading - deadlineReading[at]);
            }
        }
        return worst;
    }

    /** Whether every job ends by its deadline. */
    public boolean isMet() {
        boolean met = value() <= 0;
        for (int at = 0; met && sequence.hasBreaks() && at < sequence.size; at++) {
            met = sequence.time[at] > 0 || sequence.endBefore(at + 1) <= deadlineOfJob[sequence.job[at]];
        }
        return met;
    }
}
