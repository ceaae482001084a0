package org.lmaxsolver.engine.assignment.branch;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.table.Domain;
import org.lmaxsolver.engine.assignment.table.KnapsackPricing;
import org.lmaxsolver.engine.assignment.table.Knapsacks;
import org.lmaxsolver.engine.lagrangean.BundleMethod;
import org.lmaxsolver.engine.lagrangean.Column;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** Picks the column that disturbs the mix least: one that is much used, and whose jobs its machine mostly has already. */
final class ColumnChoice {
    /** Scores are raised at random by up to this part: a little at first, and more after a dead end. */
    private static final double FIRST_NOISE = 0.1;

    private static final double NOISE = 1;

    private final PairProblem problem;
    private final SplitMix rng;
    private final WorkMeter meter;
    private final double[] usage;
    private final double[] usageOfJob;
    private final int[] pairs;

    ColumnChoice(PairProblem problem, SplitMix rng, WorkMeter meter) {
        this.problem = problem;
        this.rng = rng;
        this.meter = meter;
        usage = new double[problem.pairCount()];
        pairs = new int[problem.jobCount()];
        usageOfJob = new double[problem.jobCount()];
    }

    /** Fixes the column's jobs on its machine, as far as they fit; {@code varied} makes the choice more random. */
    void fixColumn(BundleMethod bundleMethod, KnapsackPricing pricing, Domain domain, boolean varied) {
        Knapsacks knapsacks = pricing.knapsacks();
        pricing.usage(bundleMethod, usage);
        Column best = null;
        int machine = -1;
        double bestScore = -1;
        for (int group = 0; group < knapsacks.groupCount(); group++) {
            for (int item = knapsacks.firstItem(group); item < knapsacks.firstItem(group + 1); item++) {
                usageOfJob[knapsacks.job(item)] = usage[item];
            }
            for (Column column : bundleMethod.columns(group)) {
                double score = column.amount()
                        * agreement(column, bundleMethod)
                        * (1 + (varied ? NOISE : FIRST_NOISE) * rng.fraction());
                if (score > bestScore && column.size() > 0) {
                    bestScore = score;
                    best = column;
                    machine = knapsacks.leader(group);
                }
            }
        }
        int openBefore = domain.openJobs();
        if (best != null) {
            fixLongestFirst(best, machine, domain, knapsacks.grain() > problem.timeDivisor());
        }
        for (int item = 0; item < knapsacks.itemCount() && domain.openJobs() == openBefore; item++) {
            // The column was of no use, but every level must fix something.
            if (domain.isLive(knapsacks.pair(item))) {
                domain.fix(knapsacks.pair(item));
            }
        }
    }

    /** A column in rounded times may not quite fit. Its shortest jobs then stay open, for a finer table to settle. */
    private void fixLongestFirst(Column column, int machine, Domain domain, boolean rounded) {
        for (int k = 0; k < column.size(); k++) {
            pairs[k] = problem.pair(column.job(k), machine);
        }
        if (rounded) {
            IntArrays.quickSort(pairs, 0, column.size(), (a, b) -> Long.compare(problem.time(b), problem.time(a)));
        }
        for (int k = 0; k < column.size() && (!rounded || domain.propagate()); k++) {
            if (domain.isLive(pairs[k])) {
                domain.fix(pairs[k]);
            }
        }
        meter.spend((Cost.VISIT + Cost.TRIAL) * column.size());
    }

    /** The mean usage of the column's jobs by its machine, weighted by profit. */
    private double agreement(Column column, BundleMethod bundleMethod) {
        double used = 0;
        double all = 1e-9;
        for (int k = 0; k < column.size(); k++) {
            used += usageOfJob[column.job(k)] * bundleMethod.profit(column.job(k));
            all += bundleMethod.profit(column.job(k));
        }
        meter.spend(Cost.VISIT + Cost.READ * column.size());
        return used / all;
    }
}
