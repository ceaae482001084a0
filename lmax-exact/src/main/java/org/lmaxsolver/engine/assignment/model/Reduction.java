package org.lmaxsolver.engine.assignment.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.CommonDivisor;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.MachineClocks;
import org.lmaxsolver.engine.StructuralBound;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * An instance as the engine sees it: jobs numbered by rising due date, the first due date and the first ready time at
 * zero, all times divided by their common divisor, and equal machines grouped. Units and epochs therefore change
 * nothing inside the engine. It is a view, and copies no times.
 *
 * <p>A reduction {@linkplain #onClocks on the clocks} asks about one target of a shop. Its due dates are that target's
 * deadlines on the machines' own clocks, so the question is whether its lateness can be 0. It leaves out setups and
 * releases, which can only make that easier.
 *
 * <p>Jobs that can never be the latest are left out: those without a due date, and those due so late that even the
 * longest schedule leaves them less late than the first job. Every time, due date and lateness that remains is at most
 * {@link Instance#MAX_VALUE} in size, so a sum of up to four cannot overflow.
 */
public final class Reduction {
    private static final int BEYOND_THE_CACHE = 20_000;
    private static final int READ_AHEAD = 64;

    private final Instance instance;
    private final CallerTimes times;
    private final MachineTypes types;
    private final CommonDivisor unit = new CommonDivisor();
    private final int[] callerJob;
    private final int jobCount;
    private final int[] jobOfCaller;
    /** Empty on the clocks. */
    private final long[] due;

    private final @Nullable ClockDueDates clockDue;
    private final long[] ready;
    /** The caller's bound for a bound of 0 here. */
    private final long origin;

    private final long from;
    private final @Nullable Surcharges surcharges;
    private final long timeDivisor;
    private final long structuralBound;

    /** Reduces an instance with no releases, setups or breaks, in which at least one job has a due date. */
    public Reduction(Instance instance, WorkMeter meter) {
        this.instance = instance;
        times = new CallerTimes(instance, null, meter);
        types = times.types();
        callerJob = instance.jobsByDueDate();
        ready = new long[instance.machineCount()];
        Arrays.setAll(ready, instance::readyTime);
        long firstReady = Long.MAX_VALUE;
        long lastReady = 0;
        for (long time : ready) {
            firstReady = Math.min(firstReady, time);
            lastReady = Math.max(lastReady, time);
        }
        origin = firstReady - instance.due(callerJob[0]);

        long horizon = lastReady - firstReady + times.measure(unit, dueSpan(), meter);
        long unitOfTimes = unit.length();
        due = dueDatesWithin(horizon, meter);
        jobCount = due.length;
        jobOfCaller = inverseOrder();
        clockDue = null;
        from = 0;
        surcharges = null;
        for (long time : ready) {
            unit.include(time - firstReady);
        }
        Arrays.setAll(due, job -> unit.count(due[job]));
        for (int machine = 0; machine < ready.length; machine++) {
            ready[machine] = unit.count(ready[machine] - firstReady);
        }
        structuralBound =
                lateness(StructuralBound.of(instance, meter::shouldStop).lowerBound());
        // A bound that was cut short would not be the least target at which every job fits.
        meter.throwIfStopped();
        timeDivisor = Math.max(1, unitOfTimes / unit.length());
    }

    private Reduction(Instance instance, long target, long from, @Nullable Surcharges surcharges, WorkMeter meter) {
        this.instance = instance;
        times = new CallerTimes(instance, surcharges, meter);
        types = times.types();
        long horizon = times.measure(unit, Long.MAX_VALUE, meter);
        callerJob = Arrays.stream(instance.jobsByDueDate())
                .filter(job -> instance.hasDue(job) && instance.release(job) >= from)
                .toArray();
        due = new long[0];
        clockDue = new ClockDueDates(
                instance, new MachineClocks(instance, from), types, callerJob, target, unit.length(), meter);
        ready = new long[instance.machineCount()];
        origin = target + 1 - unit.length();
        timeDivisor = 1;
        this.from = from;
        this.surcharges = surcharges;

        var options = new JobChoices(types);
        long bound = 0;
        int kept = 1;
        for (int job = 0; job < callerJob.length; job++) {
            times.read(callerJob[job], options);
            long least = Long.MAX_VALUE;
            for (int k = 0; k < options.count; k++) {
                long room = clockDue.of(job, types.leader(options.type[k]));
                least = Math.min(least, unit.count(options.time[k]) - room);
                kept = room < unit.count(horizon) ? job + 1 : kept;
            }
            bound = Math.max(bound, least);
            meter.spend(Cost.VISIT + Cost.TEST * options.count);
        }
        jobCount = kept;
        jobOfCaller = inverseOrder();
        structuralBound = bound;
    }

    /**
     * Asks whether the jobs that are released from some moment on can meet a target, on machines that are not free
     * before that moment. At least one of them must have a due date.
     */
    public static Reduction onClocks(
            Instance instance, long target, long from, @Nullable Surcharges surcharges, WorkMeter meter) {
        return new Reduction(instance, target, from, surcharges, meter);
    }

    private long dueSpan() {
        int last = callerJob.length - 1;
        while (!instance.hasDue(callerJob[last])) {
            last--;
        }
        return instance.due(callerJob[last]) - instance.due(callerJob[0]);
    }

    private int[] inverseOrder() {
        int[] jobOf = new int[instance.jobCount()];
        Arrays.fill(jobOf, -1);
        for (int job = 0; job < jobCount; job++) {
            jobOf[callerJob[job]] = job;
        }
        return jobOf;
    }

    private long[] dueDatesWithin(long horizon, WorkMeter meter) {
        long firstDue = instance.due(callerJob[0]);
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

    /** Fills the buffer with the job's choices, by rising type. */
    public void read(int job, JobChoices options) {
        if (jobCount >= BEYOND_THE_CACHE) {
            readAhead(job, options);
        }
        readCallerJob(callerJob[job], options);
    }

    /** Like {@link #read}, by the caller's number. A pass in that order does not miss the cache. */
    public void readCallerJob(int number, JobChoices options) {
        times.read(number, options);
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
            for (int k = 0, next = job; k < READ_AHEAD && next >= 0 && next < jobCount; k++, next += stride) {
                int row = callerJob[next];
                int last = instance.eligibleCount(row) - 1;
                options.touched += instance.eligibleTime(row, 0)
                        + instance.eligibleTime(row, last)
                        + instance.eligibleMachine(row, last / 2);
            }
        }
        options.lastJob = job;
        options.lastStride = stride;
    }

    public boolean isOnClocks() {
        return clockDue != null;
    }

    /** The moment before which no job here is released. */
    long from() {
        return from;
    }

    /** As much of a bound as holds for the caller: surcharges say nothing of higher targets than their own. */
    public long cappedBound(long callerBound) {
        return surcharges == null ? callerBound : Math.min(callerBound, surcharges.target() + 1);
    }

    /** A proof knows no surcharges. */
    public boolean allowsProof() {
        return surcharges == null;
    }

    /** A certificate knows no surcharges, and no machines that start later than the instance's. */
    public boolean allowsCertificate() {
        return surcharges == null && from == 0;
    }

    public int jobCount() {
        return jobCount;
    }

    public int machineCount() {
        return ready.length;
    }

    /** The least target at which every job fits some machine when it runs first, or 0 if that is more. */
    public long structuralBound() {
        return structuralBound;
    }

    public int machinesOf(int job) {
        return instance.eligibleCount(callerJob[job]);
    }

    public MachineTypes types() {
        return types;
    }

    /** On each machine, it never falls from one job to the next. */
    public long due(int job, int machine) {
        return clockDue == null ? due[job] : clockDue.of(job, machine);
    }

    /** The due date on all machines, unless the reduction {@linkplain #isOnClocks is on the clocks}. */
    public long commonDue(int job) {
        return due[job];
    }

    public long ready(int machine) {
        return ready[machine];
    }

    public long time(int job, int machine) {
        return unit.count(times.time(callerJob[job], machine));
    }

    /** A divisor of every job's every time; due dates can be finer. */
    public long timeDivisor() {
        return timeDivisor;
    }

    public int callerJob(int job) {
        return callerJob[job];
    }

    /** The job that has this number for the caller, or -1 if it is left out. */
    public int jobOfCaller(int number) {
        return jobOfCaller[number];
    }

    public int callerJobCount() {
        return instance.jobCount();
    }

    public long callerAmount(long amount) {
        return amount * unit.length();
    }

    public long callerDue(int job) {
        return instance.due(callerJob[job]);
    }

    /**
     * On the clocks, this holds only for a positive bound: a clock never runs faster than real time, so the target must
     * rise at least as much as the deadlines.
     */
    public long callerLateness(long lateness) {
        return callerAmount(lateness) + origin;
    }

    /** The least lateness here that is not below the caller's value. */
    public long lateness(long callerLateness) {
        return -Math.floorDiv(origin - callerLateness, unit.length());
    }

    public int[] assignment(Schedule schedule) {
        int[] machineOf = new int[jobCount];
        Arrays.setAll(machineOf, job -> schedule.machineOf(callerJob[job]));
        return machineOf;
    }

    /** The maximum lateness of an assignment, computed from scratch, or 0 if that is more. */
    public long maxLateness(int[] machineOf, WorkMeter meter) {
        long[] time = timesOf(machineOf, meter);
        long[] end = ready.clone();
        long worst = 0;
        for (int job = 0; job < jobCount; job++) {
            end[machineOf[job]] += time[job];
            worst = Math.max(worst, end[machineOf[job]] - due(job, machineOf[job]));
        }
        return worst;
    }

    /** Each job's time on its machine. */
    public long[] timesOf(int[] machineOf, WorkMeter meter) {
        int[] machineOfCaller = new int[jobOfCaller.length];
        for (int job = 0; job < jobCount; job++) {
            machineOfCaller[callerJob[job]] = machineOf[job];
        }
        long[] time = new long[jobOfCaller.length];
        for (int number = 0; number < time.length; number++) {
            time[number] = jobOfCaller[number] < 0 ? 0 : unit.count(times.time(number, machineOfCaller[number]));
            meter.spend(Cost.VISIT);
        }
        return byJob(time);
    }

    /** Puts values that stand in the caller's order into the order of the jobs here. */
    public long[] byJob(long[] ofCaller) {
        long[] values = new long[jobCount];
        for (int job = 0; job < jobCount; job++) {
            values[job] = ofCaller[callerJob[job]];
        }
        return values;
    }

    /** Translates an assignment. A job that was left out stays where the given schedule has it. */
    public int[] callerAssignment(int[] machineOf, Schedule others) {
        int[] assignment = Incumbent.assignmentOf(others);
        for (int job = 0; job < jobCount; job++) {
            assignment[callerJob[job]] = machineOf[job];
        }
        return assignment;
    }
}
