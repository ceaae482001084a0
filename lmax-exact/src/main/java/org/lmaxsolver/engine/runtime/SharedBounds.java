package org.lmaxsolver.engine.runtime;

/**
 * The best schedule and lower bound so far, which all threads of an engine share.
 *
 * @param <S> a schedule in the engine's own form, never changed once it is offered
 */
public abstract class SharedBounds<S> {
    private volatile S best;
    private volatile long upper;
    private volatile long lower;

    protected SharedBounds(S best, long upper, long lower) {
        this.best = best;
        this.upper = upper;
        this.lower = lower;
    }

    public final long lower() {
        return lower;
    }

    public final long upper() {
        return upper;
    }

    public final boolean isClosed() {
        return lower >= upper;
    }

    public final long gap() {
        return upper - lower;
    }

    /** Whether it is still unknown if a schedule can meet the target. */
    public final boolean isOpen(long target) {
        return target >= lower && target < upper;
    }

    public final S best() {
        return best;
    }

    /** Keeps the schedule if it is the best so far. */
    public synchronized void offerSchedule(S schedule, long value) {
        if (value < upper) {
            best = schedule;
            upper = value;
            publishSchedule(schedule, value);
        }
    }

    /** Records that no schedule has a value below the bound. */
    public final synchronized void offerBound(long bound) {
        if (bound > lower) {
            lower = bound;
            publishBound(bound);
        }
    }

    protected abstract void publishSchedule(S schedule, long value);

    protected abstract void publishBound(long bound);
}
