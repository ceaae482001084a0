package org.lmaxsolver.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The jobs, machines and setup tables that the builders of one instance share. */
final class BuilderState {
    /** A job's builder, name and map entry, and its share of the instance that is built beside them. */
    private static final long BYTES_PER_JOB = 160 + InstanceLimits.BYTES_PER_JOB;

    private static final long BYTES_PER_ROW = 64;
    private static final long BYTES_PER_JOB_IN_SHOP = 96;

    final Map<String, JobBuilder> jobs = new LinkedHashMap<>();
    final List<MachineBuilder> machines = new ArrayList<>();
    final List<SetupTableBuilder> tables = new ArrayList<>();
    final BuilderClock clock = new BuilderClock(this);

    private final Map<String, MachineBuilder> machinesByName = new HashMap<>();
    private @Nullable JobBuilder newestJob;
    private long bytes;

    JobBuilder addJob(String name) {
        InstanceLimits.checkSize(jobs.size() + 1L, machines.size());
        // A job's size is known only when the next one begins.
        long needed = bytes + (newestJob == null ? 0 : bytesOf(newestJob));
        if (jobs.size() % 64 == 63) {
            // Refuse a little early: a nearly full heap crawls for a long time before it fails.
            InstanceLimits.checkHeap(needed + needed / 8);
        }
        var job = new JobBuilder(this, checkedName(name, "job"));
        if (jobs.putIfAbsent(name, job) != null) {
            throw new IllegalArgumentException("there is already a job named " + name);
        }
        bytes = needed;
        newestJob = job;
        return job;
    }

    private static long bytesOf(JobBuilder job) {
        return BYTES_PER_JOB
                + job.name.length()
                + (job.shop == null ? 0 : BYTES_PER_JOB_IN_SHOP)
                + (job.row == null ? 0 : BYTES_PER_ROW + 2 * job.row.bytes());
    }

    MachineBuilder addMachine(String name) {
        InstanceLimits.checkSize(jobs.size(), machines.size() + 1L);
        var machine = new MachineBuilder(this, checkedName(name, "machine"), machines.size());
        if (machinesByName.putIfAbsent(name, machine) != null) {
            throw new IllegalArgumentException("there is already a machine named " + name);
        }
        machines.add(machine);
        return machine;
    }

    static String checkedName(String name, String kind) {
        if (Objects.requireNonNull(name, "name").isEmpty()) {
            throw new IllegalArgumentException("a " + kind + " needs a name that is not empty");
        }
        return name;
    }

    JobBuilder jobNamed(String name) {
        JobBuilder job = jobs.get(name);
        if (job == null) {
            throw new IllegalArgumentException("there is no job named " + name);
        }
        return job;
    }

    MachineBuilder machineNamed(String name) {
        MachineBuilder machine = machinesByName.get(name);
        if (machine == null) {
            throw new IllegalArgumentException("there is no machine named " + name);
        }
        return machine;
    }

    MachineBuilder machineFor(JobBuilder job, String name) {
        MachineBuilder machine = machinesByName.get(name);
        if (machine == null) {
            throw new IllegalArgumentException("job " + job.name + " refers to machine " + name
                    + ", but there is no such machine; add machines before the jobs that use them");
        }
        return machine;
    }

    void removeJob(String name) {
        bytes -= bytesOf(jobNamed(name));
        jobs.remove(name);
    }

    void removeMachine(String name) {
        MachineBuilder removed = machineNamed(name);
        for (JobBuilder job : jobs.values()) {
            if (job.row != null) {
                job.row.removeMachine(removed.index);
            }
        }
        machinesByName.remove(name);
        machines.remove(removed.index);
        for (int index = removed.index; index < machines.size(); index++) {
            machines.get(index).index = index;
        }
        removed.index = -1;
    }

    /** The table of the machines that no table names. A new one replaces one from {@link Instance#toBuilder}. */
    @Nullable
    SetupTableBuilder generalTable() {
        SetupTableBuilder general = null;
        for (SetupTableBuilder table : tables) {
            if (!table.named) {
                if (general != null && !general.inherited) {
                    throw new IllegalArgumentException(
                            "two setup tables are for all machines; name the machines of one of them");
                }
                general = table;
            }
        }
        return general;
    }

    /** Changes every length and every point in time, or none of them if one cannot be changed. */
    void changeAll(TimeChange change) {
        // A table that has been replaced or has lost its machines must not stand in the way.
        tables.removeIf(table ->
                table.named && table.inherited && machines.stream().noneMatch(machine -> machine.table == table));
        for (boolean apply : new boolean[] {false, true}) {
            machines.forEach(machine -> machine.change(change, apply));
            jobs.values().forEach(job -> job.change(change, apply));
            tables.forEach(table -> table.change(change, apply));
        }
    }
}
