package org.lmaxsolver.engine.assignment.kind;

import java.util.Arrays;
import org.lmaxsolver.engine.runtime.SplitMix;

/** Remembers recent states in full. A new one takes the place of any that has its hash, and the store grows with use. */
final class VisitedStates {
    private static final int MOST_WORDS = 1 << 20;
    private static final int FIRST_PLACES = 256;

    private final int width;
    /** A stage above 0, then the machines' times. */
    private long[] words;

    private int places = FIRST_PLACES;
    private long stored;

    VisitedStates(int machines) {
        width = machines + 1;
        words = new long[places * width];
    }

    /** Returns false if the state is remembered already. */
    boolean add(int stage, long[] times) {
        long hash = stage;
        for (long time : times) {
            hash = hash * 0x9E3779B97F4A7C15L + time;
        }
        int at = (int) (SplitMix.mix(hash) & (places - 1)) * width;
        if (words[at] == stage && Arrays.equals(words, at + 1, at + width, times, 0, times.length)) {
            return false;
        }
        words[at] = stage;
        System.arraycopy(times, 0, words, at + 1, times.length);
        if (++stored == places && 2 * words.length <= MOST_WORDS) {
            // Each state stands in both halves, one of which is its new place.
            words = Arrays.copyOf(words, 2 * words.length);
            System.arraycopy(words, 0, words, places * width, places * width);
            places *= 2;
        }
        return true;
    }
}
