package org.lmaxsolver.core;

import java.util.Arrays;

/** The times of jobs that have one on every machine, less the machines that are never open. */
final class OpenMachineTimes implements ProcessingTimes {
    private final ProcessingTimes all;
    private final int[] open;
    private final boolean[] isOpen;

    private OpenMachineTimes(ProcessingTimes all, int[] open, boolean[] isOpen) {
        this.all = all;
        this.open = open;
        this.isOpen = isOpen;
    }

    /** Leaves out the machines that are never open, and refuses a job that needs one of them. */
    static ProcessingTimes of(ProcessingTimes given, Jobs jobs, Machines machines, Calendars calendars) {
        if (!calendars.hasClosedMachine()) {
            return given;
        }
        int[] open = calendars.openMachines();
        boolean[] isOpen = new boolean[machines.ready.length];
        Arrays.stream(open).forEach(machine -> isOpen[machine] = true);
        for (int job = 0; job < jobs.due.length; job++) {
            if (jobs.pins.length > 0 && jobs.pins[job] >= 0 && !isOpen[jobs.pins[job]]) {
                throw new IllegalArgumentException("job " + jobs.names.name(job) + " is pinned to machine "
                        + machines.names.name(jobs.pins[job]) + ", which is never open");
            }
            if (given instanceof SparseTimes ? !hasOpenMachine(given, job, isOpen) : open.length == 0) {
                throw new IllegalArgumentException("job " + jobs.names.name(job) + " can run only on machine "
                        + machines.names.name(given.machine(job, 0))
                        + (given.count(job) == 1 ? ", which is" : " and others that are") + " never open");
            }
        }
        if (!(given instanceof SparseTimes)) {
            return new OpenMachineTimes(given, open, isOpen);
        }
        return TimesPacker.pack(jobs.names, machines.names, (job, rowMachines, rowTimes) -> {
            int count = 0;
            for (int k = 0; k < given.count(job); k++) {
                if (isOpen[given.machine(job, k)]) {
                    rowMachines[count] = given.machine(job, k);
                    rowTimes[count++] = given.time(job, k);
                }
            }
            return count;
        });
    }

    private static boolean hasOpenMachine(ProcessingTimes given, int job, boolean[] isOpen) {
        for (int k = 0; k < given.count(job); k++) {
            if (isOpen[given.machine(job, k)]) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int count(int job) {
        return open.length;
    }

    @Override
    public int machine(int job, int k) {
        return open[k];
    }

    @Override
    public long time(int job, int k) {
        return all.time(job, open[k]);
    }

    @Override
    public long timeOn(int job, int machine) {
        return isOpen[machine] ? all.time(job, machine) : Instance.CANNOT_RUN;
    }
}
