package org.lmaxsolver.engine.assignment.branch;

import java.util.Arrays;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.table.Domain;
import org.lmaxsolver.engine.assignment.table.KnapsackPricing;
import org.lmaxsolver.engine.assignment.table.Knapsacks;
import org.lmaxsolver.engine.lagrangean.BundleMethod;

/** Picks a valuable job that the machines share, and the machine that wants it most. */
final class Branching {
    /** Even a job that one machine has to itself is worth this much, next to 0.5 for one that is split evenly. */
    private static final double UNSHARED = 0.3;

    private final double[] usage;
    private final double[] cover;
    private final int[] favourite;

    Branching(PairProblem problem) {
        usage = new double[problem.pairCount()];
        cover = new double[problem.jobCount()];
        favourite = new int[problem.jobCount()];
    }

    /** The item to branch on, or -1 if no job is open. */
    int choose(BundleMethod bundleMethod, KnapsackPricing pricing, Domain domain) {
        Knapsacks knapsacks = pricing.knapsacks();
        findFavourites(bundleMethod, pricing, domain);
        int best = -1;
        double bestScore = -1;
        for (int job = 0; job < favourite.length; job++) {
            int item = favourite[job];
            if (item >= 0) {
                int twins = knapsacks.twins(knapsacks.groupOf(domain.problem().machine(knapsacks.pair(item))));
                double share = usage[item] / cover[job] / twins;
                double score = (1e-6 + bundleMethod.profit(job) * bundleMethod.profit(job))
                        * (UNSHARED + Math.min(share, 1 - share));
                if (best < 0 || score > bestScore) {
                    bestScore = score;
                    best = item;
                }
            }
        }
        return best;
    }

    private void findFavourites(BundleMethod bundleMethod, KnapsackPricing pricing, Domain domain) {
        Knapsacks knapsacks = pricing.knapsacks();
        pricing.usage(bundleMethod, usage);
        Arrays.fill(favourite, -1);
        Arrays.fill(cover, 1e-9);
        for (int item = 0; item < knapsacks.itemCount(); item++) {
            int job = knapsacks.job(item);
            if (domain.isOpen(job) && domain.isLive(knapsacks.pair(item))) {
                cover[job] += usage[item];
                if (favourite[job] < 0 || usage[item] > usage[favourite[job]]) {
                    favourite[job] = item;
                }
            }
        }
    }
}
