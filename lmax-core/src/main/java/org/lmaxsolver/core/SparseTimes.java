package org.lmaxsolver.core;

import java.util.Arrays;

/** Only the pairs that can run, each job's by rising machine. */
final class SparseTimes implements ProcessingTimes {
    private final int[] firstPair;
    private final int[] machines;
    private final CompactLongs times;

    SparseTimes(int[] firstPair, int[] machines, CompactLongs times) {
        this.firstPair = firstPair;
        this.machines = machines;
        this.times = times;
    }

    @Override
    public int count(int job) {
        return firstPair[job + 1] - firstPair[job];
    }

    @Override
    public int machine(int job, int k) {
        return machines[firstPair[job] + k];
    }

    @Override
    public long time(int job, int k) {
        return times.get(firstPair[job] + k);
    }

    @Override
    public long timeOn(int job, int machine) {
        int pair = Arrays.binarySearch(machines, firstPair[job], firstPair[job + 1], machine);
        return pair < 0 ? Instance.CANNOT_RUN : times.get(pair);
    }
}
