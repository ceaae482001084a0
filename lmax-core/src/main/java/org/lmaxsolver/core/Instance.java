package org.lmaxsolver.core;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/**
 * A scheduling problem: jobs with due dates, and the time that each takes on each machine that can run it.
 *
 * <p>Every job runs on one machine, which takes no other job until it is done. The {@linkplain #builder() builder} can
 * add {@linkplain #release releases}, {@linkplain #setupTime setups}, {@linkplain #workingTime working hours} and
 * {@linkplain #weight weights}.
 *
 * <p>Times are whole numbers in the caller's unit. Jobs and machines are indexed from 0 in the caller's order, and named
 * "1", "2", ... and "M1", "M2", ... unless the builder names them. Messages use the names.
 *
 * <p>Zero times and negative due dates are ordinary. So is an instance without jobs or without due dates: its maximum
 * lateness is 0. Anything invalid or too large is refused with an {@link IllegalArgumentException}.
 *
 * <p>Instances are immutable. Two are equal when their names, times, due dates, weights, ready times, pins, releases,
 * families, setups, working times, unit and start are, however the times are stored.
 */
public final class Instance {
    /** In an array of times: this machine cannot run this job. */
    public static final long CANNOT_RUN = Long.MIN_VALUE;

    /** In place of a due date: the job is never late. */
    public static final long NO_DUE_DATE = Long.MAX_VALUE;

    /** The most jobs in an instance. */
    public static final int MAX_JOBS = 50_000_000;

    /** The most machines in an instance. */
    public static final int MAX_MACHINES = 1_000_000;

    /** The most pairs of a job and a machine that can run it, unless the instance {@linkplain #hasSpeeds has speeds}. */
    public static final int MAX_TIMES = 2_000_000_000;

    /** The most families in one setup table. Families that are in no table are not limited. */
    public static final int MAX_FAMILIES = 20_000;

    /** The most breaks that can be listed for one machine. Those between weekly shifts do not count. */
    public static final int MAX_BREAKS = 10_000_000;

    /**
     * The limit on a due date of either sign, and on the latest ready time or release plus every job's longest time and
     * setup. Every machine must also be able to end all the jobs that it can run by then, breaks included. This is
     * the only limit on the horizon: 63 million years in milliseconds, and 63 years in nanoseconds. A weight above 1,
     * times the lateness that its job would have at that end, must be within it too.
     */
    public static final long MAX_VALUE = 2_000_000_000_000_000_000L;

    final Jobs jobs;
    final Machines machines;
    /** All times, with those on machines that are never open. */
    final ProcessingTimes givenTimes;

    final ProcessingTimes times;
    final ShopRules shop;
    final TimeBase timeBase;

    Instance(
            Jobs jobs,
            Machines machines,
            ProcessingTimes givenTimes,
            ProcessingTimes times,
            ShopRules shop,
            TimeBase timeBase) {
        this.jobs = jobs;
        this.machines = machines;
        this.givenTimes = givenTimes;
        this.times = times;
        this.shop = shop;
        this.timeBase = timeBase;
    }

    /**
     * Makes an instance of unrelated machines. The arrays are copied.
     *
     * @param times {@code times[job][machine]}, at least 0, or {@link #CANNOT_RUN}
     * @param due each job's due date, or {@link #NO_DUE_DATE}
     */
    public static Instance of(long[][] times, long[] due) {
        return InstanceFactory.fromTimes(times, due);
    }

    /** Makes an instance in which each job takes the same time on all machines, storing one time for each job. */
    public static Instance identical(long[] times, long[] due, int machines) {
        if (machines < 1) {
            throw new IllegalArgumentException(
                    "the number of machines is " + machines + "; it must be from 1 to " + MAX_MACHINES);
        }
        InstanceLimits.checkSize(times.length, machines);
        return InstanceFactory.fromWork(times, due, Machines.plain(machines));
    }

    /**
     * Makes an instance whose machines differ only by speed, storing one amount of work for each job.
     *
     * <p>A job takes its work divided by the speed, rounded up. The division is exact, by the decimal that the speed
     * prints as: 21 at speed 0.7 takes 30. Speeds are from 1e-9 to 1e9.
     */
    public static Instance withSpeeds(long[] work, long[] due, double[] speeds) {
        InstanceLimits.checkSize(work.length, speeds.length);
        Machines machines = Machines.plain(speeds.length);
        Arrays.setAll(machines.speeds, machine -> Speed.of(speeds[machine], machines.names.name(machine)));
        return InstanceFactory.fromWork(work, due, machines);
    }

    /** Starts an instance with named jobs and machines. */
    public static InstanceBuilder builder() {
        return new InstanceBuilder(new BuilderState());
    }

    /** Starts a changed copy of this instance. */
    public InstanceBuilder toBuilder() {
        return new InstanceBuilder(BuilderConversion.toState(this));
    }

    /**
     * Returns this instance with every job free to use all the open machines that it has a time for.
     *
     * @throws IllegalArgumentException if the setup table of one of those machines lacks the job's family
     */
    public Instance withoutPins() {
        if (jobs.pins.length == 0) {
            return this;
        }
        var free = new Instance(jobs.withoutPins(), machines, givenTimes, times, shop, timeBase);
        shop.setups().checkFamilies(free);
        return free;
    }

    /**
     * Returns this instance without pins, releases, families, setups and breaks. It shows every time that was given,
     * even on a machine that is never open, and shares them with this instance.
     */
    public Instance relaxed() {
        return new Instance(jobs.withoutPins(), machines, givenTimes, givenTimes, ShopRules.NONE, timeBase);
    }

    /** Returns this instance with other due dates, or {@link #NO_DUE_DATE}. The array is copied and all else shared. */
    public Instance withDueDates(long[] due) {
        InstanceFactory.checkSameCount(jobCount(), due);
        return with(jobs.withDueDates(due));
    }

    /** Returns this instance with other {@linkplain #weight weights}. The array is copied and all else shared. */
    public Instance withWeights(long[] weights) {
        if (weights.length != jobCount()) {
            throw new IllegalArgumentException(
                    "there are " + jobCount() + " jobs but " + weights.length + " weights; each job needs one");
        }
        return with(jobs.withWeights(weights.clone()));
    }

    /** Returns this instance with every weight 1. */
    public Instance withoutWeights() {
        return hasWeights() ? with(jobs.withWeights(Jobs.NO_WEIGHTS)) : this;
    }

    private Instance with(Jobs changed) {
        var instance = new Instance(changed, machines, givenTimes, times, shop, timeBase);
        if (instance.hasWeights()) {
            Horizon.check(instance);
        }
        return instance;
    }

    /** Returns the number of jobs. */
    public int jobCount() {
        return jobs.due.length;
    }

    /** Returns the number of machines. */
    public int machineCount() {
        return machines.ready.length;
    }

    /** Returns the job's name. */
    public String jobName(int job) {
        return jobs.names.name(job);
    }

    /** Returns the machine's name. */
    public String machineName(int machine) {
        return machines.names.name(machine);
    }

    /** Returns the index of the job with this name, or -1 if there is none. */
    public int jobIndex(String name) {
        return jobs.names.indexOf(name);
    }

    /** Returns the index of the machine with this name, or -1 if there is none. */
    public int machineIndex(String name) {
        return machines.names.indexOf(name);
    }

    /** Returns the job's due date, or {@link #NO_DUE_DATE}. */
    public long due(int job) {
        return jobs.due[job];
    }

    /** Returns whether the job has a due date. */
    public boolean hasDue(int job) {
        return jobs.due[job] != NO_DUE_DATE;
    }

    /** Returns whether some job's weight is not 1. */
    public boolean hasWeights() {
        return jobs.weights.length > 0;
    }

    /** Returns how many times over the job's lateness counts if it is late: at least 1. See {@link Schedule#objective}. */
    public long weight(int job) {
        Objects.checkIndex(job, jobs.due.length);
        return jobs.weights.length == 0 ? 1 : jobs.weights[job];
    }

    /** Returns the time from which the machine is free. */
    public long readyTime(int machine) {
        return machines.ready[machine];
    }

    /** Returns whether some job is released after time 0. */
    public boolean hasReleases() {
        return shop.releases().latest > 0;
    }

    /** Returns the time before which the job does not start, which is at least 0. Its setup may be done earlier. */
    public long release(int job) {
        return shop.releases().of(Objects.checkIndex(job, jobCount()));
    }

    /** Returns whether some job's own setup, or some time in a machine's setup table, is above 0. */
    public boolean hasSetups() {
        return shop.setups().any;
    }

    /** Returns the job's family, if it has one. */
    public Optional<String> family(int job) {
        return Optional.ofNullable(shop.setups().name(shop.setups().familyOfJob(Objects.checkIndex(job, jobCount()))));
    }

    /** Returns the job's {@linkplain JobBuilder#setup(long) own setup}. */
    public long ownSetup(int job) {
        return shop.setups().own(Objects.checkIndex(job, jobCount()));
    }

    /** Returns the family that the machine is set up for at first, if there is one. */
    public Optional<String> machineFamily(int machine) {
        Objects.checkIndex(machine, machineCount());
        return Optional.ofNullable(shop.setups().name(shop.setups().familyOfMachine(machine)));
    }

    /** Returns the machine's setup table, if it has one. Machines with equal tables return the same object. */
    public Optional<SetupTable> setupTable(int machine) {
        return Optional.ofNullable(shop.setups().tables.of(Objects.checkIndex(machine, machineCount())));
    }

    /**
     * Returns the working time that the machine spends before a job, in constant time: the changeover in its table,
     * plus the job's own setup unless the machine is already set up for the job's family.
     *
     * @param previousJob the job before it on the machine, or -1 if it is the first
     * @throws IllegalArgumentException if the machine's table lacks a job's family, so that the job cannot run there
     */
    public long setupTime(int machine, int previousJob, int job) {
        Objects.checkIndex(machine, machineCount());
        Objects.checkIndex(previousJob + 1, jobCount() + 1);
        Setups setups = shop.setups();
        long time = setups.time(machine, previousJob, Objects.checkIndex(job, jobCount()));
        if (time < 0) {
            throw setups.notInTable(this, setups.lacks(machine, setups.familyOfJob(job)) ? job : previousJob, machine);
        }
        return time;
    }

    /** Returns whether some machine is closed at some time from 0 on. */
    public boolean hasBreaks() {
        return shop.calendars().hasBreaks;
    }

    /** Returns when the machine works. Machines with equal shifts and breaks return the same object. */
    public WorkingTime workingTime(int machine) {
        return shop.calendars().of(Objects.checkIndex(machine, machineCount()));
    }

    /** Returns the machine that the job is pinned to, or -1 if it is free. */
    public int pinnedMachine(int job) {
        Objects.checkIndex(job, jobs.due.length);
        return jobs.pins.length == 0 ? -1 : jobs.pins[job];
    }

    /** Returns a new array of the jobs by rising due date, ties by index, and those without a due date last. */
    public int[] jobsByDueDate() {
        return jobs.byDueDate.clone();
    }

    /** Returns whether the job may run on the machine: it has a time there, is not pinned elsewhere, and the machine opens. */
    public boolean canRun(int job, int machine) {
        return timeOrCannotRun(job, machine) != CANNOT_RUN;
    }

    /**
     * Returns the job's time on the machine.
     *
     * @throws IllegalArgumentException unless the job {@linkplain #canRun can run} there
     */
    public long time(int job, int machine) {
        long time = timeOrCannotRun(job, machine);
        if (time == CANNOT_RUN) {
            int pin = pinnedMachine(job);
            throw new IllegalArgumentException("job " + jobName(job) + " cannot run on machine " + machineName(machine)
                    + (workingTime(machine).isNeverOpen() ? ", which is never open" : "")
                    + (pin < 0 ? "" : "; it is pinned to " + machineName(pin)));
        }
        return time;
    }

    private long timeOrCannotRun(int job, int machine) {
        Objects.checkIndex(machine, machines.ready.length);
        int pin = pinnedMachine(job);
        return pin >= 0 && pin != machine ? CANNOT_RUN : times.timeOn(job, machine);
    }

    /**
     * Returns how many machines {@linkplain #canRun can run} the job, which is at least one. With {@link
     * #eligibleMachine} and {@link #eligibleTime} this is the fast way to scan a job's choices.
     */
    public int eligibleCount(int job) {
        return pinnedMachine(job) >= 0 ? 1 : times.count(job);
    }

    /** Returns the {@code k}-th machine that can run the job, counting from 0 by rising index. */
    public int eligibleMachine(int job, int k) {
        int pin = pinnedMachine(job);
        Objects.checkIndex(k, pin >= 0 ? 1 : times.count(job));
        return pin >= 0 ? pin : times.machine(job, k);
    }

    /** Returns the job's time on its {@code k}-th {@linkplain #eligibleMachine eligible machine}. */
    public long eligibleTime(int job, int k) {
        int pin = pinnedMachine(job);
        Objects.checkIndex(k, pin >= 0 ? 1 : times.count(job));
        return pin >= 0 ? times.timeOn(job, pin) : times.time(job, k);
    }

    /** Returns whether the times are stored as work and speeds, and every machine opens. Identical machines all have speed 1. */
    public boolean hasSpeeds() {
        return times instanceof SpeedTimes;
    }

    /**
     * Returns the job's time at speed 1.
     *
     * @throws IllegalStateException unless the instance {@linkplain #hasSpeeds has speeds}
     */
    public long work(int job) {
        if (times instanceof SpeedTimes speeds) {
            return speeds.work(job);
        }
        throw new IllegalStateException("this instance has a time for each job and machine, not work and speeds");
    }

    /** Returns the machine's speed, which is 1 unless one was given. */
    public double speed(int machine) {
        return machines.speeds[machine].value();
    }

    /** Returns the moment that time 0 stands for, if there is one. */
    public Optional<Instant> start() {
        return Optional.ofNullable(timeBase.start());
    }

    /** Returns the length of one unit of time, if it is known. */
    public Optional<Duration> unit() {
        return Optional.ofNullable(timeBase.unit());
    }

    /**
     * Converts an amount of time, such as a lateness or a bound.
     *
     * @throws IllegalStateException if the instance has no {@linkplain #unit() unit}
     */
    public Duration toDuration(long amount) {
        return timeBase.toDuration(amount);
    }

    /**
     * Converts a point in time, such as a due date or the end of a job.
     *
     * @throws IllegalStateException if the instance has no {@linkplain #start() start}
     */
    public Instant toInstant(long time) {
        return timeBase.toInstant(time);
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Instance that
                        && Arrays.equals(jobs.due, that.jobs.due)
                        && Arrays.equals(jobs.weights, that.jobs.weights)
                        && Arrays.equals(jobs.pins, that.jobs.pins)
                        && Arrays.equals(machines.ready, that.machines.ready)
                        && jobs.names.equals(that.jobs.names)
                        && machines.names.equals(that.machines.names)
                        && unit().equals(that.unit())
                        && start().equals(that.start())
                        && shop.equals(that.shop)
                        && haveSameTimes(givenTimes, that.givenTimes));
    }

    private boolean haveSameTimes(ProcessingTimes times, ProcessingTimes others) {
        for (int job = 0; job < jobCount(); job++) {
            if (times.count(job) != others.count(job)) {
                return false;
            }
            for (int k = 0; k < times.count(job); k++) {
                if (times.machine(job, k) != others.machine(job, k) || times.time(job, k) != others.time(job, k)) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 31 * Arrays.hashCode(jobs.due) + Arrays.hashCode(machines.ready);
        for (int job = 0; job < jobCount(); job++) {
            hash = 31 * hash + Long.hashCode(givenTimes.time(job, 0));
        }
        return 31 * hash + shop.hashCode();
    }

    @Override
    public String toString() {
        return "Instance[" + jobCount() + " jobs, " + machineCount() + " machines]";
    }
}
