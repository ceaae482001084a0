package org.lmaxsolver.heuristics;

import static org.lmaxsolver.internal.TimedSequence.NONE;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.internal.EditableSequences;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.internal.TimedSequence;
import org.lmaxsolver.internal.Weights;

/**
 * The state of one run of {@link DeMortonC} on a shop. A job may go to any place, on its own machine too, and two that
 * are swapped take each other's places.
 */
final class ShopExchangeDescent {
    private final Instance instance;
    private final StopSignal stop;
    private final EditableSequences sequences;
    private final int[] one = new int[1];
    /** What both machines of a change must meet: one below the objective. */
    private long target;

    ShopExchangeDescent(Instance instance, Schedule start, StopSignal stop) {
        this.instance = instance;
        this.stop = stop;
        sequences = new EditableSequences(instance, EditableSequences.sequencesOf(start), 0);
    }

    Schedule run() {
        boolean improved = true;
        while (improved && !stop.raisedNow()) {
            long worst = sequences.objective();
            target = worst - 1;
            improved = worst != TimedSequence.NEVER_LATE && relieveLatestMachine();
        }
        Schedule result = sequences.toSchedule();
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

    private boolean relieveLatestMachine() {
        int source = 0;
        while (sequences.on(source).objective() <= target) {
            source++;
        }
        TimedSequence from = sequences.on(source);
        from.setTarget(target);
        for (int out = 0; out < from.size() && from.objectiveFrom(out) > target; out++) {
            if (stop.raisedAfter(from.size())) {
                return false;
            }
            int job = from.job(out);
            boolean mayLeave = meetsTarget(from, out, out + 1, NONE);
            if (mayLeave && moveWithin(from, out)) {
                return true;
            }
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                int machine = instance.eligibleMachine(job, k);
                if (machine != source && exchange(source, out, sequences.on(machine), mayLeave)) {
                    return true;
                }
                if (stop.raisedAfter(4L * sequences.on(machine).size() + 1)) {
                    return false;
                }
            }
        }
        return false;
    }

    private boolean moveWithin(TimedSequence sequence, int out) {
        int job = sequence.job(out);
        sequence.remove(out);
        int in = cheapestPlace(sequence, job);
        sequence.insert(in == NONE ? out : in, job);
        return in != NONE;
    }

    private boolean exchange(int source, int out, TimedSequence to, boolean mayLeave) {
        TimedSequence from = sequences.on(source);
        int job = from.job(out);
        to.setTarget(target);
        int in = mayLeave ? cheapestPlace(to, job) : NONE;
        if (in != NONE) {
            from.remove(out);
            to.insert(in, job);
            return true;
        }
        for (int back = 0; back < to.size(); back++) {
            int partner = to.job(back);
            if (to.overrunWith(back, back + 1, job) <= 0
                    && instance.canRun(partner, source)
                    && meetsTarget(from, out, out + 1, partner)
                    && meetsTarget(to, back, back + 1, job)) {
                from.remove(out);
                from.insert(out, partner);
                to.remove(back);
                to.insert(back, job);
                return true;
            }
        }
        return false;
    }

    /** Of the places that meet the target, that with the least setups, then the most slack; or {@code NONE}. */
    private int cheapestPlace(TimedSequence sequence, int job) {
        int best = NONE;
        long leastWork = Long.MAX_VALUE;
        long leastOverrun = 0;
        for (int at = 0; at <= sequence.size(); at++) {
            long overrun = sequence.overrunWith(at, at, job);
            long work = overrun > 0 ? Long.MAX_VALUE : sequence.addedWork(at, job);
            if (work < leastWork || (work == leastWork && overrun < leastOverrun)) {
                best = at;
                leastWork = work;
                leastOverrun = overrun;
            }
        }
        return best != NONE && meetsTarget(sequence, best, best, job) ? best : NONE;
    }

    private boolean meetsTarget(TimedSequence sequence, int from, int to, int job) {
        one[0] = job;
        return sequence.overrunWith(from, to, job) <= 0
                && sequence.retime(from, to, one, job == NONE ? 0 : 1, target) <= target;
    }
}
