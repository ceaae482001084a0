package org.lmaxsolver.bench.micro;

import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the JMH benchmarks, each in a fork of the JVM that runs this command, with no flags added. */
@Command(name = "micro", description = "Run the JMH benchmarks of the tables, moves, labels and heuristics.")
public final class MicroCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "REGEX",
            description = "Which to run, such as table, move, sequence or heuristic.")
    String pattern = ".*";

    @Option(names = "--millis", description = "The length of an iteration; three warm up and five are measured.")
    int millis = 250;

    @Option(names = "--forks", description = "JVMs for each benchmark.")
    int forks = 1;

    @Override
    public Integer call() throws RunnerException {
        var options = new OptionsBuilder()
                .include("(?i)" + pattern)
                .forks(forks)
                .warmupIterations(3)
                .warmupTime(TimeValue.milliseconds(millis))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(millis))
                .shouldFailOnError(true)
                .build();
        try {
            new Runner(options).run();
        } catch (NoBenchmarksException e) {
            throw new IllegalArgumentException("no benchmark matches '" + pattern + "'", e);
        }
        return 0;
    }
}
