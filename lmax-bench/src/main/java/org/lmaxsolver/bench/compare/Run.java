package org.lmaxsolver.bench.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.lmaxsolver.bench.cases.Case;
import org.lmaxsolver.bench.cases.Reference;
import org.lmaxsolver.bench.solvers.Answer;
import org.lmaxsolver.bench.solvers.Audit;

/**
 * One solver's checked answer to one instance. Amounts are in the unit of the instance's file.
 *
 * @param faults claims that are false
 * @param losses where the answer is worse than the peers' figures in the reference
 */
record Run(
        Case subject,
        String solver,
        Answer answer,
        BigDecimal value,
        BigDecimal bound,
        List<String> faults,
        List<String> losses) {

    static Run checked(Case subject, String solver, Answer answer) {
        long ticks = Audit.recompute(subject.instance(), answer.schedule());
        BigDecimal value = subject.inUnits(ticks);
        BigDecimal bound = subject.inUnits(answer.lowerBound());
        Reference known = subject.reference();
        List<String> faults = new ArrayList<>();
        List<String> losses = new ArrayList<>();
        if (bound.compareTo(value) > 0) {
            faults.add("bound " + bound + " is above its own value " + value);
        }
        if (known.upper() != null && bound.compareTo(known.upper()) > 0) {
            faults.add("bound " + bound + " is above the known value " + known.upper());
        }
        if (known.lower() != null && value.compareTo(known.lower()) < 0) {
            faults.add("value " + value + " is below the known bound " + known.lower());
        }
        answer.certificate()
                .ifPresent(proof -> faults.addAll(Audit.certificateFaults(subject.instance(), proof, ticks)));
        if (known.peerLower() != null && bound.compareTo(known.peerLower()) < 0) {
            losses.add("bound " + bound + " is below peer_lower " + known.peerLower());
        }
        if (known.peerUpper() != null && value.compareTo(known.peerUpper()) > 0) {
            losses.add("value " + value + " is above peer_upper " + known.peerUpper());
        }
        return new Run(subject, solver, answer, value, bound, List.copyOf(faults), List.copyOf(losses));
    }

    boolean hasBound() {
        return answer.lowerBound() != Answer.NO_BOUND;
    }

    /** A figure that rests on the bound, or a dash without one. */
    Object ifBounded(Object figure) {
        return hasBound() ? figure : "-";
    }

    boolean proved() {
        return gap().signum() == 0;
    }

    double secondsToProof() {
        return proved() ? answer.seconds() : Double.NaN;
    }

    BigDecimal gap() {
        return value.subtract(bound);
    }

    double gapPercentOfMakespan() {
        if (!hasBound()) {
            return Double.NaN;
        }
        return proved()
                ? 0
                : 100
                        * gap().doubleValue()
                        / subject.inUnits(answer.schedule().makespan()).doubleValue();
    }

    /** NaN unless a positive best value is known. */
    double percentAboveBestKnown() {
        BigDecimal best = subject.reference().upper();
        return best == null ? Double.NaN : percentAbove(best);
    }

    double percentAbove(BigDecimal best) {
        return best.signum() <= 0 ? Double.NaN : 100 * value.subtract(best).doubleValue() / best.doubleValue();
    }

    boolean provedByCertificate() {
        return answer.certificate()
                .filter(proof -> proof.lowerBound() == answer.schedule().objective())
                .isPresent();
    }

    String label() {
        return solver + " on " + subject.name();
    }
}
