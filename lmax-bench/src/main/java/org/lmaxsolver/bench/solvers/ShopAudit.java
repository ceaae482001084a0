package org.lmaxsolver.bench.solvers;

import java.util.Optional;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.SetupTable;

/** Times one machine of a schedule again, from the instance's tables and by walking through a list of its breaks. */
final class ShopAudit {
    private final Instance instance;
    private final int machine;
    private final long[] breaks;
    private int nextBreak;
    private long now;
    private Optional<String> family;

    /** Breaks after the schedule's own end are not seen. A job that reaches them has a false end anyway. */
    ShopAudit(Instance instance, Schedule schedule, int machine) {
        this.instance = instance;
        this.machine = machine;
        now = instance.readyTime(machine);
        family = instance.machineFamily(machine);
        breaks = instance.workingTime(machine).breaksBetween(now, schedule.makespan() + 1);
    }

    /** Runs the machine's next job as soon as it can, and returns its end. */
    long run(int job) {
        if (instance.hasSetups()) {
            work(setup(job));
        }
        now = Math.max(now, instance.release(job));
        work(instance.time(job, machine));
        return now;
    }

    private long setup(int job) {
        Optional<String> from = family;
        family = instance.family(job);
        long own = family.isPresent() && family.equals(from) ? 0 : instance.ownSetup(job);
        SetupTable table = instance.setupTable(machine).orElse(null);
        if (table == null) {
            return own;
        }
        int to = table.indexOf(family.orElseThrow());
        return own + (from.isPresent() ? table.time(table.indexOf(from.get()), to) : table.initial(to));
    }

    private void work(long amount) {
        long left = amount;
        for (; left > 0 && nextBreak < breaks.length && now + left > breaks[nextBreak]; nextBreak += 2) {
            left -= Math.max(0, breaks[nextBreak] - now);
            now = Math.max(now, breaks[nextBreak + 1]);
        }
        now += left;
    }
}
