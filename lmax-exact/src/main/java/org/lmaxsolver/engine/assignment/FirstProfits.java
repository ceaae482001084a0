package org.lmaxsolver.engine.assignment;

import java.util.function.IntToDoubleFunction;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.search.Prices;
import org.lmaxsolver.engine.lagrangean.BundleState;

/**
 * The profits that LR II starts from: between each job's least price and its next, with a discount on the last jobs. LR I lets every machine
 * work until the very last due date, but the machines end with different jobs. Taking from each of the last m jobs the
 * extra time that its due date gives over the m-th last makes the tables see that at once.
 */
final class FirstProfits {
    /** A job's regret counts half, and up to this part of a mean job's time. */
    private static final double MOST_REGRET = 0.5;

    private FirstProfits() {}

    static BundleState of(PairProblem problem, Prices prices, IntToDoubleFunction weight) {
        int jobs = problem.jobCount();
        double[] profit = new double[jobs];
        for (int job = 0; job < jobs; job++) {
            int pair = prices.choice(job, 0);
            profit[job] = problem.time(pair) * weight.applyAsDouble(pair);
            double regret = problem.optionCount(job) > 1 ? prices.of(prices.choice(job, 1)) : Double.POSITIVE_INFINITY;
            profit[job] += Math.min(regret, MOST_REGRET * prices.meanTime()) / 2;
        }
        int reference = Math.max(0, jobs - problem.machineCount());
        for (int job = reference + 1; job < jobs; job++) {
            int pair = prices.choice(job, 0);
            int earlier = problem.pair(reference, problem.machine(pair));
            earlier = earlier < 0 ? prices.choice(reference, 0) : earlier;
            double discount = Math.max(0, problem.due(pair) - problem.due(earlier)) * weight.applyAsDouble(pair);
            profit[job] = Math.max(0, profit[job] - discount);
        }
        return BundleState.of(profit);
    }
}
