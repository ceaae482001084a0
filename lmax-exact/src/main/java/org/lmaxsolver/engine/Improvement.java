package org.lmaxsolver.engine;

import org.lmaxsolver.engine.model.Problem;
import org.lmaxsolver.engine.model.Rng;
import org.lmaxsolver.engine.search.Annealer;
import org.lmaxsolver.engine.search.Prices;

/** Anneals the whole schedule towards a little less than the best so far. */
final class Improvement extends Activity {
    private final Annealer annealer;
    private final double meanTime;
    private long record = -1;

    Improvement(Context context, Problem problem, Prices prices, int[] start, Rng rng) {
        super(context);
        meanTime = prices.meanTime();
        annealer = new Annealer(problem, prices, start, rng, pace);
    }

    @Override
    double share() {
        return SHARE;
    }

    @Override
    void advance(long deadline) {
        while (pace.spent() < deadline && !board.isClosed()) {
            if (annealer.isCold()) {
                annealer.load(board.best());
                record = -1;
            }
            if (record != board.upper()) {
                record = board.upper();
                long gap = record - board.lower();
                annealer.aim(record - 1 - (long) Math.min(gap * AIM, meanTime * AIM2), record);
            }
            if (annealer.run(deadline)) {
                board.offerSchedule(annealer.machines(), annealer.maxLateness());
                pace.spend(3L * board.best().length);
            }
        }
    }

    private static final double SHARE = 0.3;
    private static final double AIM = 0.1;
    private static final double AIM2 = 0.01;
}
