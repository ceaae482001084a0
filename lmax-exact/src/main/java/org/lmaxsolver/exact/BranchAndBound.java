package org.lmaxsolver.exact;

import java.time.Duration;
import org.lmaxsolver.Result;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.solve.Pipeline;

/**
 * The paper's exact method on its own: the best heuristic gives the incumbent, and a tree with LR II at each node closes
 * the gap. It runs on the calling thread, without the annealing and the later goals of {@link org.lmaxsolver.Solver}, which
 * is the better choice unless you are studying the method. An instance with more jobs than the tables can hold, some
 * thousands, still gets local search, since no tree can cover it.
 */
public final class BranchAndBound {
    private BranchAndBound() {}

    /** Solves for at most ten seconds. */
    public static Result solve(Instance instance) {
        return run(instance, SolverOptions.builder().polish(false).build());
    }

    /** Solves for at most the given time. The result is never worse than the incumbent. */
    public static Result solve(Instance instance, Schedule incumbent, Duration limit) {
        var options = SolverOptions.builder().polish(false).warmStart(incumbent).timeLimit(limit);
        return run(instance, options.build());
    }

    private static Result run(Instance instance, SolverOptions options) {
        return Pipeline.solve(instance, options, Pipeline.Entry.WITHOUT_LOCAL_SEARCH, () -> false);
    }
}
