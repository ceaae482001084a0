package org.lmaxsolver.engine.assignment;

import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.search.Annealer;
import org.lmaxsolver.engine.assignment.search.Prices;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;

/** Anneals the whole schedule towards a little less than the best so far. */
final class IncumbentAnnealing extends AssignmentActivity {
    private static final double FULL_SHARE = 0.25;
    /** After this much effort a job without success its share has halved; it falls to a quarter. */
    private static final double TIRING_TICKS = 1e5;
    /** It aims below the best by this part of the gap, or of a mean job's time if that is less. */
    private static final double PART_OF_GAP = 0.1;

    private static final double PART_OF_JOB = 0.01;

    private final Annealer annealer;
    private final double meanTime;
    private final int jobs;
    private long record = -1;
    /** The best value that it has found or taken over. */
    private long ownBest;

    private long lastSuccess;

    IncumbentAnnealing(AssignmentContext context, PairProblem problem, Prices prices, int[] start, SplitMix rng) {
        super(context);
        jobs = problem.jobCount();
        ownBest = bounds.upper();
        meanTime = prices.meanTime();
        annealer = new Annealer(problem, prices, start, rng, meter);
    }

    @Override
    public double share() {
        // Once the tables are at work, annealing seldom has the last word.
        return FULL_SHARE / (1 + Math.min(3, (meter.spent() - lastSuccess) / (TIRING_TICKS * jobs)));
    }

    @Override
    public void advance(long deadline) {
        while (meter.spent() < deadline && !bounds.isClosed()) {
            if (bounds.upper() < ownBest) {
                ownBest = bounds.upper();
                annealer.load(bounds.best());
                annealer.skipHotLevels();
            } else if (annealer.isCold()) {
                annealer.load(bounds.best());
            }
            if (record != bounds.upper()) {
                record = bounds.upper();
                long gap = record - bounds.lower();
                annealer.aim(record - 1 - (long) Math.min(gap * PART_OF_GAP, meanTime * PART_OF_JOB), record);
            }
            if (annealer.run(deadline)) {
                ownBest = Math.min(ownBest, annealer.maxLateness());
                bounds.offerSchedule(annealer.machines(), annealer.maxLateness());
                meter.spend(Cost.LOOKUP * jobs);
                lastSuccess = meter.spent();
            }
        }
    }
}
