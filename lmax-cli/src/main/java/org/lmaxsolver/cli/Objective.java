package org.lmaxsolver.cli;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.TimeScale;

/** A goal that a command minimises, with its values in the file's own unit and weights. */
record Objective(Problem problem, Goal goal) {
    /** The first goal if none is listed: the maximum lateness, or with no due dates at all the makespan. */
    static Objective byDefault(Problem problem) {
        Instance instance = problem.instance();
        boolean undated = instance.jobCount() > 0
                && IntStream.range(0, instance.jobCount()).noneMatch(instance::hasDue);
        return new Objective(problem, undated ? Goal.MAKESPAN : Goal.MAX_LATENESS);
    }

    boolean is(Goal other) {
        return goal.hasSameValueAs(other);
    }

    /** Names a goal that heuristics and evidence can be about: the maximum lateness or the makespan. */
    String name() {
        if (is(Goal.MAKESPAN)) {
            return "makespan";
        }
        return problem.instance().hasWeights() ? "maximum weighted lateness" : "maximum lateness";
    }

    /** Returns the instance whose maximum lateness is such a goal. For the makespan, every job is due at 0. */
    Instance asLateness() {
        Instance instance = problem.instance();
        return is(Goal.MAKESPAN) ? instance.withoutWeights().withDueDates(new long[instance.jobCount()]) : instance;
    }

    /** Turns a plan of {@link #asLateness} into the same plan of the file's instance. */
    Schedule restore(Schedule schedule) {
        Instance instance = problem.instance();
        return is(Goal.MAKESPAN)
                ? Schedule.ofSequences(
                        instance,
                        IntStream.range(0, instance.machineCount())
                                .mapToObj(schedule::sequence)
                                .toArray(int[][]::new))
                : schedule;
    }

    BigDecimal inUnits(long value) {
        return scaleOf(value).toUnits(value);
    }

    String format(long value) {
        return scaleOf(value).formatLength(value);
    }

    /** The difference between two values, which lie in different scales if only one is positive. */
    BigDecimal between(long from, long to) {
        return scaleOf(from).equals(scaleOf(to))
                ? scaleOf(to).toUnits(to - from)
                : inUnits(to).subtract(inUnits(from)).stripTrailingZeros();
    }

    /** Reads a value of the goal, such as a target. */
    long parseValue(String text) {
        return parseAmount(text, parseAmount(text, 0) < 0 ? 0 : 1);
    }

    /** Reads a difference between values of the goal that lie near this one. */
    long parseAmount(String text, long near) {
        if ((is(Goal.LATE_JOBS) || is(Goal.MOVED_JOBS)) && !text.strip().matches("[-+]?[\\d.]+")) {
            throw new IllegalArgumentException(
                    "the goal " + goal.name() + " counts jobs, so '" + text + "' must be a plain number");
        }
        return scaleOf(near).toTicks(text);
    }

    private TimeScale scaleOf(long value) {
        return problem.scaleOf(goal, value);
    }
}
