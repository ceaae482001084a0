package org.lmaxsolver.core;

/** Machines that differ only by speed: one amount of work for each job, and times computed on demand. */
final class SpeedTimes implements ProcessingTimes {
    private final long[] work;
    private final Speed[] speeds;
    private final int slowest;

    SpeedTimes(long[] work, Speed[] speeds) {
        this.work = work;
        this.speeds = speeds;
        int found = 0;
        for (int machine = 1; machine < speeds.length; machine++) {
            if (speeds[machine].value() < speeds[found].value()) {
                found = machine;
            }
        }
        slowest = found;
    }

    long work(int job) {
        return work[job];
    }

    @Override
    public int count(int job) {
        return speeds.length;
    }

    @Override
    public int machine(int job, int k) {
        return k;
    }

    @Override
    public long time(int job, int k) {
        return speeds[k].timeFor(work[job]);
    }

    @Override
    public long timeOn(int job, int machine) {
        return time(job, machine);
    }

    @Override
    public long longestTime(int job) {
        return time(job, slowest);
    }
}
