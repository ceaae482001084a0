package org.lmaxsolver.core;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What an instance's numbers mean on a clock.
 *
 * @param unit the length of 1, if known
 * @param start the moment of 0, if known
 * @param inferred whether the builder chose the unit, and so may refine it in a derived instance
 */
record TimeBase(@Nullable Duration unit, @Nullable Instant start, boolean inferred) {
    static final TimeBase NONE = new TimeBase(null, null, false);

    private static final BigInteger NANOS_PER_SECOND = BigInteger.valueOf(1_000_000_000);

    Duration toDuration(long amount) {
        if (unit == null) {
            throw new IllegalStateException("the instance has no time unit; give one with unit(Duration)");
        }
        return unit.multipliedBy(amount);
    }

    Instant toInstant(long time) {
        if (start == null) {
            throw new IllegalStateException("the instance has no start; give one with start(Instant)");
        }
        return start.plus(toDuration(time));
    }

    static BigInteger nanos(Duration duration) {
        return BigInteger.valueOf(duration.getSeconds())
                .multiply(NANOS_PER_SECOND)
                .add(BigInteger.valueOf(duration.getNano()));
    }
}
