package org.lmaxsolver.solve;

import java.time.Duration;
import java.util.OptionalLong;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.search.Effort;

/**
 * When the search for one goal ends, short of a proof.
 *
 * @param deadline the end of its share of the time
 * @param workLimit its share of the work
 * @param stallNanos how long it may go without a better schedule
 * @param target a value that is good enough
 * @param gap a distance from the bound that is good enough
 */
record StopRules(Deadline deadline, long workLimit, long stallNanos, OptionalLong target, long gap) {
    private static final Duration LONGEST_STALL = Duration.ofNanos(Long.MAX_VALUE);

    static StopRules ofFirstGoal(SolverOptions options, Deadline deadline, long workLimit) {
        return new StopRules(deadline, workLimit, stallNanos(options), options.target(), options.gap());
    }

    static StopRules ofLaterGoal(SolverOptions options, Deadline deadline, long workLimit) {
        return new StopRules(deadline, workLimit, stallNanos(options), OptionalLong.empty(), 0);
    }

    private static long stallNanos(SolverOptions options) {
        Duration limit = options.stallLimit().orElse(LONGEST_STALL);
        return limit.compareTo(LONGEST_STALL) < 0 ? limit.toNanos() : Long.MAX_VALUE;
    }

    /** What these rules mean for the local search, which has so many ticks a thread, and has used so much work. */
    Effort effort(long ticks, long workUsed, long bound) {
        long totalTicks = workLimit >= Long.MAX_VALUE / WorkMeter.MICROSECOND
                ? Long.MAX_VALUE
                : (workLimit - workUsed) * WorkMeter.MICROSECOND;
        long enough = Math.max(target.orElse(bound), bound + Math.min(gap, Long.MAX_VALUE - Math.max(0, bound)));
        // Annealing gains late in a round, so a round must be well within the stall limit.
        return new Effort(deadline, ticks, totalTicks, stallNanos / 3, ticks < Long.MAX_VALUE, enough);
    }
}
