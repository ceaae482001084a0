package org.lmaxsolver.core;

import java.util.Arrays;

/** Sorts jobs by due date, stably and in linear time. */
final class DueOrder {
    private DueOrder() {}

    static int[] of(long[] due) {
        long earliest = Instance.MAX_VALUE;
        long latest = -Instance.MAX_VALUE;
        for (long date : due) {
            if (date != Instance.NO_DUE_DATE) {
                earliest = Math.min(earliest, date);
                latest = Math.max(latest, date);
            }
        }
        long lastKey = Math.max(0, latest - earliest + 1);
        long[] keys = new long[due.length];
        int[] jobs = new int[due.length];
        for (int job = 0; job < due.length; job++) {
            keys[job] = due[job] == Instance.NO_DUE_DATE ? lastKey : due[job] - earliest;
            jobs[job] = job;
        }
        return radixSort(keys, jobs, Long.SIZE - Long.numberOfLeadingZeros(lastKey));
    }

    private static int[] radixSort(long[] keys, int[] jobs, int keyBits) {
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
