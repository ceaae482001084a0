package org.lmaxsolver.engine.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Engine;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.StructuralBound;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.assignment.RelaxationBound;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.runtime.ActivityRunner;
import org.lmaxsolver.engine.runtime.PerThread;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.branch.PricingSpace;
import org.lmaxsolver.engine.sequence.model.MachinePrices;
import org.lmaxsolver.engine.sequence.model.SequenceThresholds;
import org.lmaxsolver.engine.sequence.model.ShopModel;
import org.lmaxsolver.engine.sequence.model.ShopPairs;
import org.lmaxsolver.engine.sequence.table.PairShortlist;
import org.lmaxsolver.heuristics.EarliestDueDate;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.internal.Schedules;

/**
 * The engine for every instance. These share the threads:
 *
 * <ul>
 *   <li>{@link SequenceAnnealing} improves the schedule;
 *   <li>{@link EnergyBound} and {@link RelaxationSearch} give bounds at any size;
 *   <li>{@link TableBoundSearch} raises the bound by LR II, where the shop is small enough for tables;
 *   <li>{@link ProofSearch} then closes the gap with trees.
 * </ul>
 */
public final class SequenceEngine extends Engine {
    /** On a shop too large for tables, one long run does more than two short ones. */
    private static final double LEADING_ANNEALER_SHARE = 4;

    private static final double OTHER_ANNEALER_SHARE = 0.1;

    public SequenceEngine() {
        super(Set.of(Feature.RELEASES, Feature.SETUPS, Feature.BREAKS));
    }

    /** Even on one machine, the order is a choice. */
    @Override
    public boolean leavesNoChoice(Instance instance) {
        return IntStream.range(0, instance.jobCount()).noneMatch(instance::hasDue);
    }

    @Override
    public Schedule tighten(Schedule schedule) {
        return Schedule.ofSequences(schedule.instance(), Schedules.sequencesOf(schedule));
    }

    @Override
    protected void search(Schedule incumbent, EngineSettings settings, Supervisor supervisor) {
        Instance instance = incumbent.instance();
        var meter = new WorkMeter(supervisor, settings.checking());
        var bounds = new SequenceBounds(
                incumbent, StructuralBound.offer(instance, supervisor, meter::shouldStop), supervisor);
        supervisor.floor().ifPresent(bounds::offerBound);
        var shop = new ShopModel(instance, meter);
        var context = new SequenceContext(shop, new MachinePrices(shop, meter), bounds, settings, supervisor);
        int threads = ActivityRunner.affordableThreads(settings.threads());
        boolean hasTables = ShopPairs.suits(shop);
        List<Activity> activities = new ArrayList<>();
        var seeds = new SplitMix(settings.seed());
        int annealers = hasTables ? Math.max(1, threads - 1) : threads;
        for (int k = 0; k < annealers && (settings.localSearch() || !hasTables); k++) {
            double share = hasTables ? 1 : k == 0 ? LEADING_ANNEALER_SHARE : OTHER_ANNEALER_SHARE;
            activities.add(new SequenceAnnealing(context, share, new SplitMix(seeds.nextLong())));
        }
        activities.add(new EnergyBound(instance, bounds, context.newMeter()));
        if (!hasTables || instance.jobCount() >= SequenceThresholds.FEWEST_JOBS_FOR_RELAXATION) {
            activities.add(new RelaxationSearch(context, incumbent, hasTables ? 0.5 : 2));
        }
        if (hasTables) {
            var pairs = new ShopPairs(shop, meter);
            var shortlist = new PairShortlist(pairs, context.prices(), meter);
            var spaces = new PerThread<>(threads, () -> new PricingSpace(pairs, shortlist));
            var tableSearch = new TableBoundSearch(context, pairs, shortlist, spaces);
            var proofSearch = new ProofSearch(context, pairs, tableSearch, spaces, threads);
            activities.add(tableSearch);
            activities.add(proofSearch);
            activities.add(new DiveSearch(context, pairs, tableSearch, spaces, new SplitMix(seeds.nextLong())));
            activities.addAll(proofSearch.explorers());
        }
        meter.poll();
        new ActivityRunner(activities, supervisor).run(threads, meter.spent());
    }

    /** A certificate knows neither setups nor sequences, so it comes from the relaxation without them. */
    @Override
    protected void searchCertificates(Instance instance, Supervisor supervisor) {
        var meter = new WorkMeter(supervisor, false);
        Schedule anySchedule = new EarliestDueDate().schedule(instance, supervisor::shouldStop);
        meter.poll();
        new RelaxationBound(anySchedule, 0, supervisor, meter).finish();
    }
}
