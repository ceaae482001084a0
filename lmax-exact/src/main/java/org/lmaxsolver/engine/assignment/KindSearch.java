package org.lmaxsolver.engine.assignment;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.assignment.kind.KindArgument;
import org.lmaxsolver.engine.assignment.kind.KindBound;
import org.lmaxsolver.engine.assignment.kind.KindProblem;
import org.lmaxsolver.engine.assignment.kind.KindProfits;
import org.lmaxsolver.engine.assignment.kind.KindTree;
import org.lmaxsolver.engine.assignment.kind.Kinds;
import org.lmaxsolver.engine.assignment.kind.Lots;
import org.lmaxsolver.engine.assignment.kind.Relaxations;
import org.lmaxsolver.engine.assignment.kind.Tail;
import org.lmaxsolver.engine.assignment.model.PackingArgument;
import org.lmaxsolver.engine.runtime.Payoff;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.tree.TreeSource;

/**
 * Solves one of the {@link Relaxations} after another. For each target it searches for profits, and if those refute
 * nothing it offers a tree to the explorers. Targets lie a stride above the bound, which grows while refutations are
 * cheap. Once a relaxation meets the bound, the next takes its place.
 */
final class KindSearch extends AssignmentActivity implements TreeSource {
    /** Rough tables find profits that are nearly as good, unless a few kinds must fit together exactly. */
    private static final long ROUGH_CELLS = 1 << 16;

    private static final long FINE_CELLS = 1 << 22;
    /** A tree above the bound is given up once it has cost this many times the dearest refutation. */
    private static final int PATIENCE = 16;
    /** On most instances the other methods are quicker, so this starts small and must earn its share. */
    private static final double FIRST_SHARE = 0.3;

    private static final double FULL_SHARE = 3;
    private static final double LEAST_SHARE = 0.1;
    private static final long TIRING_TICKS = 20 * WorkMeter.MILLISECOND;
    /** Where jobs repeat, the other trees would try the same schedule in many guises. */
    private static final double REPETITIVE_SHARE = 2;

    private final LoadBoundSearch loadSearch;
    private final Payoff payoff = new Payoff(FULL_SHARE, FIRST_SHARE, LEAST_SHARE, TIRING_TICKS);
    private @Nullable Relaxations relaxations;
    private @Nullable Kinds kinds;
    private @Nullable KindProfits profits;
    private boolean pricing;
    private volatile @Nullable KindTree tree;
    /** The least target that the present relaxation is known to meet. */
    private long met;

    private volatile @Nullable Tail tail;
    private long stride;
    private long targetStarted;
    private volatile long dearest = WorkMeter.MILLISECOND;
    private volatile double leastShare;
    private volatile boolean finished;

    KindSearch(AssignmentContext context, LoadBoundSearch loadSearch) {
        super(context);
        this.loadSearch = loadSearch;
    }

    @Override
    public @Nullable KindTree tree() {
        KindTree current = tree;
        return current == null || isSettled(current) ? null : current;
    }

    /** The tail that met the lowest target that may still be open. */
    @Nullable
    Tail tail() {
        return tail;
    }

    private boolean isSettled(KindTree current) {
        return current.isRefuted()
                || current.solution() != null
                || !bounds.isOpen(current.target())
                || (current.target() > bounds.lower() && current.effort() > PATIENCE * dearest);
    }

    @Override
    public double treeShare() {
        KindTree current = tree;
        return Math.max(leastShare, payoff.shareAfter(current == null ? 0 : current.effort()));
    }

    /** The fluid jobs are priced by LR I, so this waits for its last weights. */
    @Override
    public double share() {
        return finished || loadSearch.share() > 0 || tree() != null ? 0 : Math.max(leastShare, payoff.share());
    }

    @Override
    public void advance(long deadline) {
        long before = meter.spent();
        while (meter.spent() < deadline && !finished && !bounds.isClosed() && tree() == null) {
            KindTree settled = tree;
            if (settled != null) {
                conclude(settled);
            } else if (kinds == null || met <= bounds.lower()) {
                tighten();
            } else if (profits != null && pricing && bounds.isOpen(profits.target())) {
                price(profits);
            } else {
                startTarget(kinds);
            }
        }
        payoff.charge(meter.spent() - before);
    }

    private void tighten() {
        if (relaxations == null) {
            relaxations = new Relaxations(reduction, loadSearch.decisivePrefix());
        }
        kinds = relaxations.next(meter).orElse(null);
        finished = kinds == null;
        leastShare = kinds != null && kinds.isRepetitive() ? REPETITIVE_SHARE : 0;
        profits = null;
        met = Long.MAX_VALUE;
        stride = 1;
    }

    private void startTarget(Kinds present) {
        targetStarted = meter.spent();
        long lower = bounds.lower();
        long target = Math.max(lower, Math.min(lower + stride, Math.min(met, bounds.upper())) - 1);
        var problem = new KindProblem(reduction, present, loadSearch.rounded().weights(), target, meter);
        profits = new KindProfits(
                new KindBound(problem, present.isRepetitive() ? FINE_CELLS : ROUGH_CELLS, meter), profits);
        pricing = true;
    }

    private void price(KindProfits search) {
        search.step(meter);
        if (search.refutes()) {
            refuted(search.target(), 0, () -> KindArgument.of(search.bound(), reduction.timeDivisor(), 0));
        } else if (search.hasStalled()) {
            tree = search.plantTree(FINE_CELLS, meter);
            dearest = Math.max(dearest, (meter.spent() - targetStarted) / PATIENCE);
        }
    }

    private void refuted(long target, long effort, Supplier<@Nullable PackingArgument> argument) {
        payoff.reward(target + 1 - bounds.lower(), bounds.gap());
        bounds.offerBound(target + 1, argument);
        pricing = false;
        if (effort < 3 * dearest) {
            stride = Math.max(1, 4 * Math.min(stride, bounds.gap() / 4 + 1));
        }
        dearest = Math.max(dearest, effort);
    }

    private void conclude(KindTree settled) {
        payoff.charge(settled.effort());
        tree = null;
        pricing = false;
        long[] lots = settled.solution();
        if (settled.isRefuted()) {
            refuted(
                    settled.target(),
                    settled.effort(),
                    () -> KindArgument.of(settled.bound(), reduction.timeDivisor(), settled.trials()));
        } else if (lots != null) {
            met = settled.target();
            offer(settled.problem().kinds(), Lots.machines(settled.problem(), lots));
            stride = Math.max(1, (Math.min(met, bounds.upper()) - bounds.lower() + 1) / 2);
        } else if (bounds.isOpen(settled.target())) {
            stride = Math.max(1, (settled.target() - bounds.lower()) / 3);
        }
    }

    private void offer(Kinds solved, int[] machineOf) {
        if (solved.fluidJobs() == 0 && solved.jobCount() == reduction.jobCount()) {
            bounds.offerSchedule(machineOf, reduction.maxLateness(machineOf, meter));
        }
        Tail known = tail;
        if (!solved.isExact() && (known == null || known.target() > met || known.target() < bounds.lower())) {
            tail = new Tail(met, solved.fluidJobs(), solved.earlyJobs(), machineOf);
        }
    }
}
