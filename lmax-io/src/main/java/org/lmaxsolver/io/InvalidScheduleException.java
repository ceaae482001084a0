package org.lmaxsolver.io;

/** A readable schedule file whose plan cannot be carried out: an overlap, a missing job or a forbidden machine. */
public final class InvalidScheduleException extends InvalidFileException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with its one-line message. */
    public InvalidScheduleException(String message) {
        super(message);
    }
}
