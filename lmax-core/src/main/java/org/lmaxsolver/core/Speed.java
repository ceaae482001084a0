package org.lmaxsolver.core;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A machine's speed as the exact decimal fraction that it prints as. */
final class Speed {
    static final Speed ONE = new Speed(1);

    private static final double LEAST = 1e-9;
    private static final double GREATEST = 1e9;
    /** Below this, a quotient computed in floating point is off by two at most. */
    private static final double TRUSTED_ESTIMATE = 0x1p50;

    private final double value;
    private final double inverse;
    private final long numerator;
    /** Modulo 2^64, which is enough to compute a small remainder. */
    private final long denominator;

    private Speed(double value) {
        this.value = value;
        inverse = 1 / value;
        BigDecimal exact = BigDecimal.valueOf(value);
        int places = Math.max(0, exact.scale());
        numerator = exact.movePointRight(places).longValueExact();
        denominator = BigDecimal.TEN.pow(places).longValue();
    }

    static Speed of(double value, String machine) {
        if (Double.isNaN(value) || value < LEAST || value > GREATEST) {
            throw new IllegalArgumentException(
                    "the speed of machine " + machine + " is " + value + "; it must be from 1e-9 to 1e9");
        }
        return value == 1 ? ONE : new Speed(value);
    }

    double value() {
        return value;
    }

    /** Exactly ceil(work / speed), or {@code Long.MAX_VALUE} if that is larger. */
    long timeFor(long work) {
        if (numerator == denominator) {
            return work;
        }
        double estimate = (double) work * inverse;
        if (estimate >= TRUSTED_ESTIMATE) {
            return BigDecimal.valueOf(work)
                    .divide(BigDecimal.valueOf(value), 0, RoundingMode.CEILING)
                    .min(BigDecimal.valueOf(Long.MAX_VALUE))
                    .longValueExact();
        }
        long time = (long) estimate + 1;
        // Both products may wrap round, but their true difference is small, so it comes out exact.
        long undone = work * denominator - time * numerator;
        for (; undone > 0; undone -= numerator) {
            time++;
        }
        for (; undone <= -numerator; undone += numerator) {
            time--;
        }
        return time;
    }
}
