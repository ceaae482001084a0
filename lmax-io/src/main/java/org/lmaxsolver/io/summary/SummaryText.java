package org.lmaxsolver.io.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.TimeScale;
import org.lmaxsolver.io.values.Units;

/** The lines that lead a report: one for each goal, and one with the schedule's figures. */
public final class SummaryText {
    private SummaryText() {}

    public static List<String> lines(Problem problem, Schedule schedule, List<GoalClaim> goals) {
        List<String> lines = new ArrayList<>();
        lines.add(describeFirst(problem, goals.get(0)));
        for (GoalClaim later : goals.subList(1, goals.size())) {
            lines.add(later.describeAsLater(problem.instance(), formatOf(problem, later)));
        }
        TimeScale scale = problem.timeScale();
        lines.add(Figure.allOf(schedule).stream()
                .map(figure -> figure.describe(scale::formatLength, scale::formatMoment))
                .collect(Collectors.joining(", ", "In all: ", ".")));
        return List.copyOf(lines);
    }

    private static String describeFirst(Problem problem, GoalClaim first) {
        LongFunction<String> format = formatOf(problem, first);
        String answer = first.heading(problem.instance()) + ": " + format.apply(first.value());
        if (first.isMet()) {
            return answer + " (proved optimal)";
        }
        String bound = format.apply(first.lowerBound());
        String number = first.gapInUnits(problem).toPlainString();
        String gap = problem.scaleOf(first.goal(), first.value())
                .unit()
                .map(unit -> Units.describe(number, unit))
                .orElse(number);
        return first.isTraded()
                ? answer + " (the proved optimum is " + bound + "; later goals used " + gap + " of the tolerance)"
                : answer + " (not proved optimal: lower bound " + bound + ", gap " + gap + ")";
    }

    private static LongFunction<String> formatOf(Problem problem, GoalClaim claim) {
        return value -> problem.scaleOf(claim.goal(), value).formatLength(value);
    }
}
