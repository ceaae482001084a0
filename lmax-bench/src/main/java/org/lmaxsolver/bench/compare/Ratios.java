package org.lmaxsolver.bench.compare;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.GoalResult;
import org.lmaxsolver.bench.report.Sample;
import org.lmaxsolver.bench.report.Table;
import org.lmaxsolver.bench.solvers.LmaxContender;
import org.lmaxsolver.core.Goal;

/** Tables for the goals that are never negative, whose values can be compared as ratios. */
final class Ratios {
    private Ratios() {}

    /** Each solver's values over the best known and over Lmax's. */
    static Table bySolver(List<Run> runs) {
        Map<String, BigDecimal> ours = new HashMap<>();
        runs.stream()
                .filter(run -> run.solver().equals(LmaxContender.NAME))
                .forEach(run -> ours.put(run.subject().name(), run.value()));
        var table = new Table(
                "solver", "known", "value over best known (geometric mean)", "worst", "over lmax (geometric mean)");
        runs.stream()
                .collect(groupingBy(Run::solver, LinkedHashMap::new, toList()))
                .forEach((solver, own) -> {
                    Sample overKnown = Sample.of(
                            own,
                            run -> ratio(run.value(), run.subject().reference().upper()));
                    Sample overOurs = Sample.of(
                            own,
                            run -> ratio(run.value(), ours.get(run.subject().name())));
                    table.add(
                            solver,
                            overKnown.count(),
                            overKnown.geometricMean(),
                            overKnown.max(),
                            overOurs.geometricMean());
                });
        return table;
    }

    /** What Lmax's default goals gave after the maximum lateness. */
    static Table laterGoals(List<Run> runs) {
        var table = new Table(
                "instance",
                "max-lateness",
                "upper",
                "total-tardiness",
                "bound",
                "then-tardiness",
                "ratio",
                "setup-time",
                "bound",
                "late-jobs",
                "total s");
        for (Run run : runs) {
            GoalResult tardiness = later(run, Goal.TOTAL_TARDINESS);
            GoalResult setups = later(run, Goal.SETUP_TIME);
            table.add(
                    run.subject().name(),
                    run.value(),
                    orDash(run.subject().reference().upper()),
                    valueOf(run, Goal.TOTAL_TARDINESS),
                    tardiness == null ? "-" : run.subject().inUnits(tardiness.lowerBound()),
                    orDash(run.subject().reference().thenTardiness()),
                    overThenTardiness(run),
                    valueOf(run, Goal.SETUP_TIME),
                    setups == null ? "-" : run.subject().inUnits(setups.lowerBound()),
                    Goal.LATE_JOBS.value(run.answer().schedule()),
                    run.answer().seconds());
        }
        return table;
    }

    static String laterGoalsSummary(List<Run> runs) {
        Sample ratios = Sample.of(runs, Ratios::overThenTardiness);
        return "Total tardiness over then-tardiness, on " + ratios.count() + " instances: geometric mean "
                + Table.format(ratios.geometricMean()) + ", worst " + Table.format(ratios.max()) + ".\n";
    }

    private static double overThenTardiness(Run run) {
        return ratio(
                valueOf(run, Goal.TOTAL_TARDINESS), run.subject().reference().thenTardiness());
    }

    private static BigDecimal valueOf(Run run, Goal goal) {
        return run.subject().inUnits(goal.value(run.answer().schedule()));
    }

    private static @Nullable GoalResult later(Run run, Goal goal) {
        return run.answer().goals().stream()
                .filter(result -> result.goal().equals(goal))
                .findFirst()
                .orElse(null);
    }

    private static Object orDash(@Nullable BigDecimal known) {
        return known == null ? "-" : known;
    }

    /** Where either is 0, both are raised by 1, so that the instance still counts. */
    private static double ratio(BigDecimal value, @Nullable BigDecimal base) {
        if (base == null) {
            return Double.NaN;
        }
        int shift = value.signum() == 0 || base.signum() == 0 ? 1 : 0;
        return (value.doubleValue() + shift) / (base.doubleValue() + shift);
    }
}
