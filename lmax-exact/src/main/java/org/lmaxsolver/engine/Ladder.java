package org.lmaxsolver.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.lmaxsolver.engine.load.Weights;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Problem;
import org.lmaxsolver.engine.model.Reduction;

/**
 * Longer and longer prefixes of the jobs. What is impossible for a prefix is impossible for all, and when due dates are
 * spread out a short prefix often decides the answer. The top rung holds every job, unless they are too many for the
 * tables.
 */
final class Ladder {
    private static final double GROWTH = 1.35;
    /** A rung costs some setting up, which a few jobs less would not repay. */
    private static final int LEAST_STEP = 25;

    private static final int SHORTEST = 8;
    private static final int MOST_JOBS = 4_000;
    private static final int MOST_PAIRS = 200_000;

    private final Reduction reduction;
    private final Weights weights;
    private final int[] lengths;
    private final AtomicReferenceArray<Rung> rungs;

    Ladder(Reduction reduction, Weights weights) {
        this.reduction = reduction;
        this.weights = weights;
        int top = 0;
        for (long pairs = 0; top < Math.min(reduction.jobCount(), MOST_JOBS) && pairs < MOST_PAIRS; top++) {
            pairs += reduction.machinesOf(top);
        }
        var descending = IntArrayList.of(top);
        for (int length = below(top); length >= Math.max(SHORTEST, reduction.machineCount()); length = below(length)) {
            descending.add(length);
        }
        lengths = new int[descending.size()];
        for (int level = 0; level < lengths.length; level++) {
            lengths[level] = descending.getInt(lengths.length - 1 - level);
        }
        rungs = new AtomicReferenceArray<>(lengths.length);
    }

    private static int below(int length) {
        return Math.min((int) (length / GROWTH), length - LEAST_STEP);
    }

    int height() {
        return lengths.length;
    }

    int length(int level) {
        return lengths[level];
    }

    boolean reachesAllJobs() {
        return lengths[lengths.length - 1] == reduction.jobCount();
    }

    /** The lowest level with more than this many jobs, or the height if there is none. */
    int levelAbove(int jobs) {
        int level = 0;
        while (level < lengths.length && lengths[level] <= jobs) {
            level++;
        }
        return level;
    }

    Rung rung(int level, Pace pace) {
        if (rungs.get(level) == null) {
            Problem prefix = Problem.ofPrefix(reduction, lengths[level], pace);
            rungs.compareAndSet(level, null, new Rung(prefix, 0, reduction.types(), weights, pace));
        }
        return rungs.get(level);
    }

    Rung top(Pace pace) {
        return rung(lengths.length - 1, pace);
    }
}
