package org.lmaxsolver.engine.tree;

import org.lmaxsolver.engine.model.Problem;
import org.lmaxsolver.engine.table.Ascent;
import org.lmaxsolver.engine.table.Domain;
import org.lmaxsolver.engine.table.Knapsacks;

/** Picks a valuable job that the machines share, and the machine that wants it most. */
final class Branching {
    private static final double POWER = 1;
    private static final double BASE = 0.05;
    private static final double LATE = 0;
    private final double[] usage;
    private final double[] cover;
    private final int[] favourite;

    Branching(Problem problem) {
        usage = new double[problem.pairCount()];
        cover = new double[problem.jobCount()];
        favourite = new int[problem.jobCount()];
    }

    /** The item to branch on, or -1 if no job is open. */
    int choose(Ascent ascent, Domain domain) {
        Knapsacks knapsacks = ascent.knapsacks();
        ascent.usage(usage);
        java.util.Arrays.fill(favourite, -1);
        java.util.Arrays.fill(cover, 1e-9);
        for (int item = 0; item < knapsacks.itemCount(); item++) {
            int job = knapsacks.job(item);
            if (domain.isOpen(job) && domain.isLive(knapsacks.pair(item))) {
                cover[job] += usage[item];
                if (favourite[job] < 0 || usage[item] > usage[favourite[job]]) {
                    favourite[job] = item;
                }
            }
        }
        int best = -1;
        double bestScore = -1;
        for (int job = 0; job < favourite.length; job++) {
            int item = favourite[job];
            if (item >= 0) {
                int twins = knapsacks.twins(knapsacks.groupOf(domain.problem().machine(knapsacks.pair(item))));
                double share = usage[item] / cover[job] / twins;
                double score = Math.pow(ascent.profit(job) + 1e-3, POWER)
                        * (BASE + Math.min(share, 1 - share))
                        * (1 + LATE * job / favourite.length);
                if (score > bestScore) {
                    bestScore = score;
                    best = item;
                }
            }
        }
        return best;
    }
}
