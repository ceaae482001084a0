package org.lmaxsolver.engine.assignment.search;

/**
 * The most profitable set of a few jobs that one machine can finish on time, exactly, however fine the times. Each half
 * of the jobs gives a list of the loads that it can reach, and the lists are joined, as by Horowitz and Sahni.
 */
final class SplitKnapsack {
    static final int MOST_ITEMS = 30;

    private static final long TICKS_PER_STATE = 5;

    private final long[] size = new long[MOST_ITEMS];
    private final long[] room = new long[MOST_ITEMS];
    private final long[] profit = new long[MOST_ITEMS];
    /** Sets of the first items, by their load. */
    private States front = new States();
    /** Sets of the last items, by the most load that may precede them, negated. */
    private States back = new States();

    private States spare = new States();
    private int count;
    private long effort;

    void clear() {
        count = 0;
    }

    /** Appends an item, in running order. It may be taken if the sizes taken up to and including it fit its room. */
    void add(long itemSize, long itemRoom, long itemProfit) {
        size[count] = itemSize;
        room[count] = itemRoom;
        profit[count++] = itemProfit;
    }

    /** A best set, with one bit for each item. */
    int solve() {
        front.reset(0);
        back.reset(Long.MIN_VALUE / 2);
        for (int first = 0, last = count - 1; first <= last; ) {
            if (front.count <= back.count) {
                front = extended(front, first, 0, room[first]);
                first++;
            } else {
                back = extended(back, last, -room[last], 0);
                last--;
            }
        }
        long most = -1;
        int best = 0;
        for (int f = 0, b = back.count - 1; f < front.count; f++) {
            while (front.load[f] + back.load[b] > 0) {
                b--;
            }
            if (front.profit[f] + back.profit[b] > most) {
                most = front.profit[f] + back.profit[b];
                best = front.items[f] | back.items[b];
            }
        }
        return best;
    }

    /** Merges the states with those that also take the item, which starts no sooner than {@code floor}. */
    private States extended(States old, int item, long floor, long limit) {
        States merged = spare;
        merged.prepare(2 * old.count);
        int without = 0;
        for (int with = 0; with < old.count; with++) {
            long load = Math.max(old.load[with], floor) + size[item];
            if (load > limit) {
                break;
            }
            for (; without < old.count && old.load[without] <= load; without++) {
                merged.offer(old.load[without], old.profit[without], old.items[without]);
            }
            merged.offer(load, old.profit[with] + profit[item], old.items[with] | 1 << item);
        }
        for (; without < old.count; without++) {
            merged.offer(old.load[without], old.profit[without], old.items[without]);
        }
        effort += 2 * TICKS_PER_STATE * old.count;
        spare = old;
        return merged;
    }

    /** The effort since the last call. */
    long takeEffort() {
        long ticks = effort;
        effort = 0;
        return ticks;
    }

    /** Sets in which both load and profit rise, so that none is worse than another in both. */
    private static final class States {
        long[] load = new long[1];
        long[] profit = new long[1];
        int[] items = new int[1];
        int count;

        void reset(long emptyLoad) {
            count = 0;
            offer(emptyLoad, 0, 0);
        }

        void prepare(int capacity) {
            count = 0;
            if (load.length < capacity) {
                load = new long[2 * capacity];
                profit = new long[load.length];
                items = new int[load.length];
            }
        }

        void offer(long newLoad, long newProfit, int newItems) {
            if (count == 0 || newProfit > profit[count - 1]) {
                int at = count > 0 && newLoad == load[count - 1] ? count - 1 : count++;
                load[at] = newLoad;
                profit[at] = newProfit;
                items[at] = newItems;
            }
        }
    }
}
