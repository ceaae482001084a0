package org.lmaxsolver.proof;

/** Ends a check: the text is malformed, or a step does not follow. */
final class InvalidStep extends RuntimeException {
    private static final long serialVersionUID = 1L;

    InvalidStep(String reason) {
        super(reason, null, false, false);
    }

    static void unless(boolean holds, String reason) {
        if (!holds) {
            throw new InvalidStep(reason);
        }
    }
}
