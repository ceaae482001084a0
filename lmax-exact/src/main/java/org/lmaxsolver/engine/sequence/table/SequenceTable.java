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

    private static final int MOST_CELLS = 1 << 21;

    private final Candidates candidates;
    private final CoarseTimes coarse;
    private final ChangeArcs arcs;
    private final int[] lastEnd;
    private final int[] byLastEnd;
    /** Each batch's candidates by falling release. */
    private final int[] byRelease;
    /** How many of its batch are released after a candidate starts, if it ends at the present time. */
    private final int[] releasedLater;

    private final int[] bestOfLatest;
    private final int[] afterChange;

    private int[] fromJob = new int[0];
    private int[] fromBatch = new int[0];
    private int[] fromAny = new int[0];
    private int[] fromListed = new int[0];
    private int[] fromUnlisted = new int[0];
    private int jobs;
    private int batches;
    private boolean anyRelease;

    public SequenceTable(ShopPairs pairs, PairShortlist shortlist) {
        int count = pairs.shop().jobCount();
        candidates = new Candidates(pairs);
        coarse = new CoarseTimes(count);
        arcs = new ChangeArcs(count, shortlist);
        lastEnd = new int[count];
        byLastEnd = new int[count];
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
        arcs.arrange(candidates, coarse);
        int rows = coarse.horizon + arcs.longest + 1;
        fromJob = cleared(fromJob, rows * jobs);
        fromBatch = cleared(fromBatch, rows * batches);
        fromListed = cleared(fromListed, rows);
        fromUnlisted = cleared(fromUnlisted, rows);
        fromAny = cleared(fromAny, rows);
        prepare();
        meter.spend(Cost.RANK * jobs + Cost.TEST * batches * batches + (long) rows * jobs / 4);
        for (int now = coarse.horizon, active = 0; now > 0; now--) {
            while (active < batches && lastEnd[byLastEnd[active]] >= now) {
                active++;
            }
            long cells = 0;
            for (int k = 0; k < active; k++) {
                cells += endBatchAt(byLastEnd[k], now);
            }
            completeRow(now - 1, active);
            meter.spend(Cost.VISIT * (1 + active) + (anyRelease ? Cost.TEST : Cost.ADD) * cells + arcs.takeTried());
        }
    }

    private static int[] cleared(int[] cells, int length) {
        if (cells.length < length) {
            return new int[length + length / 4];
        }
        Arrays.fill(cells, 0, length, 0);
        return cells;
    }

    private void prepare() {
        anyRelease = false;
        for (int k = 0; k < jobs; k++) {
            byRelease[k] = k;
            releasedLater[k] = 0;
            anyRelease |= candidates.release(k) > 0;
        }
        for (int batch = 0; batch < batches; batch++) {
            int end = candidates.firstOf(batch + 1);
            afterChange[batch] = 0;
            byLastEnd[batch] = batch;
            lastEnd[batch] = coarse.deadline[end - 1];
            if (anyRelease) {
                IntArrays.quickSort(
                        byRelease,
                        candidates.firstOf(batch),
                        end,
                        (a, b) -> Long.compare(candidates.release(b), candidates.release(a)));
            }
        }
        IntArrays.quickSort(byLastEnd, 0, batches, (a, b) -> lastEnd[b] - lastEnd[a]);
    }

    /** Fills the cell of each of the batch's jobs that ends now, and returns how many there are. */
    private int endBatchAt(int batch, int now) {
        int onwards = arcs.best(batch, true, now, fromBatch, now * batches, fromListed, afterChange[batch]);
        if (arcs.anyUnlisted) {
            onwards = arcs.best(batch, false, now, fromBatch, now * batches, fromUnlisted, onwards);
        }
        afterChange[batch] = onwards;
        int first = candidates.firstOf(batch);
        int last = candidates.firstOf(batch + 1) - 1;
        int next = (now + arcs.withinBatch[batch]) * jobs;
        int[] cells = fromJob;
        int known = 0;
        int k = last;
        for (; k >= first && now <= coarse.deadline[k]; k--) {
            int start = now - coarse.time[k];
            if (start >= coarse.release[k]) {
                int rest = onwards;
                if (anyRelease) {
                    int later = releasedAfter(k, start, first, last);
                    for (; known < later; known++) {
                        bestOfLatest[known + 1] = Math.max(bestOfLatest[known], cells[next + byRelease[first + known]]);
                    }
                    rest = Math.max(rest, bestOfLatest[later]);
                }
                int cell = Math.min(CEILING, rest + candidates.profit(k));
                cells[start * jobs + k] = cell;
                fromBatch[start * batches + batch] = Math.max(fromBatch[start * batches + batch], cell);
            }
            onwards = Math.max(onwards, cells[next + k]);
        }
        return last - k;
    }

    private int releasedAfter(int candidate, int start, int first, int last) {
        int count = releasedLater[candidate];
        while (first + count <= last && candidates.release(byRelease[first + count]) > start * coarse.grain) {
            count++;
        }
        releasedLater[candidate] = count;
        return count;
    }

    /** A job that is not released yet waits. */
    private void completeRow(int now, int active) {
        if (anyRelease) {
            carryBack(fromJob, now * jobs, jobs);
            carryBack(fromBatch, now * batches, batches);
        }
        int listed = 0;
        int unlisted = 0;
        for (int k = 0; k < active; k++) {
            int batch = byLastEnd[k];
            int cell = fromBatch[now * batches + batch];
            listed = Math.max(listed, arcs.isListed[batch] ? cell : 0);
            unlisted = Math.max(unlisted, arcs.isListed[batch] ? 0 : cell);
        }
        fromListed[now] = listed;
        fromUnlisted[now] = unlisted;
        fromAny[now] = Math.max(listed, unlisted);
    }

    private static void carryBack(int[] cells, int rowStart, int length) {
        for (int at = rowStart; at < rowStart + length; at++) {
            cells[at] = Math.max(cells[at], cells[at + length]);
        }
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
        return coarse.grains(reading);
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

    public long grain() {
        return coarse.grain;
    }

    /** Whether the times were rounded. */
    boolean isCoarse() {
        return coarse.grain > candidates.unit();
    }

    /** What the machine earns in a unit of time, on average. */
    double profitPerTime() {
        return best() / Math.max(1.0, (double) coarse.horizon * coarse.grain);
    }

    /** Marks the candidates that are the best to start with at some time, and no others. */
    void markLeaders(boolean[] marked) {
        Arrays.fill(marked, false);
        for (int row = 0; row < coarse.horizon; row++) {
            for (int k = 0; k < jobs && fromAny[row] > fromAny[row + 1]; k++) {
                if (fromJob[row * jobs + k] == fromAny[row]) {
                    marked[k] = true;
                    break;
                }
            }
        }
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
