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
 * value that bears on the plan is ever rounded to fit the unit.
 *
 * <p>A bad value is refused at once with an {@link IllegalArgumentException}, and the builder stays usable, as it does
 * after {@link #build}. It is not thread-safe.
 */
public sealed class InstanceBuilder permits JobBuilder, MachineBuilder, SetupTableBuilder {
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
     * due dates, ready times, releases, breaks and shifts keep their moments, so this moves a plan forward to now.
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

    /** Adds a table of the setups between these families, for all machines or {@linkplain SetupTableBuilder#on some}. */
    public final SetupTableBuilder setupTable(String... families) {
        var table = new SetupTableBuilder(state, families);
        state.tables.add(table);
        return table;
    }

    /** Returns to the setup table that a machine has, to change it for all the machines that were given it. */
    public final SetupTableBuilder editSetupTable(String machine) {
        SetupTableBuilder named = state.machineNamed(machine).table;
        SetupTableBuilder table = named == null ? state.generalTable() : named;
        if (table == null) {
            throw new IllegalArgumentException("machine " + machine + " has no setup table");
        }
        return table;
    }

    /** Removes all setup tables. Families and the jobs' own setups stay. */
    public final InstanceBuilder removeSetupTables() {
        state.tables.clear();
        state.machines.forEach(machine -> machine.table = null);
        return this;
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
     * @throws IllegalArgumentException if a job has no machine that is ever open, a pin is impossible, a setup table
     *     lacks a changeover or a family, shifts do not fit the unit, or a limit is passed
     */
    public final Instance build() {
        return BuilderConversion.toInstance(state);
    }
}
