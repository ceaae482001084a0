package org.lmaxsolver;

import java.time.Duration;
import java.util.Map;
import org.lmaxsolver.solve.SolveStatistics;

/** What a solve cost, and what its heuristics reached. Immutable. */
public sealed interface Statistics permits SolveStatistics {
    /** Returns the time of the whole solve, with later goals, certificate and explanation. */
    Duration elapsed();

    /** Returns how long it took to have any schedule. */
    Duration timeToFirstSchedule();

    /** Returns how long it took to reach the final objective. */
    Duration timeToBestSchedule();

    /** Returns the search's effort over all threads, in the units of {@link SolverOptions.Builder#workLimit}. */
    long work();

    /** Returns the number of branch-and-bound nodes. */
    long nodes();

    /** Returns the first goal's value for each heuristic that ran, and of the "warm start", in the order of running. */
    Map<String, Long> heuristicValues();
}
