package org.lmaxsolver.heuristics;

import static org.lmaxsolver.internal.LookupTables.NONE;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.internal.Change;
import org.lmaxsolver.internal.DeadlinePlan;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.internal.Lateness;
import org.lmaxsolver.internal.Schedules;
import org.lmaxsolver.internal.TimedSequence;
import org.lmaxsolver.internal.Weights;

/**
 * The state of one run of {@link DeMortonC} on a shop. A job may go to any place, on its own machine too, and two that
 * are swapped take each other's places. Both machines of a change must meet a target one below the objective.
 */
final class ShopExchangeDescent {
    private final Instance instance;
    private final StopSignal stop;
    private final DeadlinePlan plan;

    ShopExchangeDescent(Instance instance, Schedule start, StopSignal stop) {
        this.instance = instance;
        this.stop = stop;
        plan = new DeadlinePlan(instance, Schedules.sequencesOf(start), start.makespan());
    }

    Schedule run() {
        boolean improved = true;
        while (improved && !stop.raisedNow()) {
            long worst = plan.objective();
            improved = worst != Lateness.NEVER_LATE && relieveLatestMachine(worst - 1);
        }
        Schedule result = plan.toSchedule();
        if (instance.hasWeights()) {
            return Weights.ordered(instance, result, stop::raisedNow);
        }
        if (!Feature.deadlineOrderIsBest(instance)) {
            return result;
        }
        int[] machineOfJob = new int[instance.jobCount()];
        for (int job = 0; job < machineOfJob.length; job++) {
            machineOfJob[job] = result.machineOf(job);
        }
        return Schedule.of(instance, machineOfJob);
    }

    private boolean relieveLatestMachine(long target) {
        plan.setTarget(target);
        int source = 0;
        while (plan.objectiveOf(source) <= target) {
            source++;
        }
        TimedSequence from = plan.on(source);
        for (int out = 0; Lateness.between(instance, from, out, from.size()) > target; out++) {
            if (stop.raisedAfter(from.size())) {
                return false;
            }
            int job = from.job(out);
            boolean mayLeave = plan.meetsTarget(source, out, out + 1, NONE);
            if (mayLeave && moveWithin(source, out)) {
                return true;
            }
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                int machine = instance.eligibleMachine(job, k);
                if (machine != source && exchange(source, out, machine, mayLeave)) {
                    return true;
                }
                if (stop.raisedAfter(4L * plan.on(machine).size() + 1)) {
                    return false;
                }
            }
        }
        return false;
    }

    private boolean moveWithin(int machine, int out) {
        int job = plan.on(machine).job(out);
        plan.replace(machine, out, out + 1, NONE);
        int in = cheapestPlace(machine, job);
        plan.replace(machine, in == NONE ? out : in, in == NONE ? out : in, job);
        return in != NONE;
    }

    private boolean exchange(int source, int out, int machine, boolean mayLeave) {
        int job = plan.on(source).job(out);
        int in = mayLeave ? cheapestPlace(machine, job) : NONE;
        if (in != NONE) {
            plan.replace(source, out, out + 1, NONE);
            plan.replace(machine, in, in, job);
            return true;
        }
        for (int back = 0; back < plan.on(machine).size(); back++) {
            int partner = plan.on(machine).job(back);
            if (plan.overrun(plan.replacing(machine, back, back + 1, job)) <= 0
                    && instance.canRun(partner, source)
                    && plan.meetsTarget(source, out, out + 1, partner)
                    && plan.meetsTarget(machine, back, back + 1, job)) {
                plan.replace(source, out, out + 1, partner);
                plan.replace(machine, back, back + 1, job);
                return true;
            }
        }
        return false;
    }

    /** Of the places that meet the target, that with the least setups, then the most slack; or {@code NONE}. */
    private int cheapestPlace(int machine, int job) {
        int best = NONE;
        long leastWork = Long.MAX_VALUE;
        long leastOverrun = 0;
        for (int at = 0; at <= plan.on(machine).size(); at++) {
            Change insertion = plan.replacing(machine, at, at, job);
            long overrun = plan.overrun(insertion);
            long work = overrun > 0 ? Long.MAX_VALUE : insertion.addedBusyTime();
            if (work < leastWork || (work == leastWork && overrun < leastOverrun)) {
                best = at;
                leastWork = work;
                leastOverrun = overrun;
            }
        }
        return best != NONE && plan.meetsTarget(machine, best, best, job) ? best : NONE;
    }
}
