package org.lmaxsolver.engine.sequence.branch;

import java.util.Arrays;
import org.lmaxsolver.engine.runtime.SplitMix;

/**
 * Partial sequences of one machine, at most one for each set of jobs and last job. When they grow too many, only those
 * with the highest bounds stay, and the floor rises to just above the others'.
 */
final class Labels {
    private final int words;
    int count;
    long floor;
    int[] parent = new int[0];
    int[] last = new int[0];
    long[] end = new long[0];
    long[] profit = new long[0];
    long[] bound = new long[0];
    long[] hash = new long[0];
    long[] sets = new long[0];

    private int[] slots = new int[0];
    private int mask;
    private int width;
    private boolean bySetAlone;

    Labels(int words) {
        this.words = words;
    }

    /** With {@code setAlone}, labels that differ only in their last job count as one. */
    void clear(int newWidth, long newFloor, boolean setAlone) {
        count = 0;
        width = newWidth;
        floor = newFloor;
        bySetAlone = setAlone;
        rehash(64);
    }

    boolean contains(int label, int candidate) {
        return (sets[label * words + (candidate >>> 6)] & (1L << candidate)) != 0;
    }

    boolean containsAll(int label, long[] set) {
        for (int word = 0; word < words; word++) {
            if ((set[word] & ~sets[label * words + word]) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Adds the empty sequence. */
    void addStart() {
        reserve();
        Arrays.fill(sets, 0, words, 0);
        set(count++, -1, -1, 0, 0, Long.MAX_VALUE);
        hash[0] = 0;
    }

    /** Adds a label of {@code from} with one more job, or -1 for none, unless an equal one ends no later. */
    void add(Labels from, int label, int candidate, int newParent, long newEnd, long newProfit, long newBound) {
        reserve();
        System.arraycopy(from.sets, label * words, sets, count * words, words);
        hash[count] = from.hash[label];
        if (candidate >= 0) {
            sets[count * words + (candidate >>> 6)] |= 1L << candidate;
            hash[count] ^= SplitMix.mix(candidate + 1L);
        }
        last[count] = bySetAlone ? 0 : candidate;
        int slot = slotOf(count);
        int known = slots[slot];
        if (known < 0) {
            slots[slot] = count;
            set(count, newParent, last[count], newEnd, newProfit, newBound);
            count++;
            if (count >= 2 * width) {
                narrow();
            } else if (2 * count > mask) {
                rehash(4 * (mask + 1));
            }
        } else if (newEnd < end[known]) {
            set(known, newParent, last[known], newEnd, newProfit, newBound);
        }
    }

    private void set(int label, int newParent, int newLast, long newEnd, long newProfit, long newBound) {
        parent[label] = newParent;
        last[label] = newLast;
        end[label] = newEnd;
        profit[label] = newProfit;
        bound[label] = newBound;
    }

    /** The slot of an equal label, or the free one for this. Sets are compared in full: a proof must not rest on luck. */
    private int slotOf(int label) {
        int slot = (int) (hash[label] + last[label] * 0x9E3779B9L) & mask;
        for (int other; (other = slots[slot]) >= 0; slot = (slot + 1) & mask) {
            if (hash[other] == hash[label] && last[other] == last[label] && isSameSet(label, other)) {
                break;
            }
        }
        return slot;
    }

    private boolean isSameSet(int label, int other) {
        for (int word = 0; word < words; word++) {
            if (sets[label * words + word] != sets[other * words + word]) {
                return false;
            }
        }
        return true;
    }

    private void reserve() {
        if (count == parent.length) {
            int length = Math.max(64, 2 * count);
            parent = Arrays.copyOf(parent, length);
            last = Arrays.copyOf(last, length);
            end = Arrays.copyOf(end, length);
            profit = Arrays.copyOf(profit, length);
            bound = Arrays.copyOf(bound, length);
            hash = Arrays.copyOf(hash, length);
            sets = Arrays.copyOf(sets, length * words);
        }
    }

    private void rehash(int size) {
        if (slots.length < size) {
            slots = new int[size];
        }
        mask = size - 1;
        Arrays.fill(slots, 0, size, -1);
        for (int label = 0; label < count; label++) {
            slots[slotOf(label)] = label;
        }
    }

    /** Keeps as many labels as the width allows. */
    void narrow() {
        if (count <= width) {
            return;
        }
        long dropped = Selection.kthLargest(Arrays.copyOf(bound, count), width);
        int ties = width;
        for (int label = 0; label < count; label++) {
            ties -= bound[label] > dropped ? 1 : 0;
        }
        int kept = 0;
        for (int label = 0; label < count; label++) {
            if (bound[label] > dropped || (bound[label] == dropped && ties-- > 0)) {
                set(kept, parent[label], last[label], end[label], profit[label], bound[label]);
                hash[kept] = hash[label];
                System.arraycopy(sets, label * words, sets, kept++ * words, words);
            }
        }
        count = kept;
        floor = dropped + 1;
        rehash(mask + 1);
    }
}
