package org.lmaxsolver;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.solve.Pipeline;

/**
 * Finds a schedule of least maximum lateness, and proves that it is one. With weights, it minimises the
 * {@linkplain org.lmaxsolver.core.Schedule#objective objective} instead. Among such schedules it then looks for one with
 * little tardiness and few setups; other {@linkplain SolverOptions.Builder#goals goals} can be listed.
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
     * @throws IllegalStateException naming the heuristic, if an added one throws or gives no schedule of this instance;
     *     or naming the goal and the job, if a cost of your own throws or overflows
     * @throws IllegalArgumentException naming the goal, if a listed one could overflow on this instance
     */
    public static Result solve(Instance instance, SolverOptions options) {
        return Pipeline.solve(instance, options, Pipeline.Entry.SOLVE, () -> false);
    }

    /** Balances the machines, as {@link #solveMakespan(Instance, SolverOptions)} does with the default options. */
    public static MakespanResult solveMakespan(Instance instance) {
        return solveMakespan(instance, DEFAULTS);
    }

    /**
     * Solves with {@link org.lmaxsolver.core.Goal#MAKESPAN} as the first goal, ahead of any that the options list. By
     * default the maximum lateness, the total tardiness and the setup time follow it. After a warm start, the moved jobs
     * come second.
     *
     * <p>The makespan is the maximum lateness when every job is due at time 0. Added heuristics and the listener see the
     * instance in that form, so the target, the gap and every lateness that is reported on the way are makespans. All
     * else is as in {@link #solve(Instance, SolverOptions)}.
     */
    public static MakespanResult solveMakespan(Instance instance, SolverOptions options) {
        return new MakespanResult(Pipeline.solve(instance, options, Pipeline.Entry.MAKESPAN, () -> false));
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
        return future.completeAsync(
                () -> Pipeline.solve(instance, options, Pipeline.Entry.SOLVE, future::isDone), executor);
    }
}
