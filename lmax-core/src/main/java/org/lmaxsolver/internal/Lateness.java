package org.lmaxsolver.internal;

import org.lmaxsolver.core.Instance;

/** The objective of one machine of a {@link TimedPlan}: the largest weighted lateness of its jobs. */
public final class Lateness {
    /** The objective of no job at all. It is below any other, and safe to add a time to. */
    public static final long NEVER_LATE = -2 * Instance.MAX_VALUE;

    private Lateness() {}

    public static long of(Instance instance, TimedSequence sequence) {
        return between(instance, sequence, 0, sequence.size);
    }

    /** The objective of the jobs {@code from} up to {@code to}. */
    public static long between(Instance instance, TimedSequence sequence, int from, int to) {
        long worst = NEVER_LATE;
        for (int at = from; at < to; at++) {
            worst = Math.max(worst, ofJob(instance, sequence.job[at], sequence.endBefore(at + 1)));
        }
        return worst;
    }

    /** The objective after a change. Once that is known to be above the cap, any value above the cap. */
    public static long after(Instance instance, Change change, long cap) {
        TimedSequence sequence = change.sequence();
        long reading = sequence.readingBefore(change.kept());
        long end = sequence.endBefore(change.kept());
        long worst = between(instance, sequence, 0, change.kept());
        for (int step = 0; step < change.steps() && worst <= cap; step++) {
            reading = Math.max(reading + change.setup(step), change.releaseReading(step)) + change.time(step);
            end = sequence.endAt(reading, change.job(step), change.time(step), end);
            worst = Math.max(worst, ofJob(instance, change.job(step), end));
            for (int at = change.runFrom(step); at < change.runTo(step) && worst <= cap; at++) {
                reading = Math.max(reading + sequence.setup[at], sequence.releaseReading[at]) + sequence.time[at];
                end = sequence.endAt(reading, sequence.job[at], sequence.time[at], end);
                worst = Math.max(worst, ofJob(instance, sequence.job[at], end));
            }
        }
        return worst;
    }

    private static long ofJob(Instance instance, int job, long end) {
        return instance.hasDue(job) ? Weights.weighted(instance.weight(job), end - instance.due(job)) : NEVER_LATE;
    }

    /** Writes when each job must end for the objective to be at most the target. */
    public static void writeDeadlines(Instance instance, long target, long[] deadlineOfJob) {
        long within = Math.max(NEVER_LATE, Math.min(-NEVER_LATE, target));
        for (int job = 0; job < deadlineOfJob.length; job++) {
            long deadline = instance.hasDue(job)
                    ? instance.due(job) + Weights.allowance(instance.weight(job), within)
                    : Instance.MAX_VALUE;
            deadlineOfJob[job] = Math.max(-Instance.MAX_VALUE, Math.min(Instance.MAX_VALUE, deadline));
        }
    }
}
