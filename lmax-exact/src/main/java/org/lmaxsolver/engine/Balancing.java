package org.lmaxsolver.engine;

import org.lmaxsolver.engine.load.Draft;
import org.lmaxsolver.engine.load.LoadRelaxation;
import org.lmaxsolver.engine.load.Rounding;

/**
 * Runs LR I in stages, each twice as sharp as the last, for a bound, prices and a schedule. The first stages open every
 * solve. The later ones run only where the jobs are too many for the tables, and LR I is the last word.
 */
final class Balancing extends Activity {
    private static final int FIRST_DOUBLINGS = 2;
    private static final int LAST_DOUBLINGS = 14;
    private static final int MOST_CELLS = 1 << 18;
    /** Most steps look at a sample of about this many jobs. */
    private static final int SAMPLE = 30_000;

    private final LoadRelaxation relaxation;
    private final int openingDoublings;
    private final int stepsPerStage;
    private final int every;
    private int doublings = FIRST_DOUBLINGS;
    private volatile Draft draft;

    Balancing(Context context) {
        super(context);
        long jobs = reduction.jobCount();
        int types = reduction.types().count();
        long jobsPerBlock = Math.max(
                Math.max(8, (long) Math.sqrt((double) jobs) / 2), Math.max(types / 4, jobs * types / MOST_CELLS));
        relaxation = new LoadRelaxation(reduction, (int) Math.min(jobs, jobsPerBlock), pace);
        openingDoublings = jobs <= 100 ? 5 : jobs <= 300 ? 7 : 8;
        stepsPerStage = jobs <= 100 ? 3 : 6;
        every = (int) Math.max(1, jobs / Math.max(SAMPLE, 200L * reduction.machineCount()));
        draft = new Draft(0, relaxation.current(), board.best(), board.upper());
    }

    /** Runs the first stages. */
    void open() {
        evaluateAll(openingDoublings);
        offerBound();
        if (reduction.types().count() == 1) {
            doublings = LAST_DOUBLINGS + 1;
            return;
        }
        relaxation.startFromSpeeds();
        for (; doublings < openingDoublings; doublings++) {
            steps(stepsPerStage);
        }
        steps(stepsPerStage);
        endStage();
    }

    Draft draft() {
        return draft;
    }

    @Override
    double share() {
        return doublings > LAST_DOUBLINGS ? 0 : 1;
    }

    @Override
    void advance(long deadline) {
        int steps = stepsPerStage + 2 * (doublings - openingDoublings);
        steps(steps);
        evaluateAll(doublings);
        steps(steps);
        endStage();
    }

    private void evaluateAll(int sharpness) {
        if (every == 1) {
            relaxation.evaluate(sharpness, board.upper());
        } else {
            relaxation.calibrate(sharpness, board.upper(), every);
        }
    }

    private void steps(int count) {
        for (int step = 0; step < count; step++) {
            relaxation.evaluateSample(doublings, board.upper(), every);
            relaxation.adjust(doublings);
        }
    }

    private void endStage() {
        draft = Rounding.round(reduction, relaxation.current(), doublings, board.upper(), pace);
        board.offerSchedule(draft.machineOf(), draft.maxLateness());
        offerBound();
        doublings++;
    }

    private void offerBound() {
        relaxation
                .takeBound(board.lower(), board.upper())
                .ifPresent(bound -> board.offerBound(bound.value(), bound::certificate));
    }
}
