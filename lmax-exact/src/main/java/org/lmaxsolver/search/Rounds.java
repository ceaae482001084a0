package org.lmaxsolver.search;

import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Cuts one thread's effort into rounds, and tells how far the present one has come.
 *
 * <p>The first round is a short descent. The next ones grow, so that there is a good plan early, up to a full length
 * beyond which starting again pays more than cooling more slowly. After that, each restart is followed by short reheats:
 * first of its own result, and then of the best plan of all.
 *
 * <p>Progress is counted effort, which repeats exactly. The clock takes over only in a round that the deadline would cut
 * short.
 */
final class Rounds {
    enum Kind {
        /** Accepts no move that makes the plan worse. */
        DESCENT,
        /** Starts hot, from the best plan. */
        COOLING,
        /** The same, but goes on from its own result even if that is worse. */
        RESTART,
        /** Starts warm, from this thread's last result. */
        REHEAT,
        /** Starts warm, from the best plan. */
        REHEAT_BEST
    }

    private static final int GROWTH = 8;
    private static final long DESCENT_TICKS_PER_JOB = 20_000;
    private static final double FULL_TICKS_PER_JOB_CUBED = 300;
    private static final int REHEATS_IN_FULL_LENGTH = 25;

    /** So many reheats in a row must fail before the next kind of round. */
    private static final int PATIENCE = 50;

    // Most reheats move only the jobs of a window, of a random size.
    private static final double SHARE_OF_WINDOWS = 0.9;
    private static final int LEAST_WINDOW = 12;
    private static final int MOST_WINDOW = 40;
    private static final long WINDOW_TICKS_PER_JOB_SQUARED = 12_000;

    private final Effort effort;
    private final int jobs;
    private final boolean usesWindows;
    private final SplitMix random;
    private int windowJobs;
    private final WorkMeter meter;
    private final long fullLength;
    private final long descentLength;

    private Kind kind = Kind.DESCENT;
    private int count;
    private int failures;
    private long begun;
    private long length;

    /** The clock counts during so many nanoseconds before the deadline. */
    private long window;

    Rounds(Effort effort, int jobs, boolean usesWindows, WorkMeter meter, SplitMix random) {
        this.jobs = jobs;
        this.usesWindows = usesWindows;
        this.random = random;
        this.effort = effort;
        this.meter = meter;
        double full = FULL_TICKS_PER_JOB_CUBED * jobs * jobs * Math.max(jobs, 50);
        fullLength = Math.min(Math.min(effort.longestRound(), Long.MAX_VALUE / 64), (long) full);
        descentLength = Math.min(DESCENT_TICKS_PER_JOB * jobs, Math.min(effort.ticks(), effort.nanosLeft()) / 16);
    }

    /**
     * Begins another round, unless the effort is spent.
     *
     * @param lastRoundGained whether the last round beat its start
     * @param anyRoundGained whether any thread has beaten the search's start
     */
    boolean next(boolean lastRoundGained, boolean anyRoundGained) {
        long ticksLeft = effort.ticks() - meter.spent();
        long nanosLeft = effort.nanosLeft();
        if (count > 0 && (ticksLeft <= length / 16 || (effort.endsWithoutGain() && !anyRoundGained && count > 1))) {
            return false;
        }
        long left = Math.min(ticksLeft, nanosLeft);
        windowJobs = jobs;
        if (count == 0) {
            length = Math.min(descentLength, fullLength);
        } else if (kind == Kind.DESCENT || (kind == Kind.COOLING && length < fullLength)) {
            kind = Kind.COOLING;
            length = Math.min(fullLength, growing(ticksLeft, anyRoundGained));
            // A round takes all that is left, if what it would leave is too little for a longer one.
            length = length < fullLength && left < 5 * length ? Math.min(ticksLeft, effort.longestRound()) : length;
        } else {
            failures = lastRoundGained && kind != Kind.RESTART ? 0 : failures + 1;
            if (kind == Kind.COOLING || kind == Kind.RESTART || failures >= (usesWindows ? PATIENCE : PATIENCE / 4)) {
                failures = 0;
                kind = kind == Kind.RESTART
                        ? Kind.REHEAT
                        : kind == Kind.REHEAT_BEST && left > 2 * fullLength ? Kind.RESTART : Kind.REHEAT_BEST;
            }
            length = kind == Kind.RESTART ? fullLength : fullLength / REHEATS_IN_FULL_LENGTH;
            if (usesWindows && kind != Kind.RESTART && random.fraction() < SHARE_OF_WINDOWS) {
                windowJobs = Math.min(jobs, LEAST_WINDOW + random.below(MOST_WINDOW - LEAST_WINDOW));
                length = Math.min(length, WINDOW_TICKS_PER_JOB_SQUARED * windowJobs * windowJobs);
            }
        }
        length = Math.max(1, Math.min(length, ticksLeft));
        window = Math.max(1, Math.min(length, nanosLeft));
        begun = meter.spent();
        count++;
        return true;
    }

    private long growing(long ticksLeft, boolean hasGained) {
        if (effort.endsWithoutGain()) {
            return hasGained ? ticksLeft : ticksLeft / GROWTH;
        }
        return (long) Math.min(1e18, (double) GROWTH * (length + 1));
    }

    /** How many rounds have begun. */
    int count() {
        return count;
    }

    /** How many jobs the round moves. */
    int windowJobs() {
        return windowJobs;
    }

    Kind kind() {
        return kind;
    }

    /** About how many ticks the round will have. */
    long expectedTicks() {
        return window;
    }

    /** From 0, and 1 or more once the round is over. */
    double progress() {
        return Math.max((double) (meter.spent() - begun) / length, 1 - (double) effort.nanosLeft() / window);
    }
}
