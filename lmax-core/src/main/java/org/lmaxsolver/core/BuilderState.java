package org.lmaxsolver.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The jobs and machines that the builders of one instance share. */
final class BuilderState {
    /** A job's builder, name and map entry, and its share of the instance that is built beside them. */
    private static final long BYTES_PER_JOB = 160 + InstanceLimits.BYTES_PER_JOB;

    private static final long BYTES_PER_ROW = 64;

    final Map<String, JobBuilder> jobs = new LinkedHashMap<>();
    final List<MachineBuilder> machines = new ArrayList<>();
    final BuilderClock clock = new BuilderClock(this);

    private final Map<String, MachineBuilder> machinesByName = new HashMap<>();
    private @Nullable JobBuilder newestJob;
    private long bytes;

    /** A change to one amount of time; the subject is for messages. */
    interface Change {
        long apply(long amount, Supplier<String> subject);
    }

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
        return BYTES_PER_JOB + job.name.length() + (job.row == null ? 0 : BYTES_PER_ROW + 2 * job.row.bytes());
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

    private static String checkedName(String name, String kind) {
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

    /** Changes every length and every point in time, or none of them if a change throws. */
    void changeAll(Change length, Change point) {
        visit(dryRun(length), dryRun(point));
        visit(length, point);
    }

    private static Change dryRun(Change change) {
        return (amount, subject) -> {
            change.apply(amount, subject);
            return amount;
        };
    }

    private void visit(Change length, Change point) {
        for (MachineBuilder machine : machines) {
            machine.ready = Math.max(0, point.apply(machine.ready, machine::subject));
        }
        for (JobBuilder job : jobs.values()) {
            if (job.due != Instance.NO_DUE_DATE) {
                job.due = point.apply(job.due, job::dueSubject);
            }
            if (job.work != JobBuilder.NO_WORK) {
                job.work = length.apply(job.work, () -> job.timeSubject("any machine"));
            }
            TimeRow row = job.row;
            for (int k = 0; row != null && k < row.size(); k++) {
                MachineBuilder machine = machines.get(row.machine(k));
                if (row.time(k) != Instance.CANNOT_RUN) {
                    row.setTime(k, length.apply(row.time(k), () -> job.timeSubject("machine " + machine.name)));
                }
            }
        }
    }
}
