package org.lmaxsolver.core;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Describes one job, and goes on to the rest of the instance. A later value replaces an earlier one. */
public final class JobBuilder extends InstanceBuilder {
    static final long NO_WORK = -1;

    final String name;
    long due = Instance.NO_DUE_DATE;
    long work = NO_WORK;

    @Nullable
    TimeRow row;

    @Nullable
    MachineBuilder pin;

    /** Null until it is needed, so that a plain job costs nothing for it. */
    @Nullable
    ShopValues shop;

    /** A job's release, family, own setup and weight. */
    static final class ShopValues {
        static final ShopValues DEFAULTS = new ShopValues();

        long release = Releases.ALWAYS;
        long setup;
        long weight = 1;

        @Nullable
        String family;
    }

    JobBuilder(BuilderState state, String name) {
        super(state);
        this.name = name;
    }

    /** Sets the due date, which may be negative, or takes it away with {@link Instance#NO_DUE_DATE}. */
    public JobBuilder due(long due) {
        if (!InstanceLimits.isDue(due)) {
            throw InstanceLimits.badDue(name, due);
        }
        this.due = due == Instance.NO_DUE_DATE ? due : state.clock.plain(due);
        return this;
    }

    /** Makes the job due this long after the start. */
    public JobBuilder due(Duration sinceStart) {
        due = state.clock.offset(sinceStart, this::dueSubject);
        return this;
    }

    /** Makes the job due at this moment, which may be before the start. */
    public JobBuilder due(Instant moment) {
        return due(state.clock.sinceStart(moment, this::dueSubject));
    }

    /**
     * Makes the job's lateness count this many times over if it is late. The default is 1. A large weight asks for a due
     * date to be met if it can be.
     */
    public JobBuilder weight(long weight) {
        if (!InstanceLimits.isWeight(weight)) {
            throw InstanceLimits.badWeight(name, weight);
        }
        shop().weight = weight;
        return this;
    }

    /** Keeps the job from starting before this time. A time of 0 or less means now. */
    public JobBuilder release(long time) {
        long release = state.clock.plain(InstanceLimits.checkedEdge(time, this::releaseSubject));
        shop().release = release;
        return this;
    }

    /** Keeps the job from starting until this long after the start. */
    public JobBuilder release(Duration sinceStart) {
        long release = state.clock.edge(sinceStart, true, this::releaseSubject);
        shop().release = release;
        return this;
    }

    /** Keeps the job from starting before this moment. One before the start means now. */
    public JobBuilder release(Instant moment) {
        return release(state.clock.sinceStart(moment, this::releaseSubject));
    }

    /** Lets the job start at any time again. */
    public JobBuilder removeRelease() {
        shop().release = Releases.ALWAYS;
        return this;
    }

    /** Puts the job in a family, which every {@linkplain #setupTable setup table} on its machines must list. */
    public JobBuilder family(String family) {
        shop().family = BuilderState.checkedName(family, "family");
        return this;
    }

    /** Takes the job out of its family. */
    public JobBuilder removeFamily() {
        shop().family = null;
        return this;
    }

    /**
     * Gives the job a setup of its own, on top of the table's. It pays that unless the machine is already set up for
     * its family, so always if it has none. A machine's speed does not change it.
     */
    public JobBuilder setup(long time) {
        if (!InstanceLimits.isTime(time)) {
            throw InstanceLimits.badTime(setupSubject(), time);
        }
        long setup = state.clock.plain(time);
        shop().setup = setup;
        return this;
    }

    /** Does the same as {@link #setup(long)}, with a duration. */
    public JobBuilder setup(Duration time) {
        long setup = state.clock.length(time, this::setupSubject);
        shop().setup = setup;
        return this;
    }

    /** Lets the job run on a machine in this time, or forbids the machine with {@link Instance#CANNOT_RUN}. */
    public JobBuilder time(String machine, long time) {
        int index = state.machineFor(this, machine).index;
        checkTime(index, time);
        return put(index, time);
    }

    /** Lets the job run on a machine in this time. */
    public JobBuilder time(String machine, Duration time) {
        int index = state.machineFor(this, machine).index;
        return put(index, state.clock.length(time, () -> timeSubject("machine " + machine)));
    }

    /**
     * Lets the job run on any machine, in this time divided by the machine's speed and rounded up. This replaces the
     * job's earlier times; a later time for a named machine makes an exception.
     */
    public JobBuilder time(long work) {
        if (!InstanceLimits.isTime(work)) {
            throw InstanceLimits.badTime(timeSubject("any machine"), work);
        }
        return replaceTimes(state.clock.plain(work), null);
    }

    /** Does the same as {@link #time(long)}, with a duration. */
    public JobBuilder time(Duration work) {
        return replaceTimes(state.clock.length(work, () -> timeSubject("any machine")), null);
    }

    /** Replaces the job's times by one for each machine so far, in their order, or {@link Instance#CANNOT_RUN}. */
    public JobBuilder times(long... byMachine) {
        if (byMachine.length != state.machines.size()) {
            throw new IllegalArgumentException("job " + name + " has " + byMachine.length + " times; it must have "
                    + state.machines.size() + ", one for each machine");
        }
        int count = 0;
        for (int machine = 0; machine < byMachine.length; machine++) {
            checkTime(machine, byMachine[machine]);
            count += byMachine[machine] == Instance.CANNOT_RUN ? 0 : 1;
        }
        var given = new TimeRow(count);
        for (int machine = 0; machine < byMachine.length; machine++) {
            if (byMachine[machine] != Instance.CANNOT_RUN) {
                given.put(machine, byMachine[machine], count);
            }
        }
        return replaceTimes(NO_WORK, given);
    }

    /** Makes the job run on this machine. Its other times are kept, in case it is unpinned. */
    public JobBuilder pin(String machine) {
        pin = state.machineFor(this, machine);
        return this;
    }

    /** Lets the job use all its machines again. */
    public JobBuilder unpin() {
        pin = null;
        return this;
    }

    private void checkTime(int machine, long time) {
        if (time != Instance.CANNOT_RUN) {
            if (!InstanceLimits.isTime(time)) {
                throw InstanceLimits.badTime(name, state.machines.get(machine).name, time);
            }
            state.clock.plain(time);
        }
    }

    private JobBuilder put(int machine, long time) {
        if (row == null) {
            row = new TimeRow(0);
        }
        row.put(machine, time, state.machines.size());
        return this;
    }

    private JobBuilder replaceTimes(long newWork, @Nullable TimeRow newRow) {
        work = newWork;
        row = newRow;
        return this;
    }

    ShopValues shop() {
        if (shop == null) {
            shop = new ShopValues();
        }
        return shop;
    }

    ShopValues shopOrDefaults() {
        return shop == null ? ShopValues.DEFAULTS : shop;
    }

    /** Works out the job's new numbers, which may throw, and keeps them if told to. */
    void change(TimeChange change, boolean apply) {
        ShopValues old = shopOrDefaults();
        long newDue = due == Instance.NO_DUE_DATE ? due : change.point(due, this::dueSubject);
        long newWork = work == NO_WORK ? work : change.length(work, () -> timeSubject("any machine"));
        long release =
                old.release == Releases.ALWAYS ? old.release : change.edge(old.release, true, this::releaseSubject);
        long setup = change.length(old.setup, this::setupSubject);
        for (int k = 0; row != null && !change.keepsLengths() && k < row.size(); k++) {
            MachineBuilder machine = state.machines.get(row.machine(k));
            if (row.time(k) != Instance.CANNOT_RUN) {
                long time = change.length(row.time(k), () -> timeSubject("machine " + machine.name));
                row.setTime(k, apply ? time : row.time(k));
            }
        }
        if (apply) {
            due = newDue;
            work = newWork;
            if (shop != null) {
                shop.release = release;
                shop.setup = setup;
            }
        }
    }

    private String releaseSubject() {
        return "the release of job " + name;
    }

    private String setupSubject() {
        return "the setup of job " + name;
    }

    private String dueSubject() {
        return "the due date of job " + name;
    }

    private String timeSubject(String machine) {
        return "the time of job " + name + " on " + machine;
    }
}
