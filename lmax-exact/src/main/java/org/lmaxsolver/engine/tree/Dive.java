package org.lmaxsolver.engine.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Problem;
import org.lmaxsolver.engine.model.Rng;
import org.lmaxsolver.engine.table.Ascent;
import org.lmaxsolver.engine.table.Domain;
import org.lmaxsolver.engine.table.KnapsackTable;
import org.lmaxsolver.engine.table.Purpose;
import org.lmaxsolver.engine.table.WarmStart;

/**
 * Looks for a schedule that meets a target by filling one machine at a time with a plan from LR II's mix, and mixing the
 * rest anew. This packs machines far more tightly than local search can. At a dead end it takes back the last few
 * plans, and now and then many. It proves nothing.
 */
public final class Dive {
    /** Rounding errors add up along a machine, so more jobs need a wider table. */
    private static final int WIDTH_PER_JOB = 400;

    private static final int NARROWEST = 4096;
    private static final int WIDEST = 16_384;
    /** Steps of LR II before each plan is fixed: at first, and at most. Each dead end adds one. */
    private static final int FIRST_STEPS = 4;

    private static final int MOST_STEPS = 40;
    private static final int EXTRA_CARE_AT_TOP = 3;
    private static final int FILTER_EVERY = 4;

    /** Twins share one table, so their mix needs more steps. */
    private static final double STEPS_PER_TWIN = 0.5;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Level(long[] livePairs, WarmStart start) {}

    private final Domain domain;
    private final Ascent ascent;
    private final PlanChoice choice;
    private final List<Level> path = new ArrayList<>();
    private final int width;
    private WarmStart start;
    private int steps = FIRST_STEPS;
    private int stepsLeft = -1;
    private int deadEnds;
    private boolean hopeless;
    private int @Nullable [] solution;

    public Dive(Problem problem, long target, WarmStart start, Supplier<KnapsackTable> table, Rng rng, Pace pace) {
        this.start = start;
        width = Math.max(NARROWEST, Math.min(WIDEST, WIDTH_PER_JOB * problem.jobCount() / problem.machineCount()));
        domain = new Domain(problem, pace);
        domain.reset(target);
        ascent = new Ascent(domain, Purpose.GUIDANCE, table, pace);
        choice = new PlanChoice(problem, rng, pace);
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
        } else if (stepsLeft == 0 || ascent.isHopeless()) {
            fillMachine();
        } else if (ascent.step()) {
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
        } else if (ascent.start(start, width)) {
            backtrack();
        } else {
            stepsLeft = (steps + (int) (STEPS_PER_TWIN * ascent.knapsacks().mostTwins()))
                    * (path.isEmpty() ? EXTRA_CARE_AT_TOP : 1);
        }
    }

    private void fillMachine() {
        if (path.size() % FILTER_EVERY == 0) {
            if (ascent.refutesAtCentre()) {
                backtrack();
                return;
            }
            ascent.filter();
        }
        start = ascent.save();
        path.add(new Level(domain.snapshot(), start));
        choice.fixPlan(ascent, domain, deadEnds > 0);
        stepsLeft = -1;
    }

    /** Takes back 2, 4, 2, 8, 2, 4, 2, 16 ... plans, and takes more care from then on. */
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
