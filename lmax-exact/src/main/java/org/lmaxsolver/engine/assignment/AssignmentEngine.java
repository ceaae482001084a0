package org.lmaxsolver.engine.assignment;

import java.util.Set;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Engine;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.StructuralBound;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.Bisection;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.heuristics.EarliestDueDate;
import org.lmaxsolver.internal.Feature;

/**
 * The engine for instances in which due-date order is best on each machine, so that a schedule is an assignment. A
 * plain instance is one {@link Reduction}. With breaks each target is a reduction of its own, and a {@link ClockProbe}
 * asks about one after another.
 */
public final class AssignmentEngine extends Engine {
    public AssignmentEngine() {
        super(Set.of(Feature.BREAKS));
    }

    /** If each job that can be late has one machine, due-date order on each is optimal. */
    @Override
    public boolean leavesNoChoice(Instance instance) {
        for (int job = 0; job < instance.jobCount(); job++) {
            if (instance.hasDue(job) && instance.eligibleCount(job) > 1) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Schedule tighten(Schedule schedule) {
        return Schedule.of(schedule.instance(), Incumbent.assignmentOf(schedule));
    }

    @Override
    protected void search(Schedule incumbent, EngineSettings settings, Supervisor supervisor) {
        var meter = new WorkMeter(supervisor, settings.checking());
        if (incumbent.instance().hasBreaks()) {
            searchTargets(incumbent, settings, supervisor, meter);
            return;
        }
        var reduction = new Reduction(incumbent.instance(), meter);
        var bounds = AssignmentBounds.from(reduction, incumbent, supervisor, meter);
        ReductionSearch.close(new AssignmentContext(reduction, bounds, settings, supervisor), meter);
    }

    private static void searchTargets(
            Schedule incumbent, EngineSettings settings, Supervisor supervisor, WorkMeter meter) {
        Schedule best = incumbent;
        long lower = StructuralBound.offer(best.instance(), supervisor, meter::shouldStop);
        long floor = supervisor.floor().orElse(Long.MIN_VALUE);
        lower = Math.max(lower, floor);
        var bisection = new Bisection(ClockProbe.firstBudget(best.instance()));
        while (lower < best.maxLateness()) {
            long target = bisection.next(lower, lower == floor ? floor + 1 : best.maxLateness());
            var probe = new ClockProbe(best, target, 0, null, bisection.budget(), supervisor, meter);
            probe.decide(settings);
            best = probe.best();
            lower = Math.max(lower, probe.bound());
            if (lower <= target && target < best.maxLateness()) {
                bisection.undecided(target);
            }
        }
        supervisor.offerBound(lower);
    }

    @Override
    protected void searchCertificates(Instance instance, Supervisor supervisor) {
        var meter = new WorkMeter(supervisor, false);
        Schedule anySchedule = new EarliestDueDate().schedule(instance, supervisor::shouldStop);
        meter.poll();
        if (instance.hasBreaks()) {
            new RelaxationBound(anySchedule, 0, supervisor, meter).finish();
            return;
        }
        var reduction = new Reduction(instance, meter);
        var bounds = AssignmentBounds.from(reduction, anySchedule, supervisor, meter);
        ReductionSearch.raiseBound(new AssignmentContext(reduction, bounds, EngineSettings.BOUND_ONLY, supervisor));
    }
}
