package org.lmaxsolver.engine;

import java.util.function.IntToLongFunction;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.WorkingTime;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Each machine's own clock: its working time since it became ready. On that clock there are no breaks. This is the one
 * place where a due date and a target become a deadline.
 */
public final class MachineClocks {
    /** The reading before a machine is ready, which not even a job of zero length can meet. */
    public static final long TOO_EARLY = -1;

    private final Instance instance;
    private final WorkingTime[] workingTime;
    private final long[] start;
    private final long[] workAtStart;

    /** Clocks that start when their machine is ready, but not before {@code from}. */
    public MachineClocks(Instance instance, long from) {
        this.instance = instance;
        workingTime = new WorkingTime[instance.machineCount()];
        start = new long[workingTime.length];
        workAtStart = new long[workingTime.length];
        for (int machine = 0; machine < start.length; machine++) {
            workingTime[machine] = instance.workingTime(machine);
            start[machine] = Math.max(from, instance.readyTime(machine));
            workAtStart[machine] = workingTime[machine].before(start[machine]);
        }
    }

    /** The reading at a moment, or {@link #TOO_EARLY}. No schedule lasts beyond the greatest. */
    public long reading(int machine, long moment) {
        if (moment < start[machine]) {
            return TOO_EARLY;
        }
        WorkingTime clock = workingTime[machine];
        long work = clock.isAlwaysOpen() ? moment : clock.before(moment);
        return Math.min(Instance.MAX_VALUE, work - workAtStart[machine]);
    }

    /** The first moment with this reading, which is not negative. */
    public long moment(int machine, long reading) {
        WorkingTime clock = workingTime[machine];
        long work = workAtStart[machine] + reading;
        return clock.isAlwaysOpen() ? work : Math.max(start[machine], clock.endOf(work));
    }

    /** The reading from which the job may run. */
    public long release(int job, int machine) {
        return Math.max(0, reading(machine, instance.release(job)));
    }

    /** The reading by which the job must end to be no more than {@code target} late. */
    public long deadline(int job, int machine, long target) {
        return instance.hasDue(job) ? reading(machine, instance.due(job) + target) : Instance.MAX_VALUE;
    }

    /**
     * The next target at which some job gains room, if jobs end at readings that are multiples of their machine's
     * unit. Those between are as hard as this one, so a night is skipped in one step.
     */
    public long nextTarget(long target, IntToLongFunction unitOfMachine, WorkMeter meter) {
        long next = Long.MAX_VALUE;
        long lastDue = Instance.NO_DUE_DATE;
        for (int job = 0; job < instance.jobCount() && next > target + 1; job++) {
            if (!instance.hasDue(job) || instance.due(job) == lastDue) {
                continue;
            }
            lastDue = instance.due(job);
            for (int machine = 0; machine < start.length; machine++) {
                long unit = unitOfMachine.applyAsLong(machine);
                long gain = moment(machine, (Math.floorDiv(deadline(job, machine, target), unit) + 1) * unit);
                if (gain <= Instance.MAX_VALUE) {
                    next = Math.min(next, gain - lastDue);
                }
            }
            meter.spend(Cost.MOVE * start.length);
        }
        return next == Long.MAX_VALUE ? target + 1 : Math.max(next, target + 1);
    }
}
