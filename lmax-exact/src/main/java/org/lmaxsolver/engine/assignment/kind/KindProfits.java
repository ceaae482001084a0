package org.lmaxsolver.engine.assignment.kind;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** Searches for the profits that leave a {@link KindBound} the least surplus. */
public final class KindProfits {
    /** The first steps change a profit by about this part of the mean. */
    private static final double FIRST_STRIDE = 0.03;
    /** Progress is a fall in the surplus by this part. */
    private static final double PROGRESS = 0.03;

    private static final int LEAST_PATIENCE = 20;

    private final KindBound bound;
    private final SpaceDilation descent;
    private final double[] gradient;
    private double[] best;
    private long surplus = Long.MAX_VALUE;
    private long surplusAtProgress = Long.MAX_VALUE;
    private int fruitlessSteps;
    private boolean stuck;

    /** Starts from an earlier search on the same kinds, or else from the prices of LR I. */
    public KindProfits(KindBound bound, @Nullable KindProfits earlier) {
        this.bound = bound;
        KindProblem problem = bound.problem();
        int kinds = problem.kindCount();
        best = earlier == null ? discountedPrices(problem) : earlier.best;
        gradient = new double[kinds];
        double mean = 0;
        for (int kind = 0; kind < kinds; kind++) {
            mean += (double) problem.leastPrice(kind) / kinds;
        }
        double[] scale = new double[kinds];
        double[] jobs = new double[kinds];
        for (int kind = 0; kind < kinds; kind++) {
            scale[kind] = FIRST_STRIDE * mean / Math.sqrt(problem.jobsOf(kind));
            jobs[kind] = machinesFor(problem, kind) > 1 ? problem.jobsOf(kind) : 0;
        }
        descent = new SpaceDilation(best, scale);
        if (!problem.hasFluid()) {
            // Without fluid jobs, shrinking all profits would shrink the surplus for nothing.
            descent.stayIn(jobs);
        }
    }

    private static int machinesFor(KindProblem problem, int kind) {
        int machines = 0;
        for (int type = 0; type < problem.types().count(); type++) {
            machines += problem.most(kind, type) > 0 ? problem.types().size(type) : 0;
        }
        return machines;
    }

    /** Each of the last m jobs loses the worth of the time that its due date gives over the m-th last. */
    private static double[] discountedPrices(KindProblem problem) {
        int reference = problem.kindCount();
        for (int jobs = 0; reference > 1 && jobs + problem.jobsOf(reference - 1) < problem.machineCount(); ) {
            jobs += problem.jobsOf(--reference);
        }
        double[] profit = new double[problem.kindCount()];
        for (int kind = 0; kind < profit.length; kind++) {
            profit[kind] = Double.POSITIVE_INFINITY;
            for (int type = 0; type < problem.types().count(); type++) {
                long extra = Math.max(0, problem.deadline(kind + 1, type) - problem.deadline(reference, type));
                if (problem.most(kind, type) > 0) {
                    profit[kind] = Math.min(profit[kind], problem.weight(type) * (double) extra);
                }
            }
            profit[kind] = Math.max(0, problem.leastPrice(kind) - profit[kind]);
        }
        return profit;
    }

    public void step(WorkMeter meter) {
        long found = bound.evaluate(descent.point(), meter);
        if (found < surplus) {
            surplus = found;
            best = descent.point().clone();
        }
        if (surplus < (1 - PROGRESS) * surplusAtProgress) {
            surplusAtProgress = surplus;
            fruitlessSteps = 0;
        }
        fruitlessSteps++;
        bound.subgradient(gradient);
        stuck = !descent.step(gradient);
        meter.spend(Cost.READ * gradient.length * gradient.length);
    }

    public boolean refutes() {
        return surplus < 0;
    }

    public boolean hasStalled() {
        return stuck || fruitlessSteps > LEAST_PATIENCE + gradient.length;
    }

    double[] best() {
        return best;
    }

    /** At the profits of the last step. */
    public KindBound bound() {
        return bound;
    }

    public long target() {
        return bound.problem().target();
    }

    /** A tree with the best profits so far, in new tables of about so many cells at most. */
    public KindTree plantTree(long mostCells, WorkMeter meter) {
        var fine = new KindBound(bound.problem(), mostCells, meter);
        fine.evaluate(best, meter);
        return new KindTree(fine);
    }
}
