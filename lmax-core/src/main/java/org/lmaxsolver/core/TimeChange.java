package org.lmaxsolver.core;

import java.math.BigInteger;
import java.time.Duration;
import java.util.function.Supplier;

/** What a new unit or a new start does to a builder's numbers. Subjects are for messages. */
final class TimeChange {
    private static final BigInteger MAX_VALUE = BigInteger.valueOf(Instance.MAX_VALUE);

    private final BigInteger oldNanos;
    private final Duration unit;
    private final long shift;
    /** The old unit over the new in lowest terms, or 0 over 1 if the terms are too large for quick arithmetic. */
    private final long numerator;

    private final long denominator;

    /** Counts in {@code unit} what was counted in {@code oldUnit}, from a start that is {@code shift} later. */
    TimeChange(Duration oldUnit, Duration unit, long shift) {
        oldNanos = TimeBase.nanos(oldUnit);
        this.unit = unit;
        this.shift = shift;
        BigInteger newNanos = TimeBase.nanos(unit);
        boolean small = oldNanos.max(newNanos).bitLength() < Long.SIZE;
        long common = small ? gcd(oldNanos.longValue(), newNanos.longValue()) : 1;
        numerator = small ? oldNanos.longValue() / common : 0;
        denominator = small ? newNanos.longValue() / common : 1;
    }

    boolean keepsLengths() {
        return numerator == denominator;
    }

    long length(long amount, Supplier<String> subject) {
        if (numerator != 0 && amount % denominator == 0) {
            long size = Saturating.multiply(Math.abs(amount) / denominator, numerator);
            if (size <= Instance.MAX_VALUE) {
                return amount < 0 ? -size : size;
            }
        }
        return count(oldNanos.multiply(BigInteger.valueOf(amount)), unit, subject);
    }

    long point(long time, Supplier<String> subject) {
        return length(time - shift, subject);
    }

    /** A release or an edge of a break, which before the start is {@linkplain #countPast never refused}. */
    long edge(long time, boolean roundUp, Supplier<String> subject) {
        return time - shift < 0
                ? countPast(oldNanos.multiply(BigInteger.valueOf(time - shift)), unit, roundUp)
                : point(time, subject);
    }

    static long count(BigInteger nanos, Duration unit, Supplier<String> subject) {
        BigInteger[] quotientAndRest = nanos.divideAndRemainder(TimeBase.nanos(unit));
        if (quotientAndRest[1].signum() != 0) {
            throw new IllegalArgumentException(
                    subject.get() + " is not a whole number of the unit " + unit + "; round it or use a finer unit");
        }
        if (quotientAndRest[0].abs().compareTo(MAX_VALUE) > 0) {
            throw new IllegalArgumentException(subject.get() + " would be " + quotientAndRest[0]
                    + " units; the most allowed is " + Instance.MAX_VALUE + ", so use a coarser unit");
        }
        return quotientAndRest[0].longValueExact();
    }

    /**
     * Counts a moment before the start. It has no effect on the plan, so it need not fit the unit. In case the start
     * moves back, the caller rounds it to the side that allows less work.
     */
    static long countPast(BigInteger nanos, Duration unit, boolean roundUp) {
        BigInteger[] quotientAndRest = nanos.divideAndRemainder(TimeBase.nanos(unit));
        BigInteger rounded = quotientAndRest[0].add(BigInteger.valueOf(roundUp ? 0 : quotientAndRest[1].signum()));
        return rounded.max(MAX_VALUE.negate()).longValueExact();
    }

    static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
