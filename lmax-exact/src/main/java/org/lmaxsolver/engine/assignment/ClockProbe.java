package org.lmaxsolver.engine.assignment;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.MachineClocks;
import org.lmaxsolver.engine.SideSolve;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.assignment.model.Surcharges;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** Asks whether one target can be met {@linkplain Reduction#onClocks on the machines' clocks}, within a budget. */
final class ClockProbe {
    private static final long LEAST_BUDGET = 2_000;
    private static final long BUDGET_PER_JOB = 20;

    private final long target;
    private final long from;
    private final @Nullable Surcharges surcharges;
    private final WorkMeter outerMeter;
    private final SideSolve solve;
    private volatile @Nullable AssignmentBounds bounds;

    ClockProbe(
            Schedule start,
            long target,
            long from,
            @Nullable Surcharges surcharges,
            long budget,
            Supervisor outer,
            WorkMeter outerMeter) {
        this.target = target;
        this.from = from;
        this.surcharges = surcharges;
        this.outerMeter = outerMeter;
        solve = SideSolve.under(outer).withBudget(budget).until(this::isOver);
        solve.offerSchedule(new Incumbent(start));
    }

    private boolean isOver(SideSolve probe) {
        AssignmentBounds found = bounds;
        return probe.lower() > target || (found != null && found.isClosed()) || outerMeter.shouldStop();
    }

    /** In units of work: enough for LR I to open. */
    static long firstBudget(Instance instance) {
        return LEAST_BUDGET + (BUDGET_PER_JOB + instance.machineCount() / 2) * instance.jobCount();
    }

    /** Looks for a schedule that meets the target, and for a proof that none does. */
    void decide(EngineSettings settings) {
        run(settings, context -> ReductionSearch.close(context, context.newMeter()));
    }

    /** Looks for the proof alone. */
    void refute() {
        run(EngineSettings.BOUND_ONLY, ReductionSearch::raiseBound);
    }

    /** Looks for the proof by the opening of LR I alone. */
    void refuteByOpening() {
        run(EngineSettings.BOUND_ONLY, ReductionSearch::openLoadSearch);
    }

    private void run(EngineSettings settings, Consumer<AssignmentContext> search) {
        Schedule start = solve.best();
        var reduction = Reduction.onClocks(start.instance(), target, from, surcharges, outerMeter);
        try {
            var meter = new WorkMeter(solve, settings.checking());
            var found = AssignmentBounds.from(reduction, start, solve, meter);
            bounds = found;
            meter.poll();
            search.accept(new AssignmentContext(reduction, found, settings, solve));
        } catch (WorkMeter.Stop stop) {
            // All that was found has been passed on.
        }
        outerMeter.credit(solve.work() * WorkMeter.MICROSECOND);
        outerMeter.poll();
        long bound = solve.lower();
        if (bound > target) {
            long unit = reduction.callerAmount(1);
            long next = new MachineClocks(start.instance(), from).nextTarget(bound - 1, machine -> unit, outerMeter);
            solve.proof()
                    .filter(last -> last.bound() == bound)
                    .ifPresent(last -> solve.offerProof(last.claiming(next)));
            solve.offerBound(reduction.cappedBound(next));
        }
    }

    /** The best schedule of the shop, in due-date order on each machine unless it is the first. */
    Schedule best() {
        return solve.best();
    }

    /** Above the target if that is refuted. */
    long bound() {
        return solve.lower();
    }

    /** Whether more effort might have decided the target. */
    boolean ranOut() {
        return solve.isOutOfBudget();
    }
}
