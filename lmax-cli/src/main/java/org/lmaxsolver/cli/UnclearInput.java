package org.lmaxsolver.cli;

import java.io.IOException;
import java.util.List;
import org.lmaxsolver.io.InvalidFileException;

/** A refusal of the file of jobs. Only its options have been tried, so only it ends in a command to paste. */
final class UnclearInput extends IOException {
    private static final long serialVersionUID = 1L;

    private final InvalidFileException refusal;

    UnclearInput(InvalidFileException refusal) {
        super(refusal.getMessage(), refusal);
        this.refusal = refusal;
    }

    /** Prints the questions, and the command that was run with the options that would settle them. */
    void report(Terminal terminal, List<String> arguments) {
        refusal.details().forEach(terminal::say);
        String command = ShellCommand.with(arguments, refusal.suggestedOptions());
        // With a control character replaced, the command would be another one.
        if (!refusal.suggestedOptions().isEmpty() && command.equals(TextTable.printable(command))) {
            terminal.say("if these guesses are right, run:");
            terminal.err().println("  " + command);
            terminal.err().flush();
        }
    }
}
