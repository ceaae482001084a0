package org.lmaxsolver.engine.sequence.table;

import java.util.Arrays;

/**
 * The arcs from each batch to the others, laid out for the inner loop of a {@link SequenceTable}.
 *
 * <p>Each batch has two lists, by rising setup: to the batches with a job on the shortlist, and to the rest. The rest are
 * seldom good, so on their own they are soon ruled out. A list is read four arcs at a time, and padded to fit.
 */
final class ChangeArcs {
    private static final int STRIDE = 4;

    /** The setup between two jobs of one batch. */
    final int[] withinBatch;

    final boolean[] isListed;
    boolean anyUnlisted;
    /** How many rows beyond the horizon an arc can reach. */
    int longest;

    private final PairShortlist shortlist;
    private final int[] first;
    /** Where the successor's cell lies, counted from the start of the present row. */
    private int[] offset = new int[0];
    /** The setup of the first arc of each four. */
    private int[] leastSetup = new int[0];

    private int tried;

    ChangeArcs(int jobs, PairShortlist shortlist) {
        this.shortlist = shortlist;
        withinBatch = new int[jobs];
        isListed = new boolean[jobs];
        first = new int[2 * jobs + 1];
    }

    void arrange(Candidates candidates, CoarseTimes coarse) {
        int batches = candidates.batchCount();
        Arrays.fill(isListed, 0, batches, false);
        for (int k = 0; k < candidates.count(); k++) {
            isListed[candidates.batchOf(k)] |= shortlist.contains(candidates.job(k), candidates.machine());
        }
        anyUnlisted = false;
        for (int batch = 0; batch < batches; batch++) {
            anyUnlisted |= !isListed[batch];
        }
        if (offset.length < batches * (batches + 2 * STRIDE)) {
            offset = new int[batches * (batches + 2 * STRIDE)];
            leastSetup = new int[offset.length / STRIDE];
        }
        longest = 0;
        for (int batch = 0; batch < batches; batch++) {
            first[2 * batch + 1] = list(coarse, batch, batches, true, first[2 * batch]);
            first[2 * batch + 2] =
                    anyUnlisted ? list(coarse, batch, batches, false, first[2 * batch + 1]) : first[2 * batch + 1];
            longest = Math.max(longest, coarse.setup[candidates.firstArc(batch + 1) - 1]);
        }
    }

    private int list(CoarseTimes coarse, int batch, int batches, boolean listed, int from) {
        int at = from;
        for (int arc = batch * batches; arc < (batch + 1) * batches; arc++) {
            int to = coarse.successor[arc];
            if (to == batch) {
                withinBatch[batch] = coarse.setup[arc];
            } else if (isListed[to] == listed) {
                if (at % STRIDE == 0) {
                    leastSetup[at / STRIDE] = coarse.setup[arc];
                }
                offset[at++] = coarse.setup[arc] * batches + to;
            }
        }
        for (; at % STRIDE != 0; at++) {
            offset[at] = offset[at - 1];
        }
        return at;
    }

    /**
     * The best cell that one of a batch's lists leads to from a row, or what is known if that is more. It stops where even
     * the best of the list's batches, by row, would be no gain.
     */
    int best(int batch, boolean listed, int row, int[] cells, int rowStart, int[] bestByRow, int known) {
        int[] to = offset;
        int list = 2 * batch + (listed ? 0 : 1);
        int best = known;
        int arc = first[list];
        for (int end = first[list + 1]; arc < end && bestByRow[row + leastSetup[arc >> 2]] > best; arc += STRIDE) {
            int one = Math.max(cells[rowStart + to[arc]], cells[rowStart + to[arc + 1]]);
            int other = Math.max(cells[rowStart + to[arc + 2]], cells[rowStart + to[arc + 3]]);
            best = Math.max(best, Math.max(one, other));
        }
        tried += arc - first[list];
        return best;
    }

    /** How many arcs were tried since the last call. */
    int takeTried() {
        int count = tried;
        tried = 0;
        return count;
    }
}
