package org.lmaxsolver.engine.assignment;

import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * A schedule for the longest prefix whose first jobs meet a target. It shows that no bound on so short a prefix can
 * refute the target, and is where the search on the next prefix starts.
 */
final class GreedyExtension {
    /** How a unit of time late, or to spare, weighs against a unit of price. */
    private static final double COST_OF_LATENESS = 10;

    private static final double WORTH_OF_SLACK = 0.05;

    final int[] machineOf;
    /** How many of the first jobs meet the target. */
    final int onTime;

    /** Keeps the given machines for the first jobs, and gives each later job its cheapest machine that is on time. */
    GreedyExtension(Prefix longest, int[] given, int kept, long target, WorkMeter meter) {
        PairProblem problem = longest.problem;
        machineOf = new int[problem.jobCount()];
        long[] end = new long[problem.machineCount()];
        int firstLate = machineOf.length;
        for (int job = 0; job < machineOf.length; job++) {
            int pair = job < kept ? longest.prices.pair(job, given[job]) : -1;
            if (pair < 0 || lateness(problem, pair, end) > target) {
                pair = choose(longest, job, end, target, meter);
            }
            firstLate = lateness(problem, pair, end) > target ? Math.min(firstLate, job) : firstLate;
            machineOf[job] = problem.machine(pair);
            end[machineOf[job]] += problem.time(pair);
        }
        onTime = firstLate;
        meter.spend(Cost.VISIT * machineOf.length);
    }

    private static int choose(Prefix longest, int job, long[] end, long target, WorkMeter meter) {
        PairProblem problem = longest.problem;
        int best = -1;
        double bestScore = Double.POSITIVE_INFINITY;
        for (int k = 0; k < problem.optionCount(job); k++) {
            int pair = problem.option(job, k);
            long excess = lateness(problem, pair, end) - target;
            double score = longest.prices.of(pair)
                    + (excess > 0 ? COST_OF_LATENESS * (excess + longest.prices.meanTime()) : WORTH_OF_SLACK * excess);
            if (score < bestScore) {
                bestScore = score;
                best = pair;
            }
        }
        meter.spend(Cost.COMPARE * problem.optionCount(job));
        return best;
    }

    private static long lateness(PairProblem problem, int pair, long[] end) {
        return end[problem.machine(pair)] + problem.time(pair) - problem.due(pair);
    }
}
