package org.lmaxsolver.engine.runtime;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** The end of a solve or of one of its phases, which a cancellation brings forward to now. Thread-safe. */
public final class Deadline {
    /** Over a century, and far from overflowing. */
    private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE / 2);

    private final long startNanos;
    private final long limitNanos;
    private final BooleanSupplier cancelled;

    private Deadline(long startNanos, long limitNanos, BooleanSupplier cancelled) {
        this.startNanos = startNanos;
        this.limitNanos = limitNanos;
        this.cancelled = cancelled;
    }

    /** Starts the clock. An interrupt of the calling thread cancels too. */
    public static Deadline after(Duration limit, BooleanSupplier cancelled) {
        Thread owner = Thread.currentThread();
        return new Deadline(
                System.nanoTime(),
                (limit.compareTo(LONGEST) > 0 ? LONGEST : limit).toNanos(),
                () -> owner.isInterrupted() || cancelled.getAsBoolean());
    }

    public Deadline earlierBy(long nanos) {
        return new Deadline(startNanos, limitNanos - nanos, cancelled);
    }

    public long limitNanos() {
        return limitNanos;
    }

    public long elapsedNanos() {
        return System.nanoTime() - startNanos;
    }

    /** Negative once it has passed. */
    public long nanosLeft() {
        return limitNanos - elapsedNanos();
    }

    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    public boolean isOver() {
        return elapsedNanos() >= limitNanos || isCancelled();
    }
}
