package org.lmaxsolver.engine;

import org.lmaxsolver.engine.model.Problem;
import org.lmaxsolver.engine.model.Rng;
import org.lmaxsolver.engine.search.Annealer;
import org.lmaxsolver.engine.search.Prices;

/** Anneals the whole schedule towards a little less than the best so far. */
final class Improvement extends Activity {
    private static final double FULL_SHARE = 0.4;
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

    Improvement(Context context, Problem problem, Prices prices, int[] start, Rng rng) {
        super(context);
        jobs = problem.jobCount();
        ownBest = board.upper();
        meanTime = prices.meanTime();
        annealer = new Annealer(problem, prices, start, rng, pace);
    }

    @Override
    double share() {
        // Once the tables are at work, annealing seldom has the last word.
        return FULL_SHARE / (1 + Math.min(3, (pace.spent() - lastSuccess) / (TIRING_TICKS * jobs)));
    }

    @Override
    void advance(long deadline) {
        while (pace.spent() < deadline && !board.isClosed()) {
            if (board.upper() < ownBest) {
                ownBest = board.upper();
                annealer.load(board.best());
                annealer.skipHotLevels();
            } else if (annealer.isCold()) {
                annealer.load(board.best());
            }
            if (record != board.upper()) {
                record = board.upper();
                long gap = record - board.lower();
                annealer.aim(record - 1 - (long) Math.min(gap * PART_OF_GAP, meanTime * PART_OF_JOB), record);
            }
            if (annealer.run(deadline)) {
                ownBest = Math.min(ownBest, annealer.maxLateness());
                board.offerSchedule(annealer.machines(), annealer.maxLateness());
                pace.spend(5L * jobs);
                lastSuccess = pace.spent();
            }
        }
    }
}
