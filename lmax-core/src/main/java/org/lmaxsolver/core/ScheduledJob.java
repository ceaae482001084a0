package org.lmaxsolver.core;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * One job's place in a {@link Schedule}, by name.
 *
 * <p>Methods that return a {@link Duration} need an instance with a {@linkplain Instance#unit() unit}, and those that
 * return an {@link Instant} need one with a {@linkplain Instance#start() start}. Otherwise they throw {@link
 * IllegalStateException}.
 */
public final class ScheduledJob {
    private final Schedule schedule;
    private final int job;

    ScheduledJob(Schedule schedule, int job) {
        this.schedule = schedule;
        this.job = job;
    }

    /** Returns the job's index in the instance. */
    public int index() {
        return job;
    }

    /** Returns the job's name. */
    public String name() {
        return schedule.instance().jobName(job);
    }

    /** Returns the name of its machine. */
    public String machine() {
        return schedule.instance().machineName(schedule.machineOf(job));
    }

    /** Returns its start, in the instance's unit. */
    public long start() {
        return schedule.start(job);
    }

    /** Returns its end, in the instance's unit. */
    public long end() {
        return schedule.end(job);
    }

    /** Returns the working time of its setup, in the instance's unit. */
    public long setupTime() {
        return schedule.setupTime(job);
    }

    /** Returns when its {@linkplain Schedule#setupStart setup starts}, in the instance's unit. */
    public long setupStart() {
        return schedule.setupStart(job);
    }

    /** Returns when its {@linkplain Schedule#setupEnd setup ends}, in the instance's unit. */
    public long setupEnd() {
        return schedule.setupEnd(job);
    }

    /** Returns its end minus its due date, in the instance's unit, if it has a due date. */
    public OptionalLong lateness() {
        return schedule.instance().hasDue(job) ? OptionalLong.of(schedule.lateness(job)) : OptionalLong.empty();
    }

    /** Returns whether it ends after its due date. */
    public boolean isLate() {
        return schedule.lateness(job) > 0;
    }

    /** Returns the moment at which it starts. */
    public Instant startInstant() {
        return schedule.instance().toInstant(start());
    }

    /** Returns the moment at which it ends. */
    public Instant endInstant() {
        return schedule.instance().toInstant(end());
    }

    /** Returns how long it runs, without its setup and the breaks in which it pauses. */
    public Duration duration() {
        return schedule.instance().toDuration(schedule.instance().time(job, schedule.machineOf(job)));
    }

    /** Returns the working time of its setup. */
    public Duration setupDuration() {
        return schedule.instance().toDuration(setupTime());
    }

    /** Returns the moment at which its setup starts, or its own start if it has none. */
    public Instant setupStartInstant() {
        return schedule.instance().toInstant(setupStart());
    }

    /** Returns the moment at which its setup ends, or its own start if it has none. */
    public Instant setupEndInstant() {
        return schedule.instance().toInstant(setupEnd());
    }

    /** Returns its end minus its due date, if it has a due date. */
    public Optional<Duration> latenessDuration() {
        Instance instance = schedule.instance();
        return instance.hasDue(job) ? Optional.of(instance.toDuration(schedule.lateness(job))) : Optional.empty();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ScheduledJob that && job == that.job && schedule.equals(that.schedule);
    }

    @Override
    public int hashCode() {
        return 31 * job + Long.hashCode(end());
    }

    @Override
    public String toString() {
        return name() + " on " + machine() + " from " + start() + " to " + end();
    }
}
