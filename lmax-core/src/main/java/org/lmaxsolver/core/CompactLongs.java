package org.lmaxsolver.core;

import java.util.Arrays;

/** An array of {@code long} values that takes half the memory for as long as they all fit an {@code int}. */
final class CompactLongs {
    private static final int[] NO_INTS = {};
    private static final long[] NO_LONGS = {};

    private int[] narrow = NO_INTS;
    private long[] wide = NO_LONGS;

    CompactLongs(int length, boolean needsLongs) {
        if (needsLongs) {
            wide = new long[length];
        } else {
            narrow = new int[length];
        }
    }

    int length() {
        return narrow.length + wide.length;
    }

    long bytes() {
        return 4L * narrow.length + 8L * wide.length;
    }

    long get(int index) {
        int[] ints = narrow;
        return ints.length != 0 ? ints[index] : wide[index];
    }

    void set(int index, long value) {
        if (narrow.length != 0) {
            if (value == (int) value) {
                narrow[index] = (int) value;
                return;
            }
            wide = Arrays.stream(narrow).asLongStream().toArray();
            narrow = NO_INTS;
        }
        wide[index] = value;
    }

    void resize(int length) {
        if (wide.length != 0) {
            wide = Arrays.copyOf(wide, length);
        } else {
            narrow = Arrays.copyOf(narrow, length);
        }
    }

    CompactLongs copy() {
        var copy = new CompactLongs(0, false);
        copy.narrow = narrow.clone();
        copy.wide = wide.clone();
        return copy;
    }

    boolean hasSameValues(CompactLongs that) {
        boolean same = length() == that.length();
        for (int index = 0; same && index < length(); index++) {
            same = get(index) == that.get(index);
        }
        return same;
    }
}
