package org.lmaxsolver.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns a builder's state into an instance, and back. */
final class BuilderConversion {
    private BuilderConversion() {}

    static Instance toInstance(BuilderState state) {
        Calendars calendars = Calendars.of(state.machines, state.clock);
        TimeBase timeBase = state.clock.timeBase();
        var machines = new Machines(
                Names.of(
                        Names.MACHINE_PREFIX,
                        state.machines.stream().map(machine -> machine.name).toArray(String[]::new)),
                state.machines.stream().mapToLong(machine -> machine.ready).toArray(),
                state.machines.stream().map(machine -> machine.speed).toArray(Speed[]::new));
        JobBuilder[] builders = state.jobs.values().toArray(new JobBuilder[0]);
        Jobs jobs = InstanceLimits.allocate(InstanceLimits.BYTES_PER_JOB * builders.length, () -> jobs(builders));
        ShopRules shop = shop(state, builders, calendars);
        return InstanceFactory.checked(jobs, machines, times(builders, jobs, machines), shop, timeBase);
    }

    private static ShopRules shop(BuilderState state, JobBuilder[] builders, Calendars calendars) {
        int count = Arrays.stream(builders).anyMatch(job -> job.shop != null) ? builders.length : 0;
        long[] releases = new long[count];
        long[] own = new long[count];
        @Nullable String[] ofJob = new String[count];
        for (int job = 0; job < count; job++) {
            JobBuilder.ShopValues values = builders[job].shopOrDefaults();
            releases[job] = values.release;
            own[job] = values.setup;
            ofJob[job] = values.family;
        }
        @Nullable String[] ofMachine = new String[state.machines.size()];
        state.machines.forEach(machine -> ofMachine[machine.index] = machine.family);
        return new ShopRules(
                new Releases(releases), new Setups(SetupTables.of(state), ofJob, ofMachine, own), calendars);
    }

    private static Jobs jobs(JobBuilder[] builders) {
        String[] names = new String[builders.length];
        long[] due = new long[builders.length];
        int[] pins = new int[builders.length];
        boolean anyPinned = false;
        for (int job = 0; job < builders.length; job++) {
            names[job] = builders[job].name;
            due[job] = builders[job].due;
            MachineBuilder pin = builders[job].pin;
            if (pin != null && pin.index < 0) {
                throw new IllegalArgumentException("job " + names[job] + " is pinned to machine " + pin.name
                        + ", which was removed; unpin the job or pin it elsewhere");
            }
            pins[job] = pin == null ? -1 : pin.index;
            anyPinned |= pin != null;
        }
        var jobs = new Jobs(Names.of(Names.JOB_PREFIX, names), due, anyPinned ? pins : Jobs.NO_PINS);
        return Arrays.stream(builders).allMatch(job -> job.shopOrDefaults().weight == 1)
                ? jobs
                : jobs.withWeights(Arrays.stream(builders)
                        .mapToLong(job -> job.shopOrDefaults().weight)
                        .toArray());
    }

    private static ProcessingTimes times(JobBuilder[] builders, Jobs jobs, Machines machines) {
        if (builders.length > 0
                && Arrays.stream(builders).allMatch(job -> job.work != JobBuilder.NO_WORK && job.row == null)) {
            return new SpeedTimes(
                    Arrays.stream(builders).mapToLong(job -> job.work).toArray(), machines.speeds);
        }
        return TimesPacker.pack(
                jobs.names,
                machines.names,
                (job, rowMachines, rowTimes) -> read(builders[job], machines.speeds, rowMachines, rowTimes));
    }

    private static int read(JobBuilder job, Speed[] speeds, int[] machines, long[] times) {
        boolean anyMachine = job.work != JobBuilder.NO_WORK;
        int size = anyMachine ? speeds.length : 0;
        for (int machine = 0; machine < size; machine++) {
            machines[machine] = machine;
            times[machine] = speeds[machine].timeFor(job.work);
        }
        TimeRow row = job.row;
        for (int k = 0; row != null && k < row.size(); k++) {
            int slot = anyMachine ? row.machine(k) : size++;
            machines[slot] = row.machine(k);
            times[slot] = row.time(k);
        }
        int count = 0;
        for (int slot = 0; slot < size; slot++) {
            if (times[slot] != Instance.CANNOT_RUN) {
                machines[count] = machines[slot];
                times[count++] = times[slot];
            }
        }
        return count;
    }

    static BuilderState toState(Instance instance) {
        var state = new BuilderState();
        for (int index = 0; index < instance.machineCount(); index++) {
            MachineBuilder machine = state.addMachine(instance.machineName(index));
            machine.ready = instance.readyTime(index);
            machine.speed = instance.machines.speeds[index];
            machine.family = instance.machineFamily(index).orElse(null);
            machine.breaks = instance.shop.calendars().givenBreaks(index);
            machine.shifts = instance.workingTime(index).shifts().orElse(null);
        }
        instance.shop.setups().tables.addTo(state);
        for (int index = 0; index < instance.jobCount(); index++) {
            JobBuilder job = state.addJob(instance.jobName(index));
            job.due = instance.due(index);
            int pin = instance.pinnedMachine(index);
            job.pin = pin < 0 ? null : state.machines.get(pin);
            if (instance.givenTimes instanceof SpeedTimes speeds) {
                job.work = speeds.work(index);
            } else {
                job.row = rowOf(instance.givenTimes, index);
            }
            if (instance.weight(index) != 1) {
                job.weight(instance.weight(index));
            }
            long release = instance.shop.releases().given(index);
            String family = instance.family(index).orElse(null);
            if (release != Releases.ALWAYS || family != null || instance.ownSetup(index) > 0) {
                job.shop().release = release;
                job.shop().family = family;
                job.shop().setup = instance.ownSetup(index);
            }
        }
        state.clock.continueFrom(instance.timeBase);
        return state;
    }

    private static TimeRow rowOf(ProcessingTimes table, int job) {
        int count = table.count(job);
        var row = new TimeRow(count);
        for (int k = 0; k < count; k++) {
            row.put(table.machine(job, k), table.time(job, k), count);
        }
        return row;
    }
}
