package org.lmaxsolver.oracle;

import java.util.Arrays;

/** The times of given sequences, found by stepping through time. A job that was left out starts and ends at -1. */
public final class TimedJobs {
    private final long[] setups;
    private final long[] starts;
    private final long[] ends;
    private final long maxLateness;
    private final long objective;

    TimedJobs(Shop shop, int[][] jobsOfMachine) {
        setups = new long[shop.jobCount()];
        starts = new long[shop.jobCount()];
        ends = new long[shop.jobCount()];
        Arrays.fill(starts, -1);
        Arrays.fill(ends, -1);
        long worst = Long.MIN_VALUE;
        long worstWeighted = Long.MIN_VALUE;
        for (int machine = 0; machine < jobsOfMachine.length; machine++) {
            var clock = new TickClock(shop, machine, shop.hasLongSpans);
            long free = shop.machines.get(machine).ready;
            int previous = Shop.NONE;
            for (int job : jobsOfMachine[machine]) {
                if (!shop.canRun(job, machine) || ends[job] >= 0) {
                    throw new IllegalArgumentException("job " + job + " runs twice, or cannot use machine " + machine);
                }
                Shop.Job entry = shop.jobs.get(job);
                setups[job] = shop.setup(machine, previous, job);
                long allowed = Math.max(clock.end(free, setups[job]), entry.release);
                starts[job] = clock.start(allowed, entry.times[machine]);
                ends[job] = clock.end(allowed, entry.times[machine]);
                worst = Math.max(worst, shop.lateness(job, ends[job]));
                worstWeighted = Math.max(worstWeighted, shop.weightedLateness(job, ends[job]));
                free = ends[job];
                previous = job;
            }
        }
        maxLateness = worst == Long.MIN_VALUE ? 0 : worst;
        objective = worst == Long.MIN_VALUE ? 0 : worstWeighted;
    }

    public long setupTime(int job) {
        return setups[job];
    }

    public long start(int job) {
        return starts[job];
    }

    public long end(int job) {
        return ends[job];
    }

    public long objective() {
        return objective;
    }

    /** Returns the largest lateness, or 0 if none of the jobs has a due date. */
    public long maxLateness() {
        return maxLateness;
    }
}
