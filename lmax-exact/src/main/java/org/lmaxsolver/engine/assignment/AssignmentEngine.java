package org.lmaxsolver.engine.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Engine;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.runtime.ActivityRunner;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.tree.TreeSearch;
import org.lmaxsolver.heuristics.EarliestDueDate;

/**
 * Closes the gap between a schedule and the bound. It reduces the instance, opens with LR I ({@link LoadBoundSearch}), and
 * then lets these share the threads:
 *
 * <ul>
 *   <li>{@link BoundSearch} raises the bound by LR II;
 *   <li>{@link IncumbentAnnealing} anneals the best schedule, or {@link WindowSearch} does where the jobs are too many;
 *   <li>each {@link TargetSearch} looks for a schedule that meets a target at or near the bound;
 *   <li>{@link TreeSearch} searches their trees, to refute their targets;
 *   <li>{@link Enumeration} settles small instances whose times are too fine for the tables.
 * </ul>
 */
public final class AssignmentEngine extends Engine {
    public AssignmentEngine() {
        super(Set.of());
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
        var reduction = new Reduction(incumbent.instance(), meter);
        var context = new AssignmentContext(
                reduction, AssignmentBounds.from(reduction, incumbent, supervisor, meter), settings, supervisor);
        meter.poll();
        var loadSearch = new LoadBoundSearch(context);
        loadSearch.open();
        meter.poll();
        int threads = ActivityRunner.affordableThreads(settings.threads());
        new ActivityRunner(activities(context, loadSearch, threads, meter), supervisor)
                .run(threads, loadSearch.meter().spent());
    }

    private static List<Activity> activities(
            AssignmentContext context, LoadBoundSearch loadSearch, int threads, WorkMeter meter) {
        var seeds = new SplitMix(context.settings().seed());
        var prefixes = new Prefixes(context.reduction(), loadSearch.rounded().weights());
        List<Activity> activities = new ArrayList<>();
        if (!prefixes.reachesAllJobs()) {
            activities.add(new WindowSearch(context, loadSearch, new SplitMix(seeds.nextLong())));
            activities.add(loadSearch);
        } else if (context.settings().localSearch()) {
            Prefix whole = prefixes.longest(meter);
            int[] start = loadSearch.rounded().machineOf();
            activities.add(new IncumbentAnnealing(
                    context, whole.problem, whole.prices, start, new SplitMix(seeds.nextLong())));
        }
        if (prefixes.reachesAllJobs() && Enumeration.suits(prefixes.longest(meter))) {
            activities.add(new Enumeration(context, prefixes.longest(meter)));
        }
        var boundSearch = new BoundSearch(context, prefixes);
        activities.add(boundSearch);
        int targetSearches = prefixes.reachesAllJobs() ? Math.max(2, threads) : 1;
        for (int rank = 0; rank < targetSearches; rank++) {
            var policy = new TargetPolicy(context.bounds(), rank, prefixes.longest(meter));
            var targetSearch = new TargetSearch(context, prefixes, boundSearch, policy, new SplitMix(seeds.nextLong()));
            activities.add(targetSearch);
            for (int k = 0; k < threads && rank < 2; k++) {
                activities.add(new TreeSearch(targetSearch, threads, context.newMeter()));
            }
        }
        return activities;
    }

    @Override
    protected void searchCertificates(Instance instance, Supervisor supervisor) {
        var meter = new WorkMeter(supervisor, false);
        Schedule anySchedule = new EarliestDueDate().schedule(instance, supervisor::shouldStop);
        meter.poll();
        var reduction = new Reduction(instance, meter);
        var bounds = AssignmentBounds.from(reduction, anySchedule, supervisor, meter);
        var context = new AssignmentContext(reduction, bounds, new EngineSettings(1, 0, false, false), supervisor);
        var loadSearch = new LoadBoundSearch(context);
        loadSearch.open();
        var prefixes = new Prefixes(reduction, loadSearch.rounded().weights());
        var boundSearch = new BoundSearch(context, prefixes);
        List<Activity> activities = prefixes.reachesAllJobs() ? List.of(boundSearch) : List.of(boundSearch, loadSearch);
        new ActivityRunner(activities, supervisor).run(1, 0);
    }
}
