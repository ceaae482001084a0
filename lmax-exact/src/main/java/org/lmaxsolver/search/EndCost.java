package org.lmaxsolver.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;

/**
 * What each job costs, by its machine and its end, under a goal that is a sum of such costs. The built-in ones charge a
 * late job a fee, and a rate for each unit of lateness. Being one final class keeps the call cheap in the hot loops.
 */
final class EndCost {
    private final Instance instance;
    private final @Nullable Goal own;
    private final boolean hasFees;
    private final long[] due;
    private final long[] rate;
    private final long[] fee;

    private EndCost(Instance instance, @Nullable Goal own, boolean hasRates, boolean hasFees) {
        this.instance = instance;
        this.own = own;
        this.hasFees = hasFees;
        due = new long[instance.jobCount()];
        rate = new long[due.length];
        fee = new long[due.length];
        Arrays.setAll(due, instance::due);
        Arrays.setAll(rate, job -> hasRates ? instance.weight(job) : 0);
        Arrays.setAll(fee, job -> hasFees ? instance.weight(job) : 0);
    }

    static EndCost tardiness(Instance instance) {
        return new EndCost(instance, null, true, false);
    }

    static EndCost lateJobs(Instance instance) {
        return new EndCost(instance, null, false, true);
    }

    static EndCost own(Instance instance, Goal goal) {
        return new EndCost(instance, goal, false, false);
    }

    long of(int job, int machine, long end) {
        if (own != null) {
            return own.cost(instance, job, machine, end);
        }
        // The sign as a mask, since no processor could predict a branch here.
        long lateness = end - due[job];
        return (rate[job] * lateness + fee[job]) & (-lateness >> 63);
    }

    /** The cost rises at least this fast from this end on, and for a convex cost falls no faster before it. */
    long slope(int job, long end) {
        return rate[job] & ~((end - due[job]) >> 63);
    }

    long lateness(int job, long end) {
        return end - due[job];
    }

    boolean isConvex() {
        return own == null && !hasFees;
    }

    boolean isOwn() {
        return own != null;
    }

    /** Whether a late job costs the same however late it is, so that it may as well wait until the end. */
    boolean hasFees() {
        return hasFees;
    }

    /** Refuses a sum of the user's costs that has left the range in which sums are exact. */
    void checkSum(long sum, int job) {
        if (own != null && Math.abs(sum) > Instance.MAX_VALUE) {
            throw new IllegalStateException("the sum of goal '" + own.name() + "' overflows at job "
                    + instance.jobName(job) + ": it must be within " + Instance.MAX_VALUE + " of zero");
        }
    }
}
