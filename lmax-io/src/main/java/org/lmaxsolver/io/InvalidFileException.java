package org.lmaxsolver.io;

import java.io.IOException;

/**
 * A file that cannot be read as it stands. The message is one line for the file's author: the place, the fault, and
 * what would be right. It names options as the command line spells them; {@link ReadOptions} has the same ones.
 */
public sealed class InvalidFileException extends IOException permits InvalidScheduleException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with its one-line message. */
    public InvalidFileException(String message) {
        super(message);
    }
}
