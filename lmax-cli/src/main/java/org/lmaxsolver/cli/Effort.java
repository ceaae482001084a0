package org.lmaxsolver.cli;

import java.time.Duration;
import org.lmaxsolver.SolverOptions;
import picocli.CommandLine.Option;

/** The options that say how hard to search, shared by {@code solve} and {@code compare}. */
final class Effort {
    private static final SolverOptions DEFAULTS = SolverOptions.builder().build();
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--time-limit",
            order = 1,
            paramLabel = "TIME",
            description = "Stop after this long, as in 500ms, 30s or 2m. A bare number is seconds. Default: 10s.")
    private Duration timeLimit = DEFAULTS.timeLimit();

    @Option(names = "--threads", order = 2, paramLabel = "N", description = "Default: one for each core.")
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    @Option(names = "--seed", order = 3, paramLabel = "N", description = "Seeds the random choices.")
    private long seed = DEFAULTS.seed();

    Duration timeLimit() {
        return timeLimit;
    }

    SolverOptions.Builder options() {
        return Mistake.blaming(
                "--threads",
                () -> SolverOptions.builder().timeLimit(timeLimit).seed(seed).threads(threads));
    }
}
