package org.lmaxsolver.io;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.lmaxsolver.io.common.Texts;

/**
 * Something that could make a plan wrong for the file that it came from.
 *
 * @param kind {@link #GUESSED}, {@link #LEFT_OUT} or {@link #CONFLICT}; a later release may add kinds
 * @param text one line for the file's author, which also says what to do if the reading is wrong
 * @param options command-line arguments, each option followed by its value, that confirm the reading and so end the
 *     doubt; none if only a change to the file can
 */
public record Assumption(String kind, String text, List<String> options) {
    /** The file could have meant something else. */
    public static final String GUESSED = "guessed";

    /** The plan takes no account of something in the file. */
    public static final String LEFT_OUT = "left out";

    /** The finished plan breaks a rule that was left out. */
    public static final String CONFLICT = "conflict";

    /** Copies the options. */
    public Assumption {
        Objects.requireNonNull(kind, "kind");
        Objects.requireNonNull(text, "text");
        options = List.copyOf(options);
    }

    /** Returns the text, and the options that confirm it, as a report shows them. */
    @Override
    public String toString() {
        String typed = options.stream().map(Texts::argument).collect(Collectors.joining(" "));
        return options.isEmpty() || text.contains(typed) ? text : text + " (to confirm: " + typed + ")";
    }
}
