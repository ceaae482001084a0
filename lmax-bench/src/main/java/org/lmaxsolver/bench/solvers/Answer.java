package org.lmaxsolver.bench.solvers;

import java.util.List;
import java.util.Optional;
import org.lmaxsolver.GoalResult;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.core.Schedule;

/**
 * What a solver claims, not yet checked.
 *
 * @param secondsToBest NaN if the solver does not tell
 * @param work Lmax's count of its effort; 0 for a peer
 * @param goals Lmax's value and bound for each goal that it pursued; none for a peer
 */
public record Answer(
        Schedule schedule,
        long lowerBound,
        double seconds,
        double secondsToBest,
        long work,
        long nodes,
        Optional<Certificate> certificate,
        List<GoalResult> goals) {

    /** In place of a bound, from a solver that gives none. */
    public static final long NO_BOUND = Long.MIN_VALUE;

    public Answer(
            Schedule schedule,
            long lowerBound,
            double seconds,
            double secondsToBest,
            long work,
            long nodes,
            Optional<Certificate> certificate) {
        this(schedule, lowerBound, seconds, secondsToBest, work, nodes, certificate, List.of());
    }
}
