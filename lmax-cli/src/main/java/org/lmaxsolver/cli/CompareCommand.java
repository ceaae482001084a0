package org.lmaxsolver.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.lmaxsolver.Cancellation;
import org.lmaxsolver.Result;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.exact.LagrangeanBound;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.ScheduleReport;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code lmax compare}. */
@Command(
        name = "compare",
        description = {
            "Shows every heuristic, every lower bound and the solver side by side.",
            "Each gets the time limit. Example: lmax compare orders.csv --time-limit 2s"
        })
final class CompareCommand implements Callable<Integer> {
    private static final String CUT_SHORT = "stopped early";

    /** What one method reached. */
    private record Entry(String method, long value, Duration elapsed, String remark) {}

    private final Terminal terminal;
    private final List<Entry> schedules = new ArrayList<>();
    private final List<Entry> bounds = new ArrayList<>();

    @Parameters(paramLabel = "FILE", description = Input.FILE_HELP)
    private Path file = Path.of("-");

    @Mixin
    private Effort effort = new Effort();

    @ArgGroup(validate = false, heading = Input.HEADING)
    private Input input = new Input();

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        SolverOptions.Builder options = effort.options().polish(false);
        Objective objective = Objective.byDefault(input.read(file, terminal));
        Result result = CtrlC.cancels(cancellation -> runAll(objective, options, cancellation));
        schedules.add(new Entry(
                "solver", result.schedule().objective(), result.statistics().elapsed(), ""));
        bounds.add(new Entry("solver", result.lowerBound(), result.statistics().elapsed(), ""));
        print(objective);
        return Main.DONE;
    }

    private Result runAll(Objective objective, SolverOptions.Builder options, Cancellation cancellation) {
        Instance instance = objective.asLateness();
        Result result;
        try (ProgressLine progress = ProgressLine.start(terminal, objective)) {
            result = Solver.solve(
                    instance,
                    options.cancellation(cancellation).listener(progress).build());
        }
        for (NamedHeuristic heuristic : NamedHeuristic.values()) {
            if (!cancellation.isCancelled() && heuristic.suits(instance)) {
                NamedHeuristic.Run run = heuristic.run(instance, effort.timeLimit(), cancellation);
                String remark = run.cutShort() ? CUT_SHORT : "";
                schedules.add(new Entry(heuristic.toString(), run.schedule().objective(), run.elapsed(), remark));
            }
        }
        Duration limit = effort.timeLimit();
        addBound("structural", cancellation, () -> ScheduleReport.of(Problem.of(instance), result.schedule())
                .lowerBound());
        addBound("LR I", cancellation, () -> LagrangeanBound.relaxDueDates(instance, limit)
                .value());
        addBound("LR II", cancellation, () -> LagrangeanBound.relaxAssignments(instance, limit)
                .value());
        return result;
    }

    private void addBound(String method, Cancellation cancellation, Supplier<Long> bound) {
        if (!cancellation.isCancelled()) {
            long began = System.nanoTime();
            long value = CtrlC.interrupts(cancellation, bound);
            Duration elapsed = Duration.ofNanos(System.nanoTime() - began);
            boolean cutShort = cancellation.isCancelled() || elapsed.compareTo(effort.timeLimit()) >= 0;
            bounds.add(new Entry(method, value, elapsed, cutShort ? CUT_SHORT : ""));
        }
    }

    private void print(Objective objective) {
        long best = schedules.stream().mapToLong(Entry::value).min().orElseThrow();
        long bound = bounds.stream().mapToLong(Entry::value).max().orElseThrow();
        TextTable table = new TextTable("lrrrl");
        table.addNote("Best " + objective.name() + ": " + objective.format(best)
                + (best == bound ? " (proved optimal)" : " (not proved optimal)"));
        addEntries(table, "schedule", schedules, best, objective);
        addEntries(table, "lower bound", bounds, best, objective);
        table.print(terminal.out());
    }

    private static void addEntries(TextTable table, String kind, List<Entry> entries, long best, Objective objective) {
        table.addNote("");
        table.add(List.of(kind, "value", "from best", "time"));
        for (Entry entry : entries) {
            table.add(List.of(
                    entry.method,
                    objective.inUnits(entry.value).toPlainString(),
                    (entry.value > best ? "+" : "")
                            + objective.between(best, entry.value).toPlainString(),
                    TextReport.seconds(entry.elapsed),
                    entry.remark));
        }
    }
}
