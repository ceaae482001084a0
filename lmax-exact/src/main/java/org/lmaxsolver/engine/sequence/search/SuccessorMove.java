package org.lmaxsolver.engine.sequence.search;

import java.util.Arrays;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Gives a job one of its {@link GoodSuccessors}, by the best trade of runs that does so. With job-to-job setups nearly all
 * blind trades make some setup long. This one starts from a short one, and looks at time windows only where the others
 * are short too.
 */
final class SuccessorMove {
    private static final int LONGEST_TAKEN = 3;
    private static final int LONGEST_GIVEN = 3;

    /** The most that a job may lose by changing its machine, in mean jobs. */
    private static final double MOST_LOSS = 2;

    private final PenalisedSchedule schedule;
    private final GoodSuccessors successors;
    private final RunTrade trade;
    private final SplitMix rng;
    private final WorkMeter meter;
    private final Run front = new Run();
    private final Run back = new Run();
    private final Run[] given = new Run[LONGEST_GIVEN + 1];

    SuccessorMove(PenalisedSchedule schedule, GoodSuccessors successors, SplitMix rng, WorkMeter meter) {
        this.schedule = schedule;
        this.successors = successors;
        this.rng = rng;
        this.meter = meter;
        trade = new RunTrade(schedule, meter);
        Arrays.setAll(given, length -> new Run());
    }

    /** Makes a trade that adds less than the allowance to the cost, or none. */
    void attempt(int machine, double allowance) {
        Sequence sequence = schedule.sequence(machine);
        int after = rng.below(sequence.size() + 1);
        int[] candidates = successors.after(sequence.setupClass(after), machine);
        meter.spend(Cost.MOVE);
        if (candidates.length == 0) {
            return;
        }
        int job = candidates[Math.min(rng.below(candidates.length), rng.below(candidates.length))];
        int position = schedule.positionOf(job);
        if (schedule.machineOf(job) != machine) {
            fetch(machine, after + 1, schedule.machineOf(job), position, allowance);
        } else if (position > after + 1) {
            for (int end = position + 1;
                    end <= sequence.size() + 1 && !swaps(machine, after + 1, position, end, allowance); ) {
                end++;
            }
        } else if (position < after) {
            for (int second = position + 1;
                    second <= after && !swaps(machine, position, second, after + 1, allowance); ) {
                second++;
            }
        }
    }

    private boolean swaps(int machine, int first, int second, int end, double allowance) {
        Sequence sequence = schedule.sequence(machine);
        meter.spend(Cost.VISIT);
        long extra = RunTrade.extraSetups(sequence, first, second, end);
        if (schedule.price(machine) * extra - schedule.rate(machine) * Math.min(sequence.warp(), Times.positive(-extra))
                >= allowance) {
            return false;
        }
        front.take(sequence, first, second);
        back.take(sequence, second, end);
        meter.spend(Cost.VISIT * (end - first));
        if (trade.costOfSwapping(machine, first, front, back) >= allowance) {
            return false;
        }
        trade.swap(machine, first, second, end);
        return true;
    }

    /** Brings a run from another machine to this position, and sends back what it displaces. */
    private void fetch(int machine, int to, int other, int from, double allowance) {
        Sequence here = schedule.sequence(machine);
        Sequence there = schedule.sequence(other);
        int mostGiven = 0;
        for (; mostGiven < LONGEST_GIVEN && to + mostGiven <= here.size(); mostGiven++) {
            given[mostGiven + 1].copyFrom(given[mostGiven]);
            if (!trade.append(given[mostGiven + 1], here, to + mostGiven, other)
                    || isTooDear(given[mostGiven + 1], other, here, to, machine, allowance)) {
                break;
            }
        }
        front.clear();
        double best = allowance;
        int bestTaken = 0;
        int bestGiven = 0;
        long takenBusy = 0;
        for (int next = from;
                next <= there.size()
                        && front.size < LONGEST_TAKEN
                        && trade.append(front, there, next, machine)
                        && !isTooDear(front, machine, there, from, other, allowance);
                next++) {
            takenBusy += there.setup(next) + there.time(next);
            long givenBusy = 0;
            for (int length = 0; length <= mostGiven; length++) {
                double cost = trade.costOfReplacing(machine, to, to + length, givenBusy, front)
                        + trade.costOfReplacing(other, from, next + 1, takenBusy, given[length]);
                if (cost < best) {
                    best = cost;
                    bestTaken = front.size;
                    bestGiven = length;
                }
                givenBusy += here.setup(to + length) + here.time(to + length);
            }
        }
        meter.spend(Cost.RANK * (1 + mostGiven) * (1 + front.size));
        if (bestTaken > 0) {
            trade.trade(machine, to, to + bestGiven, other, from, from + bestTaken);
        }
    }

    /** Whether the run's last job loses more on its new machine than a trade is likely to win back. */
    private boolean isTooDear(Run run, int machine, Sequence source, int from, int sourceMachine, double allowance) {
        int position = from + run.size - 1;
        return schedule.price(machine) * run.lastTime - schedule.price(sourceMachine) * source.time(position)
                > allowance + MOST_LOSS * schedule.meanCost();
    }
}
