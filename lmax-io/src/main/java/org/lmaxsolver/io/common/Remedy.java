package org.lmaxsolver.io.common;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.lmaxsolver.io.InvalidFileException;

/** An option, with our best guess at its value, that would settle something unclear in a file. */
public record Remedy(String option, String value) {
    /** A value that an option would settle. Its message continues a sentence that starts with the value. */
    public static final class UnclearValueException extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        private final String option;
        private final String value;

        UnclearValueException(String message, Remedy remedy) {
            super(message);
            option = remedy.option;
            value = remedy.value;
        }
    }

    /** Suggests that the plan begins this morning. */
    public static Remedy startToday() {
        return new Remedy("--start", LocalDate.now(ZoneId.systemDefault()) + "T08:00");
    }

    /** Returns the refusal of a value, which {@code subject} places and quotes, with any remedy that it has. */
    public static InvalidFileException refusalOf(String subject, IllegalArgumentException fault) {
        String message = subject + " " + fault.getMessage();
        return fault instanceof UnclearValueException unclear
                ? new Remedy(unclear.option, unclear.value).refusal(message)
                : new InvalidFileException(message);
    }

    public InvalidFileException refusal(String message) {
        return new InvalidFileException(message, List.of(message), List.of(option, value));
    }

    public IllegalArgumentException unclear(String message) {
        return new UnclearValueException(message, this);
    }
}
