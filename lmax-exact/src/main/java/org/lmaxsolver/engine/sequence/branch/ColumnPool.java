package org.lmaxsolver.engine.sequence.branch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;

/** Sequences that one machine can run on time, each with other jobs. Immutable. */
public final class ColumnPool {
    static final ColumnPool EMPTY = new Builder().build();

    private final int[] first;
    private final int[] jobs;

    private ColumnPool(int[] first, int[] jobs) {
        this.first = first;
        this.jobs = jobs;
    }

    public int count() {
        return first.length - 1;
    }

    /** The jobs of all columns are numbered in a row. */
    int first(int column) {
        return first[column];
    }

    int job(int at) {
        return jobs[at];
    }

    int[] sequence(int column) {
        return Arrays.copyOfRange(jobs, first[column], first[column + 1]);
    }

    long bytes() {
        return 4L * (first.length + jobs.length);
    }

    /** The effort of one look at every column. */
    long passCost() {
        return Cost.VISIT + Cost.READ * first.length + jobs.length;
    }

    long profit(int column, int[] profitOfJob) {
        long sum = 0;
        for (int at = first[column]; at < first[column + 1]; at++) {
            sum += profitOfJob[jobs[at]];
        }
        return sum;
    }

    long[] profits(int[] profitOfJob) {
        long[] profits = new long[count()];
        for (int column = 0; column < profits.length; column++) {
            profits[column] = profit(column, profitOfJob);
        }
        return profits;
    }

    /** The columns that pass the test. */
    ColumnPool filter(IntPredicate keeps) {
        int column = 0;
        while (column < count() && keeps.test(column)) {
            column++;
        }
        if (column == count()) {
            return this;
        }
        var kept = new Builder();
        for (int k = 0; k < count(); k++) {
            if (k < column || (k > column && keeps.test(k))) {
                kept.add(jobs, first[k], first[k + 1]);
            }
        }
        return kept.build();
    }

    /** The most profitable columns, and any that tie with the last of them, up to as many again. */
    ColumnPool best(int most, long[] profits) {
        if (count() <= most) {
            return this;
        }
        long least = Selection.kthLargest(profits.clone(), most - 1);
        int[] ties = {most};
        return filter(column -> profits[column] > least || (profits[column] == least && ties[0]-- > 0));
    }

    /** These columns, and those of the other pool whose jobs seem to be new. */
    ColumnPool with(ColumnPool other) {
        var known = new LongOpenHashSet(count() + other.count());
        var both = new Builder();
        for (int column = 0; column < count(); column++) {
            known.add(fingerprint(column));
            both.add(jobs, first[column], first[column + 1]);
        }
        for (int column = 0; column < other.count(); column++) {
            if (known.add(other.fingerprint(column))) {
                both.add(other.jobs, other.first[column], other.first[column + 1]);
            }
        }
        return both.build();
    }

    private long fingerprint(int column) {
        long sum = 0;
        for (int at = first[column]; at < first[column + 1]; at++) {
            sum += SplitMix.mix(jobs[at] + 1L);
        }
        return sum;
    }

    static final class Builder {
        private final IntArrayList first = IntArrayList.of(0);
        private final IntArrayList jobs = new IntArrayList();

        void add(int[] sequence, int from, int to) {
            for (int at = from; at < to; at++) {
                jobs.add(sequence[at]);
            }
            first.add(jobs.size());
        }

        ColumnPool build() {
            return new ColumnPool(first.toIntArray(), jobs.toIntArray());
        }
    }
}
