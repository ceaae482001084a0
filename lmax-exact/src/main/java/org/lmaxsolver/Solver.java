package org.lmaxsolver;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.solve.Pipeline;

/**
 * Finds a schedule of least maximum lateness, and proves that it is one. With weights, it minimises the
 * {@linkplain org.lmaxsolver.core.Schedule#objective objective} instead.
 *
 * <pre>{@code
 * Result result = Solver.solve(Instance.of(times, due));
 * long lateness = result.schedule().maxLateness();
 * boolean proved = result.status() == Status.OPTIMAL;
 * }</pre>
 *
 * <p>Reaching a limit is an outcome, not an error: there is always a schedule and a bound. Solves share no state, so
 * any number may run at once, and none leaves a thread behind.
 */
public final class Solver {
    private static final SolverOptions DEFAULTS = SolverOptions.builder().build();

    private Solver() {}

    /** Solves on the calling thread, for at most 10 seconds, with a fixed seed. */
    public static Result solve(Instance instance) {
        return solve(instance, DEFAULTS);
    }

    /**
     * Solves on the calling thread and on any further threads that the options allow. An interrupt cancels the solve
     * and leaves the thread's flag set. What a listener throws ends the solve and is thrown again here.
     *
     * @throws IllegalStateException naming the heuristic, if an added one throws or gives no schedule of this instance
     */
    public static Result solve(Instance instance, SolverOptions options) {
        return Pipeline.solve(instance, options, () -> false);
    }

    /** Balances the machines, as {@link #solveMakespan(Instance, SolverOptions)} does with the default options. */
    public static MakespanResult solveMakespan(Instance instance) {
        return solveMakespan(instance, DEFAULTS);
    }

    /**
     * Finds a schedule in which the last job ends as early as possible, whatever the due dates and weights.
     *
     * <p>That is the least maximum lateness when every job is due at time 0. Added heuristics and the listener see the
     * instance in that form, so the target, the gap and every lateness that is reported on the way are makespans. All
     * else is as in {@link #solve(Instance, SolverOptions)}.
     */
    public static MakespanResult solveMakespan(Instance instance, SolverOptions options) {
        Objects.requireNonNull(instance, "instance");
        return new MakespanResult(
                instance, solve(instance.withoutWeights().withDueDates(new long[instance.jobCount()]), options));
    }

    /**
     * Solves as one task of the executor. The time limit counts from when the task starts.
     *
     * <p>Cancelling the future, or completing it in any other way, stops the solve and discards its result. To stop
     * and keep the best schedule, use a {@link Cancellation}.
     */
    public static CompletableFuture<Result> solveAsync(Instance instance, SolverOptions options, Executor executor) {
        Objects.requireNonNull(instance, "instance");
        Objects.requireNonNull(options, "options");
        var future = new CompletableFuture<Result>();
        return future.completeAsync(() -> Pipeline.solve(instance, options, future::isDone), executor);
    }
}
