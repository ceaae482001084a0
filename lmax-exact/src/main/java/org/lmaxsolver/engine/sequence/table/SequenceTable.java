package org.lmaxsolver.engine.sequence.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.ShopPairs;

/**
 * For each of a machine's {@link Candidates} and each time: the most profit that a sequence can earn which starts with
 * that job, no earlier. It forgets which jobs it has used, so a job may come again wherever the rule of order allows.
 * That can only overstate the profit. Filling it takes O(H (n + b a)) time, for H grains, b batches and the few arcs a
 * that are worth trying.
 */
public final class SequenceTable {
    /** Profits must sum to less. No true sequence earns more, so larger cells are cut to this and cannot overflow. */
    public static final int CEILING = 1 << 30;

    private static final int MOST_CELLS = 1 << 22;

    private final Candidates candidates;
    private final CoarseTimes coarse;
    /** Each batch's candidates by falling release. */
    private final int[] byRelease;
    /** How many of its batch are released after a candidate starts, if it ends at the present time. */
    private final int[] releasedLater;

    private final int[] bestOfLatest;
    private final int[] afterChange;
    private int[] fromJob = new int[0];
    private int[] fromBatch = new int[0];
    private int[] fromAny = new int[0];
    private int jobs;
    private int batches;
    private boolean anyRelease;

    public SequenceTable(ShopPairs pairs) {
        int count = pairs.shop().jobCount();
        candidates = new Candidates(pairs);
        coarse = new CoarseTimes(count);
        byRelease = new int[count];
        releasedLater = new int[count];
        bestOfLatest = new int[count + 1];
        afterChange = new int[count];
    }

    public Candidates candidates() {
        return candidates;
    }

    /** Fills the table for the candidates that were gathered, with at most about {@code widest} grains. */
    public void fill(int widest, WorkMeter meter) {
        jobs = candidates.count();
        batches = candidates.batchCount();
        coarse.round(candidates, Math.min(widest, MOST_CELLS / Math.max(1, jobs)));
        int rows = coarse.horizon + 1;
        fromJob = cleared(fromJob, rows * jobs);
        fromBatch = cleared(fromBatch, rows * batches);
        fromAny = cleared(fromAny, rows);
        Arrays.fill(afterChange, 0, batches, 0);
        sortByRelease();
        meter.spend(Cost.VISIT * jobs + Cost.READ * batches * batches);
        for (int now = coarse.horizon; now > 0; now--) {
            long arcs = 0;
            for (int batch = 0; batch < batches; batch++) {
                arcs += tryChanges(batch, now);
                endBatchAt(batch, now);
            }
            summarise(now - 1);
            meter.spend((anyRelease ? Cost.ADD : Cost.READ) * jobs + Cost.LOOKUP * batches + Cost.READ * arcs);
        }
    }

    private static int[] cleared(int[] cells, int length) {
        if (cells.length < length) {
            return new int[length + length / 4];
        }
        Arrays.fill(cells, 0, length, 0);
        return cells;
    }

    private void sortByRelease() {
        anyRelease = false;
        for (int k = 0; k < jobs; k++) {
            byRelease[k] = k;
            releasedLater[k] = 0;
            anyRelease |= candidates.release(k) > 0;
        }
        for (int batch = 0; batch < batches && anyRelease; batch++) {
            IntArrays.quickSort(
                    byRelease,
                    candidates.firstOf(batch),
                    candidates.firstOf(batch + 1),
                    (a, b) -> Long.compare(candidates.release(b), candidates.release(a)));
        }
    }

    /** Finds the best way on from a batch into another. The arcs are sorted, so it can stop early. */
    private int tryChanges(int batch, int now) {
        int[] setup = coarse.setup;
        int[] successor = coarse.successor;
        int best = afterChange[batch];
        int first = batch * batches;
        int arc = first;
        for (; arc < first + batches; arc++) {
            int start = now + setup[arc];
            if (start >= coarse.horizon || fromAny[start] <= best) {
                break;
            }
            if (successor[arc] != batch) {
                best = Math.max(best, fromBatch[start * batches + successor[arc]]);
            }
        }
        afterChange[batch] = best;
        return arc - first;
    }

    /** Fills the cell of each of the batch's jobs that ends now. */
    private void endBatchAt(int batch, int now) {
        int first = candidates.firstOf(batch);
        int last = candidates.firstOf(batch + 1) - 1;
        int next = Math.min(coarse.horizon, now + coarse.withinBatch[batch]) * jobs;
        if (anyRelease) {
            for (int k = first, best = 0; k <= last; k++) {
                best = Math.max(best, fromJob[next + byRelease[k]]);
                bestOfLatest[k - first + 1] = best;
            }
        }
        int onwards = afterChange[batch];
        for (int k = last; k >= first; k--) {
            int start = now - coarse.time[k];
            if (now <= coarse.deadline[k] && start >= coarse.release[k]) {
                int rest = anyRelease ? Math.max(onwards, bestOfLatest[releasedAfter(k, start, first, last)]) : onwards;
                fromJob[start * jobs + k] = Math.min(CEILING, rest + candidates.profit(k));
            }
            onwards = Math.max(onwards, fromJob[next + k]);
        }
    }

    private int releasedAfter(int candidate, int start, int first, int last) {
        int count = releasedLater[candidate];
        while (first + count <= last && candidates.release(byRelease[first + count]) > start * coarse.grain) {
            count++;
        }
        releasedLater[candidate] = count;
        return count;
    }

    /** Completes a row: a job that is not released yet waits. */
    private void summarise(int now) {
        int row = now * jobs;
        for (int k = 0; k < jobs && anyRelease; k++) {
            fromJob[row + k] = Math.max(fromJob[row + k], fromJob[row + jobs + k]);
        }
        int bestOfAll = 0;
        for (int batch = 0, k = 0; batch < batches; batch++) {
            int best = 0;
            for (int end = candidates.firstOf(batch + 1); k < end; k++) {
                best = Math.max(best, fromJob[row + k]);
            }
            fromBatch[now * batches + batch] = best;
            bestOfAll = Math.max(bestOfAll, best);
        }
        fromAny[now] = bestOfAll;
    }

    /** No sequence of the machine earns more. */
    public long best() {
        int best = 0;
        for (int arc = batches * batches; arc < (batches + 1) * batches; arc++) {
            best = Math.max(best, fromBatch[coarse.setup[arc] * batches + coarse.successor[arc]]);
        }
        return best + coarse.freeProfit;
    }

    /** The row for a reading of the machine's clock. */
    public int row(long reading) {
        return coarse.withinHorizon(reading);
    }

    /** The most that a true sequence can earn from this row on. */
    public long fromAny(int row) {
        return fromAny[row] + coarse.freeProfit;
    }

    /** The same, if it starts in this batch. */
    public long fromBatch(int row, int batch) {
        return coarse.anyFree ? fromAny(row) : fromBatch[row * batches + batch];
    }

    /** The same, if it starts with this job and obeys the rule of order. */
    public long fromJob(int row, int candidate) {
        return coarse.anyFree ? fromAny(row) : fromJob[row * jobs + candidate];
    }

    /** Whether the times were rounded. */
    public boolean isCoarse() {
        return coarse.grain > candidates.unit();
    }

    /**
     * Follows the table to a good sequence without the jobs that are marked, and writes its candidates. With none marked
     * it is the best one.
     */
    int trace(boolean[] marked, IntArrayList into, WorkMeter meter) {
        into.clear();
        for (int batch = batches, previous = -1, start = 0, now = 0; ; ) {
            int best = 0;
            int next = -1;
            int nextStart = 0;
            for (int arc = batch * batches; arc < (batch + 1) * batches; arc++) {
                int row = Math.min(coarse.horizon, now + coarse.setup[arc]);
                int to = coarse.successor[arc];
                for (int k = candidates.firstOf(to);
                        k < candidates.firstOf(to + 1) && fromBatch[row * batches + to] > best;
                        k++) {
                    if (fromJob[row * jobs + k] > best
                            && !marked[k]
                            && (to != batch || candidates.mayFollow(k, previous, start * coarse.grain))) {
                        best = fromJob[row * jobs + k];
                        next = k;
                        nextStart = Math.max(row, coarse.release[k]);
                    }
                }
            }
            meter.spend(Cost.READ * jobs);
            if (next < 0) {
                break;
            }
            into.add(next);
            previous = next;
            batch = candidates.batchOf(next);
            start = nextStart;
            now = start + coarse.time[next];
        }
        for (int k = 0; k < jobs && coarse.anyFree; k++) {
            if (coarse.time[k] == 0) {
                into.add(k);
            }
        }
        return into.size();
    }
}
