package org.lmaxsolver.core;

/** A time for every job on every machine, row after row. */
final class DenseTimes implements ProcessingTimes {
    private final int machines;
    private final CompactLongs times;

    DenseTimes(int machines, CompactLongs times) {
        this.machines = machines;
        this.times = times;
    }

    @Override
    public int count(int job) {
        return machines;
    }

    @Override
    public int machine(int job, int k) {
        return k;
    }

    @Override
    public long time(int job, int k) {
        return times.get(job * machines + k);
    }

    @Override
    public long timeOn(int job, int machine) {
        return time(job, machine);
    }
}
