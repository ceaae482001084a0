package org.lmaxsolver.core;

import java.util.Arrays;

/** Turns a draft into an instance, and back. */
final class DraftConversion {
    private DraftConversion() {}

    static Instance toInstance(Draft draft) {
        TimeScale scale = draft.clock.scale();
        var machines = new Machines(
                Names.of(
                        Names.MACHINE_PREFIX,
                        draft.machines.stream().map(machine -> machine.name).toArray(String[]::new)),
                draft.machines.stream().mapToLong(machine -> machine.ready).toArray(),
                draft.machines.stream().map(machine -> machine.speed).toArray(Speed[]::new));
        JobBuilder[] drafts = draft.jobs.values().toArray(new JobBuilder[0]);
        Jobs jobs = Limits.allocate(Limits.BYTES_PER_JOB * drafts.length, () -> jobs(drafts));
        return InstanceFactory.checked(jobs, machines, table(drafts, jobs, machines), scale);
    }

    private static Jobs jobs(JobBuilder[] drafts) {
        String[] names = new String[drafts.length];
        long[] due = new long[drafts.length];
        int[] pins = new int[drafts.length];
        boolean anyPinned = false;
        for (int job = 0; job < drafts.length; job++) {
            names[job] = drafts[job].name;
            due[job] = drafts[job].due;
            MachineBuilder pin = drafts[job].pin;
            if (pin != null && pin.index < 0) {
                throw new IllegalArgumentException("job " + names[job] + " is pinned to machine " + pin.name
                        + ", which was removed; unpin the job or pin it elsewhere");
            }
            pins[job] = pin == null ? -1 : pin.index;
            anyPinned |= pin != null;
        }
        return new Jobs(Names.of(Names.JOB_PREFIX, names), due, anyPinned ? pins : Jobs.NO_PINS);
    }

    private static TimeTable table(JobBuilder[] drafts, Jobs jobs, Machines machines) {
        if (drafts.length > 0
                && Arrays.stream(drafts).allMatch(job -> job.work != JobBuilder.NO_WORK && job.row == null)) {
            return new SpeedTimes(
                    Arrays.stream(drafts).mapToLong(job -> job.work).toArray(), machines.speeds);
        }
        return TablePacker.pack(
                jobs.names,
                machines.names,
                (job, rowMachines, rowTimes) -> read(drafts[job], machines.speeds, rowMachines, rowTimes));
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

    static Draft toDraft(Instance instance) {
        var draft = new Draft();
        for (int index = 0; index < instance.machineCount(); index++) {
            MachineBuilder machine = draft.addMachine(instance.machineName(index));
            machine.ready = instance.readyTime(index);
            machine.speed = instance.machines.speeds[index];
        }
        for (int index = 0; index < instance.jobCount(); index++) {
            JobBuilder job = draft.addJob(instance.jobName(index));
            job.due = instance.due(index);
            int pin = instance.pinnedMachine(index);
            job.pin = pin < 0 ? null : draft.machines.get(pin);
            if (instance.hasSpeeds()) {
                job.work = instance.work(index);
            } else {
                job.row = rowOf(instance.table, index);
            }
        }
        draft.clock.continueFrom(instance.scale);
        return draft;
    }

    private static TimeRow rowOf(TimeTable table, int job) {
        int count = table.count(job);
        var row = new TimeRow(count);
        for (int k = 0; k < count; k++) {
            row.put(table.machine(job, k), table.time(job, k), count);
        }
        return row;
    }
}
