package org.lmaxsolver.engine.assignment;

import org.lmaxsolver.engine.assignment.load.LoadBound;
import org.lmaxsolver.engine.assignment.load.LoadRelaxation;
import org.lmaxsolver.engine.assignment.load.OnlineBalancing;
import org.lmaxsolver.engine.assignment.load.RoundedSchedule;
import org.lmaxsolver.engine.assignment.load.Rounding;
import org.lmaxsolver.engine.assignment.model.Thresholds;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Runs LR I in stages, each twice as sharp as the last, for a bound, prices and a schedule. The first stages open every
 * solve. The later ones share the threads with the other methods.
 */
final class LoadBoundSearch extends AssignmentActivity {
    private static final int FIRST_DOUBLINGS = 2;
    private static final int LAST_DOUBLINGS = 14;

    private static final long SAMPLE_PER_MACHINE = 200;

    private static final long LEAST_HEAD_START = 50 * WorkMeter.MILLISECOND;
    private static final long HEAD_START_PER_JOB = 400 * WorkMeter.MICROSECOND;
    private static final double MINOR_SHARE = 0.4;

    private final LoadRelaxation relaxation;
    private final int openingDoublings;
    private final int stepsPerStage;
    /** The sample takes one job in so many. */
    private final int every;

    private long headStart;
    private int doublings = FIRST_DOUBLINGS;
    private volatile boolean finished;
    private volatile RoundedSchedule rounded;

    LoadBoundSearch(AssignmentContext context) {
        super(context);
        long jobs = reduction.jobCount();
        relaxation = new LoadRelaxation(
                reduction, jobsPerBlock(jobs, reduction.types().count()), meter);
        boolean rough = jobs <= Thresholds.MOST_JOBS_FOR_ROUGH_PRICES;
        openingDoublings = rough ? 5 : jobs <= Thresholds.MOST_JOBS_FOR_MIDDLING_PRICES ? 7 : 8;
        stepsPerStage = rough ? 3 : 6;
        every = (int)
                Math.max(1, jobs / Math.max(Thresholds.SAMPLE_JOBS, SAMPLE_PER_MACHINE * reduction.machineCount()));
        rounded = new RoundedSchedule(0, relaxation.current(), bounds.best(), bounds.upper());
    }

    /** Short blocks follow the due dates closely, but each costs a weight for every type. */
    private static int jobsPerBlock(long jobs, int types) {
        long forAccuracy = Math.max(8, (long) Math.sqrt((double) jobs) / 2);
        long forEffort = Math.max(types / 4, jobs * types / Thresholds.MOST_LOAD_WEIGHTS);
        return (int) Math.min(jobs, Math.max(forAccuracy, forEffort));
    }

    /** Runs the first stages. */
    void open() {
        if (reduction.jobCount() >= Thresholds.SAMPLE_JOBS && !reduction.isOnClocks()) {
            startQuickly();
        }
        // Equal weights come first: they are often the best, and exact for equal machines.
        evaluateAll(openingDoublings);
        offerBound();
        if (reduction.types().count() == 1) {
            finished = true;
            return;
        }
        relaxation.startFromSpeeds();
        while (doublings <= openingDoublings) {
            steps(stepsPerStage);
            if (doublings == openingDoublings) {
                endStage();
            } else {
                doublings++;
            }
        }
    }

    /** Where the opening takes long, this serves short time limits. */
    private void startQuickly() {
        var balancing = new OnlineBalancing(reduction, meter);
        RoundedSchedule schedule = balancing.schedule();
        bounds.offerSchedule(schedule.machineOf(), schedule.maxLateness());
        LoadBound bound = balancing.bound(bounds.upper());
        if (bound.value() > bounds.lower()) {
            bounds.offerBound(bound.value(), bound::certificate, bound::argument);
        }
    }

    int decisivePrefix() {
        return relaxation.decisivePrefix();
    }

    RoundedSchedule rounded() {
        return rounded;
    }

    @Override
    public double share() {
        return finished ? 0 : headStart > 0 ? MINOR_SHARE : 1;
    }

    /** Tells that the tables reach all jobs. They settle most instances before sharper weights would have paid. */
    void yieldToTables() {
        headStart = LEAST_HEAD_START + HEAD_START_PER_JOB * reduction.jobCount();
    }

    @Override
    public long headStartOfOthers() {
        return headStart;
    }

    @Override
    public void advance(long deadline) {
        int steps = stepsPerStage + 2 * (doublings - openingDoublings);
        steps(steps);
        evaluateAll(doublings);
        steps(steps);
        endStage();
        relaxation
                .lastJobBound(bounds.lower(), bounds.upper())
                .ifPresent(bound -> bounds.offerBound(bound.value(), bound::certificate, bound::argument));
        finished = doublings > LAST_DOUBLINGS;
    }

    private void evaluateAll(int sharpness) {
        if (every == 1) {
            relaxation.evaluate(sharpness, bounds.upper());
        } else {
            relaxation.calibrate(sharpness, bounds.upper(), every);
        }
    }

    private void steps(int count) {
        for (int step = 0; step < count; step++) {
            relaxation.evaluateSample(doublings, bounds.upper(), every);
            relaxation.adjust(doublings);
        }
    }

    private void endStage() {
        offerBound();
        rounded = Rounding.round(reduction, relaxation.current(), doublings, bounds.upper(), bounds.lower(), meter);
        bounds.offerSchedule(rounded.machineOf(), rounded.maxLateness());
        doublings++;
    }

    private void offerBound() {
        relaxation
                .takeBound(bounds.lower(), bounds.upper())
                .ifPresent(bound -> bounds.offerBound(bound.value(), bound::certificate, bound::argument));
    }
}
