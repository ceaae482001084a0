package org.lmaxsolver.engine.assignment.search;

import java.util.Arrays;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.internal.DueDateSequence;

/**
 * Shares out anew some jobs of a late machine and a helper. A knapsack finds the set that the helper can finish in
 * time and that takes the most work off the late machine. With fine-grained times this hits sums that swaps would need
 * millions of tries for.
 */
final class Repacking {
    private static final int MOST_JOBS = SplitKnapsack.MOST_ITEMS;
    /** Each job doubles the sums to choose from. It takes this many more than would give one for each unit of time. */
    private static final int SPARE_JOBS = 7;

    /** A helper is a machine on which some job costs at most this part of a mean job more, or one of the next two. */
    private static final double AFFORDABLE = 0.05;
    /** Short jobs are preferred, since their sums lie closer together. */
    private static final double COST_OF_LENGTH = 0.01;

    private final PairProblem problem;
    private final Prices prices;
    private final Assignment assignment;
    private final SplitMix rng;
    private final WorkMeter meter;
    private final SplitKnapsack knapsack = new SplitKnapsack();
    private final int wantedJobs;
    /** A random sort key in the high half, and a job in the low half. */
    private final long[] candidates;

    private final int[] jobs = new int[MOST_JOBS];
    private final long[] room = new long[MOST_JOBS];
    private final int[] before = new int[MOST_JOBS];
    private final int[] after = new int[MOST_JOBS];

    Repacking(PairProblem problem, Prices prices, Assignment assignment, SplitMix rng, WorkMeter meter) {
        this.problem = problem;
        this.prices = prices;
        this.assignment = assignment;
        this.rng = rng;
        this.meter = meter;
        candidates = new long[problem.jobCount()];
        int bits = Math.getExponent(prices.meanTime() / problem.timeDivisor());
        wantedJobs = Math.min(MOST_JOBS, bits + SPARE_JOBS);
    }

    /**
     * Tries one pair of machines, and keeps the result unless the late one ends up later. Returns whether it is now
     * earlier. Some machine must be late.
     */
    boolean attempt() {
        int late = assignment.randomLateMachine(rng);
        DueDateSequence lateSequence = assignment.sequence(late);
        int critical = lateSequence.lastBeyond(assignment.target());
        int job = problem.job(lateSequence.job(rng.below(critical + 1)));
        int choices = Math.min(problem.optionCount(job), 2 + prices.affordable(job, AFFORDABLE * prices.meanTime()));
        int helper = problem.machine(prices.choice(job, rng.below(choices)));
        meter.spend(Cost.MOVE + Cost.TRIAL);
        if (helper == late) {
            return false;
        }
        int count = chooseJobs(late, helper, problem.due(lateSequence.job(critical)));
        findRooms(helper, count);
        for (int k = 0; k < count; k++) {
            before[k] = assignment.pairOf(jobs[k]);
            after[k] = prices.pair(jobs[k], late);
        }
        fillHelper(helper, count);
        long lateness = lateSequence.maxLateness();
        assignment.apply(after, count);
        if (lateSequence.maxLateness() > lateness) {
            assignment.apply(before, count);
        }
        return lateSequence.maxLateness() < lateness;
    }

    /** Picks, in running order, jobs that change machine cheaply and would count against the late one. */
    private int chooseJobs(int late, int helper, long latestDue) {
        int found = addCandidates(helper, late, helper, latestDue, addCandidates(late, late, helper, latestDue, 0));
        Arrays.sort(candidates, 0, found);
        int count = Math.min(found, wantedJobs);
        for (int k = 0; k < count; k++) {
            jobs[k] = (int) candidates[k];
        }
        Arrays.sort(jobs, 0, count);
        meter.spend(Cost.MOVE * found);
        return count;
    }

    private int addCandidates(int machine, int late, int helper, long latestDue, int foundSoFar) {
        int found = foundSoFar;
        DueDateSequence sequence = assignment.sequence(machine);
        for (int position = 0; position < sequence.size(); position++) {
            int job = problem.job(sequence.job(position));
            int onLate = prices.pair(job, late);
            int onHelper = prices.pair(job, helper);
            if (onLate >= 0 && onHelper >= 0 && problem.due(onLate) <= latestDue) {
                double change =
                        Math.max(0, prices.of(machine == late ? onHelper : onLate) - prices.of(sequence.job(position)));
                float key = (float) ((change + COST_OF_LENGTH * problem.time(onHelper)) * rng.exponential());
                candidates[found++] = (long) Float.floatToRawIntBits(key) << Integer.SIZE | job;
            }
        }
        return found;
    }

    /** How much of the chosen jobs' work the helper can run up to each of them without getting later. */
    private void findRooms(int helper, int count) {
        DueDateSequence sequence = assignment.sequence(helper);
        long limit = Math.max(assignment.target(), sequence.maxLateness());
        long fixedWork = sequence.start(sequence.size());
        for (int k = 0; k < count; k++) {
            fixedWork -= problem.machine(assignment.pairOf(jobs[k])) == helper
                    ? problem.time(assignment.pairOf(jobs[k]))
                    : 0;
        }
        long laterSlack = Long.MAX_VALUE;
        for (int k = count - 1, position = sequence.size() - 1; k >= 0; k--) {
            int pair = prices.pair(jobs[k], helper);
            for (; position >= 0 && sequence.job(position) >= pair; position--) {
                if (sequence.job(position) != pair) {
                    laterSlack = Math.min(laterSlack, problem.due(sequence.job(position)) + limit - fixedWork);
                    fixedWork -= sequence.time(position);
                }
            }
            room[k] = Math.min(laterSlack, problem.due(pair) + limit - fixedWork);
        }
    }

    private void fillHelper(int helper, int count) {
        knapsack.clear();
        for (int k = 0; k < count; k++) {
            knapsack.add(problem.time(prices.pair(jobs[k], helper)), room[k], problem.time(after[k]));
        }
        for (int taken = knapsack.solve(); taken != 0; taken &= taken - 1) {
            int k = Integer.numberOfTrailingZeros(taken);
            after[k] = prices.pair(jobs[k], helper);
        }
        meter.spend(knapsack.takeEffort());
    }
}
