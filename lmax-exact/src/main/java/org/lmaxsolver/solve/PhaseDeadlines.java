package org.lmaxsolver.solve;

import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.engine.runtime.Deadline;

/**
 * When each phase of a solve must end for the whole to keep its limit. A phase inherits what those before it leave.
 *
 * @param search the end of the heuristics and the engine
 * @param polishStart the last moment at which polish is worth starting
 * @param polish the end of the polishing moves, which leaves time to build their schedule
 * @param certificate the end of the search for a better certificate
 * @param explanation the end of the search for a smaller explanation
 */
record PhaseDeadlines(
        Deadline search, Deadline polishStart, Deadline polish, Deadline certificate, Deadline explanation) {
    /** Building or reading a schedule visits the jobs out of order, so on large instances each is a cache miss. */
    private static final long NANOS_PER_JOB_PASS = 100;

    private static final long MAX_TARDINESS_NANOS = 100_000_000;
    private static final long MAX_STABILITY_NANOS = 1_000_000_000;

    static PhaseDeadlines of(Deadline end, int jobs, SolverOptions options) {
        long limit = end.limitNanos();
        long pass = NANOS_PER_JOB_PASS * jobs;
        long share = limit / 100 * 15;
        Deadline explanation = end.earlierBy(options.explain() ? pass : 0);
        Deadline certificate = explanation.earlierBy(options.explain() ? share : 0);
        Deadline polished = certificate.earlierBy(options.certificate() ? share : 0);
        long moves = options.warmStart().isPresent()
                ? Math.min(limit / 5, MAX_STABILITY_NANOS)
                : Math.min(limit / 50, MAX_TARDINESS_NANOS);
        long polishing = options.polish() && 8 * pass <= limit / 8 ? 8 * pass + moves : 0;
        return new PhaseDeadlines(
                polished.earlierBy(pass + polishing),
                polished.earlierBy(5 * pass),
                polished.earlierBy(3 * pass),
                certificate,
                explanation);
    }
}
