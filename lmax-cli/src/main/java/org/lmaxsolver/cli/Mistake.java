package org.lmaxsolver.cli;

import java.util.function.Supplier;

/** Options that make no sense, alone or together. It is shown as one line, with exit status 2. */
final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Mistake(String message) {
        super(message);
    }

    /** Runs a step that hands an option's value to the library, and blames that option if it is refused. */
    static <T> T blaming(String option, Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException e) {
            throw new Mistake(option + ": " + e.getMessage());
        }
    }
}
