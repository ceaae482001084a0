package org.lmaxsolver.core;

import java.util.Arrays;

/** Collects spans of time {@code [from, to)}, in any order, and merges those that touch or overlap. */
final class Spans {
    static final long[] NONE = {};

    /** Pairs of from and to. A full array is never written to, so it may be shared. */
    private long[] edges;

    private int size;

    Spans(long[] pairs) {
        edges = pairs;
        size = pairs.length;
    }

    int count() {
        return size / 2;
    }

    void add(long from, long to) {
        if (from >= to) {
            return;
        }
        if (size == edges.length) {
            edges = Arrays.copyOf(edges, Math.max(4, 2 * size));
        }
        edges[size++] = from;
        edges[size++] = to;
    }

    /** Rising pairs of from and to, with a gap between each two. The caller must not change them. */
    long[] merged() {
        if (!isMerged()) {
            merge();
        }
        if (size != edges.length) {
            edges = Arrays.copyOf(edges, size);
        }
        return edges;
    }

    private boolean isMerged() {
        for (int at = 2; at < size; at += 2) {
            if (edges[at] <= edges[at - 1]) {
                return false;
            }
        }
        return true;
    }

    /** The union depends only on how many spans have begun and ended, so both kinds of edge are sorted apart. */
    private void merge() {
        long[] froms = new long[count()];
        long[] tos = new long[count()];
        for (int span = 0; span < froms.length; span++) {
            froms[span] = edges[2 * span];
            tos[span] = edges[2 * span + 1];
        }
        Arrays.sort(froms);
        Arrays.sort(tos);
        edges = new long[size];
        size = 0;
        for (int span = 0; span < froms.length; span++) {
            if (size > 0 && froms[span] <= edges[size - 1]) {
                edges[size - 1] = tos[span];
            } else {
                add(froms[span], tos[span]);
            }
        }
    }

    /** How many of the rising values are at most the key. */
    static int countUpTo(long[] values, long key) {
        int low = 0;
        int high = values.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] <= key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
