package org.lmaxsolver.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.SetupTable;

/**
 * Checks a {@link JobCertificate}: on no machine that the job fits can its setup be done in time, whichever jobs run
 * before it. All times here are a machine's working time since it became ready.
 */
final class SingleJobCheck {
    private static final long MOST_STEPS = 1L << 30;
    private static final long NEVER = Long.MAX_VALUE;

    private final Target target;
    private final Instance instance;
    private final int job;
    private final Map<String, List<Integer>> jobsOfFamily = new HashMap<>();
    private long steps;

    private SingleJobCheck(Target target, int job) {
        this.target = target;
        this.job = job;
        instance = target.instance();
        for (int other = 0; instance.hasSetups() && other < instance.jobCount(); other++) {
            String family = instance.family(other).orElse(null);
            if (family != null) {
                jobsOfFamily.computeIfAbsent(family, key -> new ArrayList<>()).add(other);
            }
        }
    }

    static Verdict check(Target target, int job) {
        Instance instance = target.instance();
        if (job < 0 || job >= instance.jobCount()) {
            return new Verdict(false, "the instance has no job with index " + job);
        }
        var check = new SingleJobCheck(target, job);
        String name = "job " + instance.jobName(job);
        if (instance.hasDue(job) && !check.mayBeOnTime()) {
            return new Verdict(true, name + " alone reaches the bound on every machine");
        }
        return check.steps > MOST_STEPS
                ? new Verdict(false, "the ways to set up for " + name + " are too many to check")
                : new Verdict(false, name + " alone can stay below the bound");
    }

    private boolean mayBeOnTime() {
        for (int k = 0; k < instance.eligibleCount(job); k++) {
            int machine = instance.eligibleMachine(job, k);
            long time = instance.eligibleTime(job, k);
            if (target.fits(job, machine, time)
                    && maySetUpBy(machine, target.room(machine, instance.due(job), 1) - time)) {
                return true;
            }
        }
        return false;
    }

    private boolean maySetUpBy(int machine, long latest) {
        if (instance.setupTime(machine, -1, job) <= latest || steps > MOST_STEPS) {
            return true;
        }
        String family = instance.family(job).orElse(null);
        if (family == null) {
            return false;
        }
        SetupTable table = instance.setupTable(machine).orElse(null);
        // Without a table, only a job of the same family changes the setup: to nothing.
        return table == null
                ? firstEnd(family, machine, 0) <= latest
                : mayChangeOverBy(machine, table, table.indexOf(family), latest);
    }

    /** Leaves each family once, at the first moment that the machine can be free with it set up, the earliest first. */
    private boolean mayChangeOverBy(int machine, SetupTable table, int wanted, long latest) {
        int size = table.families().size();
        long[] entered = new long[size];
        long[] free = new long[size];
        boolean[] left = new boolean[size];
        Arrays.fill(entered, NEVER);
        Arrays.fill(free, NEVER);
        long lastChangeover = Instance.MAX_VALUE;
        for (int other = 0; other < size; other++) {
            lastChangeover = other == wanted ? lastChangeover : Math.min(lastChangeover, table.time(other, wanted));
        }
        int from = instance.machineFamily(machine).map(table::indexOf).orElse(-1);
        if (from >= 0) {
            free[from] = 0;
            left[from] = true;
        }
        for (long now = 0; steps <= MOST_STEPS; steps += size) {
            for (int to = 0; to < size; to++) {
                long done = now + (from < 0 ? table.initial(to) : table.time(from, to));
                if (done < entered[to] && done <= latest) {
                    entered[to] = done;
                    free[to] = Math.min(free[to], firstEnd(table.families().get(to), machine, done));
                }
            }
            if (entered[wanted] <= latest - instance.ownSetup(job)
                    || free[wanted] <= latest - table.time(wanted, wanted)) {
                return true;
            }
            from = -1;
            for (int family = 0; family < size; family++) {
                from = !left[family] && (from < 0 || free[family] < free[from]) ? family : from;
            }
            // Any other way to the job's family changes over from one that has not been left yet.
            if (from < 0 || free[from] > latest - lastChangeover) {
                return false;
            }
            now = free[from];
            left[from] = true;
        }
        return true;
    }

    /** When some job of the family can end, if the changeover to it is done at this time. */
    private long firstEnd(String family, int machine, long entered) {
        long first = NEVER;
        for (int other : jobsOfFamily.getOrDefault(family, List.of())) {
            steps++;
            if (instance.canRun(other, machine)) {
                long released = target.workingTime(machine, instance.readyTime(machine), instance.release(other));
                long start = Math.max(entered + instance.ownSetup(other), released);
                first = Math.min(first, start + instance.time(other, machine));
            }
        }
        return first;
    }
}
