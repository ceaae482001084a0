package org.lmaxsolver.engine.assignment;

import java.util.Optional;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.assignment.load.LoadBound;
import org.lmaxsolver.engine.assignment.load.LoadRelaxation;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * LR I as the paper has it: a multiplier for every job and machine where memory allows, and no pair left out.
 *
 * @param unrounded the bound before rounding up, in the caller's units
 */
public record LinearBound(Certificate certificate, double unrounded) {
    private static final int MOST_WEIGHTS = 1 << 18;
    private static final int LAST_DOUBLINGS = 12;
    private static final int STEPS_PER_STAGE = 40;

    /** Every pair fits this target. */
    private static final long ANY_LATENESS = Instance.MAX_VALUE;

    /** Empty if it finds nothing above the structural bound. At least one job must have a due date. */
    public static Optional<LinearBound> of(Instance instance, Supervisor supervisor) {
        Optional<LinearBound> best = Optional.empty();
        try {
            var meter = new WorkMeter(supervisor, false);
            var reduction = new Reduction(instance, meter);
            long cells = (long) reduction.jobCount() * reduction.types().count();
            var relaxation = new LoadRelaxation(reduction, (int) (1 + cells / MOST_WEIGHTS), meter);
            for (int doublings = 1; doublings <= LAST_DOUBLINGS; doublings++) {
                // The first stage only tries equal weights, so that a short limit still gives a bound.
                for (int step = 0; step < (doublings == 1 ? 1 : STEPS_PER_STAGE); step++) {
                    relaxation.evaluate(doublings, ANY_LATENESS);
                    relaxation.adjust(doublings);
                }
                double known = best.map(LinearBound::unrounded).orElse(Double.NEGATIVE_INFINITY);
                Optional<LinearBound> found = relaxation
                        .takeBound(reduction.structuralBound() + 1, ANY_LATENESS)
                        .filter(bound -> bound.value() > reduction.structuralBound())
                        .map(bound -> inCallerUnits(bound, reduction))
                        .filter(bound -> bound.unrounded > known);
                best = found.isPresent() ? found : best;
            }
        } catch (WorkMeter.Stop stop) {
            // The best bound so far stands.
        }
        return best;
    }

    private static LinearBound inCallerUnits(LoadBound bound, Reduction reduction) {
        Certificate certificate = bound.certificate();
        return new LinearBound(certificate, certificate.lowerBound() - bound.roundedUpBy() * reduction.callerAmount(1));
    }
}
