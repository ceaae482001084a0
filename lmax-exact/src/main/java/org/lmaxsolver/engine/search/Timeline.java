package org.lmaxsolver.engine.search;

import java.util.Arrays;
import org.lmaxsolver.engine.model.Problem;

/**
 * One machine's pairs in running order, with running maxima of their lateness from both ends. These give the machine's
 * maximum lateness after a change without making it, mostly in constant time.
 */
public final class Timeline {
    /** The lateness of no jobs: below every real one, even with a time added or taken away. */
    static final long NONE = Long.MIN_VALUE / 2;

    private final Problem problem;
    private int[] pairs = new int[8];
    private long[] start = new long[9];
    private long[] lateness = new long[8];
    /** The maximum over the positions before each one. */
    private long[] worstBefore = new long[9];
    /** The maximum over each position and those after it. */
    private long[] worstFrom = new long[9];

    private int size;

    public Timeline(Problem problem) {
        this.problem = problem;
        clear();
    }

    void clear() {
        size = 0;
        worstBefore[0] = NONE;
        worstFrom[0] = NONE;
    }

    public int size() {
        return size;
    }

    int pair(int position) {
        return pairs[position];
    }

    long maxLateness() {
        return worstFrom[0];
    }

    /** Where the pair is, or would go. */
    public int position(int pair) {
        int low = 0;
        for (int span = size; span > 0; ) {
            int half = span >>> 1;
            low += pairs[low + half] < pair ? span - half : 0;
            span = half;
        }
        return low;
    }

    /** The last position that is later than the target, or -1. */
    int lastBeyond(long target) {
        int position = size - 1;
        while (position >= 0 && lateness[position] <= target) {
            position--;
        }
        return position;
    }

    /** The maximum lateness with one more pair, which goes at the given position. */
    public long with(int pair, int position) {
        long time = problem.time(pair);
        long own = start[position] + time - problem.due(pair);
        return Math.max(Math.max(worstBefore[position], own), worstFrom[position] + time);
    }

    /** The maximum lateness without the pair at a position. */
    public long without(int position) {
        return Math.max(worstBefore[position], worstFrom[position + 1] - timeAt(position));
    }

    long end() {
        return start[size];
    }

    long timeAt(int position) {
        return start[position + 1] - start[position];
    }

    /**
     * The maximum lateness when the pair at {@code out} leaves and {@code pair} enters at {@code in}. Returns early,
     * with some value above {@code limit}, if the result is above it.
     */
    public long replacing(int out, int pair, int in, long limit) {
        long added = problem.time(pair);
        long removed = timeAt(out);
        boolean leavesFirst = out < in;
        int from = leavesFirst ? out + 1 : in;
        int to = leavesFirst ? in : out;
        long own = start[in] + added - problem.due(pair) - (leavesFirst ? removed : 0);
        long after = worstFrom[leavesFirst ? in : out + 1] + added - removed;
        long worst = Math.max(Math.max(worstBefore[Math.min(out, in)], own), after);
        long shift = leavesFirst ? -removed : added;
        if (worst > limit || Math.min(worstBefore[to], worstFrom[from]) + shift <= worst) {
            return worst;
        }
        long between = NONE;
        for (int position = from; position < to; position++) {
            between = Math.max(between, lateness[position]);
        }
        return Math.max(worst, between + shift);
    }

    /** Needs a {@link #refresh} before the next question. */
    public void insert(int pair) {
        if (size == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * size);
            lateness = new long[2 * size];
            start = new long[2 * size + 1];
            worstBefore = new long[2 * size + 1];
            worstFrom = new long[2 * size + 1];
        }
        int position = size++;
        for (; position > 0 && pairs[position - 1] > pair; position--) {
            pairs[position] = pairs[position - 1];
        }
        pairs[position] = pair;
    }

    /** Needs a {@link #refresh} before the next question. */
    void remove(int pair) {
        int position = position(pair);
        System.arraycopy(pairs, position + 1, pairs, position, --size - position);
    }

    public void refresh() {
        long end = 0;
        long worst = NONE;
        worstBefore[0] = NONE;
        for (int position = 0; position < size; position++) {
            end += problem.time(pairs[position]);
            start[position + 1] = end;
            lateness[position] = end - problem.due(pairs[position]);
            worst = Math.max(worst, lateness[position]);
            worstBefore[position + 1] = worst;
        }
        worst = NONE;
        worstFrom[size] = NONE;
        for (int position = size - 1; position >= 0; position--) {
            worst = Math.max(worst, lateness[position]);
            worstFrom[position] = worst;
        }
    }
}
