package org.lmaxsolver.core;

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
        return RadixSort.sort(keys, jobs);
    }
}
