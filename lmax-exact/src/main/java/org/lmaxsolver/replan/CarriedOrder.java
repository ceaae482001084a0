package org.lmaxsolver.replan;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.internal.Change;
import org.lmaxsolver.internal.DeadlinePlan;
import org.lmaxsolver.internal.Lateness;
import org.lmaxsolver.internal.PartialSchedule;
import org.lmaxsolver.internal.TimedSequence;

/** Carries a schedule over to an instance: the jobs at home keep their order, and the others are fitted in between. */
final class CarriedOrder {
    /** Up to this many places in all, each job without a home is tried in every one. */
    private static final long AFFORDABLE_PLACES = 2_000_000;

    private final Instance instance;
    private final DeadlinePlan sequences;
    /** The maximum lateness so far. */
    private long worst;

    private CarriedOrder(Instance instance, int[][] atHome, long end) {
        this.instance = instance;
        sequences = new DeadlinePlan(instance, atHome, end);
        worst = sequences.objective();
    }

    /** For each machine, the jobs whose home it is, in their earlier order. */
    static int[][] atHome(Instance instance, Schedule earlier, int[] home) {
        Instance old = earlier.instance();
        boolean same = old.equals(instance);
        int[][] atHome = new int[instance.machineCount()][0];
        for (int machine = 0; machine < atHome.length; machine++) {
            int oldMachine = old.machineIndex(instance.machineName(machine));
            if (oldMachine >= 0) {
                atHome[machine] = Arrays.stream(earlier.sequence(oldMachine))
                        .map(job -> same ? job : instance.jobIndex(old.jobName(job)))
                        .filter(job -> job >= 0 && home[job] >= 0)
                        .toArray();
            }
        }
        return atHome;
    }

    static Schedule completed(Instance instance, int[][] atHome, int[] home, long end) {
        int[] homeless = Arrays.stream(instance.jobsByDueDate())
                .filter(job -> home[job] < 0)
                .toArray();
        if (homeless.length == 0) {
            return Schedule.ofSequences(instance, atHome);
        }
        var carried = new CarriedOrder(instance, atHome, end);
        if (homeless.length * ((long) instance.jobCount() + instance.machineCount()) > AFFORDABLE_PLACES) {
            return carried.mergedByTime(homeless, home);
        }
        for (int job : homeless) {
            carried.insert(job);
        }
        return carried.sequences.toSchedule();
    }

    /** Takes the machine that raises the maximum lateness least, and then the one that ends the job soonest. */
    private void insert(int job) {
        sequences.setTarget(worst == Lateness.NEVER_LATE ? 0 : worst);
        int bestMachine = 0;
        int bestPlace = 0;
        long leastLateness = Long.MAX_VALUE;
        long soonest = 0;
        for (int k = 0; k < instance.eligibleCount(job); k++) {
            int machine = instance.eligibleMachine(job, k);
            TimedSequence sequence = sequences.on(machine);
            int at = instance.hasDue(job) ? bestPlace(sequence, job, instance.eligibleTime(job, k)) : sequence.size();
            Change insertion = sequences.replacing(machine, at, at, job);
            long lateness = Math.max(worst, Lateness.after(instance, insertion, leastLateness));
            var clock = instance.workingTime(machine);
            long end = clock.endOf(clock.before(sequence.endBefore(at)) + Math.max(0, insertion.addedBusyTime()));
            if (lateness < leastLateness || (lateness == leastLateness && end < soonest)) {
                bestMachine = machine;
                bestPlace = at;
                leastLateness = lateness;
                soonest = end;
            }
        }
        sequences.replace(bestMachine, bestPlace, bestPlace, job);
        worst = leastLateness;
    }

    /** The place with the least overrun, then with the least setups, then the nearest to being just in time. */
    private int bestPlace(TimedSequence sequence, int job, long time) {
        int justInTime = sequence.countEndingBy(instance.due(job) - time);
        int best = 0;
        long leastOverrun = Long.MAX_VALUE;
        long leastWork = 0;
        for (int at = 0; at <= sequence.size(); at++) {
            Change insertion = sequences.replacing(sequence.machine(), at, at, job);
            long overrun = Math.max(0, sequences.overrun(insertion));
            long work = insertion.addedBusyTime();
            boolean noDearer = work < leastWork || (work == leastWork && at <= justInTime);
            if (overrun < leastOverrun || (overrun == leastOverrun && noDearer)) {
                best = at;
                leastOverrun = overrun;
                leastWork = work;
            }
        }
        return best;
    }

    /** One pass through time, in which a job without a home is placed at the last moment that could meet its due date. */
    private Schedule mergedByTime(int[] homeless, int[] home) {
        int[] jobs = Arrays.copyOf(homeless, instance.jobCount());
        long[] moments = new long[jobs.length];
        int count = 0;
        for (int job : homeless) {
            moments[count++] = Math.max(instance.release(job), instance.due(job) - instance.eligibleTime(job, 0));
        }
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            TimedSequence sequence = sequences.on(machine);
            for (int at = 0; at < sequence.size(); at++) {
                jobs[count] = sequence.job(at);
                moments[count++] = sequence.endBefore(at);
            }
        }
        int[] byMoment = new int[jobs.length];
        Arrays.setAll(byMoment, index -> index);
        LongArrays.radixSortIndirect(byMoment, moments, true);
        var merged = new PartialSchedule(instance);
        for (int index : byMoment) {
            int job = jobs[index];
            merged.append(
                    job,
                    home[job] < 0
                            ? merged.firstToEnd(job, 0, instance.eligibleCount(job), PartialSchedule.NONE)
                            : home[job]);
        }
        return merged.toSchedule();
    }
}
