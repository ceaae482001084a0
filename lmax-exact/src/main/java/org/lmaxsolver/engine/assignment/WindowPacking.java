package org.lmaxsolver.engine.assignment;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.assignment.branch.Dive;
import org.lmaxsolver.engine.assignment.branch.ShortDive;
import org.lmaxsolver.engine.assignment.kind.Tail;
import org.lmaxsolver.engine.assignment.load.LoadWeights;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.assignment.model.Thresholds;
import org.lmaxsolver.engine.assignment.search.LongSchedule;
import org.lmaxsolver.engine.assignment.search.MessagePassing;
import org.lmaxsolver.engine.assignment.search.Packer;
import org.lmaxsolver.engine.assignment.search.Prices;
import org.lmaxsolver.engine.assignment.search.Repaired;
import org.lmaxsolver.engine.assignment.search.Window;
import org.lmaxsolver.engine.assignment.search.WindowChoice;
import org.lmaxsolver.engine.runtime.Payoff;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Packs one {@link Window} after another with tables, which fit long machines more tightly than annealing does. Outside
 * the window stays the best schedule or LR I's, which wastes less time, often with the {@link KindSearch}'s last jobs.
 */
final class WindowPacking extends AssignmentActivity {
    enum Method {
        DIVE,
        MESSAGES
    }

    /** A window has from this many jobs a machine to {@link #RANGE} times as many. */
    private static final int JOBS_PER_MACHINE = 8;

    private static final int RANGE = 4;
    /** On machines with this many jobs, windows start with a share of 1. On shorter ones they save little. */
    private static final double LONG_MACHINE = 70;

    private static final double FULL_SHARE = 4;
    private static final int REACHES = 4;
    private static final int FIRST_SWEEPS = 80;
    private static final int SWEEPS_PER_FAILURE = 30;
    private static final int MOST_SWEEPS = 400;

    private record OpenWindow(LongSchedule schedule, Window window, long target, Packer packer) {}

    private final Method method;
    private final Payoff payoff;
    private final LoadBoundSearch loadSearch;
    private final KindSearch kindSearch;
    private final SplitMix rng;
    private final WindowChoice choice;
    private @Nullable OpenWindow packing;
    private int failures = 1;

    WindowPacking(
            AssignmentContext context,
            Method method,
            Payoff payoff,
            LoadBoundSearch loadSearch,
            KindSearch kindSearch,
            SplitMix rng) {
        super(context);
        this.method = method;
        this.payoff = payoff;
        this.loadSearch = loadSearch;
        this.kindSearch = kindSearch;
        this.rng = rng;
        choice = new WindowChoice(reduction, rng, meter);
    }

    /** Whether a window is smaller than the whole. For a dive, LR II must also converge on it. */
    static boolean suits(Reduction reduction, Method method) {
        long jobs = 3L * JOBS_PER_MACHINE / 2 * reduction.machineCount();
        return jobs <= reduction.jobCount() && (method == Method.MESSAGES || jobs <= Thresholds.MOST_TABLE_JOBS);
    }

    /** For so many activities of one method to have in common. Messages take long, and so keep their share. */
    static Payoff newPayoff(Reduction reduction, Method method, int activities) {
        double length = reduction.jobCount() / (LONG_MACHINE * reduction.machineCount());
        double first = Math.min(3, length * length) / activities;
        return new Payoff(
                FULL_SHARE / activities,
                first,
                method == Method.DIVE ? first / 3 : first,
                20 * WorkMeter.MILLISECOND + 2e4 * reduction.jobCount());
    }

    @Override
    public double share() {
        return loadSearch.share() > 0 ? 0 : payoff.share();
    }

    @Override
    public void advance(long deadline) {
        long before = meter.spent();
        while (meter.spent() < deadline && !bounds.isClosed()) {
            if (packing == null || !bounds.isOpen(packing.target)) {
                packing = newPacking();
            } else if (!packing.packer.step()) {
                conclude(packing);
                packing = null;
            }
        }
        payoff.charge(meter.spent() - before);
    }

    /** Each failure makes the next window aim less far, until it starts from halfway again. */
    private OpenWindow newPacking() {
        long upper = bounds.upper();
        long target = upper - 1 - (Math.max(0, upper - 1 - bounds.lower()) >> (1 + failures % REACHES));
        int[] machineOf = (rng.below(3) == 0 ? loadSearch.rounded().machineOf() : bounds.best()).clone();
        BitSet locked = adoptTail(machineOf, target);
        var schedule = new LongSchedule(reduction, machineOf, meter);
        int fewest = JOBS_PER_MACHINE * reduction.machineCount();
        int wanted =
                (int) Math.min(fewest * Math.pow(RANGE, rng.fraction()), Math.max(fewest, Thresholds.MOST_TABLE_JOBS));
        LoadWeights weights = loadSearch.rounded().weights();
        int[] jobs = choice.choose(schedule, target, wanted, weights, locked);
        var window = new Window(reduction, schedule, jobs, weights, rng, meter);
        return new OpenWindow(schedule, window, target, newPacker(window, target));
    }

    /** Mostly puts the last jobs where a relaxation has them, and returns those that must stay there. */
    private BitSet adoptTail(int[] machineOf, long target) {
        var locked = new BitSet();
        Tail tail = kindSearch.tail();
        if (tail != null && tail.target() <= target && rng.below(3) > 0) {
            int first = tail.firstJob();
            int end = tail.machineOf().length;
            System.arraycopy(tail.machineOf(), first, machineOf, first, end - first);
            locked.set(
                    rng.below(2) == 0 ? tail.firstExact() : Math.max(tail.firstExact(), end - reduction.machineCount()),
                    end);
        }
        return locked;
    }

    private Packer newPacker(Window window, long target) {
        PairProblem problem = window.problem();
        Prices prices = window.prices(meter);
        return switch (method) {
            case DIVE ->
                new ShortDive(new Dive(
                        problem,
                        target,
                        ShortDive.WIDTH,
                        FirstProfits.of(problem, prices, window::weight),
                        tables.of(this),
                        rng,
                        meter));
            case MESSAGES ->
                new Repaired(
                        new MessagePassing(problem, prices, target, sweeps(), tables.of(this), rng, meter),
                        problem,
                        prices,
                        target,
                        rng,
                        meter);
        };
    }

    /** A slower pull packs tighter. */
    private int sweeps() {
        return Math.min(MOST_SWEEPS, FIRST_SWEEPS + SWEEPS_PER_FAILURE * failures);
    }

    private void conclude(OpenWindow over) {
        int[] machines = over.packer.machines();
        if (machines != null) {
            over.schedule.move(over.window.jobs(), machines);
        }
        long lateness = over.schedule.maxLateness();
        failures += lateness <= over.target ? 0 : 1;
        payoff.reward(bounds.upper() - lateness, bounds.gap());
        bounds.offerSchedule(over.schedule.machines(), lateness);
    }
}
