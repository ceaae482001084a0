package org.lmaxsolver.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.SetupTable;
import org.lmaxsolver.core.WorkingTime;

/**
 * How long a machine must work, from when it is ready, before it is set up for a job.
 *
 * <p>Going first need not be quickest. A table may have a shortcut through other families, and a short job of the same
 * family spares this job's own setup. The setup after a job depends only on its family, so of each family only the job
 * that can end first matters. That makes it a shortest path over families, which Dijkstra's method finds. Each step of
 * the path pays a changeover, and a job's own setup, wait for its release, and time.
 */
final class LeastSetups {
    private static final long NEVER = Long.MAX_VALUE;
    private static final IntList NO_JOBS = IntList.of();

    private final Instance instance;
    private final Map<String, IntList> jobsOfFamily = new HashMap<>();
    private long looks;

    LeastSetups(Instance instance) {
        this.instance = instance;
        for (int job = 0; job < instance.jobCount(); job++) {
            String family = instance.family(job).orElse(null);
            if (family != null) {
                jobsOfFamily.computeIfAbsent(family, key -> new IntArrayList(1)).add(job);
            }
        }
    }

    /** The effort so far, in jobs and changeovers looked at. */
    long looks() {
        return looks;
    }

    /** Exact if it ends before {@link #looks} reaches the limit, and else a lower bound. */
    long before(int job, int machine, long lookLimit) {
        long first = instance.setupTime(machine, -1, job);
        String family = instance.family(job).orElse(null);
        if (first == 0 || family == null) {
            return first;
        }
        if (looks >= lookLimit) {
            return 0;
        }
        SetupTable table = instance.setupTable(machine).orElse(null);
        return table == null
                ? Math.min(first, firstEnd(family, machine, 0))
                : shortestPath(job, machine, table, table.indexOf(family), lookLimit);
    }

    private long shortestPath(int job, int machine, SetupTable table, int wanted, long lookLimit) {
        int size = table.families().size();
        // By family: when the changeover to it can be done, and when the machine can be free with it set up.
        long[] changed = new long[size];
        long[] free = new long[size];
        boolean[] settled = new boolean[size];
        Arrays.fill(changed, NEVER);
        Arrays.fill(free, NEVER);
        long lastStep = leastChangeoverTo(table, wanted);
        long least = instance.setupTime(machine, -1, job);
        int from = instance.machineFamily(machine).map(table::indexOf).orElse(-1);
        long now = 0;
        if (from >= 0) {
            free[from] = 0;
            settled[from] = true;
        }
        do {
            int next = -1;
            for (int to = 0; to < size; to++) {
                long done = now + (from < 0 ? table.initial(to) : table.time(from, to));
                if (done < changed[to] && done < least) {
                    changed[to] = done;
                    free[to] = Math.min(free[to], firstEnd(table.families().get(to), machine, done));
                }
                next = !settled[to] && (next < 0 || free[to] < free[next]) ? to : next;
            }
            looks += size;
            least = Math.min(least, after(changed[wanted], instance.ownSetup(job)));
            least = Math.min(least, after(free[wanted], table.time(wanted, wanted)));
            // Every way that has not been tried changes over from a family that is not settled.
            if (next < 0 || after(free[next], lastStep) >= least) {
                return least;
            }
            from = next;
            now = free[from];
            settled[from] = true;
        } while (looks < lookLimit);
        return now + lastStep;
    }

    /** From any other family, or 0 if there is none. */
    private static long leastChangeoverTo(SetupTable table, int to) {
        long least = NEVER;
        for (int from = 0; from < table.families().size(); from++) {
            least = from == to ? least : Math.min(least, table.time(from, to));
        }
        return least == NEVER ? 0 : least;
    }

    /** When some job of the family can end, if the changeover to it is done at this reading. */
    private long firstEnd(String family, int machine, long changed) {
        WorkingTime clock = instance.workingTime(machine);
        long unused = clock.before(instance.readyTime(machine));
        IntList jobs = jobsOfFamily.getOrDefault(family, NO_JOBS);
        long least = NEVER;
        for (int index = 0; index < jobs.size(); index++) {
            int job = jobs.getInt(index);
            if (instance.canRun(job, machine)) {
                long time = instance.time(job, machine);
                long setUp = changed + instance.ownSetup(job);
                if (setUp + time < least) {
                    least = Math.min(least, Math.max(setUp, clock.before(instance.release(job)) - unused) + time);
                }
            }
        }
        looks += 1 + jobs.size();
        return least;
    }

    private static long after(long reading, long work) {
        return reading == NEVER ? NEVER : reading + work;
    }
}
