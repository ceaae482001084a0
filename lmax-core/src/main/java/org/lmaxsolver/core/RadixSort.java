package org.lmaxsolver.core;

import java.util.Arrays;

/** A stable sort of jobs by whole-number keys, in linear time. */
final class RadixSort {
    private RadixSort() {}

    /** Returns the jobs by rising key, which is never negative. Both arrays are used up. */
    static int[] sort(long[] keys, int[] jobs) {
        long usedBits = 0;
        for (long key : keys) {
            usedBits |= key;
        }
        int keyBits = Long.SIZE - Long.numberOfLeadingZeros(usedBits);
        int digitBits = keys.length < 2048 ? 7 : 11;
        int mask = (1 << digitBits) - 1;
        int[] next = new int[mask + 2];
        long[] spareKeys = new long[keys.length];
        int[] spareJobs = new int[keys.length];
        for (int shift = 0; shift < keyBits; shift += digitBits) {
            Arrays.fill(next, 0);
            for (long key : keys) {
                next[((int) (key >>> shift) & mask) + 1]++;
            }
            for (int digit = 0; digit <= mask; digit++) {
                next[digit + 1] += next[digit];
            }
            for (int from = 0; from < keys.length; from++) {
                int to = next[(int) (keys[from] >>> shift) & mask]++;
                spareKeys[to] = keys[from];
                spareJobs[to] = jobs[from];
            }
            long[] oldKeys = keys;
            keys = spareKeys;
            spareKeys = oldKeys;
            int[] oldJobs = jobs;
            jobs = spareJobs;
            spareJobs = oldJobs;
        }
        return jobs;
    }
}
