package org.lmaxsolver.proof;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;

/**
 * A relaxation with no setups or releases. Its jobs are numbered by deadline. Each must go to a machine, where the sizes
 * of the jobs up to it must sum to at most its room. Along a machine, rooms never fall.
 *
 * <p>A schedule below the bound gives such a packing: rounding sizes down only helps, and with no releases, deadline
 * order is the best.
 */
final class Packing {
    private final StatedDeadlines deadlines;
    private final Instance instance;
    private final long from;
    private final long unit;
    private final long extra;
    private final int[] jobs;
    private final long[] readingAtStart;

    Packing(StatedDeadlines deadlines, ProofTokens tokens) {
        this.deadlines = deadlines;
        instance = deadlines.instance();
        from = tokens.number("the first moment", 0, Instance.MAX_VALUE);
        unit = tokens.number("the unit", 1, 2 * Instance.MAX_VALUE);
        extra = tokens.number("the extra room", 0, Instance.MAX_VALUE);
        int[] released = Arrays.stream(instance.jobsByDueDate())
                .filter(job -> instance.hasDue(job) && instance.release(job) >= from)
                .toArray();
        jobs = Arrays.copyOf(released, (int) tokens.number("the number of jobs", 1, released.length));
        readingAtStart = new long[machineCount()];
        Arrays.setAll(readingAtStart, machine -> Math.max(0, deadlines.reading(machine, from)));
        for (int job = 0; job < jobs.length; job++) {
            long deadline = deadlines.truly(jobs[job]);
            for (int k = 0; deadline > deadlines.stated(jobs[job]) && k < choiceCount(job); k++) {
                InvalidStep.unless(
                        room(job, machine(job, k)) >= unitsUntil(deadline, machine(job, k)),
                        "the rooms are too small for the bound");
            }
        }
    }

    private long unitsUntil(long moment, int machine) {
        long reading = deadlines.reading(machine, moment);
        return moment < from || reading < 0
                ? -1
                : Math.min(Instance.MAX_VALUE, reading - readingAtStart[machine]) / unit;
    }

    int jobCount() {
        return jobs.length;
    }

    int machineCount() {
        return instance.machineCount();
    }

    int choiceCount(int job) {
        return instance.eligibleCount(jobs[job]);
    }

    int machine(int job, int choice) {
        return instance.eligibleMachine(jobs[job], choice);
    }

    /** The sizes of all jobs, wherever they go, sum to at most {@link Instance#MAX_VALUE}. */
    long size(int job, int choice) {
        return instance.eligibleTime(jobs[job], choice) / unit;
    }

    long room(int job, int machine) {
        return unitsUntil(deadlines.stated(jobs[job]), machine) + extra;
    }

    /** The most that the machine can have of the jobs up to this one. */
    long capacity(int job, int machine) {
        return Math.max(0, room(job, machine));
    }

    boolean fits(int job, int choice) {
        return size(job, choice) <= room(job, machine(job, choice));
    }
}
