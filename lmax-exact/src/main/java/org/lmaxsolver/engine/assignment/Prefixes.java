package org.lmaxsolver.engine.assignment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.lmaxsolver.engine.assignment.load.LoadWeights;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.assignment.model.Thresholds;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Longer and longer prefixes of the jobs. What is impossible for a prefix is impossible for all, and when due dates are
 * spread out a short prefix often decides the answer. The longest holds every job, unless they are too many for the
 * tables.
 */
final class Prefixes {
    private static final double GROWTH = 1.35;
    /** A prefix costs some setting up, which a few jobs less would not repay. */
    private static final int LEAST_STEP = 25;

    private static final int SHORTEST = 8;

    private final Reduction reduction;
    private final LoadWeights weights;
    private final int[] lengths;
    private final AtomicReferenceArray<Prefix> prefixes;

    Prefixes(Reduction reduction, LoadWeights weights) {
        this.reduction = reduction;
        this.weights = weights;
        int top = 0;
        for (long pairs = 0;
                top < Math.min(reduction.jobCount(), Thresholds.MOST_TABLE_JOBS) && pairs < Thresholds.MOST_TABLE_PAIRS;
                top++) {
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
        prefixes = new AtomicReferenceArray<>(lengths.length);
    }

    private static int below(int length) {
        return Math.min((int) (length / GROWTH), length - LEAST_STEP);
    }

    int count() {
        return lengths.length;
    }

    int length(int level) {
        return lengths[level];
    }

    boolean reachesAllJobs() {
        return lengths[lengths.length - 1] == reduction.jobCount();
    }

    /** The lowest level with more than this many jobs, or the count if there is none. */
    int levelAbove(int jobs) {
        int level = 0;
        while (level < lengths.length && lengths[level] <= jobs) {
            level++;
        }
        return level;
    }

    Prefix prefix(int level, WorkMeter meter) {
        if (prefixes.get(level) == null) {
            PairProblem prefix = PairProblem.ofPrefix(reduction, lengths[level], meter);
            prefixes.compareAndSet(level, null, new Prefix(prefix, 0, reduction.types(), weights, meter));
        }
        return prefixes.get(level);
    }

    Prefix longest(WorkMeter meter) {
        return prefix(lengths.length - 1, meter);
    }
}
