package org.lmaxsolver.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.internal.Change;
import org.lmaxsolver.internal.TimedPlan;
import org.lmaxsolver.internal.TimedSequence;

/**
 * The sum of an {@link EndCost} over all jobs: the total tardiness, the late jobs, or a goal of the user's.
 *
 * <p>A move is priced twice. The estimate times only the jobs that get a new predecessor, and charges each shifted run
 * its shift times the slopes of its jobs. That is never too much, and refuses most moves. The others are then timed job
 * by job, until the timing meets the present one again or the budget is passed.
 */
final class EndCostSum extends Measure {
    private static final int SHORT_RUN = 2;

    private static final double REACH_IN_JOBS = 3;

    private final EndCost cost;

    // By machine and position: sums over the jobs ahead.
    private final long[][] costBefore;
    private final double[][] guideBefore;
    private final double[][] slopeBefore;

    /** What is paid back for each unit of a late job's working time. */
    private double refund;

    /** The part of its fee that a barely late job is spared. One that is late by the reach is spared half as much. */
    private double discount;

    private double reach = 1;

    private boolean wasExact;

    EndCostSum(TimedPlan plan, EndCost cost) {
        super(plan);
        this.cost = cost;
        costBefore = new long[plan.machineCount()][];
        guideBefore = new double[costBefore.length][];
        slopeBefore = new double[costBefore.length][];
        Arrays.fill(costBefore, new long[0]);
    }

    /**
     * With fees, prices depart from the true cost in two ways. The working time of a job that may wait until the end is in
     * nobody's way, so its charge is paid back. And a discount gives the fee a slope, which leads a late job to its due date.
     */
    @Override
    void setGuide(double perUnit, double newDiscount) {
        if (cost.hasFees() && (perUnit != refund || newDiscount != discount)) {
            discount = newDiscount;
            reach = REACH_IN_JOBS * plan.meanBusyTime();
            refund = perUnit;
            refreshAll();
        }
    }

    @Override
    void refresh(TimedSequence sequence, int from) {
        super.refresh(sequence, from);
        if (sequence.size() > 0) {
            cost.checkSum(value(), sequence.job(sequence.size() - 1));
        }
    }

    @Override
    protected long evaluate(TimedSequence sequence, int from) {
        int machine = sequence.machine();
        int first = from;
        if (costBefore[machine].length <= sequence.size()) {
            costBefore[machine] = new long[sequence.capacity() + 1];
            guideBefore[machine] = new double[sequence.capacity() + 1];
            slopeBefore[machine] = new double[sequence.capacity() + 1];
            first = 0;
        }
        long[] costs = costBefore[machine];
        double[] guides = guideBefore[machine];
        double[] slopes = slopeBefore[machine];
        for (int at = first; at < sequence.size(); at++) {
            int job = sequence.job(at);
            long end = sequence.endBefore(at + 1);
            long ofJob = cost.of(job, machine, end);
            costs[at + 1] = costs[at] + ofJob;
            guides[at + 1] = guides[at] + guide(job, end, ofJob, sequence.setup(at) + sequence.time(at));
            slopes[at + 1] = slopes[at] + (double) cost.slope(job, end);
            cost.checkSum(costs[at + 1], job);
        }
        visits += sequence.size() - first;
        return costs[sequence.size()];
    }

    private double guide(int job, long end, long ofJob, long busy) {
        return refund == 0 || ofJob == 0
                ? (double) ofJob
                : ofJob * (1 - discount * reach / (reach + cost.lateness(job, end))) - refund * busy;
    }

    @Override
    protected double price(Change change) {
        return walk(change, false, Double.POSITIVE_INFINITY);
    }

    @Override
    double price(Change first, @Nullable Change second, double budget) {
        double ofFirst = walk(first, true, Double.POSITIVE_INFINITY);
        boolean firstIsExact = wasExact;
        double ofSecond = second == null ? 0 : walk(second, true, budget - ofFirst);
        if (second != null && !wasExact && ofFirst + ofSecond <= budget) {
            ofSecond = walk(second, false, budget - ofFirst);
        }
        if (!firstIsExact && ofFirst + ofSecond <= budget) {
            ofFirst = walk(first, false, budget - ofSecond);
        }
        return ofFirst + ofSecond;
    }

    private double walk(Change change, boolean estimating, double budget) {
        TimedSequence sequence = change.sequence();
        int machine = sequence.machine();
        double[] guides = guideBefore[machine];
        long reading = sequence.readingBefore(change.kept());
        long end = sequence.endBefore(change.kept());
        double added = guides[change.kept()] - guides[sequence.size()];
        int timed = change.steps();
        wasExact = true;
        for (int step = 0; step < change.steps(); step++) {
            int job = change.job(step);
            reading = Math.max(reading + change.setup(step), change.releaseReading(step)) + change.time(step);
            end = sequence.endAt(reading, job, change.time(step), end);
            added += guide(job, end, cost.of(job, machine, end), change.setup(step) + change.time(step));
            int at = change.runFrom(step);
            int to = change.runTo(step);
            if (at == to) {
                continue;
            }
            // From here on, a job is charged only what it costs more than now.
            added += guides[to] - guides[at];
            long shift = reading - sequence.readingBefore(at);
            if (estimating && to - at > SHORT_RUN && shift != 0 && canEstimate(sequence, shift, at, to)) {
                long passedOn = shift < 0 ? shift : Math.max(0, shift - sequence.idle(at, to));
                added += passedOn * (slopeBefore[machine][to] - slopeBefore[machine][at]);
                reading = sequence.readingBefore(to) + passedOn;
                end = 0;
                wasExact = false;
                continue;
            }
            double most = shift > 0 && step == change.steps() - 1 ? budget : Double.POSITIVE_INFINITY;
            for (; at < to && end != sequence.endBefore(at) && added <= most; at++, timed++) {
                job = sequence.job(at);
                reading = Math.max(reading + sequence.setup(at), sequence.releaseReading(at)) + sequence.time(at);
                end = sequence.endAt(reading, job, sequence.time(at), end);
                added += guide(job, end, cost.of(job, machine, end), sequence.setup(at) + sequence.time(at))
                        - (guides[at + 1] - guides[at]);
            }
            if (at < to) {
                reading = sequence.readingBefore(to);
                end = sequence.endBefore(to);
            }
        }
        visits += timed;
        return added;
    }

    /** A job that gets earlier can jump a break or stop being late, and then gains more than its slope tells. */
    private boolean canEstimate(TimedSequence sequence, long shift, int from, int to) {
        if (shift > 0) {
            return true;
        }
        long[] costs = costBefore[sequence.machine()];
        return (!cost.isOwn() && costs[to] == costs[from])
                || (cost.isConvex() && !sequence.hasBreaks() && sequence.idle(from, to) == 0);
    }
}
