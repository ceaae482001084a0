package org.lmaxsolver.solve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.heuristics.DeMortonA;
import org.lmaxsolver.heuristics.DeMortonC;
import org.lmaxsolver.heuristics.Heuristic;
import org.lmaxsolver.heuristics.LongestProcessingTime;
import org.lmaxsolver.heuristics.OpportunityCost;

/**
 * Runs the heuristics that come before the engine, and notes what each reached.
 *
 * <p>The engine soon beats any of them, so the paper's get only a small allowance. Their cost is estimated from the
 * instance's size and never from the clock, so that runs repeat. Heuristic B is too slow for the allowance at any size.
 */
final class HeuristicRound {
    private static final long BASE_NANOS = 20_000;
    private static final long NANOS_PER_JOB = 2_500;
    private static final long MAX_NANOS = 5_000_000;
    private static final int SHARE_OF_LIMIT = 10;

    private final Instance instance;
    private final Supervision supervision;
    private final Deadline deadline;
    private final Map<String, Long> values = new LinkedHashMap<>();
    private long allowance;

    HeuristicRound(Instance instance, Supervision supervision, Deadline deadline) {
        this.instance = instance;
        this.supervision = supervision;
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
        values.put(unique, schedule.maxLateness());
        supervision.offer(new Incumbent(schedule));
    }

    /** These run even when the gap is closed, so that a broken one does not hide behind easy instances. */
    void runAdded(Map<String, Heuristic> heuristics) {
        heuristics.forEach((name, heuristic) -> {
            supervision.throwIfFailed();
            if (supervision.isProved() ? !deadline.isOver() : !supervision.shouldStop()) {
                offer(name, validatedAnswer(name, heuristic));
            }
        });
    }

    private Schedule validatedAnswer(String name, Heuristic heuristic) {
        String subject = "heuristic '" + name + "' ";
        Schedule answer;
        try {
            answer = heuristic.schedule(instance, deadline::isOver);
        } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
            throw new IllegalStateException(subject + "failed: " + e, e);
        }
        if (answer == null) {
            throw new IllegalStateException(subject + "returned null instead of a schedule");
        }
        if (!answer.instance().equals(instance)) {
            throw new IllegalStateException(subject + "returned a schedule of another instance");
        }
        return Schedule.of(instance, Incumbent.assignmentOf(answer));
    }

    void runAffordable() {
        long jobs = instance.jobCount();
        allowance = Math.min(
                Math.min(BASE_NANOS + NANOS_PER_JOB * jobs, MAX_NANOS), deadline.limitNanos() / SHARE_OF_LIMIT);
        if (supervision.shouldStop() || 100 * jobs > allowance) {
            return;
        }
        long pairs = 0;
        for (int job = 0; job < jobs; job++) {
            pairs += instance.eligibleCount(job);
        }
        long onePass = 500 + 70 * jobs + 3 * pairs;
        runIfAffordable(new LongestProcessingTime(), 2 * onePass);
        runIfAffordable(new DeMortonA(), 11 * onePass);
        runIfAffordable(new OpportunityCost(), 6 * onePass + 10 * jobs * jobs);
        if (values.containsKey("A") && values.containsKey("S")) {
            values.putIfAbsent("SA", Math.min(values.getOrDefault("A", 0L), values.getOrDefault("S", 0L)));
        }
        runIfAffordable(new DeMortonC(same -> supervision.schedule()), 2 * onePass + 10 * jobs * jobs);
    }

    private void runIfAffordable(Heuristic heuristic, long nanos) {
        if (nanos <= allowance && !supervision.shouldStop()) {
            allowance -= nanos;
            offer(heuristic.name(), heuristic.schedule(instance, deadline::isOver));
            supervision.addWork(nanos / 1000);
        }
    }
}
