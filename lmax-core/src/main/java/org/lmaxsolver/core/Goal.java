package org.lmaxsolver.core;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Says what a schedule costs. A solve takes an ordered list of goals, and makes each least among the schedules that are
 * best for those before it.
 *
 * <pre>{@code
 * // Allow the latest job two more hours, if that saves setups.
 * SolverOptions.builder().goals(Goal.parse("max-lateness+2h"), Goal.SETUP_TIME);
 *
 * // A goal of your own: the sum of all ends.
 * Goal flowTime = Goal.of("flow-time", (job, machine, end) -> end);
 * }</pre>
 *
 * <p>A <em>tolerance</em> lets the later goals use some of this one. The goal's <em>limit</em> is then the best value
 * found plus the tolerance, and the later goals choose among all schedules within it.
 *
 * <p>Goals are immutable. Two are equal when their names, costs and tolerances are.
 */
public final class Goal {
    /** The largest lateness, with weights as in {@link Schedule#objective}. */
    public static final Goal MAX_LATENESS = new Goal("max-lateness");

    /** The sum, over the late jobs, of weight times lateness. */
    public static final Goal TOTAL_TARDINESS = new Goal("total-tardiness");

    /** The sum of the late jobs' weights, which without weights is their number. */
    public static final Goal LATE_JOBS = new Goal("late-jobs");

    /** The sum of all setups. */
    public static final Goal SETUP_TIME = new Goal("setup-time");

    /** The end of the last job. */
    public static final Goal MAKESPAN = new Goal("makespan");

    /**
     * The changes from a warm start: the jobs on another machine, plus the fewest that must be taken out for the rest
     * to be in their old order. Jobs and machines are matched by name, and new jobs do not count.
     */
    public static final Goal MOVED_JOBS = new Goal("moved-jobs");

    private static final List<Goal> BUILT_IN =
            List.of(MAX_LATENESS, TOTAL_TARDINESS, LATE_JOBS, SETUP_TIME, MAKESPAN, MOVED_JOBS);

    /** One job's part in a goal of your own. */
    @FunctionalInterface
    public interface JobCost {
        /**
         * Returns what it costs to end the job on the machine at this time. Jobs and machines are the instance's indices.
         *
         * <p>The cost may be negative, but must never fall as the end gets later. It must depend on its arguments
         * alone: the solver calls it millions of times, from several threads, and for plans that it does not keep.
         */
        long cost(int job, int machine, long end);
    }

    private final String name;
    private final @Nullable JobCost cost;
    private final Tolerance tolerance;

    private Goal(String name) {
        this(name, null, Tolerance.NONE);
    }

    private Goal(String name, @Nullable JobCost cost, Tolerance tolerance) {
        this.name = name;
        this.cost = cost;
        this.tolerance = tolerance;
    }

    /**
     * Makes a goal of your own: the sum of a cost over all jobs. Each cost and their sum must be within {@link
     * Instance#MAX_VALUE} of zero.
     *
     * @param name what results and errors call the goal; not the name of a built-in one
     */
    public static Goal of(String name, JobCost cost) {
        if (name.isBlank() || builtIn(name).isPresent()) {
            throw new IllegalArgumentException("a goal of your own needs a name of its own, not '" + name + "'");
        }
        return new Goal(name, Objects.requireNonNull(cost, "cost"), Tolerance.NONE);
    }

    /**
     * Reads a built-in goal's name, with a tolerance if wanted: {@code late-jobs}, {@code max-lateness+15}, {@code
     * max-lateness+2h} or {@code total-tardiness+10%}. A bare amount is in the instance's unit. The units of time are
     * ms, s, min, h and d.
     *
     * @throws IllegalArgumentException that lists the known goals, if this is none of them
     */
    public static Goal parse(String text) {
        int plus = text.indexOf('+');
        String name = (plus < 0 ? text : text.substring(0, plus)).strip();
        Goal goal = builtIn(name)
                .orElseThrow(() -> new IllegalArgumentException("there is no goal '" + name + "'; the goals are "
                        + BUILT_IN.stream().map(Goal::name).collect(Collectors.joining(", "))));
        return plus < 0 ? goal : goal.with(Tolerance.parse(goal.name, text.substring(plus + 1)));
    }

    private static Optional<Goal> builtIn(String name) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        return BUILT_IN.stream().filter(goal -> goal.name.equals(lowerCase)).findFirst();
    }

    /** Returns this goal with a tolerance of so much, in the goal's own unit. */
    public Goal withTolerance(long amount) {
        return with(Tolerance.of(name, BigDecimal.valueOf(amount), Tolerance.Unit.OF_GOAL));
    }

    /** Returns this goal with a tolerance of so long, rounded down to the instance's {@linkplain Instance#unit unit}. */
    public Goal withTolerance(Duration length) {
        return with(Tolerance.of(name, new BigDecimal(TimeBase.nanos(length)), Tolerance.Unit.NANOSECOND));
    }

    /** Returns this goal with a tolerance of so many percent of the best value's size, rounded down. */
    public Goal withTolerancePercent(double percent) {
        if (!Double.isFinite(percent)) {
            throw Tolerance.outOfRange(name, percent + "%");
        }
        return with(Tolerance.of(name, BigDecimal.valueOf(percent), Tolerance.Unit.PERCENT));
    }

    private Goal with(Tolerance changed) {
        if (changed.unit() == Tolerance.Unit.NANOSECOND && (hasSameValueAs(LATE_JOBS) || hasSameValueAs(MOVED_JOBS))) {
            throw new IllegalArgumentException(
                    "the goal " + name + " counts jobs, so its tolerance cannot be a length of time");
        }
        return new Goal(name, cost, changed);
    }

    /** Returns the name, without any tolerance. */
    public String name() {
        return name;
    }

    /** Returns whether the two goals differ at most in their tolerances. */
    public boolean hasSameValueAs(Goal other) {
        return name.equals(other.name) && Objects.equals(cost, other.cost);
    }

    /** Returns whether this is one of the constants here, with or without a tolerance. */
    public boolean isBuiltIn() {
        return cost == null;
    }

    /**
     * Returns what one job costs under a goal of your own.
     *
     * @throws IllegalStateException naming the goal and the job, if the cost throws or is out of range; or if the goal
     *     is built in
     */
    public long cost(Instance instance, int job, int machine, long end) {
        if (cost == null) {
            throw new IllegalStateException("the goal " + name + " is built in, and has no cost of your own");
        }
        long value;
        try {
            value = cost.cost(job, machine, end);
        } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
            throw new IllegalStateException(subject(instance, job, machine, end) + " failed: " + e, e);
        }
        if (value < -Instance.MAX_VALUE || value > Instance.MAX_VALUE) {
            throw new IllegalStateException(subject(instance, job, machine, end) + " overflows: it is " + value
                    + ", and must be within " + Instance.MAX_VALUE + " of zero");
        }
        return value;
    }

    private String subject(Instance instance, int job, int machine, long end) {
        return "the cost of goal '" + name + "' for job " + instance.jobName(job) + ", ending at " + end
                + " on machine " + instance.machineName(machine) + ",";
    }

    /**
     * Returns the highest value that later goals may give this one, if the best found is {@code best}.
     *
     * @throws IllegalArgumentException if the tolerance is a length of time and the instance has no unit
     */
    public long limit(Instance instance, long best) {
        return tolerance.limit(name, instance, best);
    }

    /**
     * Returns whether the goal's value is sure to be at most {@link Instance#MAX_VALUE}, in any order of the jobs. Only
     * the total tardiness and the late jobs can fail this; a sum of your own is checked as it is worked out.
     */
    public boolean fitsIn(Instance instance) {
        boolean isTardiness = hasSameValueAs(TOTAL_TARDINESS);
        return !(isTardiness || hasSameValueAs(LATE_JOBS))
                || GoalValues.mostWeightedSum(instance, isTardiness) <= Instance.MAX_VALUE;
    }

    /**
     * Returns the goal's value for a schedule. A built-in sum stops at {@code Long.MAX_VALUE}.
     *
     * @throws IllegalArgumentException for {@link #MOVED_JOBS}, which needs the earlier schedule
     * @throws IllegalStateException naming the goal and the job, if a cost of your own throws or overflows
     */
    public long value(Schedule schedule) {
        if (hasSameValueAs(MOVED_JOBS)) {
            throw new IllegalArgumentException("the goal moved-jobs needs an earlier schedule to count the moves from");
        }
        return value(schedule, schedule);
    }

    /** Like {@link #value(Schedule)}, but with the earlier schedule, which only {@link #MOVED_JOBS} looks at. */
    public long value(Schedule schedule, Schedule earlier) {
        if (cost != null) {
            return GoalValues.ownSum(this, schedule);
        }
        return switch (name) {
            case "max-lateness" -> schedule.objective();
            case "total-tardiness" -> schedule.weightedTardiness();
            case "late-jobs" -> GoalValues.lateJobs(schedule);
            case "setup-time" -> GoalValues.setupTime(schedule);
            case "makespan" -> schedule.makespan();
            case "moved-jobs" -> GoalValues.movedJobs(schedule, earlier);
            default -> throw new AssertionError(name);
        };
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Goal that && hasSameValueAs(that) && tolerance.equals(that.tolerance);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + tolerance.hashCode();
    }

    /** Returns the name and the tolerance, in the form that {@link #parse} reads. */
    @Override
    public String toString() {
        return name + tolerance.suffix();
    }
}
