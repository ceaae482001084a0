package org.lmaxsolver.engine.assignment.search;

import java.util.Arrays;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.internal.DueDateSequence;

/** A schedule of any size in flat arrays, with each machine's latest job. It changes a window at a time. */
public final class LongSchedule {
    private final Reduction reduction;
    private final WorkMeter meter;
    private final int[] machineOf;
    private final long[] timeOf;
    private final long[] end;
    private final long[] lateness;
    private final int[] latestJob;
    private long maxLateness;

    public LongSchedule(Reduction reduction, int[] start, WorkMeter meter) {
        this.reduction = reduction;
        this.meter = meter;
        machineOf = start.clone();
        timeOf = reduction.timesOf(start, meter);
        end = new long[reduction.machineCount()];
        lateness = new long[end.length];
        latestJob = new int[end.length];
        measure();
    }

    /** Moves the jobs to the machines at the same positions. */
    public void move(int[] jobs, int[] machines) {
        for (int k = 0; k < jobs.length; k++) {
            machineOf[jobs[k]] = machines[k];
            timeOf[jobs[k]] = reduction.time(jobs[k], machines[k]);
        }
        measure();
    }

    private void measure() {
        Arrays.setAll(end, reduction::ready);
        Arrays.fill(lateness, DueDateSequence.NO_LATENESS);
        for (int job = 0; job < machineOf.length; job++) {
            int machine = machineOf[job];
            end[machine] += timeOf[job];
            if (end[machine] - reduction.due(job, machine) > lateness[machine]) {
                lateness[machine] = end[machine] - reduction.due(job, machine);
                latestJob[machine] = job;
            }
            meter.spend(Cost.ADD);
        }
        maxLateness = DueDateSequence.NO_LATENESS;
        for (long worst : lateness) {
            maxLateness = Math.max(maxLateness, worst);
        }
    }

    public long maxLateness() {
        return maxLateness;
    }

    /** The sum over the machines of how far they miss the target. */
    public double overrun(long target) {
        double sum = 0;
        for (long worst : lateness) {
            sum += worst > target ? worst - target : 0;
        }
        return sum;
    }

    /** The latest job of each machine that misses the target. */
    public int[] latestJobsBeyond(long target) {
        int[] jobs = new int[lateness.length];
        int count = 0;
        for (int machine = 0; machine < lateness.length; machine++) {
            jobs[count] = latestJob[machine];
            count += lateness[machine] > target ? 1 : 0;
        }
        return Arrays.copyOf(jobs, count);
    }

    int machineOf(int job) {
        return machineOf[job];
    }

    public int[] machinesOf(int[] jobs) {
        return Arrays.stream(jobs).map(this::machineOf).toArray();
    }

    public int[] machines() {
        return machineOf.clone();
    }

    long timeOf(int job) {
        return timeOf[job];
    }

    long[] ends() {
        return end.clone();
    }
}
