package org.lmaxsolver.engine.tree;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Problem;
import org.lmaxsolver.engine.model.Rng;
import org.lmaxsolver.engine.table.Ascent;
import org.lmaxsolver.engine.table.Domain;
import org.lmaxsolver.engine.table.Knapsacks;
import org.lmaxsolver.engine.table.Plan;

/** Picks the plan that disturbs the mix least: one that is much used, and whose jobs its machine mostly has already. */
final class PlanChoice {
    /** Scores are raised at random by up to this part: a little at first, and more after a dead end. */
    private static final double FIRST_NOISE = 0.1;

    private static final double NOISE = 1;

    private final Problem problem;
    private final Rng rng;
    private final Pace pace;
    private final double[] usage;
    private final double[] usageOfJob;
    private final int[] pairs;

    PlanChoice(Problem problem, Rng rng, Pace pace) {
        this.problem = problem;
        this.rng = rng;
        this.pace = pace;
        usage = new double[problem.pairCount()];
        pairs = new int[problem.jobCount()];
        usageOfJob = new double[problem.jobCount()];
    }

    /** Fixes the plan's jobs on its machine, as far as they fit; {@code varied} makes the choice more random. */
    void fixPlan(Ascent ascent, Domain domain, boolean varied) {
        Knapsacks knapsacks = ascent.knapsacks();
        ascent.usage(usage);
        Plan best = null;
        int machine = -1;
        double bestScore = -1;
        for (int group = 0; group < knapsacks.groupCount(); group++) {
            for (int item = knapsacks.firstItem(group); item < knapsacks.firstItem(group + 1); item++) {
                usageOfJob[knapsacks.job(item)] = usage[item];
            }
            for (Plan plan : ascent.plans(group)) {
                double score =
                        plan.amount() * agreement(plan, ascent) * (1 + (varied ? NOISE : FIRST_NOISE) * rng.fraction());
                if (score > bestScore && plan.size() > 0) {
                    bestScore = score;
                    best = plan;
                    machine = knapsacks.leader(group);
                }
            }
        }
        int openBefore = domain.openJobs();
        if (best != null) {
            fixLongestFirst(best, machine, domain, knapsacks.grain() > problem.timeDivisor());
        }
        for (int item = 0; item < knapsacks.itemCount() && domain.openJobs() == openBefore; item++) {
            // The plan was of no use, but every level must fix something.
            if (domain.isLive(knapsacks.pair(item))) {
                domain.fix(knapsacks.pair(item));
            }
        }
    }

    /** A plan in rounded times may not quite fit. Its shortest jobs then stay open, for a finer table to settle. */
    private void fixLongestFirst(Plan plan, int machine, Domain domain, boolean rounded) {
        for (int k = 0; k < plan.size(); k++) {
            pairs[k] = problem.pair(plan.job(k), machine);
        }
        if (rounded) {
            IntArrays.quickSort(pairs, 0, plan.size(), (a, b) -> Long.compare(problem.time(b), problem.time(a)));
        }
        for (int k = 0; k < plan.size() && (!rounded || domain.propagate()); k++) {
            if (domain.isLive(pairs[k])) {
                domain.fix(pairs[k]);
            }
        }
        pace.spend(50L * plan.size());
    }

    /** The mean usage of the plan's jobs by its machine, weighted by profit. */
    private double agreement(Plan plan, Ascent ascent) {
        double used = 0;
        double all = 1e-9;
        for (int k = 0; k < plan.size(); k++) {
            used += usageOfJob[plan.job(k)] * ascent.profit(plan.job(k));
            all += ascent.profit(plan.job(k));
        }
        pace.spend(10 + 2L * plan.size());
        return used / all;
    }
}
