package org.lmaxsolver.engine.assignment.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * What each pair wastes, in units of time, compared with its job's best pair, as one of the bounds sees it. Prices keep
 * local search among the pairs that a good schedule can afford. Immutable.
 */
public final class Prices {
    private static final long MOST_INDEXED_PAIRS = 1 << 21;

    private final PairProblem problem;
    private final float[] price;
    private final int[] firstChoice;
    private final int[] choices;
    /** The pair of each machine and job; empty if that would take too much memory. */
    private final int[] index;

    private final double[] worth;
    private final double meanTime;

    /** Takes what a unit of time is worth on each pair. */
    public Prices(PairProblem problem, IntToDoubleFunction weight, WorkMeter meter) {
        IntToDoubleFunction cost = pair -> problem.time(pair) * weight.applyAsDouble(pair);
        this.problem = problem;
        price = new float[problem.pairCount()];
        choices = new int[price.length];
        firstChoice = new int[problem.jobCount() + 1];
        double totalTime = 0;
        for (int job = 0; job < problem.jobCount(); job++) {
            int first = firstChoice[job];
            int count = problem.optionCount(job);
            firstChoice[job + 1] = first + count;
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < count; k++) {
                choices[first + k] = problem.option(job, k);
                least = Math.min(least, cost.applyAsDouble(choices[first + k]));
            }
            for (int k = first; k < first + count; k++) {
                price[choices[k]] = (float) (cost.applyAsDouble(choices[k]) - least);
            }
            IntArrays.quickSort(choices, first, first + count, (a, b) -> Float.compare(price[a], price[b]));
            totalTime += problem.time(choices[first]);
            meter.spend(Cost.RANK * count);
        }
        meanTime = Math.max(1, totalTime / problem.jobCount());
        worth = new double[problem.machineCount()];
        for (int machine = 0; machine < worth.length; machine++) {
            int pairs = problem.firstPair(machine + 1) - problem.firstPair(machine);
            worth[machine] = pairs == 0 ? 1 : weight.applyAsDouble(problem.firstPair(machine) + pairs / 2);
        }
        long cells = (long) problem.jobCount() * problem.machineCount();
        index = new int[cells <= MOST_INDEXED_PAIRS ? (int) cells : 0];
        Arrays.fill(index, -1);
        for (int pair = 0; pair < price.length && index.length > 0; pair++) {
            index[problem.machine(pair) * problem.jobCount() + problem.job(pair)] = pair;
        }
    }

    public float of(int pair) {
        return price[pair];
    }

    /** The job's k-th cheapest pair. */
    public int choice(int job, int k) {
        return choices[firstChoice[job] + k];
    }

    /** How many of the job's pairs cost at most the limit. */
    int affordable(int job, double limit) {
        int k = firstChoice[job];
        while (k < firstChoice[job + 1] && price[choices[k]] <= limit) {
            k++;
        }
        return k - firstChoice[job];
    }

    /** The pair of a job and a machine, or -1. */
    public int pair(int job, int machine) {
        return index.length > 0 ? index[machine * problem.jobCount() + job] : problem.pair(job, machine);
    }

    /** What a unit of the machine's time is typically worth. */
    double worth(int machine) {
        return worth[machine];
    }

    /** The mean time of the jobs on their cheapest machines. */
    public double meanTime() {
        return meanTime;
    }
}
