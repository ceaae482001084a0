package org.lmaxsolver.io.summary;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.lmaxsolver.GoalResult;
import org.lmaxsolver.Result;
import org.lmaxsolver.Status;
import org.lmaxsolver.StopReason;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.Problem;

/**
 * A schedule's value for one goal, and a value that no schedule is below.
 *
 * @param isTraded whether the bound is the proved optimum, and the value is above it only because later goals used
 *     this one's tolerance
 */
public record GoalClaim(Goal goal, long value, long lowerBound, boolean isTraded) {
    public GoalClaim(Goal goal, long value, long lowerBound) {
        this(goal, value, lowerBound, false);
    }

    public static List<GoalClaim> allOf(Result result) {
        List<GoalClaim> claims = new ArrayList<>();
        for (GoalResult each : result.goals()) {
            // The stop reason speaks of the first goal alone.
            boolean isTraded =
                    claims.isEmpty() && result.stopReason() == StopReason.PROVED && each.value() > each.lowerBound();
            claims.add(new GoalClaim(each.goal(), each.value(), each.lowerBound(), isTraded));
        }
        return List.copyOf(claims);
    }

    public boolean isOf(Goal other) {
        return goal.hasSameValueAs(other);
    }

    public boolean isMet() {
        return value == lowerBound;
    }

    public Status status() {
        return isMet() ? Status.OPTIMAL : Status.FEASIBLE;
    }

    /** Returns what people call the goal, in the middle of a sentence. */
    public String label(Instance instance) {
        if (!goal.isBuiltIn()) {
            return goal.name();
        }
        boolean weighted = instance.hasWeights();
        return switch (goal.name()) {
            case "max-lateness" -> weighted ? "maximum weighted lateness" : "maximum lateness";
            case "total-tardiness" -> weighted ? "total weighted tardiness" : "total tardiness";
            case "late-jobs" -> weighted ? "weight of late jobs" : "late jobs";
            default -> goal.name().replace('-', ' ');
        };
    }

    /** Returns the label for the start of a line. A user's own name keeps its spelling. */
    public String heading(Instance instance) {
        String label = label(instance);
        return goal.isBuiltIn() ? Character.toUpperCase(label.charAt(0)) + label.substring(1) : label;
    }

    /** Describes a goal after the first. Its bound holds only under the earlier goals, so it is not called optimal. */
    public String describeAsLater(Instance instance, LongFunction<String> format) {
        return "Then " + label(instance) + ": " + format.apply(value)
                + (isMet() ? " (proved least)" : " (lower bound " + format.apply(lowerBound) + ")");
    }

    public BigDecimal valueInUnits(Problem problem) {
        return problem.scaleOf(goal, value).toUnits(value);
    }

    public BigDecimal boundInUnits(Problem problem) {
        return problem.scaleOf(goal, lowerBound).toUnits(lowerBound);
    }

    /** With decimal weights, a late plan and a bound that is not positive lie in different scales. */
    public BigDecimal gapInUnits(Problem problem) {
        return problem.scaleOf(goal, value).equals(problem.scaleOf(goal, lowerBound))
                ? problem.scaleOf(goal, value).toUnits(value - lowerBound)
                : valueInUnits(problem).subtract(boundInUnits(problem)).stripTrailingZeros();
    }
}
