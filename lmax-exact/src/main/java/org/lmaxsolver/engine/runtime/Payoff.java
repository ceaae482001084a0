package org.lmaxsolver.engine.runtime;

/**
 * A share that follows what a method achieves. Effort runs up a debt, which shrinks the share, and closing a part of the
 * gap pays off a larger part of the debt. Any thread may use it.
 */
public final class Payoff {
    private final double fullShare;
    private final double leastShare;
    private final double patience;
    private volatile double debt;

    /** A debt of {@code patience} ticks halves the full share. The first share is that of a debt to start with. */
    public Payoff(double fullShare, double firstShare, double leastShare, double patience) {
        this.fullShare = fullShare;
        this.leastShare = leastShare;
        this.patience = patience;
        debt = patience * (fullShare / firstShare - 1);
    }

    public double share() {
        return shareAfter(0);
    }

    /** The share once some further effort is charged. */
    public double shareAfter(long ticks) {
        return Math.max(leastShare, fullShare / (1 + (debt + ticks) / patience));
    }

    public synchronized void charge(long ticks) {
        debt += ticks;
    }

    /** Tells that the method has taken {@code gain} off the gap. */
    public synchronized void reward(long gain, long gap) {
        double left = 1 - Math.max(0, Math.min(1, (double) gain / Math.max(1, gap)));
        debt *= left * left * left * left;
    }
}
