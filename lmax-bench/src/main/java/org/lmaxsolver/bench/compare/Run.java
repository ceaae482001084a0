package org.lmaxsolver.bench.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.lmaxsolver.GoalResult;
import org.lmaxsolver.bench.cases.Case;
import org.lmaxsolver.bench.cases.Reference;
import org.lmaxsolver.bench.solvers.Answer;
import org.lmaxsolver.bench.solvers.Audit;
import org.lmaxsolver.core.Goal;

/**
 * One solver's checked answer to one instance. Amounts are in the unit of the instance's file.
 *
 * @param faults claims that are false
 * @param losses where the answer is worse than the peers' figures in the reference
 */
record Run(
        Case subject,
        Goal goal,
        String solver,
        Answer answer,
        BigDecimal value,
        BigDecimal bound,
        List<String> faults,
        List<String> losses) {

    static Run checked(Case subject, Goal goal, String solver, Answer answer) {
        long lateness = Audit.recompute(subject.instance(), answer.schedule());
        BigDecimal value = subject.inUnits(goal, goal.value(answer.schedule()));
        BigDecimal bound = subject.inUnits(goal, answer.lowerBound());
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
                .ifPresent(proof -> faults.addAll(Audit.certificateFaults(subject.instance(), proof, lateness)));
        for (GoalResult claim : answer.goals()) {
            long actual = claim.goal().value(answer.schedule());
            if (claim.value() != actual || claim.lowerBound() > actual) {
                faults.add(claim.goal() + " is " + actual + " ticks, but is given as " + claim.value()
                        + " with the bound " + claim.lowerBound());
            }
        }
        if (known.peerLower() != null && bound.compareTo(known.peerLower()) < 0) {
            losses.add("bound " + bound + " is below peer_lower " + known.peerLower());
        }
        if (known.peerUpper() != null && value.compareTo(known.peerUpper()) > 0) {
            losses.add("value " + value + " is above peer_upper " + known.peerUpper());
        }
        return new Run(subject, goal, solver, answer, value, bound, List.copyOf(faults), List.copyOf(losses));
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

    /** Of the makespan for the maximum lateness, which can be 0 or negative; else of the value. */
    double gapPercent() {
        if (!hasBound()) {
            return Double.NaN;
        }
        BigDecimal base = goal.equals(Goal.MAX_LATENESS)
                ? subject.inUnits(answer.schedule().makespan())
                : value;
        return proved() ? 0 : 100 * gap().doubleValue() / base.doubleValue();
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
