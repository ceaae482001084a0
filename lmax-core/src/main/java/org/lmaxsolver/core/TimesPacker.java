package org.lmaxsolver.core;

/** Validates rows of times and packs them into the smallest table that suits their shape. */
final class TimesPacker {
    /** Rows that can be read twice: once to measure them, once to copy them. */
    interface Rows {
        /** Writes the job's machines, rising, and their times into the arrays, and returns how many there are. */
        int read(int job, int[] machines, long[] times);
    }

    private final Names jobs;
    private final Names machines;
    private final Rows rows;
    private final int[] rowMachines;
    private final long[] rowTimes;
    private long pairs;
    private long longest;

    private TimesPacker(Names jobs, Names machines, Rows rows) {
        this.jobs = jobs;
        this.machines = machines;
        this.rows = rows;
        rowMachines = new int[machines.count()];
        rowTimes = new long[machines.count()];
    }

    static ProcessingTimes pack(Names jobs, Names machines, Rows rows) {
        var packer = new TimesPacker(jobs, machines, rows);
        for (int job = 0; job < jobs.count(); job++) {
            packer.measure(job);
        }
        return InstanceLimits.allocate(packer.bytes(), packer::copy);
    }

    private void measure(int job) {
        int count = rows.read(job, rowMachines, rowTimes);
        if (count == 0) {
            throw InstanceLimits.noMachine(jobs.name(job));
        }
        for (int k = 0; k < count; k++) {
            if (!InstanceLimits.isTime(rowTimes[k])) {
                throw InstanceLimits.badTime(jobs.name(job), machines.name(rowMachines[k]), rowTimes[k]);
            }
            longest = Math.max(longest, rowTimes[k]);
        }
        pairs += count;
        if (pairs > Instance.MAX_TIMES) {
            throw new IllegalArgumentException("there are more than " + Instance.MAX_TIMES
                    + " pairs of a job and a machine that can run it, which is the most allowed");
        }
        if (pairs > 1 << 20) {
            InstanceLimits.checkHeap(4 * pairs);
        }
    }

    private boolean isDense() {
        return pairs == (long) jobs.count() * machines.count();
    }

    private boolean needsLongs() {
        return longest > Integer.MAX_VALUE;
    }

    private long bytes() {
        return pairs * ((needsLongs() ? 8 : 4) + (isDense() ? 0 : 4)) + InstanceLimits.BYTES_PER_JOB * jobs.count();
    }

    private ProcessingTimes copy() {
        boolean dense = isDense();
        var times = new CompactLongs((int) pairs, needsLongs());
        int[] firstPair = new int[dense ? 0 : jobs.count() + 1];
        int[] machineOfPair = new int[dense ? 0 : (int) pairs];
        int next = 0;
        for (int job = 0; job < jobs.count(); job++) {
            int count = rows.read(job, rowMachines, rowTimes);
            for (int k = 0; k < count; k++) {
                times.set(next + k, rowTimes[k]);
            }
            if (!dense) {
                System.arraycopy(rowMachines, 0, machineOfPair, next, count);
                firstPair[job + 1] = next + count;
            }
            next += count;
        }
        return dense ? new DenseTimes(machines.count(), times) : new SparseTimes(firstPair, machineOfPair, times);
    }
}
