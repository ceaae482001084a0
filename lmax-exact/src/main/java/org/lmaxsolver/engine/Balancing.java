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
    /** Where the opening takes long, a rough schedule after this stage serves short time limits. */
    private static final int EARLY_DRAFT = 4;

    private static final int LAST_DOUBLINGS = 14;
    private static final int MOST_CELLS = 1 << 18;
    /** Most steps look at a sample of about this many jobs. */
    private static final int SAMPLE = 30_000;

    private static final long SAMPLE_PER_MACHINE = 200;

    private final LoadRelaxation relaxation;
    private final int openingDoublings;
    private final int stepsPerStage;
    /** The sample takes one job in so many. */
    private final int every;

    private int doublings = FIRST_DOUBLINGS;
    private volatile Draft draft;

    Balancing(Context context) {
        super(context);
        long jobs = reduction.jobCount();
        relaxation = new LoadRelaxation(
                reduction, jobsPerBlock(jobs, reduction.types().count()), pace);
        // On few jobs the tables take over so fast that rough prices will do.
        openingDoublings = jobs <= 100 ? 5 : jobs <= 300 ? 7 : 8;
        stepsPerStage = jobs <= 100 ? 3 : 6;
        every = (int) Math.max(1, jobs / Math.max(SAMPLE, SAMPLE_PER_MACHINE * reduction.machineCount()));
        draft = new Draft(0, relaxation.current(), board.best(), board.upper());
    }

    /** Short blocks follow the due dates closely, but each costs a weight for every type. */
    private static int jobsPerBlock(long jobs, int types) {
        long forAccuracy = Math.max(8, (long) Math.sqrt((double) jobs) / 2);
        long forEffort = Math.max(types / 4, jobs * types / MOST_CELLS);
        return (int) Math.min(jobs, Math.max(forAccuracy, forEffort));
    }

    /** Runs the first stages. */
    void open() {
        // Equal weights come first: they are often the best, and exact for equal machines.
        evaluateAll(openingDoublings);
        offerBound();
        if (reduction.types().count() == 1) {
            doublings = LAST_DOUBLINGS + 1;
            return;
        }
        relaxation.startFromSpeeds();
        while (doublings <= openingDoublings) {
            steps(stepsPerStage);
            if (doublings == openingDoublings || (doublings == EARLY_DRAFT && reduction.jobCount() >= SAMPLE)) {
                endStage();
            } else {
                doublings++;
            }
        }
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
        relaxation
                .lastJobBound(board.lower(), board.upper())
                .ifPresent(bound -> board.offerBound(bound.value(), bound::certificate));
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
        offerBound();
        draft = Rounding.round(reduction, relaxation.current(), doublings, board.upper(), board.lower(), pace);
        board.offerSchedule(draft.machineOf(), draft.maxLateness());
        doublings++;
    }

    private void offerBound() {
        relaxation
                .takeBound(board.lower(), board.upper())
                .ifPresent(bound -> board.offerBound(bound.value(), bound::certificate));
    }
}
