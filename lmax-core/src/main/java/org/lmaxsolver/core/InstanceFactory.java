package org.lmaxsolver.core;

import java.util.Objects;

/** Makes instances from arrays, and runs the checks that need the whole instance. */
final class InstanceFactory {
    private InstanceFactory() {}

    static Instance fromTimes(long[][] times, long[] due) {
        checkSameCount(times.length, due);
        int machineCount = times.length == 0 ? 0 : row(times, 0).length;
        InstanceLimits.checkSize(times.length, machineCount);
        Jobs jobs = Jobs.plain(due);
        Machines machines = Machines.plain(machineCount);
        ProcessingTimes table = TimesPacker.pack(jobs.names, machines.names, (job, rowMachines, rowTimes) -> {
            long[] row = row(times, job);
            if (row.length != machineCount) {
                throw new IllegalArgumentException("job " + (job + 1) + " has " + row.length + " times; it must have "
                        + machineCount + ", one for each machine, as job 1 has");
            }
            int count = 0;
            for (int machine = 0; machine < row.length; machine++) {
                if (row[machine] != Instance.CANNOT_RUN) {
                    rowMachines[count] = machine;
                    rowTimes[count++] = row[machine];
                }
            }
            return count;
        });
        return checked(jobs, machines, table, TimeBase.NONE);
    }

    static Instance fromWork(long[] work, long[] due, Machines machines) {
        checkSameCount(work.length, due);
        long[] copy = InstanceLimits.allocate(InstanceLimits.BYTES_PER_JOB * work.length, work::clone);
        for (int job = 0; job < copy.length; job++) {
            if (!InstanceLimits.isTime(copy[job])) {
                throw InstanceLimits.badTime("the time of job " + (job + 1) + " on any machine", copy[job]);
            }
        }
        return checked(Jobs.plain(due), machines, new SpeedTimes(copy, machines.speeds), TimeBase.NONE);
    }

    static Instance checked(Jobs jobs, Machines machines, ProcessingTimes table, TimeBase timeBase) {
        long horizon = 0;
        for (long ready : machines.ready) {
            horizon = Math.max(horizon, ready);
        }
        for (int job = 0; job < jobs.due.length; job++) {
            if (table.count(job) == 0) {
                throw InstanceLimits.noMachine(jobs.names.name(job));
            }
            long longest = table.longestTime(job);
            if (longest > Instance.MAX_VALUE - horizon) {
                throw overflow(jobs, machines, table, job);
            }
            horizon += longest;
            int pin = jobs.pins.length == 0 ? -1 : jobs.pins[job];
            if (pin >= 0 && table.timeOn(job, pin) == Instance.CANNOT_RUN) {
                throw new IllegalArgumentException("job " + jobs.names.name(job) + " is pinned to machine "
                        + machines.names.name(pin) + ", which cannot run it");
            }
        }
        return new Instance(jobs, machines, table, timeBase);
    }

    private static IllegalArgumentException overflow(Jobs jobs, Machines machines, ProcessingTimes table, int job) {
        long longest = table.longestTime(job);
        int k = 0;
        while (table.time(job, k) != longest) {
            k++;
        }
        return new IllegalArgumentException("the times could overflow at job " + jobs.names.name(job) + " on machine "
                + machines.names.name(table.machine(job, k))
                + ": the latest ready time and every job's longest time must add up to a value from 0 to "
                + Instance.MAX_VALUE + "; use a coarser unit");
    }

    private static long[] row(long[][] times, int job) {
        return Objects.requireNonNull(times[job], () -> "the times of job " + (job + 1) + " are null");
    }

    private static void checkSameCount(int jobs, long[] due) {
        if (jobs != due.length) {
            throw new IllegalArgumentException(
                    "there are times for " + jobs + " jobs but due dates for " + due.length + "; each job needs both");
        }
    }
}
