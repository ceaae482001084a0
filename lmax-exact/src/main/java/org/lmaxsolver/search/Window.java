package org.lmaxsolver.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.internal.TimedPlan;
import org.lmaxsolver.internal.TimedSequence;

/**
 * The jobs that a round may move: all, or those of one stretch of time. A good plan is right in most stretches and wrong
 * in a few. Heating them all at once would spoil as many as it mends.
 */
final class Window {
    private final TimedPlan plan;
    private final int[] jobs;
    private final boolean[] isInside;
    private int first;
    private int size;

    Window(TimedPlan plan) {
        this.plan = plan;
        jobs = new int[plan.tables().instance().jobCount()];
        Arrays.setAll(jobs, job -> job);
        isInside = new boolean[jobs.length];
        open();
    }

    void open() {
        first = 0;
        size = jobs.length;
        Arrays.fill(isInside, true);
    }

    /** Narrows it to so many jobs that start one after another. */
    void narrow(int count, SplitMix random) {
        IntArrays.quickSort(jobs, (one, other) -> Long.compare(startOf(one), startOf(other)));
        size = Math.min(count, jobs.length);
        // The first and last jobs are in about as many windows as the others.
        first = Math.max(0, Math.min(jobs.length - size, random.below(jobs.length) - size / 2));
        for (int rank = 0; rank < jobs.length; rank++) {
            isInside[jobs[rank]] = rank >= first && rank < first + size;
        }
    }

    private long startOf(int job) {
        return plan.of(job).endBefore(plan.positionOf(job));
    }

    int drawJob(SplitMix random) {
        return jobs[first + random.below(size)];
    }

    /** Whether a run begins and ends inside, or if it is empty, has a neighbour that is. */
    boolean has(TimedSequence sequence, int from, int to) {
        if (size == jobs.length || sequence.size() == 0) {
            return true;
        }
        if (from < to) {
            return isInside[sequence.job(from)] && isInside[sequence.job(to - 1)];
        }
        return isInside[sequence.job(Math.max(0, from - 1))]
                || isInside[sequence.job(Math.min(sequence.size() - 1, from))];
    }
}
