package org.lmaxsolver.engine.weighted;

import java.util.EnumSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Engine;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.SideSolve;
import org.lmaxsolver.engine.StructuralBound;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.runtime.Bisection;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.internal.Weights;

/**
 * Adds weights to another engine. With them the order of the deadlines changes with the target, so that engine starts
 * afresh at each, and keeps nothing but the best schedule. Estimates come first, and bisection decides the rest.
 */
public final class WeightedEngine extends Engine {
    // The first budget of a probe, in units of work: enough for the first bounds.
    private static final long LEAST_BUDGET = 5_000;
    private static final long BUDGET_PER_JOB = 20;
    private static final long PAIRS_PER_UNIT = 2;

    /** An estimate is good enough once its range, in the objective, is this part of the gap. */
    private static final double PRECISION = 0.125;

    private final Engine inner;

    public WeightedEngine(Engine inner) {
        super(withWeights(inner.features()));
        this.inner = inner;
    }

    private static Set<Feature> withWeights(Set<Feature> features) {
        Set<Feature> all = EnumSet.of(Feature.WEIGHTS);
        all.addAll(features);
        return all;
    }

    @Override
    public boolean leavesNoChoice(Instance instance) {
        return inner.leavesNoChoice(instance);
    }

    @Override
    public Schedule tighten(Schedule schedule) {
        return Weights.ordered(schedule.instance(), schedule, () -> false);
    }

    @Override
    protected void search(Schedule incumbent, EngineSettings settings, Supervisor supervisor) {
        Instance instance = incumbent.instance();
        var search = SideSolve.under(supervisor).until(SideSolve::isClosed);
        search.offerSchedule(new Incumbent(incumbent));
        StructuralBound.offer(instance, search, supervisor::shouldStop);
        var secant = new SecantTargets(instance);
        var bisection = new Bisection(firstBudget(instance));
        boolean estimating = true;
        while (!search.shouldStop()) {
            if (search.upper() <= 0 || secant.isUniform()) {
                // The least maximum lateness is then best.
                probe(search, 0, settings, probe -> probe.until(SideSolve::isClosed));
                return;
            }
            long lower = Math.max(0, search.lower());
            OptionalLong estimated = estimating ? secant.next(lower, search.upper()) : OptionalLong.empty();
            estimating = estimated.isPresent();
            if (estimating) {
                estimate(search, estimated.getAsLong(), secant, bisection.budget(), settings);
            } else {
                decide(search, bisection.next(lower, search.upper()), bisection, settings);
            }
        }
    }

    /** Asks by how much the target's deadlines must be missed, until that is known well for the gap that is left. */
    private void estimate(SideSolve search, long target, SecantTargets secant, long budget, EngineSettings settings) {
        double slope = secant.slope();
        Predicate<SideSolve> isPrecise = probe -> slope * probe.gap() <= PRECISION * search.gap();
        SideSolve miss = probe(
                search, target, settings, probe -> probe.withBudget(budget).until(isPrecise));
        secant.note(target, miss.lower(), miss.upper());
    }

    /** Asks only whether the target's deadlines can be met. */
    private void decide(SideSolve search, long target, Bisection bisection, EngineSettings settings) {
        Predicate<SideSolve> isDecided = probe -> !search.isOpen(target) || probe.isClosed();
        probe(search, target, settings, probe -> probe.withBudget(bisection.budget())
                .withFloor(0)
                .until(isDecided));
        if (search.isOpen(target)) {
            bisection.undecided(target);
        }
    }

    /** Runs the inner engine on the target's deadlines, from the best schedule. */
    private SideSolve probe(SideSolve search, long target, EngineSettings settings, UnaryOperator<SideSolve> limits) {
        var deadlines = new Deadlines(search.best().instance(), target);
        Schedule start = deadlines.restate(search.best());
        SideSolve probe = limits.apply(SideSolve.under(search, deadlines));
        probe.offerSchedule(new Incumbent(start));
        search.addWork(1 + start.instance().jobCount() / 4);
        if (!probe.shouldStop()) {
            inner.run(start, settings, probe);
        }
        return probe;
    }

    private static long firstBudget(Instance instance) {
        long pairs = instance.hasSpeeds()
                ? 0
                : IntStream.range(0, instance.jobCount())
                        .mapToLong(instance::eligibleCount)
                        .sum();
        return LEAST_BUDGET + BUDGET_PER_JOB * instance.jobCount() + pairs / PAIRS_PER_UNIT;
    }

    @Override
    protected void searchCertificates(Instance instance, Supervisor supervisor) {
        WeightedCertificates.search(instance, inner::certify, supervisor);
    }
}
