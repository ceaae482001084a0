package org.lmaxsolver.solve;

import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.search.GoalSearch;

/**
 * How the goals share a solve's time and work. They take turns in order, so no late gain on one undoes work on a later
 * one. Each leaves a share to those after it, and they inherit whatever it does not use.
 */
final class Shares {
    /** What a listed goal leaves to those after it. */
    private static final double LEFT_BY_LISTED_GOAL = 0.4;

    /** The most that a default goal leaves. */
    private static final double LEFT_BY_DEFAULT_GOAL = 0.15;

    // The default's later goals get an effort that grows with the square of the jobs, then with their number.
    private static final long LEAST_TICKS = 200 * WorkMeter.MICROSECOND;
    private static final long LEAST_TICKS_AFTER_WARM_START = 4 * WorkMeter.MILLISECOND;
    private static final long TICKS_PER_JOB_SQUARED = 8 * WorkMeter.MICROSECOND;
    private static final long TICKS_PER_JOB = 1_100 * WorkMeter.MICROSECOND;
    private static final long TICKS_PER_JOB_AT_LEAST = 20 * WorkMeter.MICROSECOND;
    private static final long MOST_TICKS = 3_000 * WorkMeter.MILLISECOND;

    private final Instance instance;
    private final SolverOptions options;
    private final GoalList list;

    Shares(Instance instance, SolverOptions options, GoalList list) {
        this.instance = instance;
        this.options = options;
        this.list = list;
    }

    /** The effort of each thread on all the later goals together. */
    long laterTicks() {
        long jobs = instance.jobCount();
        if (list.isDefault() && GoalSearch.OVERHEAD_NANOS_PER_JOB * jobs > MOST_TICKS / 4) {
            // The effort would go into setting the search up.
            return 0;
        }
        // Staying close to a warm start takes several rounds, however few the jobs.
        long least = options.warmStart().isPresent() ? LEAST_TICKS_AFTER_WARM_START : LEAST_TICKS;
        long perJob = Math.min(TICKS_PER_JOB, TICKS_PER_JOB_SQUARED * jobs);
        // A work limit is the first goal's alone, but a small one asks for a quick answer.
        double byWorkLimit =
                TICKS_PER_JOB_AT_LEAST * jobs + LEFT_BY_DEFAULT_GOAL * options.workLimit() * WorkMeter.MICROSECOND;
        return list.isDefault()
                ? Math.min(MOST_TICKS, least + Math.min(perJob * jobs, (long) byWorkLimit))
                : Long.MAX_VALUE;
    }

    /** Of so many ticks or nanoseconds, those that a goal leaves to the goals after it. */
    long leftBy(int goal, long available) {
        if (!options.polish() || available == Long.MAX_VALUE || list.countVaryingFrom(goal + 1, instance) == 0) {
            return 0;
        }
        long overhead = GoalSearch.OVERHEAD_NANOS_PER_JOB * instance.jobCount();
        long share = (long) (available * (list.isDefault() ? LEFT_BY_DEFAULT_GOAL : LEFT_BY_LISTED_GOAL));
        return share < overhead || laterTicks() == 0 ? 0 : Math.min(share - overhead, laterTicks()) + overhead;
    }

    /** The work that a goal may use, of so much that is left. */
    long workOf(int goal, long unitsLeft) {
        if (list.isDefault()) {
            return goal == 0 ? unitsLeft : Long.MAX_VALUE;
        }
        return unitsLeft >= Long.MAX_VALUE / WorkMeter.MICROSECOND
                ? Long.MAX_VALUE
                : unitsLeft - leftBy(goal, unitsLeft * WorkMeter.MICROSECOND) / WorkMeter.MICROSECOND;
    }
}
