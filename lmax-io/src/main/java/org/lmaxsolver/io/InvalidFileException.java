package org.lmaxsolver.io;

import java.io.IOException;
import java.util.List;

/**
 * A file that cannot be read as it stands. The message is one line for the file's author: the place, the fault, and
 * what would be right. It names options as the command line spells them; {@link ReadOptions} has the same ones.
 */
public sealed class InvalidFileException extends IOException permits InvalidScheduleException {
    private static final long serialVersionUID = 1L;

    private final String[] details;
    private final String[] suggestedOptions;

    /** Creates the exception with its one-line message. */
    public InvalidFileException(String message) {
        this(message, List.of(message), List.of());
    }

    /** Creates the exception with its one-line message, the same in several lines, and options that would settle it. */
    public InvalidFileException(String message, List<String> details, List<String> suggestedOptions) {
        super(message);
        this.details = details.toArray(String[]::new);
        this.suggestedOptions = suggestedOptions.toArray(String[]::new);
    }

    /** Returns the message laid out for a screen: a line for each thing that is unclear, and for each column. */
    public List<String> details() {
        return List.of(details);
    }

    /**
     * Returns command-line arguments, each option followed by its value, that settle what is unclear; none if the file
     * itself must change. {@link InstanceFiles} has read the file with them. They are guesses for the user to confirm, not to be applied unseen.
     */
    public List<String> suggestedOptions() {
        return List.of(suggestedOptions);
    }
}
