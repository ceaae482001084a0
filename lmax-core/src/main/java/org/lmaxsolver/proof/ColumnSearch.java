package org.lmaxsolver.proof;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lists a machine's <em>columns</em> that earn at least a floor. A column is a set of live jobs that holds all the fixed ones,
 * and is on time in some order. It tries every order that obeys the rule of order, and gives one up if:
 *
 * <ul>
 *   <li>the {@link RestTable} shows that it cannot reach the floor;
 *   <li>the fixed jobs that are left cannot be on time, even with no setups; or
 *   <li>the same jobs, with the same last one, have been tried from an end that was no later.
 * </ul>
 */
final class ColumnSearch {

    private static final int MOST_COLUMNS = 1 << 14;

    /** What it costs to time an order and look it up, where a glance at a next job costs 1. */
    private static final int LABEL_EFFORT = 32;

    private final Sequencing problem;
    private final int machine;
    private final MachineJobs jobs;
    private final RestTable table;
    private final boolean[] fixed;
    private final long floor;

    private final long[] used;
    private final SeenStates seen;
    private final Map<BitSet, int[]> columns = new HashMap<>();

    ColumnSearch(Sequencing problem, int machine, MachineJobs jobs, boolean[] fixed, long grain, long floor) {
        this.problem = problem;
        this.machine = machine;
        this.jobs = jobs;
        this.fixed = fixed;
        this.floor = floor;
        table = new RestTable(jobs, grain);
        used = new long[(jobs.count + 63) / 64];
        seen = new SeenStates(used.length);
    }

    List<int[]> columns() {
        if (table.best() >= floor) {
            extend(jobs.count, 0, problem.instance.readyTime(machine), 0);
        }
        return List.copyOf(columns.values());
    }

    private boolean isUsed(int k) {
        return (used[k / 64] & 1L << k) != 0;
    }

    /** The last job ended at this reading of the clock, and at this moment. */
    private void extend(int last, long reading, long moment, long earned) {
        problem.budget.spend(jobs.count);
        long latestEnd = Long.MAX_VALUE;
        long fixedWork = 0;
        for (int k = 0; k < jobs.count; k++) {
            if (fixed[k] && !isUsed(k)) {
                fixedWork += jobs.time[k];
                latestEnd = Math.min(latestEnd, jobs.deadline[k] - fixedWork);
            }
        }
        if (latestEnd == Long.MAX_VALUE && earned >= floor) {
            columns.computeIfAbsent(
                    BitSet.valueOf(used),
                    set -> set.stream().map(k -> jobs.job[k]).toArray());
            InvalidStep.unless(columns.size() <= MOST_COLUMNS, "too many columns reach the floor");
        }
        for (int next = 0; next < jobs.count; next++) {
            long setUp = reading + jobs.setup[last][next];
            long end = Math.max(setUp, jobs.release[next]) + jobs.time[next];
            if (earned + table.from(next, setUp) >= floor
                    && !isUsed(next)
                    && (fixed[next] ? setUp : end) <= latestEnd
                    && end <= jobs.deadline[next]
                    && (last == jobs.count || jobs.mayFollow(next, last, reading - jobs.time[last]))) {
                append(next, end, moment, earned + jobs.profit[next]);
            }
        }
    }

    /** A job of zero length that is released in a break ends later than the clock shows. */
    private void append(int next, long reading, long free, long earned) {
        problem.budget.spend(LABEL_EFFORT);
        int job = jobs.job[next];
        long moment =
                Math.max(Math.max(free, problem.instance.release(job)), problem.deadlines.moment(machine, reading));
        used[next / 64] ^= 1L << next;
        if (moment <= problem.deadline(job, machine) && seen.isNew(next + 1, used, moment)) {
            extend(next, reading, moment, earned);
        }
        used[next / 64] ^= 1L << next;
    }
}
