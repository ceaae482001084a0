package org.lmaxsolver.io.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.WorkingTime;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.io.common.Texts;

/** The starts and ends that a plan gives, checked against the instance. Faults are told in the file's own unit. */
final class PlanTimes {
    private static final long NO_TIME = Long.MIN_VALUE;

    private final Instance instance;
    private final TimeScale scale;
    private final int[] machineOf;
    private final long[] starts;
    private final long[] ends;
    private final long tolerance;

    /** An end may be off by {@code tolerance} ticks. */
    PlanTimes(Instance instance, TimeScale scale, int[] machineOf, long tolerance) {
        this.instance = instance;
        this.scale = scale;
        this.machineOf = machineOf;
        this.tolerance = tolerance;
        starts = new long[machineOf.length];
        ends = new long[machineOf.length];
        Arrays.fill(starts, NO_TIME);
    }

    boolean has(int job) {
        return starts[job] != NO_TIME;
    }

    long[] starts() {
        return starts;
    }

    /** Takes the times of a job that has its machine. Returns what is wrong with them, other jobs aside, or null. */
    @Nullable
    String set(int job, @Nullable Long givenStart, @Nullable Long givenEnd) {
        int machine = machineOf[job];
        long time = instance.time(job, machine);
        WorkingTime clock = instance.workingTime(machine);
        boolean pauses = time > 0 && !clock.isAlwaysOpen();
        long start;
        if (givenStart != null) {
            start = givenStart;
        } else if (givenEnd != null) {
            boolean fits = pauses && clock.before(givenEnd) >= time;
            start = fits ? clock.startOf(clock.before(givenEnd) - time) : pauses ? -time : givenEnd - time;
        } else {
            return null;
        }
        starts[job] = start;
        ends[job] = pauses && start >= 0 ? clock.endOf(clock.before(start) + time) : start + time;
        String on = "machine " + Texts.quote(instance.machineName(machine));
        boolean endsWrongly =
                givenEnd != null && (givenEnd > ends[job] + tolerance || givenEnd + tolerance < ends[job]);
        if (givenEnd != null && endsWrongly && !pauses) {
            return "takes " + scale.formatLength(time) + " on " + on + ", but the plan gives it "
                    + scale.formatLength(givenEnd - start);
        }
        String begins = "starts at " + scale.formatMoment(start);
        if (start < instance.readyTime(machine)) {
            return begins + ", before " + on + " is free at " + scale.formatMoment(instance.readyTime(machine));
        }
        if (start < instance.release(job)) {
            return begins + ", before its release at " + scale.formatMoment(instance.release(job));
        }
        if (pauses && clock.startOf(clock.before(start)) != start) {
            return begins + ", in a break of " + on + " that lasts until "
                    + scale.formatMoment(clock.startOf(clock.before(start)));
        }
        return givenEnd != null && endsWrongly ? wrongEnd(job, givenEnd, on) : null;
    }

    private String wrongEnd(int job, long givenEnd, String on) {
        WorkingTime clock = instance.workingTime(machineOf[job]);
        long time = instance.time(job, machineOf[job]);
        long worked = clock.before(givenEnd) - clock.before(starts[job]);
        String cause = worked == givenEnd - starts[job] && ends[job] - starts[job] == time
                ? ""
                : ", which pauses it in its breaks";
        return "takes " + scale.formatLength(time) + " on " + on + cause + ", so it ends at "
                + scale.formatMoment(ends[job]) + ", but the plan ends it at " + scale.formatMoment(givenEnd);
    }

    /** Returns the first two jobs that overlap, or null. It sorts the jobs by machine and time. */
    @Nullable
    String overlap(int[] jobs) {
        IntArrays.mergeSort(jobs, (a, b) -> {
            if (machineOf[a] != machineOf[b]) {
                return Integer.compare(machineOf[a], machineOf[b]);
            }
            return starts[a] != starts[b] ? Long.compare(starts[a], starts[b]) : Long.compare(ends[a], ends[b]);
        });
        for (int at = 1; at < jobs.length; at++) {
            int first = jobs[at - 1];
            int second = jobs[at];
            if (machineOf[first] == machineOf[second] && starts[second] < ends[first]) {
                boolean paused = ends[first] - starts[first] > instance.time(first, machineOf[first]);
                return "jobs " + name(first) + " and " + name(second) + " overlap on machine "
                        + Texts.quote(instance.machineName(machineOf[first])) + ": the first"
                        + (paused ? " pauses in a break and" : "") + " ends at " + scale.formatMoment(ends[first])
                        + " and the second starts at " + scale.formatMoment(starts[second]);
            }
        }
        return null;
    }

    /** Returns the first of these jobs, sorted by {@link #overlap}, that has no room for its setup; or null. */
    @Nullable
    String missingSetup(int[] jobs) {
        for (int at = 0; at < jobs.length; at++) {
            int job = jobs[at];
            int machine = machineOf[job];
            int previous = at > 0 && machineOf[jobs[at - 1]] == machine ? jobs[at - 1] : -1;
            WorkingTime clock = instance.workingTime(machine);
            long room = clock.before(starts[job])
                    - clock.before(previous < 0 ? instance.readyTime(machine) : ends[previous]);
            long setup = instance.setupTime(machine, previous, job);
            if (setup > room) {
                return "job " + name(job) + " needs a setup of " + scale.formatLength(setup)
                        + (previous < 0 ? " as the first job" : " after job " + name(previous)) + " on machine "
                        + Texts.quote(instance.machineName(machine)) + ", but it starts at "
                        + scale.formatMoment(starts[job])
                        + ", which leaves " + scale.formatLength(room);
            }
        }
        return null;
    }

    private String name(int job) {
        return Texts.quote(instance.jobName(job));
    }
}
