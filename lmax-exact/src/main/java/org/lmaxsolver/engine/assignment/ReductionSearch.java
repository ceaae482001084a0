package org.lmaxsolver.engine.assignment;

import java.util.ArrayList;
import java.util.List;
import org.lmaxsolver.engine.assignment.count.CountingBound;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.runtime.ActivityRunner;
import org.lmaxsolver.engine.runtime.Payoff;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.tree.TreeSearch;

/**
 * Closes the gap of one {@link Reduction}. It opens with LR I and the {@link CountingBound}, and then lets these share the
 * threads:
 *
 * <ul>
 *   <li>{@link LoadBoundSearch} sharpens LR I;
 *   <li>{@link BoundSearch} raises the bound by LR II;
 *   <li>{@link IncumbentAnnealing} anneals the best schedule, or {@link WindowSearch} does where the jobs are too many;
 *   <li>{@link WindowPacking} packs long machines with tables;
 *   <li>each {@link TargetSearch} looks for a schedule that meets a target at or near the bound;
 *   <li>{@link TreeSearch} searches their trees, to refute their targets;
 *   <li>{@link KindSearch} solves relaxations in which only the last jobs are exact, with trees of its own.
 * </ul>
 */
final class ReductionSearch {
    private ReductionSearch() {}

    static void close(AssignmentContext context, WorkMeter meter) {
        meter.poll();
        LoadBoundSearch loadSearch = openLoadSearch(context);
        count(context, loadSearch.meter());
        meter.poll();
        int threads = ActivityRunner.affordableThreads(context.settings().threads());
        new ActivityRunner(activities(context, loadSearch, threads, meter), context.supervisor())
                .run(threads, loadSearch.meter().spent());
    }

    /** This bound has no certificate, so the search for one leaves it out. */
    private static void count(AssignmentContext context, WorkMeter meter) {
        Reduction reduction = context.reduction();
        if (!reduction.isOnClocks()) {
            CountingBound bound = CountingBound.of(reduction, context.bounds().lower(), meter);
            context.bounds().offerBound(bound.value(), bound::argument);
        }
    }

    private static List<Activity> activities(
            AssignmentContext context, LoadBoundSearch loadSearch, int threads, WorkMeter meter) {
        var seeds = new SplitMix(context.settings().seed());
        var prefixes = new Prefixes(context.reduction(), loadSearch.rounded().weights());
        List<Activity> activities = new ArrayList<>();
        if (!prefixes.reachesAllJobs()) {
            activities.add(new WindowSearch(context, loadSearch, new SplitMix(seeds.nextLong())));
        } else if (context.settings().localSearch()) {
            Prefix whole = prefixes.longest(meter);
            int[] start = loadSearch.rounded().machineOf();
            activities.add(new IncumbentAnnealing(
                    context, whole.problem, whole.prices, start, new SplitMix(seeds.nextLong())));
        }
        if (prefixes.reachesAllJobs()) {
            loadSearch.yieldToTables();
        }
        activities.add(loadSearch);
        var kindSearch = new KindSearch(context, loadSearch);
        activities.add(kindSearch);
        if (context.settings().localSearch()) {
            for (WindowPacking.Method method : WindowPacking.Method.values()) {
                Payoff payoff = WindowPacking.newPayoff(context.reduction(), method, threads);
                for (int k = 0; k < threads && WindowPacking.suits(context.reduction(), method); k++) {
                    activities.add(new WindowPacking(
                            context, method, payoff, loadSearch, kindSearch, new SplitMix(seeds.nextLong())));
                }
            }
        }
        for (int k = 0; k < threads; k++) {
            activities.add(new TreeSearch(kindSearch, threads, context.newMeter()));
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

    /** Runs only the two relaxations, on this thread, until the bound stops rising. */
    static void raiseBound(AssignmentContext context) {
        raiseBound(context, openLoadSearch(context));
    }

    static LoadBoundSearch openLoadSearch(AssignmentContext context) {
        var loadSearch = new LoadBoundSearch(context);
        loadSearch.open();
        return loadSearch;
    }

    static void raiseBound(AssignmentContext context, LoadBoundSearch loadSearch) {
        var prefixes = new Prefixes(context.reduction(), loadSearch.rounded().weights());
        var boundSearch = new BoundSearch(context, prefixes);
        List<Activity> activities = prefixes.reachesAllJobs() ? List.of(boundSearch) : List.of(boundSearch, loadSearch);
        new ActivityRunner(activities, context.supervisor()).run(1, 0);
    }
}
