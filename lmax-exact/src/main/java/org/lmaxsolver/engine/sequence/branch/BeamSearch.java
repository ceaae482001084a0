package org.lmaxsolver.engine.sequence.branch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.table.Candidates;
import org.lmaxsolver.engine.sequence.table.SequenceTable;

/**
 * Lists a machine's most profitable sets of jobs, each with an order that is on time. It extends sequences one job at a
 * time, and drops those that the {@link SequenceTable} shows cannot reach a floor. Of two with the same jobs and the same
 * last job, the one that ends first can do all that the other can.
 *
 * <p>Where a step has more sequences than the beam is wide, those with the lowest bounds go. The list is then complete
 * only above those bounds, and says so.
 */
public final class BeamSearch {
    private final int words;
    private final long[] required;
    private final int[] requiredList;
    private final Labels found;
    private final IntArrayList parents = new IntArrayList();
    private final IntArrayList lasts = new IntArrayList();
    private Labels layer;
    private Labels nextLayer;
    private int requiredCount;
    private long completeFrom;

    BeamSearch(int jobs) {
        words = (jobs + 63) / 64;
        required = new long[words];
        requiredList = new int[jobs];
        found = new Labels(words);
        layer = new Labels(words);
        nextLayer = new Labels(words);
    }

    /** Lists up to {@code most} sets that hold all the fixed jobs and earn at least the floor, from a filled table. */
    public ColumnPool list(SequenceTable table, LivePairs live, long floor, int width, int most, WorkMeter meter) {
        Candidates candidates = table.candidates();
        noteRequired(candidates, live);
        found.clear(most, floor, true);
        parents.clear();
        lasts.clear();
        completeFrom = floor;
        layer.clear(width, floor, false);
        layer.addStart();
        while (layer.count > 0) {
            int base = parents.size();
            parents.addElements(base, layer.parent, 0, layer.count);
            lasts.addElements(base, layer.last, 0, layer.count);
            for (int label = 0; label < layer.count; label++) {
                if (layer.profit[label] >= found.floor && layer.containsAll(label, required)) {
                    found.add(
                            layer, label, -1, base + label, layer.end[label], layer.profit[label], layer.profit[label]);
                }
            }
            nextLayer.clear(width, found.floor, false);
            for (int label = 0; label < layer.count; label++) {
                if (layer.bound[label] >= nextLayer.floor) {
                    meter.spend(extend(table, label, base + label));
                }
            }
            nextLayer.narrow();
            meter.spend(Cost.TRIAL * layer.count);
            completeFrom = Math.max(completeFrom, nextLayer.floor);
            Labels done = layer;
            layer = nextLayer;
            nextLayer = done;
        }
        found.narrow();
        completeFrom = Math.max(completeFrom, found.floor);
        return columns(candidates, meter);
    }

    /** The last list has every set that earns at least this. */
    long completeFrom() {
        return completeFrom;
    }

    private void noteRequired(Candidates candidates, LivePairs live) {
        Arrays.fill(required, 0);
        requiredCount = 0;
        for (int k = 0; k < candidates.count(); k++) {
            if (live.isFixed(candidates.job(k))) {
                required[k >>> 6] |= 1L << k;
                requiredList[requiredCount++] = k;
            }
        }
        IntArrays.quickSort(
                requiredList, 0, requiredCount, (a, b) -> Long.compare(candidates.deadline(a), candidates.deadline(b)));
    }

    /** The latest end of a next job that leaves time for the fixed jobs still to come, in due-date order. */
    private long latestEnd(Candidates candidates, int label) {
        long latest = Long.MAX_VALUE;
        long work = 0;
        for (int k = 0; k < requiredCount; k++) {
            if (!layer.contains(label, requiredList[k])) {
                work += candidates.time(requiredList[k]);
                latest = Math.min(latest, candidates.deadline(requiredList[k]) - work);
            }
        }
        return latest;
    }

    /** Returns the effort. */
    private long extend(SequenceTable table, int label, int number) {
        Candidates candidates = table.candidates();
        int previous = layer.last[label];
        int batch = previous < 0 ? candidates.batchCount() : candidates.batchOf(previous);
        long free = layer.end[label];
        long previousStart = previous < 0 ? 0 : free - candidates.time(previous);
        long earned = layer.profit[label];
        long latestEnd = latestEnd(candidates, label);
        long effort = Cost.VISIT + Cost.READ * requiredCount;
        for (int arc = candidates.firstArc(batch); arc < candidates.firstArc(batch + 1); arc++) {
            long setUp = free + candidates.setup(arc);
            int row = table.row(setUp);
            if (setUp > latestEnd || earned + table.fromAny(row) < nextLayer.floor) {
                break;
            }
            int to = candidates.successor(arc);
            effort += Cost.ADD;
            if (earned + table.fromBatch(row, to) < nextLayer.floor) {
                continue;
            }
            for (int k = candidates.firstOf(to); k < candidates.firstOf(to + 1); k++) {
                long bound = earned + table.fromJob(row, k);
                effort += Cost.READ;
                if (bound < nextLayer.floor
                        || layer.contains(label, k)
                        || (to == batch && !candidates.mayFollow(k, previous, previousStart))) {
                    continue;
                }
                long end = Math.max(setUp, candidates.release(k)) + candidates.time(k);
                boolean isRequired = (required[k >>> 6] & (1L << k)) != 0;
                if (end <= candidates.deadline(k) && (isRequired || end <= latestEnd)) {
                    nextLayer.add(layer, label, k, number, end, earned + candidates.profit(k), bound);
                    effort += Cost.TRIAL;
                }
            }
        }
        return effort;
    }

    private ColumnPool columns(Candidates candidates, WorkMeter meter) {
        var pool = new ColumnPool.Builder();
        int[] sequence = new int[candidates.count()];
        for (int column = 0; column < found.count; column++) {
            int first = sequence.length;
            for (int label = found.parent[column]; lasts.getInt(label) >= 0; label = parents.getInt(label)) {
                sequence[--first] = candidates.job(lasts.getInt(label));
            }
            pool.add(sequence, first, sequence.length);
            meter.spend(Cost.VISIT + Cost.LOOKUP * (sequence.length - first));
        }
        return pool.build();
    }
}
