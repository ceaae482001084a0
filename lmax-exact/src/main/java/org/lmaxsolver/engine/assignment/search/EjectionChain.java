package org.lmaxsolver.engine.assignment.search;

import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.internal.DueDateSequence;

/**
 * The annealing move. A job leaves its home for another machine, which may push out one of its own jobs, and so on. The
 * chain ends where a job fits without pushing, or goes to the first job's home. Plain moves and swaps are its shortest
 * cases. It is accepted as soon as the change in penalties and prices is within a random budget.
 */
final class EjectionChain {
    private static final int LONGEST = 4;
    private static final int MOST_EJECTIONS_TRIED = 32;
    /** How often a chain starts from a job that delays a late one. */
    private static final double URGENT_SHARE = 0.3;
    /** Pairs dearer than this many temperatures would almost never be accepted. */
    private static final double AFFORDABLE = 6;
    /** Pushing out a long job leaves idle time behind, and is hard to place: it counts as this much of its time. */
    private static final double DISLIKE_OF_LONG_JOBS = 0.3;

    private final PairProblem problem;
    private final Prices prices;
    private final Assignment assignment;
    private final Penalties penalties;
    private final SplitMix rng;
    private final WorkMeter meter;
    private final int[] choiceCount;
    private final int[] chain = new int[LONGEST + 1];
    private double temperature;

    // The chain so far.
    private int length;
    private int home;
    private int vacated;
    private double homePenalty;
    private int carried;
    private double budget;

    EjectionChain(
            PairProblem problem,
            Prices prices,
            Assignment assignment,
            Penalties penalties,
            SplitMix rng,
            WorkMeter meter) {
        this.problem = problem;
        this.prices = prices;
        this.assignment = assignment;
        this.penalties = penalties;
        this.rng = rng;
        this.meter = meter;
        choiceCount = new int[problem.jobCount()];
    }

    void setTemperature(double newTemperature) {
        temperature = newTemperature;
        for (int job = 0; job < choiceCount.length; job++) {
            choiceCount[job] = Math.min(problem.optionCount(job), 1 + prices.affordable(job, AFFORDABLE * temperature));
        }
        meter.spend(Cost.VISIT * choiceCount.length);
    }

    /** Builds one chain, and applies it if it is accepted. Some machine must be late. */
    void attempt() {
        boolean urgent = rng.fraction() < URGENT_SHARE;
        liftFirstJob(urgent);
        int job = problem.job(carried);
        int entering = nextPair(urgent ? prices.affordable(job, budget) : choiceCount[job]);
        while (entering >= 0 && !enter(entering) && carried >= 0 && length < LONGEST) {
            entering = nextPair(choiceCount[problem.job(carried)]);
        }
        meter.spend(Cost.MOVE);
    }

    private void liftFirstJob(boolean urgent) {
        if (urgent) {
            home = assignment.randomLateMachine(rng);
            vacated = rng.below(assignment.sequence(home).lastBeyond(assignment.target()) + 1);
        } else {
            int pair = assignment.pairOf(rng.below(choiceCount.length));
            home = problem.machine(pair);
            vacated = assignment.sequence(home).position(pair);
        }
        DueDateSequence origin = assignment.sequence(home);
        length = 0;
        carried = origin.job(vacated);
        homePenalty = penalties.of(home, origin.without(vacated));
        double gain = prices.of(carried) + penalties.of(home, origin.maxLateness()) - homePenalty;
        budget = gain + temperature * rng.exponential();
    }

    /** One of the carried job's cheapest pairs, on a machine that the chain has not touched, or -1. */
    private int nextPair(int choices) {
        if (choices == 0) {
            return -1;
        }
        int job = problem.job(carried);
        int k = rng.below(choices);
        int pair = prices.choice(job, k);
        if (pair == carried && choices > 1) {
            pair = prices.choice(job, (k + 1 + rng.below(choices - 1)) % choices);
        }
        boolean touched = problem.machine(pair) == home;
        for (int link = 0; link < length; link++) {
            touched |= problem.machine(chain[link]) == problem.machine(pair);
        }
        return touched || prices.of(pair) > budget ? -1 : pair;
    }

    /** Adds the pair. Returns true if the chain was applied; otherwise picks the next job to carry, if there is one. */
    private boolean enter(int entering) {
        chain[length++] = entering;
        int machine = problem.machine(entering);
        DueDateSequence host = assignment.sequence(machine);
        int in = host.position(entering);
        long due = problem.due(entering);
        long time = problem.time(entering);
        double available = budget + penalties.of(machine, host.maxLateness()) - prices.of(entering);
        if (penalties.of(machine, host.with(in, due, time)) <= available) {
            assignment.apply(chain, length);
            return true;
        }
        int tries = Math.min(host.size(), MOST_EJECTIONS_TRIED);
        meter.spend(Cost.VISIT + Cost.TRIAL + 4 * Cost.COMPARE * tries);
        carried = -1;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int k = 0, out = firstEjection(host.size(), in);
                k < tries;
                k++, out = out + 1 == host.size() ? 0 : out + 1) {
            int leaving = host.job(out);
            double allowance = available + prices.of(leaving);
            long limit = penalties.latenessWithin(machine, allowance);
            long lateness = host.replacing(out, in, due, time, limit);
            if (lateness <= limit) {
                double left = allowance - penalties.of(machine, lateness);
                if (closesAtHome(leaving, left)) {
                    return true;
                }
                double score = left - DISLIKE_OF_LONG_JOBS * host.time(out) + temperature * rng.exponential();
                if (score > bestScore) {
                    bestScore = score;
                    budget = left;
                    carried = leaving;
                }
            }
        }
        return false;
    }

    /** On a long machine, the jobs due at about the same time are the likeliest partners, but not the only ones. */
    private int firstEjection(int size, int in) {
        if (size > MOST_EJECTIONS_TRIED && rng.below(2) == 0) {
            return Math.max(0, Math.min(in - MOST_EJECTIONS_TRIED / 2, size - MOST_EJECTIONS_TRIED));
        }
        return rng.below(size);
    }

    private boolean closesAtHome(int leaving, double left) {
        int back = prices.pair(problem.job(leaving), home);
        if (back < 0 || prices.of(back) > left) {
            return false;
        }
        meter.spend(Cost.TRIAL);
        DueDateSequence origin = assignment.sequence(home);
        long limit = penalties.latenessWithin(home, left - prices.of(back) + homePenalty);
        if (origin.replacing(vacated, origin.position(back), problem.due(back), problem.time(back), limit) > limit) {
            return false;
        }
        chain[length] = back;
        assignment.apply(chain, length + 1);
        return true;
    }
}
