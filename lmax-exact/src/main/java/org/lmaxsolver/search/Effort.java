package org.lmaxsolver.search;

import org.lmaxsolver.engine.runtime.Deadline;

/**
 * How long the search for one goal may go on. Ticks are counted effort, of about a nanosecond each.
 *
 * @param deadline when it must end
 * @param ticks the most effort of each thread; {@code Long.MAX_VALUE} for no limit
 * @param totalTicks the most effort of all threads together; the same for no limit
 * @param longestRound the most ticks that may pass between two chances of a gain
 * @param endsWithoutGain whether it ends early if its first short rounds gain nothing
 * @param enough a value at which it ends at once
 */
public record Effort(
        Deadline deadline, long ticks, long totalTicks, long longestRound, boolean endsWithoutGain, long enough) {
    Effort sharedBy(int threads) {
        return new Effort(
                deadline, Math.min(ticks, totalTicks / threads), totalTicks, longestRound, endsWithoutGain, enough);
    }

    /** The same effort in at least so many rounds, all of which are run. */
    Effort inRounds(int count) {
        long longest = Math.min(longestRound, (ticks < Long.MAX_VALUE / 2048 ? ticks : nanosLeft()) / count);
        return new Effort(deadline, ticks, totalTicks, longest, false, enough);
    }

    long nanosLeft() {
        return deadline.nanosLeft();
    }
}
