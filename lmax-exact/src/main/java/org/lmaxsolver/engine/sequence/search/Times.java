package org.lmaxsolver.engine.sequence.search;

/** Comparisons of times without a branch, since in a search their outcome cannot be predicted. */
final class Times {
    private Times() {}

    static long positive(long time) {
        return time & ~(time >> 63);
    }

    static long later(long a, long b) {
        return b + positive(a - b);
    }

    static long earlier(long a, long b) {
        return a - positive(a - b);
    }
}
