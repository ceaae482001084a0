package org.lmaxsolver.solve;

import java.util.Optional;
import org.lmaxsolver.Explanation;
import org.lmaxsolver.Result;
import org.lmaxsolver.Statistics;
import org.lmaxsolver.Status;
import org.lmaxsolver.StopReason;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.proof.Proof;

/** The one implementation of {@link Result}, kept out of the API so that results can grow. */
public record SolveResult(
        StopReason stopReason,
        Schedule schedule,
        long lowerBound,
        boolean targetMissed,
        Statistics statistics,
        Optional<Explanation> explanation,
        Optional<Certificate> certificate,
        Optional<Proof> proof)
        implements Result {
    @Override
    public Status status() {
        return gap() == 0 ? Status.OPTIMAL : Status.FEASIBLE;
    }

    @Override
    public long gap() {
        return objective() - lowerBound;
    }

    @Override
    public String toString() {
        return status() + " (" + stopReason + "): "
                + SolveProgress.nameOfValue(schedule.instance().hasWeights()) + objective() + ", lower bound "
                + lowerBound;
    }
}
