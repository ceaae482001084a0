package org.lmaxsolver.engine.weighted;

import java.util.EnumSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Engine;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.StructuralBound;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.runtime.Bisection;
import org.lmaxsolver.engine.weighted.DeadlineProbe.Aim;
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
        var bounds = new WeightedBounds(
                incumbent, StructuralBound.offer(instance, supervisor, supervisor::shouldStop), supervisor);
        var secant = new SecantTargets(instance);
        var bisection = new Bisection(firstBudget(instance));
        boolean estimating = true;
        while (!bounds.isClosed() && !supervisor.shouldStop()) {
            if (bounds.upper() <= 0 || secant.isUniform()) {
                new DeadlineProbe(new Deadlines(instance, 0), Aim.SOLVE, Long.MAX_VALUE, 1, bounds, supervisor)
                        .run(inner, settings);
                return;
            }
            long lower = Math.max(0, bounds.lower());
            OptionalLong estimated = estimating ? secant.next(lower, bounds.upper()) : OptionalLong.empty();
            estimating = estimated.isPresent();
            long target = estimating ? estimated.getAsLong() : bisection.next(lower, bounds.upper());
            var probe = new DeadlineProbe(
                    new Deadlines(instance, target),
                    estimating ? Aim.ESTIMATE : Aim.DECIDE,
                    bisection.budget(),
                    secant.slope(),
                    bounds,
                    supervisor);
            probe.run(inner, settings);
            if (estimating) {
                secant.note(target, probe.leastMiss(), probe.bestMiss());
            } else if (bounds.isOpen(target)) {
                bisection.undecided(target);
            }
        }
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
