package org.lmaxsolver.engine.sequence.table;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The {@link Candidates}' times in whole grains, all rounded down, so that a sequence that is on time stays on time.
 *
 * <p>A job shorter than a grain is <i>free</i>: it is left out, its profit is granted, and each setup is lowered to the
 * quickest way through such jobs.
 */
final class CoarseTimes {
    final int[] time;
    /** For a free job, never. */
    final int[] release;

    final int[] deadline;
    /** By the candidates' arcs. */
    int[] setup = new int[0];

    int[] successor = new int[0];
    long grain;
    int horizon;
    long freeProfit;
    boolean anyFree;

    private final long[] fromFree;

    CoarseTimes(int jobs) {
        time = new int[jobs];
        release = new int[jobs];
        deadline = new int[jobs];
        fromFree = new long[jobs];
    }

    void round(Candidates candidates, int widest) {
        long latest = 0;
        for (int k = 0; k < candidates.count(); k++) {
            latest = Math.max(latest, candidates.deadline(k));
        }
        grain = candidates.unit() * (1 + latest / candidates.unit() / widest);
        horizon = (int) (latest / grain);
        freeProfit = 0;
        anyFree = false;
        for (int k = 0; k < candidates.count(); k++) {
            time[k] = grains(candidates.time(k));
            release[k] = time[k] == 0 ? Integer.MAX_VALUE : grains(candidates.release(k));
            deadline[k] = grains(candidates.deadline(k));
            anyFree |= time[k] == 0;
            freeProfit += time[k] == 0 ? candidates.profit(k) : 0;
        }
        int arcs = candidates.firstArc(candidates.batchCount() + 1);
        if (setup.length < arcs) {
            setup = new int[arcs];
            successor = new int[arcs];
        }
        for (int arc = 0; arc < arcs; arc++) {
            successor[arc] = candidates.successor(arc);
            setup[arc] = grains(candidates.setup(arc));
        }
        if (anyFree) {
            lowerSetups(candidates);
        }
    }

    /** Nothing starts at the horizon, so that stands for all later readings. */
    int grains(long reading) {
        return (int) Math.min(horizon, grain == 1 ? reading : reading / grain);
    }

    private void lowerSetups(Candidates candidates) {
        int batches = candidates.batchCount();
        Arrays.fill(fromFree, 0, batches, horizon);
        for (int batch = 0; batch < batches; batch++) {
            for (int arc = candidates.firstArc(batch);
                    hasFree(candidates, batch) && arc < candidates.firstArc(batch + 1);
                    arc++) {
                fromFree[successor[arc]] = Math.min(fromFree[successor[arc]], setup[arc]);
            }
        }
        for (int batch = 0; batch <= batches; batch++) {
            int first = candidates.firstArc(batch);
            int arc = first;
            while (!hasFree(candidates, successor[arc])) {
                arc++;
            }
            long toFree = setup[arc];
            for (arc = first; arc < first + batches; arc++) {
                setup[arc] = (int) Math.min(setup[arc], toFree + fromFree[successor[arc]]);
            }
            IntArrays.quickSort(setup, successor, first, first + batches);
        }
    }

    private boolean hasFree(Candidates candidates, int batch) {
        for (int k = candidates.firstOf(batch); k < candidates.firstOf(batch + 1); k++) {
            if (time[k] == 0) {
                return true;
            }
        }
        return false;
    }
}
