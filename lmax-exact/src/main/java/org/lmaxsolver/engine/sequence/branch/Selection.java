package org.lmaxsolver.engine.sequence.branch;

import it.unimi.dsi.fastutil.longs.LongArrays;

/** Finds a rank without sorting. */
final class Selection {
    private Selection() {}

    /** The value that has k before it in falling order. The array is rearranged. */
    static long kthLargest(long[] values, int k) {
        for (int low = 0, high = values.length - 1; low < high; ) {
            long pivot = values[k];
            int left = low;
            int right = high;
            while (left <= right) {
                while (values[left] > pivot) {
                    left++;
                }
                while (values[right] < pivot) {
                    right--;
                }
                if (left <= right) {
                    LongArrays.swap(values, left++, right--);
                }
            }
            low = right < k ? left : low;
            high = k < left ? right : high;
        }
        return values[k];
    }
}
