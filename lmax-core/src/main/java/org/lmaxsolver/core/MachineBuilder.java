package org.lmaxsolver.core;

import java.time.Duration;
import java.time.Instant;

/** Describes one machine, and goes on to the rest of the instance. */
public final class MachineBuilder extends InstanceBuilder {
    final String name;
    /** The machine's place among the machines, or -1 once it is removed. */
    int index;

    long ready;
    Speed speed = Speed.ONE;

    MachineBuilder(BuilderState state, String name, int index) {
        super(state);
        this.name = name;
        this.index = index;
    }

    /**
     * Sets the speed, from 1e-9 to 1e9. It divides a job's {@linkplain JobBuilder#time(long) time for any machine},
     * rounding up to a whole unit, and leaves alone the times that are given for this machine itself.
     */
    public MachineBuilder speed(double speed) {
        this.speed = Speed.of(speed, name);
        return this;
    }

    /** Says that the machine is busy until this time, which is at least 0. */
    public MachineBuilder readyAt(long time) {
        if (!InstanceLimits.isTime(time)) {
            throw InstanceLimits.badTime(subject(), time);
        }
        ready = state.clock.plain(time);
        return this;
    }

    /** Says that the machine is busy for this long after the start. */
    public MachineBuilder readyAt(Duration sinceStart) {
        ready = state.clock.length(sinceStart, this::subject);
        return this;
    }

    /** Says that the machine is busy until this moment. One before the start means that it is free. */
    public MachineBuilder readyAt(Instant moment) {
        Duration sinceStart = state.clock.sinceStart(moment, this::subject);
        return readyAt(sinceStart.isNegative() ? Duration.ZERO : sinceStart);
    }

    String subject() {
        return "the ready time of machine " + name;
    }
}
