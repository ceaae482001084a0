package org.lmaxsolver.engine.assignment.count;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.lmaxsolver.engine.assignment.model.PackingArgument;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Of {@code k * m + r} jobs, with r from 1 to m, the r machines that have most run at least {@code r * (k + 1)}. Those
 * take no less than the shortest so many, and one of the r machines has at least its share of that. The jobs counted
 * are the longest of a prefix, and machines count as ready at once.
 */
final class Pigeonhole {
    /** With more jobs a machine than this, one more is little, and loads say as much unless all times are equal. */
    private static final int JOBS_PER_MACHINE = 32;
    /** Of the later jobs, it counts only the longest: this many for each machine. */
    private static final int LONG_JOBS_PER_MACHINE = 4;

    private final Reduction reduction;
    private final long[] time;
    private final WorkMeter meter;
    private final int machines;
    private long bound;
    private int decisiveJobs;
    private int decisiveCount;

    Pigeonhole(Reduction reduction, long[] time, WorkMeter meter) {
        this.reduction = reduction;
        this.time = time;
        this.meter = meter;
        machines = reduction.machineCount();
    }

    long bound(long known) {
        int[] jobs = countedJobs();
        long[] times = new long[jobs.length];
        Arrays.setAll(times, k -> time[jobs[k]]);
        var longest = new LongestTimes(times);
        meter.spend(Cost.RANK * jobs.length);
        bound = known;
        for (int count = 1; count <= jobs.length; count++) {
            longest.add(count - 1);
            long due = reduction.commonDue(jobs[count - 1]);
            if (count == jobs.length || reduction.commonDue(jobs[count]) > due) {
                offer(longest, count, jobs[count - 1]);
                int most = count == jobs.length ? count : Math.min(count, LONG_JOBS_PER_MACHINE * machines);
                for (int chosen = machines + 1; chosen <= most; chosen += machines) {
                    offer(longest, chosen, jobs[count - 1]);
                }
            }
        }
        return bound;
    }

    private void offer(LongestTimes longest, int chosen, int lastJob) {
        long lateness = leastEnd(longest, chosen) - reduction.commonDue(lastJob);
        if (lateness > bound) {
            bound = lateness;
            decisiveJobs = lastJob + 1;
            decisiveCount = chosen;
        }
    }

    /** After {@link #bound} has risen above the known one. */
    PackingArgument argument() {
        return PackingArgument.of(
                decisiveJobs, new ProofText().line("pigeonhole").number(decisiveCount));
    }

    /** When the last of the so many longest jobs ends at the earliest. */
    private long leastEnd(LongestTimes longest, int chosen) {
        int fullest = (chosen - 1) % machines + 1;
        int onThem = fullest * ((chosen - 1) / machines + 1);
        meter.spend(Cost.TRIAL);
        return (longest.sum(chosen) - longest.sum(chosen - onThem) + fullest - 1) / fullest;
    }

    private int[] countedJobs() {
        int first = (int) Math.min(time.length, (long) JOBS_PER_MACHINE * machines);
        long cutoff = first == time.length ? 0 : cutoff();
        var jobs = new IntArrayList();
        for (int job = 0; job < time.length; job++) {
            if (job < first || time[job] > cutoff || (time[job] == cutoff && jobs.size() < 2 * first)) {
                jobs.add(job);
            }
        }
        return jobs.toIntArray();
    }

    /** The least of the longest times. A buffer is sorted whenever it fills, and keeps its upper half. */
    private long cutoff() {
        int wanted = LONG_JOBS_PER_MACHINE * machines;
        long[] buffer = new long[2 * wanted];
        long cutoff = 0;
        int filled = 0;
        for (long candidate : time) {
            if (candidate > cutoff) {
                buffer[filled++] = candidate;
            }
            if (filled == wanted) {
                Arrays.sort(buffer);
                cutoff = buffer[wanted];
                filled = 0;
                meter.spend(Cost.RANK * buffer.length);
            }
        }
        Arrays.sort(buffer);
        return buffer[wanted];
    }
}
