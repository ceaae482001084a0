package org.lmaxsolver.io.common;

import java.util.List;
import java.util.Locale;

/** What a column can stand for. The {@link Vocabulary} lists the headers that say so whatever the column holds. */
public enum ColumnRole {
    JOB,
    DUE,
    TIME,
    MACHINE,
    PIN,
    START,
    END,
    RELEASE,
    FAMILY,
    SETUP,
    ALLOWED,
    QUANTITY,
    RATE,
    WEIGHT;

    @SuppressWarnings("ImmutableEnumChecker") // the list is immutable
    private final List<String> keys = Vocabulary.list("role." + label());

    /** Returns the place of a header's key among this role's synonyms, or -1. */
    public int rank(String key) {
        return keys.indexOf(key);
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String option() {
        return "--" + label() + "-column";
    }
}
