package org.lmaxsolver.engine;

import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Problem;

/**
 * A schedule for the ladder's top rung whose first jobs meet a target. It shows that no bound on so short a prefix can
 * refute the target, and is where the search on the next rung starts.
 */
final class Witness {
    /** How a unit of time late, or to spare, weighs against a unit of price. */
    private static final double COST_OF_LATENESS = 10;

    private static final double WORTH_OF_SLACK = 0.05;

    final int[] machineOf;
    /** How many of the first jobs meet the target. */
    final int onTime;

    /** Keeps the given machines for the first jobs, and gives each later job its cheapest machine that is on time. */
    Witness(Rung top, int[] given, int kept, long target, Pace pace) {
        Problem problem = top.problem;
        machineOf = new int[problem.jobCount()];
        long[] end = new long[problem.machineCount()];
        int firstLate = machineOf.length;
        for (int job = 0; job < machineOf.length; job++) {
            int pair = job < kept ? top.prices.pair(job, given[job]) : -1;
            if (pair < 0 || lateness(problem, pair, end) > target) {
                pair = choose(top, job, end, target, pace);
            }
            firstLate = lateness(problem, pair, end) > target ? Math.min(firstLate, job) : firstLate;
            machineOf[job] = problem.machine(pair);
            end[machineOf[job]] += problem.time(pair);
        }
        onTime = firstLate;
        pace.spend(10L * machineOf.length);
    }

    private static int choose(Rung top, int job, long[] end, long target, Pace pace) {
        Problem problem = top.problem;
        int best = -1;
        double bestScore = Double.POSITIVE_INFINITY;
        for (int k = 0; k < problem.optionCount(job); k++) {
            int pair = problem.option(job, k);
            long excess = lateness(problem, pair, end) - target;
            double score = top.prices.of(pair)
                    + (excess > 0 ? COST_OF_LATENESS * (excess + top.prices.meanTime()) : WORTH_OF_SLACK * excess);
            if (score < bestScore) {
                bestScore = score;
                best = pair;
            }
        }
        pace.spend(4L * problem.optionCount(job));
        return best;
    }

    private static long lateness(Problem problem, int pair, long[] end) {
        return end[problem.machine(pair)] + problem.time(pair) - problem.due(pair);
    }
}
