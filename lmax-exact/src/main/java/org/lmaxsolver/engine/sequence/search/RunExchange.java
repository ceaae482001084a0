package org.lmaxsolver.engine.sequence.search;

import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Takes a run of jobs, such as a batch, and finds the best run on one other machine to trade places with, which may be
 * empty. On its own machine, it trades with the run behind it. Each trade is priced in constant time.
 */
final class RunExchange {
    private static final int SHORT_RUN = 3;

    /** The other run has at most so many more jobs. */
    private static final int LONGER_BY = 2;

    private static final int LONGEST = 30;
    private static final int PERCENT_WITHIN_MACHINE = 25;

    /** How far down a job's list of machines, cheapest first, the other machine is. */
    private static final int MEAN_MACHINE_RANK = 3;

    /** The other run starts within so many positions of the same time. */
    private static final int REACH = 12;

    private final PenalisedSchedule schedule;
    private final Placements placements;
    private final SplitMix rng;
    private final WorkMeter meter;
    private final Run given = new Run();
    private final Run taken = new Run();
    private final RunTrade trade;

    private int first;
    private int length;
    private double bestCost;
    private int bestFirst;
    private int bestLength;

    RunExchange(PenalisedSchedule schedule, SplitMix rng, WorkMeter meter) {
        this.schedule = schedule;
        this.rng = rng;
        this.meter = meter;
        placements = schedule.placements();
        trade = new RunTrade(schedule, meter);
    }

    /** Makes the best trade if it adds less than the allowance to the cost. */
    void attempt(int machine, int position, double allowance) {
        Sequence sequence = schedule.sequence(machine);
        meter.spend(Cost.MOVE);
        if (sequence.size() == 0) {
            return;
        }
        chooseRun(sequence, position);
        bestCost = allowance;
        bestFirst = -1;
        long[] list = placements.of(sequence.job(first));
        int other = Placements.machine(list, (int) (MEAN_MACHINE_RANK * rng.exponential()) % Placements.count(list));
        if (other == machine || rng.below(100) < PERCENT_WITHIN_MACHINE) {
            tradeWithin(machine, sequence);
        } else {
            tradeWith(machine, other);
        }
    }

    /** A few jobs, the rest of a batch on either side, or any stretch. */
    private void chooseRun(Sequence sequence, int position) {
        first = position;
        int last = first;
        int kind = rng.below(8);
        if (kind < 4) {
            while (kind != 0 && first > 1 && sequence.setupClass(first - 1) == sequence.setupClass(first)) {
                first--;
            }
            while (kind != 1 && last < sequence.size() && sequence.setupClass(last + 1) == sequence.setupClass(last)) {
                last++;
            }
        } else {
            last += rng.below(kind < 7 ? SHORT_RUN : sequence.size());
        }
        length = Math.min(LONGEST, Math.min(last, sequence.size()) - first + 1);
    }

    private void tradeWithin(int machine, Sequence sequence) {
        int second = first + length;
        given.take(sequence, first, second);
        taken.clear();
        for (int last = second; last <= Math.min(sequence.size(), second + LONGEST); last++) {
            taken.append(sequence, last);
            consider(trade.costOfSwapping(machine, first, given, taken), second, taken.size);
        }
        meter.spend(Cost.VISIT * length + Cost.TRIAL * taken.size);
        if (bestFirst >= 0) {
            trade.swap(machine, first, second, second + bestLength);
        }
    }

    private void tradeWith(int machine, int other) {
        Sequence here = schedule.sequence(machine);
        Sequence there = schedule.sequence(other);
        given.clear();
        long givenBusy = 0;
        for (int position = first; position < first + length; position++) {
            if (!trade.append(given, here, position, other)) {
                return;
            }
            givenBusy += here.setup(position) + here.time(position);
        }
        int centre = schedule.positionAt(other, machine, here.end(first - 1));
        int lastFrom = Math.min(there.size() + 1, centre + REACH);
        long trials = length;
        for (int from = Math.max(1, centre - REACH); from <= lastFrom; from++) {
            taken.clear();
            long takenBusy = 0;
            for (int next = from; ; next++, trials++) {
                double cost = trade.costOfReplacing(other, from, next, takenBusy, given)
                        + trade.costOfReplacing(machine, first, first + length, givenBusy, taken);
                consider(cost, from, next - from);
                if (next > there.size()
                        || next - from >= length + LONGER_BY
                        || !trade.append(taken, there, next, machine)) {
                    break;
                }
                takenBusy += there.setup(next) + there.time(next);
                if (schedule.price(machine) * (taken.busy - givenBusy)
                                + schedule.price(other) * (given.busy - takenBusy)
                        > bestCost + slack(machine, other)) {
                    break;
                }
            }
            trials++;
        }
        meter.spend(Cost.MOVE * trials);
        if (bestFirst >= 0) {
            trade.trade(machine, first, first + length, other, bestFirst, bestFirst + bestLength);
        }
    }

    /** The most that the two machines' warp can fall by. */
    private double slack(int machine, int other) {
        return schedule.rate(machine) * schedule.sequence(machine).warp()
                + schedule.rate(other) * schedule.sequence(other).warp()
                + schedule.price(other) * given.busy;
    }

    private void consider(double cost, int from, int count) {
        if (cost < bestCost) {
            bestCost = cost;
            bestFirst = from;
            bestLength = count;
        }
    }
}
