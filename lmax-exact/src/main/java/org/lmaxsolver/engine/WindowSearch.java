package org.lmaxsolver.engine;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.load.Draft;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Rng;
import org.lmaxsolver.engine.search.Annealer;
import org.lmaxsolver.engine.search.LongSchedule;
import org.lmaxsolver.engine.search.Window;
import org.lmaxsolver.engine.search.WindowChoice;

/** Improves a schedule that is too large to anneal whole, by annealing one {@link Window} after another. */
final class WindowSearch extends Activity {
    private static final int JOBS_PER_MACHINE = 50;
    private static final int FEWEST_JOBS = 1_000;
    private static final int MOST_JOBS = 50_000;
    private static final long TICKS_PER_JOB = 20_000;

    private static final long MOST_TICKS = 200 * Pace.MILLISECOND;
    /** After this many windows in a row without a gain, a newer draft is the better start. */
    private static final int PATIENCE = 4;

    private final Balancing balancing;
    private final Rng rng;
    private final WindowChoice choice;
    private int origin;
    private @Nullable LongSchedule schedule;
    private int failures;

    WindowSearch(Context context, Balancing balancing, Rng rng) {
        super(context);
        this.balancing = balancing;
        this.rng = rng;
        choice = new WindowChoice(reduction, rng, pace);
    }

    @Override
    double share() {
        return 1;
    }

    @Override
    void advance(long deadline) {
        Draft draft = balancing.draft();
        if (schedule == null
                || (draft.stage() != origin
                        && (failures >= PATIENCE || draft.maxLateness() < schedule.maxLateness()))) {
            // A sharper draft may be later than the present schedule, but it wastes less time.
            failures = 0;
            origin = draft.stage();
            schedule = new LongSchedule(reduction, draft.machineOf(), pace);
        }
        long before = schedule.maxLateness();
        long target = targetBelow(before);
        double overrunBefore = schedule.overrun(target);
        int wanted = Math.max(FEWEST_JOBS + reduction.jobCount() / 250, JOBS_PER_MACHINE * reduction.machineCount());
        int[] jobs = choice.choose(schedule, target, Math.min(wanted, MOST_JOBS), draft.weights());
        int[] start = schedule.machinesOf(jobs);
        schedule.move(jobs, anneal(new Window(reduction, schedule, jobs, draft.weights(), rng, pace), start, before));
        if (schedule.maxLateness() < board.upper()) {
            board.offerSchedule(schedule.machines(), schedule.maxLateness());
        }
        double overrun = schedule.overrun(target);
        if (overrun >= overrunBefore && schedule.maxLateness() >= before) {
            schedule.move(jobs, start);
        }
        failures = schedule.maxLateness() < before ? 0 : failures + 1;
    }

    /** Each failure makes the next window aim less far. */
    private long targetBelow(long lateness) {
        return lateness - 1 - ((lateness - board.lower()) >> (2 + failures % PATIENCE));
    }

    /** Returns the best assignment found or, if none beats the record, the last. */
    private int[] anneal(Window window, int[] start, long record) {
        var annealer = new Annealer(window.problem(), window.prices(pace), start, rng, pace);
        annealer.planCoolRun(Math.min(MOST_TICKS, TICKS_PER_JOB * start.length));
        annealer.aim(targetBelow(record), record);
        int[] best = null;
        while (!annealer.isCold()) {
            if (annealer.run(Long.MAX_VALUE)) {
                best = annealer.machines();
                pace.spend(3L * best.length);
                if (annealer.maxLateness() <= board.lower()) {
                    break;
                }
                annealer.aim(targetBelow(annealer.maxLateness()), annealer.maxLateness());
            }
        }
        return best == null ? annealer.machines() : best;
    }
}
