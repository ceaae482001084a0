package org.lmaxsolver.bench.solvers;

import java.time.Duration;
import java.util.function.Supplier;
import org.lmaxsolver.Result;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Instance;

/** Lmax, timed from outside over the whole call. */
public final class LmaxContender implements Contender {
    public static final String NAME = "lmax";

    private final Supplier<SolverOptions.Builder> options;

    public LmaxContender(Supplier<SolverOptions.Builder> options) {
        this.options = options;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Answer solve(Instance instance, Duration limit) {
        SolverOptions limited = options.get().timeLimit(limit).build();
        long start = System.nanoTime();
        Result result = Solver.solve(instance, limited);
        double seconds = Seconds.since(start);
        return new Answer(
                result.schedule(),
                result.lowerBound(),
                seconds,
                Seconds.of(result.statistics().timeToBestSchedule()),
                result.statistics().work(),
                result.statistics().nodes(),
                result.certificate(),
                result.goals());
    }
}
