package org.lmaxsolver.engine.sequence.branch;

import java.util.Arrays;
import org.lmaxsolver.engine.lagrangean.BundleMethod;
import org.lmaxsolver.engine.lagrangean.Column;
import org.lmaxsolver.engine.sequence.model.LivePairs;

/** Picks a valuable job that the machines share in the bundle's mix, and the group that wants it most. */
final class PairBranching {
    /** Even a job that one machine has to itself is worth this much, next to 0.5 for one that is split evenly. */
    private static final double UNSHARED = 0.05;

    private final LivePairs live;
    private final double[] usage;
    private final double[] mostUsage;
    private final double[] cover;
    private final int[] favourite;
    private int job;

    PairBranching(LivePairs live) {
        this.live = live;
        int jobs = live.windows().pairs().shop().jobCount();
        usage = new double[jobs];
        mostUsage = new double[jobs];
        cover = new double[jobs];
        favourite = new int[jobs];
    }

    /** Returns false if no job has a choice. */
    boolean choose(BundleMethod bundleMethod) {
        findFavourites(bundleMethod);
        job = -1;
        double bestScore = -1;
        for (int k = 0; k < favourite.length; k++) {
            if (live.choices(k) > 1) {
                double share = mostUsage[k] / cover[k] / live.twins(favourite[k]);
                double profit = live.windows().isOptional(k) ? 0 : bundleMethod.profit(k);
                double score = (0.1 + profit) * (UNSHARED + Math.min(share, 1 - share));
                if (job < 0 || score > bestScore) {
                    bestScore = score;
                    job = k;
                }
            }
        }
        return job >= 0;
    }

    int job() {
        return job;
    }

    int group() {
        return favourite[job];
    }

    /** How much of each job the group's columns cover. */
    static void measureUsage(BundleMethod bundleMethod, int group, double[] usage) {
        Arrays.fill(usage, 0);
        for (Column column : bundleMethod.columns(group)) {
            for (int k = 0; k < column.size(); k++) {
                usage[column.job(k)] += column.amount();
            }
        }
    }

    private void findFavourites(BundleMethod bundleMethod) {
        Arrays.fill(mostUsage, -1);
        Arrays.fill(cover, 1e-9);
        for (int group = 0; group < live.groupCount(); group++) {
            measureUsage(bundleMethod, group, usage);
            for (int k = 0; k < usage.length; k++) {
                if (live.isLive(k, live.leader(group))) {
                    cover[k] += usage[k];
                    favourite[k] = usage[k] > mostUsage[k] ? group : favourite[k];
                    mostUsage[k] = Math.max(mostUsage[k], usage[k]);
                }
            }
        }
    }
}
