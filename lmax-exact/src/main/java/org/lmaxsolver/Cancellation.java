package org.lmaxsolver;

/**
 * A request to stop, which any thread may make before or during a solve. The solve then returns its best schedule.
 *
 * <p>One cancellation may serve several solves. It cannot be undone.
 */
public final class Cancellation {
    private volatile boolean cancelled;

    /** Creates a cancellation that has not been requested yet. */
    public Cancellation() {}

    /** Asks every solve that has this cancellation to stop, and returns without waiting. */
    public void cancel() {
        cancelled = true;
    }

    /** Returns whether {@link #cancel} has been called. */
    public boolean isCancelled() {
        return cancelled;
    }
}
