package org.lmaxsolver.engine.assignment.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.model.Thresholds;
import org.lmaxsolver.engine.assignment.table.Domain;
import org.lmaxsolver.engine.assignment.table.KnapsackPricing;
import org.lmaxsolver.engine.assignment.table.KnapsackTable;
import org.lmaxsolver.engine.assignment.table.RoundingDirection;
import org.lmaxsolver.engine.lagrangean.BundleMethod;
import org.lmaxsolver.engine.lagrangean.BundleState;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Looks for a schedule that meets a target by filling one machine at a time with a column from LR II's mix, and mixing the
 * rest anew. This packs machines far more tightly than local search can. At a dead end it takes back the last few
 * columns, and now and then many. It proves nothing.
 */
public final class Dive {
    /** Rounding errors add up along a machine, so more jobs need a wider table. */
    private static final int WIDTH_PER_JOB = 400;

    private static final int WIDEST = 16_384;
    /** Steps of LR II before each column is fixed: at first, and at most. Each dead end adds one. */
    private static final int FIRST_STEPS = 3;

    private static final int MOST_STEPS = 40;
    private static final int EXTRA_CARE_AT_TOP = 3;
    private static final int FILTER_EVERY = 4;

    /** Twins share one table, so their mix needs more steps. */
    private static final double STEPS_PER_TWIN = 0.5;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Level(long[] livePairs, BundleState start) {}

    private final Domain domain;
    private final KnapsackPricing pricing;
    private final BundleMethod bundleMethod;
    private final ColumnChoice choice;
    private final List<Level> path = new ArrayList<>();
    private final int width;
    private BundleState start;
    private int steps = FIRST_STEPS;
    private int stepsLeft = -1;
    private int deadEnds;
    private boolean hopeless;
    private int @Nullable [] solution;

    public Dive(
            PairProblem problem,
            long target,
            int width,
            BundleState start,
            Supplier<KnapsackTable> table,
            SplitMix rng,
            WorkMeter meter) {
        this.start = start;
        this.width = width;
        domain = new Domain(problem, meter);
        domain.reset(target);
        pricing = new KnapsackPricing(domain, RoundingDirection.NEAREST, table, meter);
        bundleMethod = new BundleMethod(pricing, meter);
        choice = new ColumnChoice(problem, rng, meter);
    }

    /** The width of the tables for a whole prefix. */
    public static int widthFor(PairProblem problem) {
        int wanted = WIDTH_PER_JOB * problem.jobCount() / problem.machineCount();
        return Math.max(Thresholds.NARROW_TABLE, Math.min(WIDEST, wanted));
    }

    /** Whether the dive has failed before fixing anything, so that going on is useless. */
    public boolean isHopeless() {
        return hopeless;
    }

    public int deadEnds() {
        return deadEnds;
    }

    /** Each job's machine in a schedule that meets the target, once one is found. */
    public int @Nullable [] solution() {
        return solution;
    }

    /** Does a little work. */
    public void step() {
        if (stepsLeft < 0) {
            enterLevel();
        } else if (stepsLeft == 0 || bundleMethod.isHopeless()) {
            fillMachine();
        } else if (bundleMethod.step()) {
            backtrack();
        } else {
            stepsLeft--;
        }
    }

    private void enterLevel() {
        if (!domain.settle()) {
            backtrack();
        } else if (domain.openJobs() == 0) {
            solution = domain.schedule();
        } else if (refutedAtStart()) {
            backtrack();
        } else {
            stepsLeft = (steps + (int) (STEPS_PER_TWIN * pricing.knapsacks().mostTwins()))
                    * (path.isEmpty() ? EXTRA_CARE_AT_TOP : 1);
        }
    }

    private boolean refutedAtStart() {
        pricing.build(width);
        return bundleMethod.start(start);
    }

    private void fillMachine() {
        if (path.size() % FILTER_EVERY == 0) {
            if (bundleMethod.refutesAtCentre()) {
                backtrack();
                return;
            }
            pricing.filter();
        }
        start = bundleMethod.save();
        path.add(new Level(domain.snapshot(), start));
        choice.fixColumn(bundleMethod, pricing, domain, deadEnds > 0);
        stepsLeft = -1;
    }

    /** Takes back 2, 4, 2, 8, 2, 4, 2, 16 ... columns, and takes more care from then on. */
    private void backtrack() {
        stepsLeft = -1;
        if (path.isEmpty()) {
            hopeless = true;
            return;
        }
        int back = 2 * Integer.lowestOneBit(++deadEnds);
        int depth = Math.max(0, path.size() - back);
        Level level = path.get(depth);
        path.subList(depth, path.size()).clear();
        domain.restore(level.livePairs, domain.target());
        start = level.start;
        steps = Math.min(MOST_STEPS, steps + 1);
    }
}
