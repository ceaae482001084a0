package org.lmaxsolver.heuristics;

/** Keeps the first of the items 0 to size - 1 under a ranking that changes one item at a time, in O(log size). */
final class Tournament {
    static final int NONE = -1;

    /** A strict total order. */
    @FunctionalInterface
    interface Ranking {
        boolean precedes(int item, int other);
    }

    private final int size;
    private final Ranking ranking;

    /** Node 1 is the root, node k has the children 2k and 2k + 1, and item i is the leaf size + i. */
    private final int[] winnerAt;

    Tournament(int size, Ranking ranking) {
        this.size = size;
        this.ranking = ranking;
        this.winnerAt = new int[Math.max(2, 2 * size)];
        restart();
    }

    /** Enters every item afresh. */
    void restart() {
        winnerAt[1] = NONE;
        for (int item = 0; item < size; item++) {
            winnerAt[size + item] = item;
        }
        for (int node = size - 1; node >= 1; node--) {
            winnerAt[node] = better(winnerAt[2 * node], winnerAt[2 * node + 1]);
        }
    }

    int winner() {
        return winnerAt[1];
    }

    int runnerUp() {
        int best = NONE;
        for (int node = size + winner(); node > 1; node >>= 1) {
            best = better(best, winnerAt[node ^ 1]);
        }
        return best;
    }

    void changed(int item) {
        for (int node = (size + item) >> 1; node >= 1; node >>= 1) {
            int winner = better(winnerAt[2 * node], winnerAt[2 * node + 1]);
            if (winner == winnerAt[node] && winner != item) {
                return;
            }
            winnerAt[node] = winner;
        }
    }

    void remove(int item) {
        winnerAt[size + item] = NONE;
        changed(item);
    }

    private int better(int item, int other) {
        return other == NONE || (item != NONE && ranking.precedes(item, other)) ? item : other;
    }
}
