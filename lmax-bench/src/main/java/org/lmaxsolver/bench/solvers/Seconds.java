package org.lmaxsolver.bench.solvers;

import java.time.Duration;

/** Conversions to and from seconds, the unit of every option and report. */
public final class Seconds {
    private Seconds() {}

    public static double of(Duration duration) {
        return duration.toNanos() / 1e9;
    }

    public static double since(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    public static Duration toDuration(double seconds) {
        if (!(seconds > 0)) {
            throw new IllegalArgumentException("a time limit must be above 0 seconds, not " + seconds);
        }
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }
}
