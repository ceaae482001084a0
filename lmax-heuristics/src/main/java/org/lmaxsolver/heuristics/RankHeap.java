package org.lmaxsolver.heuristics;

import java.util.Arrays;

/** A binary heap of ranks, the least first. This module has no library with one that does not box them. */
final class RankHeap {
    /** The first of an empty heap, which comes after every rank. */
    static final int EMPTY = Integer.MAX_VALUE;

    private int[] ranks = {};
    private int size;

    void clear() {
        size = 0;
    }

    int first() {
        return size == 0 ? EMPTY : ranks[0];
    }

    void add(int rank) {
        if (size == ranks.length) {
            ranks = Arrays.copyOf(ranks, 2 * size + 2);
        }
        int at = size++;
        for (; at > 0 && ranks[(at - 1) / 2] > rank; at = (at - 1) / 2) {
            ranks[at] = ranks[(at - 1) / 2];
        }
        ranks[at] = rank;
    }

    void removeFirst() {
        int rank = ranks[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && ranks[child + 1] < ranks[child]) {
                child++;
            }
            if (ranks[child] >= rank) {
                break;
            }
            ranks[at] = ranks[child];
            at = child;
        }
        ranks[at] = rank;
    }
}
