package org.lmaxsolver.bench.studies;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.lmaxsolver.Result;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.bench.cases.Case;
import org.lmaxsolver.bench.cases.CaseOptions;
import org.lmaxsolver.bench.cases.Shape;
import org.lmaxsolver.bench.report.Sample;
import org.lmaxsolver.bench.report.Table;
import org.lmaxsolver.bench.solvers.Audit;
import org.lmaxsolver.bench.solvers.Seconds;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.exact.LagrangeanBound;
import org.lmaxsolver.heuristics.Combined;
import org.lmaxsolver.heuristics.DeMortonA;
import org.lmaxsolver.heuristics.DeMortonB;
import org.lmaxsolver.heuristics.DeMortonC;
import org.lmaxsolver.heuristics.EarliestDueDate;
import org.lmaxsolver.heuristics.Heuristic;
import org.lmaxsolver.heuristics.LongestProcessingTime;
import org.lmaxsolver.heuristics.OpportunityCost;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Repeats the experiment of Ahn, Lee and Shim on instances of their sizes and distributions. */
@Command(name = "paper", description = "Repeat the paper's experiment on heuristics and bounds, beside its figures.")
public final class PaperCommand implements Callable<Integer> {
    /** C comes last: the paper did not measure it, so it is no rival for a win. */
    private static final List<Heuristic> HEURISTICS = List.of(
            new EarliestDueDate(),
            new LongestProcessingTime(),
            new DeMortonA(),
            new DeMortonB(),
            new OpportunityCost(),
            new Combined(),
            new DeMortonC());

    private static final int SA = 5;
    private static final int C = 6;
    private static final Map<String, Double> PUBLISHED_DEVIATION =
            Map.of("EDD", 17.57, "LPT", 38.08, "A", 6.86, "B", 10.28, "S", 21.54, "SA", 3.05);

    /** Reference values of the linear relaxation are rounded to four places. */
    private static final double LP_ROUNDING = 1e-4;

    @Mixin
    CaseOptions source = new CaseOptions();

    @Option(names = "--limit", description = "Seconds for each solve and each bound.")
    double limit = 10;

    private record Trial(Case subject, long optimum, List<Long> values, LagrangeanBound first, LagrangeanBound second) {
        long bestRival() {
            return values.subList(0, C).stream().min(Long::compare).orElseThrow();
        }

        /** How far LR I, before rounding, is below the linear relaxation; NaN if that is not known. */
        double lpShortfall() {
            BigDecimal lp = subject.reference().lp();
            return lp == null ? Double.NaN : lp.doubleValue() - first.unrounded() / subject.ticksPerUnit();
        }
    }

    @Override
    public Integer call() throws IOException {
        Duration duration = Seconds.toDuration(limit);
        List<Trial> trials = new ArrayList<>();
        for (Case subject : source.load(shapes())) {
            Instance instance = subject.instance();
            Result result = Solver.solve(
                    instance,
                    SolverOptions.builder()
                            .goals(Goal.MAX_LATENESS)
                            .timeLimit(duration)
                            .build());
            if (result.gap() != 0) {
                System.out.println("Left out, as its optimum was not proved in time: " + subject.name());
                continue;
            }
            trials.add(new Trial(
                    subject,
                    Audit.recompute(instance, result.schedule()),
                    HEURISTICS.stream()
                            .map(heuristic -> Audit.recompute(instance, heuristic.schedule(instance)))
                            .toList(),
                    LagrangeanBound.relaxDueDates(instance, duration),
                    LagrangeanBound.relaxAssignments(instance, duration)));
        }
        System.out.println(trials.size() + " instances. Percentages are over the "
                + count(trials, trial -> trial.optimum() > 0) + " with a positive optimum."
                + " A win is a value at least as good as each of EDD, LPT, A, B, S and SA.\n");
        System.out.println(heuristicTable(trials).markdown());
        System.out.println(boundTable(trials).markdown());
        long withLp = count(trials, trial -> !Double.isNaN(trial.lpShortfall()));
        if (withLp > 0) {
            System.out.println("LR I is within 0.5 of the linear relaxation on "
                    + count(trials, trial -> trial.lpShortfall() <= 0.5) + " of " + withLp + ".");
        }
        List<Trial> faulty = trials.stream().filter(PaperCommand::isFaulty).toList();
        System.out.println("Bounds above the optimum or the relaxation, or heuristics below the optimum: "
                + faulty.stream().map(trial -> trial.subject().name()).toList());
        return faulty.isEmpty() ? 0 : 1;
    }

    private static boolean isFaulty(Trial trial) {
        return Math.max(trial.first().value(), trial.second().value()) > trial.optimum()
                || trial.lpShortfall() < -LP_ROUNDING
                || trial.values().stream().anyMatch(value -> value < trial.optimum());
    }

    private static Table heuristicTable(List<Trial> trials) {
        var table = new Table(
                "heuristic", "mean excess", "mean deviation %", "paper's %", "optimal", "wins", "paper's wins");
        List<Trial> positive =
                trials.stream().filter(trial -> trial.optimum() > 0).toList();
        for (int index = 0; index < HEURISTICS.size(); index++) {
            int own = index;
            ToLongFunction<Trial> excess = trial -> trial.values().get(own) - trial.optimum();
            String name = HEURISTICS.get(index).name();
            table.add(
                    name,
                    mean(trials, excess),
                    Sample.of(positive, trial -> 100.0 * excess.applyAsLong(trial) / trial.optimum())
                            .mean(),
                    PUBLISHED_DEVIATION.getOrDefault(name, Double.NaN),
                    count(trials, trial -> excess.applyAsLong(trial) == 0),
                    count(trials, trial -> trial.values().get(own) <= trial.bestRival()),
                    index == SA ? "28 of 30" : "-");
        }
        return table;
    }

    private static Table boundTable(List<Trial> trials) {
        var table = new Table(
                "bound",
                "mean shortfall",
                "meets SA",
                "meets the best heuristic",
                "meets the optimum",
                "paper's meets");
        addBound(table, trials, "LR I", trial -> trial.first().value(), "15 of 30");
        addBound(table, trials, "LR II", trial -> trial.second().value(), "-");
        return table;
    }

    private static void addBound(
            Table table, List<Trial> trials, String name, ToLongFunction<Trial> bound, String published) {
        table.add(
                name,
                mean(trials, trial -> trial.optimum() - bound.applyAsLong(trial)),
                count(
                        trials,
                        trial -> bound.applyAsLong(trial) == trial.values().get(SA)),
                count(trials, trial -> trial.values().contains(bound.applyAsLong(trial))),
                count(trials, trial -> bound.applyAsLong(trial) == trial.optimum()),
                published);
    }

    private static double mean(List<Trial> trials, ToLongFunction<Trial> amount) {
        return Sample.of(trials, trial -> trial.subject()
                        .inUnits(amount.applyAsLong(trial))
                        .doubleValue())
                .mean();
    }

    private static long count(List<Trial> trials, Predicate<Trial> test) {
        return trials.stream().filter(test).count();
    }

    /** The paper's thirty sizes. */
    private static List<Shape> shapes() {
        List<Shape> shapes = new ArrayList<>();
        for (int jobs = 10; jobs <= 50; jobs += 10) {
            List<Integer> machineCounts =
                    switch (jobs) {
                        case 10 -> List.of(2, 3, 4);
                        case 20 -> List.of(2, 3, 4, 5, 6, 10);
                        default -> List.of(2, 3, 4, 5, 6, 8, 10);
                    };
            for (int machines : machineCounts) {
                shapes.add(new Shape("paper", jobs, machines, "wide"));
            }
        }
        return shapes;
    }
}
