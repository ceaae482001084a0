package org.lmaxsolver.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: dispatches to a command, and turns every mistake of the user's into a message. */
@Command(
        name = "lmax",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        synopsisSubcommandLabel = "COMMAND",
        description = "Plans jobs on parallel machines so that the latest job is as little late as it can be.",
        footer = {
            "",
            "Exit status: 0 done, 1 a check failed, 2 bad input or usage, 3 an internal fault.",
        })
public final class Main {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int INTERNAL_FAULT = 3;

    private Main() {}

    /** Runs the command and exits with its status. */
    public static void main(String[] args) {
        CtrlC.exit(run(Terminal.ofProcess(), args));
    }

    static int run(Terminal terminal, String... args) {
        CommandLine commandLine = commandLine(terminal, args.length == 0 ? "" : args[0]);
        try {
            if (args.length == 0) {
                commandLine.usage(terminal.err());
                return BAD_INPUT;
            }
            int status = commandLine.execute(args);
            // This also flushes. A command that failed has said why already.
            if (terminal.out().checkError() && status != BAD_INPUT) {
                return report(terminal, new IOException("standard output cannot be written"), List.of(args));
            }
            return status;
        } catch (OutOfMemoryError e) {
            terminal.say("Java's heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB is too small for this; raise it, as in LMAX_OPTS=-Xmx8g");
            return BAD_INPUT;
        } finally {
            CtrlC.release();
        }
    }

    // Without splitQuotedStrings, picocli warns of the inch mark in --ignore 'Bore 2"'.
    @SuppressWarnings("deprecation")
    private static CommandLine commandLine(Terminal terminal, String firstArgument) {
        List<Object> commands = List.of(
                new SolveCommand(terminal),
                new CheckCommand(terminal),
                new CompareCommand(terminal),
                new ConvertCommand(terminal),
                new TemplateCommand(terminal),
                new GenerateCommand(terminal));
        // Building a command's model is most of the start-up time, so only the one that is named gets it.
        List<Object> named = commands.stream()
                .filter(command ->
                        command.getClass().getAnnotation(Command.class).name().equals(firstArgument))
                .toList();
        CommandLine commandLine = new CommandLine(new Main());
        (named.isEmpty() ? commands : named).forEach(commandLine::addSubcommand);
        Converters.register(commandLine);
        return commandLine
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setSplitQuotedStrings(true)
                .setParameterExceptionHandler((mistake, args) -> reportUsage(terminal, mistake))
                .setExecutionExceptionHandler(
                        (failure, line, parsed) -> report(terminal, failure, parsed.originalArgs()));
    }

    private static int reportUsage(Terminal terminal, ParameterException mistake) {
        String hint = "see '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            hint = "did you mean " + unmatched.getSuggestions().get(0) + "? Or " + hint;
        }
        terminal.say(mistake.getMessage() + "; " + hint);
        return BAD_INPUT;
    }

    private static int report(Terminal terminal, Exception failure, List<String> arguments) {
        if (failure instanceof UnclearInput unclear) {
            unclear.report(terminal, arguments);
            return BAD_INPUT;
        }
        if (failure instanceof IOException || failure instanceof UncheckedIOException || failure instanceof Mistake) {
            terminal.say(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
            return BAD_INPUT;
        }
        terminal.say("an internal fault, which is not your doing; please report it with this trace");
        failure.printStackTrace(terminal.err());
        terminal.err().flush();
        return INTERNAL_FAULT;
    }

    /** The version that the build wrote into the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"lmax " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
