package org.lmaxsolver.solve;

import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.search.GoalSearch;

/**
 * When each phase of a solve must end for the whole to keep its limit. A phase inherits what those before it leave.
 *
 * @param search the end of the heuristics and the first goal
 * @param laterGoals the end of the other goals
 * @param certificate the end of the search for a better certificate
 * @param explanation the end of the search for a smaller explanation
 */
record PhaseDeadlines(Deadline search, Deadline laterGoals, Deadline certificate, Deadline explanation) {
    /** Building or reading a schedule visits the jobs out of order, so on large instances each is a cache miss. */
    private static final long NANOS_PER_JOB_PASS = 100;

    static PhaseDeadlines of(Deadline end, int jobs, SolverOptions options, Shares shares, boolean isExact) {
        long limit = end.limitNanos();
        long pass = NANOS_PER_JOB_PASS * jobs;
        long share = limit / 100 * 15;
        Deadline explanation = end.earlierBy(options.explain() ? pass : 0);
        Deadline certificate = explanation.earlierBy(options.explain() ? share : 0);
        Deadline laterGoals = certificate.earlierBy(options.certificate() ? share : 0);
        long wrapUp = isExact ? pass : GoalSearch.OVERHEAD_NANOS_PER_JOB * jobs / 2;
        Deadline search = laterGoals.earlierBy(wrapUp + shares.leftBy(0, laterGoals.limitNanos()));
        return new PhaseDeadlines(search, laterGoals, certificate, explanation);
    }
}
