package org.lmaxsolver.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.heuristics.DeMortonA;
import org.lmaxsolver.heuristics.DeMortonC;
import org.lmaxsolver.heuristics.EarliestDueReleased;
import org.lmaxsolver.heuristics.FamilyBatching;
import org.lmaxsolver.heuristics.Heuristic;
import org.lmaxsolver.heuristics.LongestProcessingTime;
import org.lmaxsolver.heuristics.OpportunityCost;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.internal.Schedules;

/**
 * Runs the heuristics that come before the search, and notes what each reached.
 *
 * <p>The engine soon beats any of them, so the paper's get only a small budget. Their cost is estimated from the
 * instance's size and never from the clock, so that runs repeat. Heuristic B is too slow for the budget at any size.
 * The dispatch rules are nearly linear, and run at any size on the instances that they are for.
 */
final class HeuristicRound {
    private static final long BASE_NANOS = 20_000;
    private static final long NANOS_PER_JOB = 2_500;
    private static final long MAX_NANOS = 5_000_000;
    private static final int SHARE_OF_LIMIT = 10;
    private static final int SHOP_SLOWDOWN = 4;
    private static final int WEIGHTS_SLOWDOWN = 6;
    private static final int BATCH_PASSES = 6;
    private static final long WRAP_UP_NANOS_PER_JOB = 3_000;

    private final Instance instance;
    private final FirstGoal first;
    private final Function<Schedule, Incumbent> valued;
    private final SolveSupervisor supervisor;
    private final Deadline deadline;
    private final Map<String, Long> values = new LinkedHashMap<>();
    private final List<Schedule> addedAnswers = new ArrayList<>();
    private long budget;

    /** The function gives a schedule of the searched instance its value for the first goal. */
    HeuristicRound(
            FirstGoal first, Function<Schedule, Incumbent> valued, SolveSupervisor supervisor, Deadline deadline) {
        this.first = first;
        this.valued = valued;
        instance = first.searched();
        this.supervisor = supervisor;
        this.deadline = deadline;
    }

    Map<String, Long> values() {
        return Collections.unmodifiableMap(values);
    }

    void offer(String name, Schedule schedule) {
        String unique = name;
        for (int copy = 2; values.containsKey(unique); copy++) {
            unique = name + " #" + copy;
        }
        Incumbent incumbent = valued.apply(schedule);
        values.put(unique, incumbent.objective());
        supervisor.offerSchedule(incumbent);
    }

    /** The added heuristics' schedules, of the caller's instance and in their own order. */
    List<Schedule> addedAnswers() {
        return addedAnswers;
    }

    /** These run even when the gap is closed, so that a broken one does not hide behind easy instances. */
    void runAdded(Map<String, Heuristic> heuristics, Instance shown) {
        heuristics.forEach((name, heuristic) -> {
            supervisor.throwIfFailed();
            if (supervisor.isProved() ? !deadline.isOver() : !supervisor.shouldStop()) {
                int[][] sequences = Schedules.sequencesOf(validatedAnswer(name, heuristic, shown));
                Schedule answer = Schedule.ofSequences(first.instance(), sequences);
                addedAnswers.add(answer);
                offer(name, first.isExact() ? Engines.of(instance).tighten(first.toSearched(answer)) : answer);
            }
        });
    }

    private Schedule validatedAnswer(String name, Heuristic heuristic, Instance shown) {
        String subject = "heuristic '" + name + "' ";
        Schedule answer;
        try {
            answer = heuristic.schedule(shown, deadline::isOver);
        } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
            throw new IllegalStateException(subject + "failed: " + e, e);
        }
        if (answer == null) {
            throw new IllegalStateException(subject + "returned null instead of a schedule");
        }
        if (!answer.instance().equals(shown)) {
            throw new IllegalStateException(subject + "returned a schedule of another instance");
        }
        return answer;
    }

    void runAffordable() {
        long jobs = instance.jobCount();
        budget = Math.min(
                Math.min(BASE_NANOS + NANOS_PER_JOB * jobs, MAX_NANOS), deadline.limitNanos() / SHARE_OF_LIMIT);
        if (supervisor.shouldStop() || (100 * jobs > budget && Feature.deadlineOrderIsBest(instance))) {
            return;
        }
        long pairs = 0;
        for (int job = 0; job < jobs; job++) {
            pairs += instance.eligibleCount(job);
        }
        long onePass = (500 + 70 * jobs + 3 * pairs)
                * (!Feature.endsAreSums(instance) ? SHOP_SLOWDOWN : 1)
                * (instance.hasWeights() ? WEIGHTS_SLOWDOWN : 1);
        if (!Feature.deadlineOrderIsBest(instance)) {
            runDispatchRules(onePass);
        } else {
            runPlacementRules(onePass);
        }
        runIfAffordable(new DeMortonC(same -> supervisor.schedule()), 2 * onePass + 10 * jobs * jobs);
    }

    private void runDispatchRules(long onePass) {
        if (instance.hasReleases()) {
            runUnlessStopped(new EarliestDueReleased(), onePass);
        }
        if (instance.hasSetups()) {
            runUnlessStopped(new FamilyBatching(), BATCH_PASSES * onePass);
        }
    }

    /** A rule that is told to stop still completes a schedule. So it is told early, and dropped if a stop comes unannounced. */
    private void runUnlessStopped(Heuristic rule, long nanos) {
        Deadline wrapUp = deadline.earlierBy(WRAP_UP_NANOS_PER_JOB * instance.jobCount());
        if (supervisor.shouldStop() || wrapUp.isOver()) {
            return;
        }
        var meter = new WorkMeter(supervisor, false);
        try {
            offer(rule.name(), rule.schedule(instance, () -> {
                boolean due = wrapUp.isOver();
                meter.throwIfStopped();
                return due;
            }));
            supervisor.addWork(nanos / 1000);
        } catch (WorkMeter.Stop stop) {
            // The schedules so far stand.
        }
    }

    private void runPlacementRules(long onePass) {
        long jobs = instance.jobCount();
        runIfAffordable(new LongestProcessingTime(), 2 * onePass);
        runIfAffordable(new DeMortonA(), 11 * onePass);
        runIfAffordable(new OpportunityCost(), 6 * onePass + 10 * jobs * jobs);
        if (values.containsKey("A") && values.containsKey("S")) {
            values.putIfAbsent("SA", Math.min(values.getOrDefault("A", 0L), values.getOrDefault("S", 0L)));
        }
    }

    private void runIfAffordable(Heuristic heuristic, long nanos) {
        if (nanos <= budget && !supervisor.shouldStop()) {
            budget -= nanos;
            run(heuristic, nanos);
        }
    }

    private void run(Heuristic heuristic, long nanos) {
        offer(heuristic.name(), heuristic.schedule(instance, deadline::isOver));
        supervisor.addWork(nanos / 1000);
    }
}
