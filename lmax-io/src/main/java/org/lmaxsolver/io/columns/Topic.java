package org.lmaxsolver.io.columns;

import org.lmaxsolver.io.common.Vocabulary;

/**
 * What a header may be about. A topic is only a hint: a column gets its meaning if its contents fit too. Each has its
 * words in the {@link Vocabulary}, which are matched with a {@link Wording#key}.
 */
public enum Topic {
    JOB,
    DUE,
    TIME,
    MACHINE,
    /** A machine, or several of a kind. */
    WORK_CENTRE,
    GROUP,
    ALLOWED,
    RELEASE,
    SETUP,
    FAMILY,
    QUANTITY,
    RATE,
    PREDECESSOR,
    STEP,
    CREW,
    /** How much a job matters, or its mass: first the words for a weight, then those that may be ranks. */
    WEIGHT,
    /** A number that is no time. */
    MEASURE;

    private final String words = Vocabulary.keyOf(this);

    /** Returns how telling the key is of this topic, from 0 down, or -1. */
    int rank(String key) {
        if (key.isEmpty()) {
            return -1;
        }
        if (Character.isDigit(key.charAt(key.length() - 1))) {
            // A job may have "Predecessor 1" and "Predecessor 2"; elsewhere a number makes a machine's name.
            return this == PREDECESSOR && key.length() > "pred".length() ? rank(key.replaceFirst("\\p{Nd}+$", "")) : -1;
        }
        // This spares a file with the usual headers most of the patterns.
        return switch (key) {
            case "job", "due", "time", "machine" -> key.equals(words) ? 0 : -1;
            default -> Vocabulary.rank(words, key);
        };
    }
}
