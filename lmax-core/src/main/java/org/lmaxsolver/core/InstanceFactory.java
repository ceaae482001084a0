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
        return checked(jobs, machines, table, ShopRules.NONE, TimeBase.NONE);
    }

    static Instance fromWork(long[] work, long[] due, Machines machines) {
        checkSameCount(work.length, due);
        long[] copy = InstanceLimits.allocate(InstanceLimits.BYTES_PER_JOB * work.length, work::clone);
        for (int job = 0; job < copy.length; job++) {
            if (!InstanceLimits.isTime(copy[job])) {
                throw InstanceLimits.badTime("the time of job " + (job + 1) + " on any machine", copy[job]);
            }
        }
        return checked(Jobs.plain(due), machines, new SpeedTimes(copy, machines.speeds), ShopRules.NONE, TimeBase.NONE);
    }

    static Instance checked(Jobs jobs, Machines machines, ProcessingTimes given, ShopRules shop, TimeBase timeBase) {
        for (int job = 0; job < jobs.due.length; job++) {
            if (given.count(job) == 0) {
                throw InstanceLimits.noMachine(jobs.names.name(job));
            }
            int pin = jobs.pins.length == 0 ? -1 : jobs.pins[job];
            if (pin >= 0 && given.timeOn(job, pin) == Instance.CANNOT_RUN) {
                throw new IllegalArgumentException("job " + jobs.names.name(job) + " is pinned to machine "
                        + machines.names.name(pin) + ", which cannot run it");
            }
        }
        ProcessingTimes usable = OpenMachineTimes.of(given, jobs, machines, shop.calendars());
        var instance = new Instance(jobs, machines, given, usable, shop, timeBase);
        shop.setups().checkFamilies(instance);
        Horizon.check(instance);
        return instance;
    }

    private static long[] row(long[][] times, int job) {
        return Objects.requireNonNull(times[job], () -> "the times of job " + (job + 1) + " are null");
    }

    static void checkSameCount(int jobs, long[] due) {
        if (jobs != due.length) {
            throw new IllegalArgumentException(
                    "there are times for " + jobs + " jobs but due dates for " + due.length + "; each job needs both");
        }
    }
}
