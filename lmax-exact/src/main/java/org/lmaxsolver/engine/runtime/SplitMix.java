package org.lmaxsolver.engine.runtime;

/** A small, fast generator whose sequence depends on the seed alone, whatever the JDK. */
public final class SplitMix {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final int TABLE_BITS = 10;
    private static final float[] EXPONENTIAL = new float[1 << TABLE_BITS];

    static {
        for (int k = 0; k < EXPONENTIAL.length; k++) {
            EXPONENTIAL[k] = (float) -StrictMath.log((k + 0.5) / EXPONENTIAL.length);
        }
    }

    private long state;

    public SplitMix(long seed) {
        state = mix(seed);
    }

    /** Scrambles a value; also the engine's hash function. */
    public static long mix(long value) {
        long folded = (value ^ (value >>> 32)) * 0xD6E8FEB86659FD93L;
        folded = (folded ^ (folded >>> 32)) * 0xD6E8FEB86659FD93L;
        return folded ^ (folded >>> 32);
    }

    public long nextLong() {
        state += GOLDEN_RATIO;
        return mix(state);
    }

    /** A whole number from 0 up to, but not including, the bound. */
    public int below(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    /** A number from 0 up to, but not including, 1. */
    public double fraction() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    /** An exponentially distributed number with mean 1. */
    public double exponential() {
        return EXPONENTIAL[(int) (nextLong() >>> (Long.SIZE - TABLE_BITS))];
    }
}
