package org.lmaxsolver.proof;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * No less than the most profit that the rest of a sequence of {@link MachineJobs} can earn. It forgets which jobs have run,
 * and rounds every time down to grains. A job shorter than a grain is <em>free</em>: it is left out, its profit is granted,
 * and each setup is lowered to the quickest way through such jobs.
 */
final class RestTable {
    private static final long MOST_CELLS = 5 << 20;

    private final MachineJobs jobs;
    private final long grain;

    /** Nothing can start here, so it stands for all later times. */
    private final int horizon;

    private final long allProfit;
    private final long freeProfit;
    private final boolean anyFree;

    /** For each job before, the jobs after as setup and number in one word, by rising setup. */
    private final long[][] arcs;

    /** By time and job: the most that is earned if that job comes first, and starts no earlier. */
    private final int[] fromJob;

    private final int[] fromAny;

    RestTable(MachineJobs jobs, long grain) {
        this.jobs = jobs;
        this.grain = grain;
        long span = Arrays.stream(jobs.deadline).max().orElse(0) / grain;
        InvalidStep.unless(span < MOST_CELLS / (jobs.count + 1), "the grain is too fine to check");
        horizon = (int) span;
        int[] free =
                IntStream.range(0, jobs.count).filter(k -> jobs.time[k] < grain).toArray();
        anyFree = free.length > 0;
        freeProfit = Arrays.stream(free).mapToLong(k -> jobs.profit[k]).sum();
        allProfit = Arrays.stream(jobs.profit).sum();
        arcs = sortedArcs(free);
        fromJob = new int[(horizon + 1) * jobs.count];
        fromAny = new int[horizon + 1];
        fill();
    }

    private int grains(long time) {
        return (int) Math.min(horizon, grain == 1 ? time : time / grain);
    }

    private long[][] sortedArcs(int[] free) {
        int[] afterFree = new int[jobs.count];
        Arrays.fill(afterFree, horizon);
        for (int via : free) {
            Arrays.setAll(afterFree, to -> Math.min(afterFree[to], grains(jobs.setup[via][to])));
        }
        long[][] sorted = new long[jobs.count + 1][jobs.count];
        for (int from = 0; from <= jobs.count; from++) {
            long toFree = horizon;
            for (int via : free) {
                toFree = Math.min(toFree, grains(jobs.setup[from][via]));
            }
            for (int to = 0; to < jobs.count; to++) {
                sorted[from][to] = Math.min(grains(jobs.setup[from][to]), toFree + afterFree[to]) << Integer.SIZE | to;
            }
            Arrays.sort(sorted[from]);
        }
        return sorted;
    }

    private void fill() {
        int[] time = Arrays.stream(jobs.time).mapToInt(this::grains).toArray();
        int[] release = Arrays.stream(jobs.release).mapToInt(this::grains).toArray();
        int[] deadline = Arrays.stream(jobs.deadline).mapToInt(this::grains).toArray();
        for (int start = horizon - 1; start >= 0; start--) {
            for (int k = 0; k < jobs.count; k++) {
                long best = fromJob[(start + 1) * jobs.count + k];
                if (time[k] > 0 && start >= release[k] && start + time[k] <= deadline[k]) {
                    long rest = bestAfter(k, start, start + time[k], best - jobs.profit[k]);
                    best = Math.min(allProfit, jobs.profit[k] + rest);
                }
                fromJob[start * jobs.count + k] = (int) best;
                fromAny[start] = Math.max(fromAny[start], (int) best);
            }
        }
    }

    /** The most that can follow a job, or what is known if that is more. */
    private long bestAfter(int previous, int start, int end, long known) {
        long best = Math.max(0, known);
        for (long arc : arcs[previous]) {
            int time = (int) Math.min(horizon, end + (arc >>> Integer.SIZE));
            if (fromAny[time] <= best) {
                break;
            }
            int next = (int) arc;
            int earned = fromJob[time * jobs.count + next];
            if (earned > best && (previous == jobs.count || jobs.mayFollow(next, previous, start * grain))) {
                best = earned;
            }
        }
        return best;
    }

    /** No sequence earns more. */
    long best() {
        return bestAfter(jobs.count, 0, 0, 0) + freeProfit;
    }

    /** For a rest that obeys the rule of order, and begins with this job once it is set up at this reading. */
    long from(int next, long setUp) {
        return anyFree ? fromAny[grains(setUp)] + freeProfit : fromJob[grains(setUp) * jobs.count + next];
    }
}
