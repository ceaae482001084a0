package org.lmaxsolver.engine.runtime;

/**
 * Chooses targets between a bound and a schedule, and the effort that each may take. Targets near the optimum can stay
 * undecided, so it closes in on those from both sides, and after a few starts again with a larger budget.
 */
public final class Bisection {
    private static final int UNDECIDED_PER_ROUND = 4;
    private static final int GROWTH = 3;

    private long budget;
    private int undecided;
    private long lowestUndecided;
    private long highestUndecided;
    private boolean below;

    public Bisection(long firstBudget) {
        budget = firstBudget;
    }

    public long budget() {
        return budget;
    }

    /** A target from {@code lower} up to, but not including, {@code upper}. */
    public long next(long lower, long upper) {
        long roomBelow = Math.min(lowestUndecided, upper) - lower;
        long roomAbove = upper - 1 - Math.max(highestUndecided, lower - 1);
        if (undecided >= UNDECIDED_PER_ROUND || (undecided > 0 && roomBelow <= 0 && roomAbove <= 0)) {
            undecided = 0;
            budget = Math.min(budget, Long.MAX_VALUE / 2 / GROWTH) * GROWTH;
        }
        if (undecided == 0) {
            return lower + (upper - 1 - lower) / 2;
        }
        below = roomAbove <= 0 || (roomBelow > 0 && !below);
        return below ? lower + roomBelow / (2 + undecided) : upper - 1 - roomAbove / (2 + undecided);
    }

    public void undecided(long target) {
        lowestUndecided = undecided == 0 ? target : Math.min(lowestUndecided, target);
        highestUndecided = undecided == 0 ? target : Math.max(highestUndecided, target);
        undecided++;
    }
}
