package org.lmaxsolver.heuristics;

import java.util.Arrays;

/** Sorts indices by a key, keeping the order of those that tie. */
final class StableSort {
    private StableSort() {}

    static int[] indices(int count) {
        int[] indices = new int[count];
        for (int i = 0; i < count; i++) {
            indices[i] = i;
        }
        return indices;
    }

    /**
     * Reorders the items by rising {@code keyOfItem[item]}.
     *
     * <p>Key and position are packed into one long, so that the primitive sort is stable. A key too wide for that is
     * sorted in pieces, the lowest first.
     */
    static void byKey(int[] items, long[] keyOfItem) {
        if (items.length < 2) {
            return;
        }
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        for (int item : items) {
            least = Math.min(least, keyOfItem[item]);
            greatest = Math.max(greatest, keyOfItem[item]);
        }
        int keyBits = Long.SIZE - Long.numberOfLeadingZeros(greatest - least);
        int positionBits = Integer.SIZE - Integer.numberOfLeadingZeros(items.length - 1);
        long positionMask = (1L << positionBits) - 1;
        for (int shift = 0; shift < keyBits; shift += Long.SIZE - 1 - positionBits) {
            long[] packed = new long[items.length];
            for (int position = 0; position < items.length; position++) {
                long piece = (keyOfItem[items[position]] - least) >>> shift;
                packed[position] = ((piece << positionBits) & Long.MAX_VALUE) | position;
            }
            Arrays.sort(packed);
            int[] before = items.clone();
            for (int position = 0; position < items.length; position++) {
                items[position] = before[(int) (packed[position] & positionMask)];
            }
        }
    }
}
