package org.lmaxsolver.proof;

import java.util.Arrays;

/** Remembers states of a search in full, each with a value. It may forget any, which costs only time. */
final class SeenStates {
    private static final int MOST_WORDS = 1 << 21;

    private final int width;

    /** For each place: a tag above 0, the value, and the state. */
    private long[] words;

    private int places = 16;
    private long stored;

    SeenStates(int stateWords) {
        width = stateWords + 2;
        words = new long[places * width];
    }

    /** Returns false if the state has been seen with this tag, and with a value that was no higher. */
    boolean isNew(int tag, long[] state, long value) {
        long hash = tag;
        for (long word : state) {
            hash = (hash + word) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        int at = ((int) hash & (places - 1)) * width;
        if (words[at] == tag
                && words[at + 1] <= value
                && Arrays.equals(words, at + 2, at + width, state, 0, width - 2)) {
            return false;
        }
        words[at] = tag;
        words[at + 1] = value;
        System.arraycopy(state, 0, words, at + 2, width - 2);
        if (4 * ++stored > places && 2 * words.length <= MOST_WORDS) {
            words = Arrays.copyOf(words, 2 * words.length);
            System.arraycopy(words, 0, words, places * width, places * width);
            places *= 2;
        }
        return true;
    }
}
