package org.lmaxsolver.engine.assignment;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.assignment.load.RoundedSchedule;
import org.lmaxsolver.engine.assignment.search.Annealer;
import org.lmaxsolver.engine.assignment.search.LongSchedule;
import org.lmaxsolver.engine.assignment.search.Window;
import org.lmaxsolver.engine.assignment.search.WindowChoice;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.Payoff;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** Improves a schedule that is too large to anneal whole, by annealing one {@link Window} after another. */
final class WindowSearch extends AssignmentActivity {
    private static final int JOBS_PER_MACHINE = 10;
    private static final int FEWEST_JOBS = 1_000;
    private static final int MOST_JOBS = 50_000;
    private static final long TICKS_PER_JOB = 20_000;

    private static final long MOST_TICKS = 200 * WorkMeter.MILLISECOND;
    /** Annealing gains most at first, and then leaves the threads to the tables. */
    private static final double FULL_SHARE = 2;

    private static final double LEAST_SHARE = 0.1;
    private static final long TIRING_TICKS = 100 * WorkMeter.MILLISECOND;
    /** After this many windows in a row without a gain, a newer rounding of LR I is the better start. */
    private static final int PATIENCE = 4;

    private final LoadBoundSearch loadSearch;
    private final SplitMix rng;
    private final WindowChoice choice;
    private final Payoff payoff;
    private int origin;
    private @Nullable LongSchedule schedule;
    private int failures;

    WindowSearch(AssignmentContext context, LoadBoundSearch loadSearch, SplitMix rng) {
        super(context);
        this.loadSearch = loadSearch;
        this.rng = rng;
        choice = new WindowChoice(reduction, rng, meter);
        payoff = new Payoff(FULL_SHARE, FULL_SHARE, LEAST_SHARE, TIRING_TICKS);
    }

    @Override
    public double share() {
        return payoff.share();
    }

    @Override
    public void advance(long deadline) {
        long started = meter.spent();
        RoundedSchedule rounded = loadSearch.rounded();
        if (schedule == null
                || (rounded.stage() != origin
                        && (failures >= PATIENCE || rounded.maxLateness() < schedule.maxLateness()))) {
            // A sharper rounding may be later than the present schedule, but it wastes less time.
            failures = 0;
            origin = rounded.stage();
            schedule = new LongSchedule(reduction, rounded.machineOf(), meter);
        }
        long before = schedule.maxLateness();
        long target = targetBelow(before);
        double overrunBefore = schedule.overrun(target);
        int wanted = Math.max(FEWEST_JOBS + reduction.jobCount() / 250, JOBS_PER_MACHINE * reduction.machineCount());
        int[] jobs = choice.choose(schedule, target, Math.min(wanted, MOST_JOBS), rounded.weights(), new BitSet());
        int[] start = schedule.machinesOf(jobs);
        schedule.move(
                jobs, anneal(new Window(reduction, schedule, jobs, rounded.weights(), rng, meter), start, before));
        payoff.charge(meter.spent() - started);
        if (schedule.maxLateness() < bounds.upper()) {
            payoff.reward(bounds.upper() - schedule.maxLateness(), bounds.gap());
            bounds.offerSchedule(schedule.machines(), schedule.maxLateness());
        }
        double overrun = schedule.overrun(target);
        if (overrun >= overrunBefore && schedule.maxLateness() >= before) {
            schedule.move(jobs, start);
        }
        failures = schedule.maxLateness() < before ? 0 : failures + 1;
    }

    /** Each failure makes the next window aim less far. */
    private long targetBelow(long lateness) {
        return lateness - 1 - ((lateness - bounds.lower()) >> (2 + failures % PATIENCE));
    }

    /** Returns the best assignment found or, if none beats the record, the last. */
    private int[] anneal(Window window, int[] start, long record) {
        var annealer = new Annealer(window.problem(), window.prices(meter), start, rng, meter);
        annealer.planCoolRun(Math.min(MOST_TICKS, TICKS_PER_JOB * start.length));
        annealer.aim(targetBelow(record), record);
        int[] best = null;
        while (!annealer.isCold()) {
            if (annealer.run(Long.MAX_VALUE)) {
                best = annealer.machines();
                meter.spend(Cost.ADD * best.length);
                if (annealer.maxLateness() <= bounds.lower()) {
                    break;
                }
                annealer.aim(targetBelow(annealer.maxLateness()), annealer.maxLateness());
            }
        }
        return best == null ? annealer.machines() : best;
    }
}
