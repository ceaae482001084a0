package org.lmaxsolver.engine.runtime;

/**
 * One activity's count of its effort, and the only place where the engine learns that it must stop.
 *
 * <p>Effort is estimated from operation counts, in ticks of about a nanosecond, and never read from the clock, so a
 * run on one thread repeats exactly. A stop unwinds the thread with {@link Stop}: no half-finished step can then be
 * mistaken for a proof.
 */
public final class WorkMeter {
    public static final long MICROSECOND = 1_000;
    public static final long MILLISECOND = 1_000_000;

    private static final long TICKS_BETWEEN_POLLS = 20 * MICROSECOND;

    private final WorkControl control;
    private final boolean checking;
    private long spent;
    private long reported;
    private volatile boolean abandoned;

    public WorkMeter(WorkControl control, boolean checking) {
        this.control = control;
        this.checking = checking;
    }

    /** Whether incremental state is to be recomputed from scratch and compared after each change. */
    public boolean isChecking() {
        return checking;
    }

    /** Reports a difference between a value that was kept up to date and the same value from scratch. */
    public static void check(String what, long kept, long recomputed) {
        if (kept != recomputed) {
            throw new IllegalStateException("solver fault: " + what + " is " + kept + ", but should be " + recomputed);
        }
    }

    /** Counts effort, and throws {@link Stop} if the solve is over. */
    public void spend(long ticks) {
        spent += ticks;
        if (spent - reported >= TICKS_BETWEEN_POLLS) {
            poll();
        }
    }

    /** Counts effort that another meter has already reported. */
    public void credit(long ticks) {
        spent += ticks;
        reported += ticks;
    }

    /** Throws {@link Stop} if the solve is over. */
    public void poll() {
        long units = (spent - reported) / MICROSECOND;
        reported += units * MICROSECOND;
        control.addWork(units);
        throwIfStopped();
    }

    public boolean shouldStop() {
        return abandoned || control.shouldStop();
    }

    /** Throws {@link Stop} if the solve is over, without reporting any effort. */
    public void throwIfStopped() {
        if (shouldStop()) {
            throw new Stop();
        }
    }

    public long spent() {
        return spent;
    }

    public void countNode() {
        control.addNodes(1);
    }

    /** Makes the owning thread stop soon. Any thread may call this. */
    public void abandon() {
        abandoned = true;
    }

    /** The signal that ends a thread's work. */
    public static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Stop() {
            super(null, null, false, false);
        }
    }
}
