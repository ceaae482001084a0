package org.lmaxsolver.core;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;

/**
 * Builds an {@link Instance} by name. Give the unit and the start first, then the machines, then the jobs.
 *
 * <pre>{@code
 * Instance instance = Instance.builder()
 *         .machines("Lathe", "Mill")
 *         .job("Shaft").due(15).time("Lathe", 13).time("Mill", 18)
 *         .job("Flange").due(16).time("Mill", 6)
 *         .build();
 * }</pre>
 *
 * <p>Values may be plain numbers or {@code java.time} values; mixing the two needs a {@link #unit}. Without one,
 * {@code java.time} values are counted in milliseconds, or in micro- or nanoseconds if one of them needs that. No
 * value is ever rounded to fit the unit.
 *
 * <p>A bad value is refused at once with an {@link IllegalArgumentException}, and the builder stays usable, as it does
 * after {@link #build}. It is not thread-safe.
 */
public sealed class InstanceBuilder permits JobBuilder, MachineBuilder {
    final BuilderState state;

    InstanceBuilder(BuilderState state) {
        this.state = state;
    }

    /** Says how long 1 is. If there is a unit already, all values so far are converted and keep their lengths. */
    public final InstanceBuilder unit(Duration unit) {
        state.clock.setUnit(Objects.requireNonNull(unit, "unit"));
        return this;
    }

    /**
     * Says when the plan begins, which must be known before any other {@link Instant}. If there is a start already,
     * due dates and ready times keep their moments, so this moves a plan forward to now.
     */
    public final InstanceBuilder start(Instant start) {
        state.clock.setStart(Objects.requireNonNull(start, "start"));
        return this;
    }

    /** Adds machines of speed 1 that are free from the start. */
    public final InstanceBuilder machines(String... names) {
        for (String name : names) {
            state.addMachine(name);
        }
        return this;
    }

    /** Adds a machine with a new name. */
    public final MachineBuilder machine(String name) {
        return state.addMachine(name);
    }

    /** Adds a job with a new name. It has no due date until it is given one. */
    public final JobBuilder job(String name) {
        return state.addJob(name);
    }

    /** Returns to an existing machine, to change it. */
    public final MachineBuilder editMachine(String name) {
        return state.machineNamed(name);
    }

    /** Returns to an existing job, to change it. */
    public final JobBuilder editJob(String name) {
        return state.jobNamed(name);
    }

    /** Removes a machine and all times on it. Jobs that are pinned to it must be unpinned before the build. */
    public final InstanceBuilder removeMachine(String name) {
        state.removeMachine(name);
        return this;
    }

    /** Removes a job. The others keep their names and their order. */
    public final InstanceBuilder removeJob(String name) {
        state.removeJob(name);
        return this;
    }

    /**
     * Returns the instance.
     *
     * @throws IllegalArgumentException if a job has no machine, a pin is impossible or a limit is passed
     */
    public final Instance build() {
        return BuilderConversion.toInstance(state);
    }
}
