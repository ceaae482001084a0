package org.lmaxsolver.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.load.Draft;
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

    /** After this many windows in a row without a gain, a newer draft is the better start. */
    private static final int PATIENCE = 4;

    private final Balancing balancing;
    private final Rng rng;
    private int origin;
    private @Nullable LongSchedule schedule;
    /** How far below the present lateness the next window aims. */
    private long stride;

    private int failures;

    WindowSearch(Context context, Balancing balancing, Rng rng) {
        super(context);
        this.balancing = balancing;
        this.rng = rng;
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
            stride = Long.MAX_VALUE;
        }
        long before = schedule.maxLateness();
        stride = Math.max(1, Math.min(stride, (before - board.lower()) * 3 / 4));
        long target = before - stride;
        double overrunBefore = schedule.overrun(target);
        int wanted = Math.min(
                MOST_JOBS,
                Math.max(FEWEST_JOBS + reduction.jobCount() / 250, JOBS_PER_MACHINE * reduction.machineCount()));
        int[] jobs = WindowChoice.choose(reduction, schedule, target, wanted, draft.weights(), rng, pace);
        int[] machines = new int[jobs.length];
        LongSchedule current = schedule;
        Arrays.setAll(machines, k -> current.machineOf(jobs[k]));

        schedule.move(
                jobs, anneal(new Window(reduction, schedule, jobs, draft.weights(), rng, pace), machines, target));
        if (schedule.maxLateness() < board.upper()) {
            board.offerSchedule(schedule.machines(), schedule.maxLateness());
        }
        double overrun = schedule.overrun(target);
        if (overrun > overrunBefore) {
            schedule.move(jobs, machines);
        }
        failures = overrun < 0.98 * overrunBefore ? 0 : failures + 1;
        stride = overrun == 0 ? 2 * stride : overrun < 0.9 * overrunBefore ? stride : stride / 2;
    }

    private int[] anneal(Window window, int[] start, long target) {
        var annealer = new Annealer(window.problem(), window.prices(pace), start, rng, pace);
        annealer.aim(target, target + 1);
        annealer.runOnce(TICKS_PER_JOB * start.length);
        return annealer.machines();
    }
}
