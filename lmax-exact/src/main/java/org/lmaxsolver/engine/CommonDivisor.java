package org.lmaxsolver.engine;

/** The greatest common divisor of some amounts of time, and fast division of its multiples. */
public final class CommonDivisor {
    private long unit;
    private int twos;
    private long oddInverse = 1;
    private long largestQuotient;

    /** Shrinks the unit until it divides this amount, which is not negative. */
    public void include(long amount) {
        if (unit == 1 || amount == 0 || divides(amount)) {
            return;
        }
        long rest = amount;
        while (rest != 0) {
            long remainder = unit % rest;
            unit = rest;
            rest = remainder;
        }
        twos = Long.numberOfTrailingZeros(unit);
        long odd = unit >> twos;
        largestQuotient = Long.MAX_VALUE / unit;
        // Newton's iteration doubles the correct low bits each time, from three.
        oddInverse = odd;
        for (int step = 0; step < 5; step++) {
            oddInverse *= 2 - odd * oddInverse;
        }
    }

    private boolean divides(long amount) {
        long quotient = count(amount);
        return quotient >= 0 && quotient <= largestQuotient && quotient * unit == amount;
    }

    /** 0 while every amount has been 0. */
    public long divisor() {
        return unit;
    }

    public long length() {
        return Math.max(1, unit);
    }

    /** Divides a multiple of the unit by it, with one multiplication modulo 2^64. */
    public long count(long multiple) {
        return (multiple >> twos) * oddInverse;
    }
}
