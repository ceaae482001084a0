package org.lmaxsolver.core;

import java.time.DateTimeException;

/** Times the jobs of a schedule, with releases, setups and breaks, or checks the starts that are given. */
final class Timing {
    private Timing() {}

    /** Starts every job as soon as its order allows. {@code ends} holds the jobs' times, and is given their ends. */
    static long[] earliestStarts(Instance instance, Sequences sequences, long[] ends) {
        long[] starts = new long[ends.length];
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            long free = instance.readyTime(machine);
            int previous = -1;
            for (int job : sequences.of(machine)) {
                long time = ends[job];
                long begin = ScheduleBuilder.workAtStart(instance, job, machine, previous, free);
                free = ScheduleBuilder.end(instance, job, machine, free, begin + time);
                starts[job] = time > 0 && instance.hasBreaks()
                        ? instance.workingTime(machine).startOf(begin)
                        : free - time;
                ends[job] = free;
                previous = job;
            }
        }
        return starts;
    }

    /** Checks a start, other jobs aside, and returns the job's end. */
    static long checkedEnd(Instance instance, int job, int machine, long start, long time) {
        long ready = instance.readyTime(machine);
        if (start < ready || start > Instance.MAX_VALUE) {
            throw new IllegalArgumentException("job " + instance.jobName(job) + " starts at " + start + " on machine "
                    + instance.machineName(machine) + "; it must start from " + ready
                    + ", when the machine is ready, to " + Instance.MAX_VALUE);
        }
        if (start < instance.release(job)) {
            throw badStart(
                    instance, job, machine, start, "before its release at " + moment(instance, instance.release(job)));
        }
        if (time == 0 || !instance.hasBreaks()) {
            return start + time;
        }
        WorkingTime clock = instance.workingTime(machine);
        long begin = clock.before(start);
        long end = clock.endOf(begin + time);
        if (end > 2 * Instance.MAX_VALUE) {
            throw badStart(instance, job, machine, start, "too late to end by " + 2 * Instance.MAX_VALUE);
        }
        if (clock.startOf(begin) != start) {
            throw badStart(
                    instance,
                    job,
                    machine,
                    start,
                    "in a break that lasts until " + moment(instance, clock.startOf(begin)));
        }
        return end;
    }

    /** Whether the machine has the working time for the job's setup, after the previous job or -1. */
    static boolean setupFits(Instance instance, int machine, int previous, int job, long[] starts, long[] ends) {
        long setup = instance.setupTime(machine, previous, job);
        return setup == 0 || setup <= gap(instance, machine, previous, starts[job], ends);
    }

    private static long gap(Instance instance, int machine, int previous, long start, long[] ends) {
        WorkingTime clock = instance.workingTime(machine);
        return clock.before(start) - clock.before(previous < 0 ? instance.readyTime(machine) : ends[previous]);
    }

    static IllegalArgumentException noRoomForSetup(
            Instance instance, int machine, int previous, int job, long[] starts, long[] ends) {
        return badStart(
                instance,
                job,
                machine,
                starts[job],
                "with no room for its setup: that takes "
                        + length(instance, instance.setupTime(machine, previous, job))
                        + (previous < 0 ? " as the first job" : " after job " + instance.jobName(previous))
                        + ", and the machine has "
                        + length(instance, gap(instance, machine, previous, starts[job], ends)));
    }

    private static IllegalArgumentException badStart(
            Instance instance, int job, int machine, long start, String cause) {
        return new IllegalArgumentException("job " + instance.jobName(job) + " starts at " + moment(instance, start)
                + " on machine " + instance.machineName(machine) + ", " + cause);
    }

    private static String moment(Instance instance, long time) {
        try {
            return time + (instance.start().isPresent() ? " (" + instance.toInstant(time) + ")" : "");
        } catch (ArithmeticException | DateTimeException beyondAnyDate) {
            return Long.toString(time);
        }
    }

    private static String length(Instance instance, long amount) {
        try {
            return amount + (instance.unit().isPresent() ? " (" + instance.toDuration(amount) + ")" : "");
        } catch (ArithmeticException beyondAnyDuration) {
            return Long.toString(amount);
        }
    }
}
