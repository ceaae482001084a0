package org.lmaxsolver.engine.assignment;

import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Chooses the targets of a {@link TargetSearch}, and how much effort they deserve. Those of even rank aim at the bound,
 * which with whole-number times is usually the optimum. Those of odd rank aim higher, and halfway to the best schedule
 * each time that they give up. With fine-grained times the bound is never quite met, so there these matter most.
 */
final class TargetPolicy {
    /** Differences below this share of a mean job's time are not worth a target each. */
    private static final double RESOLUTION = 1.0 / 256;

    private static final long PATIENCE_PER_JOB_SQUARED = 2_000;
    private static final int DEAD_ENDS_WHEN_FINE = 12;
    private static final double MAJOR_SHARE = 1;
    private static final double MINOR_SHARE = 0.15;
    /** The tree's share, as a multiple of the search's: at first, more for each dead end of the dives, and at most. */
    private static final double FIRST_TREE_SHARE = 0.2;

    private static final double TREE_SHARE_PER_DEAD_END = 0.15;
    private static final double MOST_TREE_SHARE = 2;

    private final AssignmentBounds bounds;
    private final boolean atBound;
    private final boolean ownsTree;
    private final long resolution;
    private volatile long target = -1;
    private volatile int deadEnds;
    private long failedAt = -1;
    private long patience;
    private long patientUntil;
    private int rounds;

    TargetPolicy(AssignmentBounds bounds, int rank, Prefix longest) {
        this.bounds = bounds;
        atBound = rank % 2 == 0;
        ownsTree = rank < 2;
        resolution = (long) (longest.prices.meanTime() * RESOLUTION);
        long jobs = longest.problem.jobCount();
        patience = 2 * WorkMeter.MILLISECOND + PATIENCE_PER_JOB_SQUARED * jobs * jobs;
    }

    long target() {
        return target;
    }

    /** A second tree for the bound itself would repeat the first search's. */
    boolean wantsTree(long treeTarget) {
        return ownsTree && treeTarget < bounds.upper() && treeTarget >= bounds.lower() + (atBound ? 0 : 1);
    }

    private boolean isFine() {
        return resolution > 1 && bounds.gap() > 2;
    }

    double share() {
        return atBound == isFine() ? MINOR_SHARE : MAJOR_SHARE;
    }

    /** Each dead end makes it likelier that the target is impossible, which only the tree can show. */
    double treeShare() {
        boolean exploring = isFine() && !atBound && target < bounds.upper() - 1;
        double multiple = FIRST_TREE_SHARE + (exploring ? 0 : TREE_SHARE_PER_DEAD_END * deadEnds);
        return share() * Math.min(MOST_TREE_SHARE, multiple);
    }

    /** Tells how the dives are doing at the present target. */
    void noteDives(int deadEndsSoFar, boolean hopeless) {
        deadEnds = hopeless ? Integer.MAX_VALUE : deadEndsSoFar;
        if (target < bounds.upper() - 1 && (hopeless || (isFine() && deadEndsSoFar > DEAD_ENDS_WHEN_FINE << rounds))) {
            patientUntil = 0;
        }
    }

    /** Whether {@link #moves} has something to decide. */
    boolean isDue(long effort) {
        return !bounds.isOpen(target) || (!atBound && effort >= patientUntil);
    }

    /** Picks another target if it is time to, and says whether it did. */
    boolean moves(long effort) {
        if (!isDue(effort)) {
            return false;
        }
        long lower = bounds.lower();
        long highest = Math.max(lower, bounds.upper() - 1);
        long next = atBound ? lower + Math.min(resolution, (highest - lower) / 2) : nextAbove(lower, highest, effort);
        boolean moved = next != target;
        target = next;
        deadEnds = moved ? 0 : deadEnds;
        return moved;
    }

    private long nextAbove(long lower, long highest, long effort) {
        if (bounds.isOpen(target) && target < highest) {
            failedAt = target;
        } else if (bounds.isOpen(target)) {
            // Even the easiest target has failed: start from below again, with more patience.
            failedAt = -1;
            patience *= 2;
            rounds = Math.min(rounds + 1, 20);
        }
        patientUntil = effort + patience;
        long from = Math.min(highest, Math.max(lower, failedAt));
        long span = highest - from;
        return span <= resolution ? highest : from + Math.min(span, 1 + span / (from == lower && !isFine() ? 4 : 2));
    }
}
