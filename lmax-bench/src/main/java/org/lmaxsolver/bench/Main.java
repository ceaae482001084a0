package org.lmaxsolver.bench;

import java.io.IOException;
import org.lmaxsolver.bench.compare.CompareCommand;
import org.lmaxsolver.bench.micro.MicroCommand;
import org.lmaxsolver.bench.soak.SoakCommand;
import org.lmaxsolver.bench.studies.PaperCommand;
import org.lmaxsolver.bench.studies.ProofsCommand;
import org.lmaxsolver.bench.studies.ReadCommand;
import org.lmaxsolver.bench.studies.ReplanCommand;
import org.lmaxsolver.bench.studies.ScalingCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Runs one benchmark. The exit status is 1 if Lmax gave a wrong answer or failed, and 2 for bad input. */
@Command(
        name = "lmax-bench",
        description = "Benchmarks and the soak test of Lmax. Times are in seconds.",
        scope = ScopeType.INHERIT,
        showDefaultValues = true,
        sortOptions = false,
        usageHelpWidth = 120,
        subcommands = {
            CompareCommand.class,
            ProofsCommand.class,
            ScalingCommand.class,
            PaperCommand.class,
            ReplanCommand.class,
            ReadCommand.class,
            SoakCommand.class,
            MicroCommand.class
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((exception, command, parsed) -> {
                    if (exception instanceof IOException || exception instanceof IllegalArgumentException) {
                        command.getErr().println("lmax-bench: " + exception);
                        return ExitCode.USAGE;
                    }
                    throw exception;
                });
    }
}
