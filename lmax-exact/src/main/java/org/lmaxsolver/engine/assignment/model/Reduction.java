package org.lmaxsolver.engine.assignment.model;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.StructuralBound;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * An instance as the engine sees it: jobs numbered by rising due date, the first due date and the first ready time at
 * zero, all times divided by their common divisor, and equal machines grouped. Units and epochs therefore change
 * nothing inside the engine. It is a view, and copies no times.
 *
 * <p>Jobs that can never be the latest are left out: those without a due date, and those due so late that even the
 * longest schedule leaves them less late than the first job. Every time, due date and lateness that remains is at most
 * {@link Instance#MAX_VALUE} in size, so a sum of up to four cannot overflow.
 */
public final class Reduction {
    private static final int BEYOND_THE_CACHE = 20_000;
    private static final int READ_AHEAD = 64;

    private final Instance instance;
    private final MachineTypes types;
    private final int[] callerJob;
    private final long[] due;
    private final long[] ready;
    private final CommonDivisor unit = new CommonDivisor();
    private final long firstDue;
    private final long firstReady;
    private final long timeDivisor;
    private final long structuralBound;

    /** Reduces an instance in which at least one job has a due date. */
    public Reduction(Instance instance, WorkMeter meter) {
        this.instance = instance;
        types = MachineTypes.of(instance, meter);
        callerJob = instance.jobsByDueDate();
        firstDue = instance.due(callerJob[0]);
        ready = new long[instance.machineCount()];
        Arrays.setAll(ready, instance::readyTime);
        long earliest = Long.MAX_VALUE;
        long latest = 0;
        for (long time : ready) {
            earliest = Math.min(earliest, time);
            latest = Math.max(latest, time);
        }
        firstReady = earliest;

        var options = new JobChoices(this);
        long horizon = latest - earliest;

        for (int job = 0; job < callerJob.length; job++) {
            if (instance.hasDue(job)) {
                horizon += includeTimes(job, options);
            }
            meter.spend(Cost.LOOKUP + Cost.READ * options.count);
        }
        long unitOfTimes = unit.length();
        due = dueDatesWithin(horizon, meter);
        for (long time : ready) {
            unit.include(time - firstReady);
        }
        Arrays.setAll(due, job -> unit.count(due[job]));
        Arrays.setAll(ready, machine -> unit.count(ready[machine] - firstReady));
        structuralBound =
                lateness(StructuralBound.of(instance, meter::shouldStop).lowerBound());
        // A bound that was cut short would not be the least target at which every job fits.
        meter.throwIfStopped();
        timeDivisor = Math.max(1, unitOfTimes / unit.length());
    }

    /** Returns the job's longest time. */
    private long includeTimes(int job, JobChoices options) {
        readCallerOptions(job, options);
        long longest = 0;
        for (int k = 0; k < options.count; k++) {
            unit.include(options.time[k]);
            longest = Math.max(longest, options.time[k]);
        }
        return longest;
    }

    private long[] dueDatesWithin(long horizon, WorkMeter meter) {
        long[] dates = new long[callerJob.length];
        int count = 0;
        for (int job : callerJob) {
            if (!instance.hasDue(job) || instance.due(job) - firstDue > horizon) {
                break;
            }
            dates[count] = instance.due(job) - firstDue;
            unit.include(dates[count++]);
            meter.spend(Cost.LOOKUP);
        }
        return count == dates.length ? dates : Arrays.copyOf(dates, count);
    }

    private void readCallerOptions(int job, JobChoices options) {
        int eligible = instance.eligibleCount(job);
        int count = 0;
        if (eligible == ready.length) {
            for (; count < options.type.length; count++) {
                options.type[count] = count;
                options.time[count] = instance.eligibleTime(job, types.leader(count));
            }
        } else {
            for (int k = 0; k < eligible; k++) {
                int machine = instance.eligibleMachine(job, k);
                if (types.leader(types.typeOf(machine)) == machine) {
                    options.type[count] = types.typeOf(machine);
                    options.time[count++] = instance.eligibleTime(job, k);
                }
            }
        }
        options.count = count;
    }

    /** Fills the buffer with the job's choices, by rising type. */
    public void read(int job, JobChoices options) {
        if (due.length >= BEYOND_THE_CACHE) {
            readAhead(job, options);
        }
        readCallerOptions(callerJob[job], options);
        if (unit.length() > 1) {
            for (int k = 0; k < options.count; k++) {
                options.time[k] = unit.count(options.time[k]);
            }
        }
    }

    /**
     * Due-date order jumps about in the caller's table, and each jump misses the cache. When jobs are read at a steady
     * stride, touching the next rows in one tight loop lets the processor wait for all of them at once.
     */
    private void readAhead(int job, JobChoices options) {
        int stride = job - options.lastJob;
        if (stride == options.lastStride && --options.readsCovered <= 0) {
            options.readsCovered = READ_AHEAD;
            for (int k = 0, next = job; k < READ_AHEAD && next >= 0 && next < due.length; k++, next += stride) {
                int row = callerJob[next];
                options.touched +=
                        instance.eligibleTime(row, 0) + instance.eligibleTime(row, instance.eligibleCount(row) - 1);
            }
        }
        options.lastJob = job;
        options.lastStride = stride;
    }

    public int jobCount() {
        return due.length;
    }

    public int machineCount() {
        return ready.length;
    }

    /** The least target at which every job fits some machine when it runs first. Never negative. */
    public long structuralBound() {
        return structuralBound;
    }

    public int machinesOf(int job) {
        return instance.eligibleCount(callerJob[job]);
    }

    public MachineTypes types() {
        return types;
    }

    public long due(int job) {
        return due[job];
    }

    public long ready(int machine) {
        return ready[machine];
    }

    public long time(int job, int machine) {
        return unit.count(instance.time(callerJob[job], machine));
    }

    /** A divisor of every job's every time; due dates can be finer. */
    public long timeDivisor() {
        return timeDivisor;
    }

    public int callerJob(int job) {
        return callerJob[job];
    }

    public int callerJobCount() {
        return callerJob.length;
    }

    public long callerAmount(long amount) {
        return amount * unit.length();
    }

    public long callerDue(int job) {
        return instance.due(callerJob[job]);
    }

    public long callerLateness(long lateness) {
        return callerAmount(lateness) + firstReady - firstDue;
    }

    /** The least lateness here that is not below the caller's value. */
    public long lateness(long callerLateness) {
        return -Math.floorDiv(firstReady - firstDue - callerLateness, unit.length());
    }

    public int[] assignment(Schedule schedule) {
        int[] machineOf = new int[due.length];
        Arrays.setAll(machineOf, job -> schedule.machineOf(callerJob[job]));
        return machineOf;
    }

    /** The maximum lateness of an assignment, computed from scratch. */
    public long maxLateness(int[] machineOf, WorkMeter meter) {
        long[] end = ready.clone();
        long worst = Long.MIN_VALUE;
        for (int job = 0; job < due.length; job++) {
            end[machineOf[job]] += time(job, machineOf[job]);
            worst = Math.max(worst, end[machineOf[job]] - due[job]);
            meter.spend(Cost.VISIT);
        }
        return worst;
    }

    /** Translates an assignment. A job that was left out stays where the given schedule has it. */
    public int[] callerAssignment(int[] machineOf, Schedule others) {
        int[] assignment = new int[callerJob.length];
        for (int job = 0; job < callerJob.length; job++) {
            assignment[callerJob[job]] = job < due.length ? machineOf[job] : others.machineOf(callerJob[job]);
        }
        return assignment;
    }
}
