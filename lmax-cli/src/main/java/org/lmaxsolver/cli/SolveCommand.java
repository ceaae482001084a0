package org.lmaxsolver.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.MakespanResult;
import org.lmaxsolver.Result;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.io.FileFormat;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.ScheduleFiles;
import org.lmaxsolver.io.ScheduleReport;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lmax solve}. */
@Command(
        name = "solve",
        description = {
            "Finds the plan with the least maximum lateness, or the best for --goals, and proves it if time allows.",
            "Example: lmax solve orders.xlsx --output plan.html"
        })
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = Input.FILE_HELP)
    private Path file = Path.of("-");

    @Option(
            names = "--goals",
            order = 0,
            paramLabel = "GOALS",
            description = "What to make least, in order, from max-lateness, total-tardiness, late-jobs, setup-time,"
                    + " makespan and moved-jobs. A tolerance such as +2h or +10%% lets later goals use some of a goal."
                    + " Default: max-lateness,total-tardiness,setup-time.")
    private @Nullable String goalNames;

    @Mixin
    private Effort effort = new Effort();

    @Option(
            names = "--stall-limit",
            order = 4,
            paramLabel = "TIME",
            description = "End the search for a goal once it has gained nothing for this long.")
    private @Nullable Duration stallLimit;

    @Option(
            names = "--work-limit",
            order = 4,
            paramLabel = "N",
            description = "Stop after N units of effort, each about a microsecond. Repeats exactly on one thread.")
    private @Nullable Long workLimit;

    @Option(names = "--target", order = 5, paramLabel = "L", description = "Stop once the first goal is at L or less.")
    private @Nullable String target;

    @Option(
            names = "--gap",
            order = 6,
            paramLabel = "G",
            description = "Stop once the first goal is within G of its lower bound.")
    private @Nullable String gap;

    @Option(
            names = "--heuristic",
            order = 7,
            paramLabel = "NAME",
            description = "Run just this heuristic: ${COMPLETION-CANDIDATES}.")
    private @Nullable NamedHeuristic heuristic;

    @Option(names = "--format", order = 8, paramLabel = "text|json|csv", description = "What to print. Default: text.")
    private Format format = Format.TEXT;

    @Option(
            names = {"-o", "--output"},
            order = 9,
            paramLabel = "FILE",
            description = "Also write the plan as .csv, .tsv, .json, .xlsx, .svg or .html. May be repeated.")
    private List<Path> outputs = new ArrayList<>();

    @Option(names = "--explain", order = 10, description = "Name the jobs and machines that force the result.")
    private boolean explain;

    @Option(
            names = "--warm-start",
            order = 11,
            paramLabel = "SCHEDULE",
            description = "Start from an earlier plan, and keep its machines and order where that costs nothing.")
    private @Nullable Path warmStart;

    @Mixin
    private Evidence evidence = new Evidence();

    @ArgGroup(validate = false, heading = Input.HEADING)
    private Input input = new Input();

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        GoalList goals = GoalList.parse(goalNames);
        checkOptions(goals);
        Problem problem = input.read(file, terminal);
        Objective first = goals.first(problem);
        if (!goals.isGiven() && first.is(Goal.MAKESPAN)) {
            terminal.say(
                    "no job has a due date, so the plan finishes everything as early as possible: the least makespan"
                            + (problem.instance().hasWeights() ? ", whatever the weights" : ""));
        }
        boolean written = heuristic == null ? search(goals, first) : runAlone(heuristic, first);
        return written ? Main.DONE : Main.BAD_INPUT;
    }

    private void checkOptions(GoalList goals) throws IOException {
        outputs.forEach(output -> Mistake.blaming("--output", () -> Outputs.formOf(output, format)));
        List<Path> written =
                Stream.concat(outputs.stream(), evidence.files().stream()).toList();
        evidence.check(goals);
        goals.requireEvidenceFor("--explain", explain);
        if (warmStart == null && goals.contains(Goal.MOVED_JOBS)) {
            throw new Mistake("--goals: moved-jobs needs a --warm-start to count the moves from");
        }
        Outputs.refuseInput(written, file);
        for (Path other : input.shopFiles()) {
            Outputs.refuseInput(written, other);
        }
        Outputs.refuseUnwritable(written);
        boolean needsSearch = explain
                || goals.isGiven()
                || stallLimit != null
                || workLimit != null
                || target != null
                || gap != null
                || warmStart != null
                || !evidence.files().isEmpty();
        if (heuristic != null && needsSearch) {
            throw new Mistake("--heuristic runs no search, so it cannot go with --goals, --stall-limit, --work-limit,"
                    + " --target, --gap, --explain, --warm-start, --proof or --certificate");
        }
    }

    private boolean runAlone(NamedHeuristic rule, Objective first) throws IOException {
        NamedHeuristic.Run run =
                CtrlC.cancels(cancellation -> rule.run(first.asLateness(), effort.timeLimit(), cancellation));
        if (run.cutShort()) {
            terminal.say("heuristic " + rule + " was stopped early; this is its best schedule so far");
        }
        Schedule schedule = first.restore(run.schedule());
        ScheduleReport report = ScheduleReport.of(first.problem(), schedule).withElapsed(run.elapsed());
        TextReport text = new TextReport(first.problem(), schedule, terminal.out());
        return deliver(report, () -> text.printRun(report, first, rule, run));
    }

    private boolean search(GoalList goals, Objective first) throws IOException {
        Problem problem = first.problem();
        if (!goals.isGiven() && first.is(Goal.MAKESPAN)) {
            // Listing the goals instead would give those after the makespan the whole time limit.
            MakespanResult result = search(goals, first, Solver::solveMakespan);
            return deliver(first, result.schedule(), result.dueAtStart(), ScheduleReport.ofMakespan(problem, result));
        }
        // The solver refuses a listed goal whose sum could overflow.
        Result result = goals.isGiven()
                ? search(
                        goals,
                        first,
                        (instance, options) -> Mistake.blaming("--goals", () -> Solver.solve(instance, options)))
                : search(goals, first, Solver::solve);
        return deliver(first, result.schedule(), result, ScheduleReport.of(problem, result));
    }

    private <T> T search(GoalList goals, Objective first, BiFunction<Instance, SolverOptions, T> solver)
            throws IOException {
        SolverOptions.Builder options = solverOptions(goals, first);
        return CtrlC.cancels(cancellation -> {
            try (ProgressLine progress = ProgressLine.start(terminal, first)) {
                return solver.apply(
                        first.problem().instance(),
                        options.cancellation(cancellation).listener(progress).build());
            }
        });
    }

    private boolean deliver(Objective first, Schedule schedule, Result result, ScheduleReport report)
            throws IOException {
        TextReport text = new TextReport(first.problem(), schedule, terminal.out());
        if (explain && (format == Format.CSV || report.explanation().isEmpty())) {
            terminal.say(report.explanation().orElse("the search was stopped before it had an explanation"));
        }
        boolean written = evidence.write(result, first, terminal);
        return deliver(report, () -> text.printResult(report, result, first, stallLimit != null, explain)) && written;
    }

    private SolverOptions.Builder solverOptions(GoalList goals, Objective first) throws IOException {
        Problem problem = first.problem();
        boolean drawsChart = outputs.stream()
                .map(output -> Outputs.formOf(output, format))
                .anyMatch(form -> form == FileFormat.HTML || form == FileFormat.SVG);
        SolverOptions.Builder options = effort.options()
                .goals(goals.inTicks(problem))
                .explain(explain || (drawsChart && goals.allowsEvidence()));
        evidence.askIn(options);
        if (stallLimit != null && stallLimit.isZero()) {
            throw new Mistake("--stall-limit: it must be more than 0");
        }
        Optional.ofNullable(stallLimit).ifPresent(options::stallLimit);
        Optional.ofNullable(workLimit).ifPresent(n -> Mistake.blaming("--work-limit", () -> options.workLimit(n)));
        Optional.ofNullable(target)
                .ifPresent(l -> Mistake.blaming("--target", () -> options.target(first.parseValue(l))));
        if (gap != null && gap.startsWith("-")) {
            throw new Mistake("--gap: '" + gap + "' is negative; it must be 0 or more");
        }
        Optional.ofNullable(gap).ifPresent(g -> Mistake.blaming("--gap", () -> options.gap(first.parseAmount(g, 0))));
        if (warmStart != null) {
            var earlier = ScheduleFiles.readWarmStart(warmStart, problem, input.options());
            terminal.say("the warm start places " + earlier.instance().jobCount() + " of "
                    + problem.instance().jobCount() + " jobs");
            options.warmStart(earlier);
        }
        return options;
    }

    /** Writes the files first, so that a closed pipe cannot cost them. Returns whether all were written. */
    private boolean deliver(ScheduleReport untitled, Runnable printText) throws IOException {
        ScheduleReport report =
                Input.isStandardInput(file) ? untitled : untitled.withTitle(String.valueOf(file.getFileName()));
        report.notes().forEach(terminal::say);
        boolean written =
                Outputs.writeAll(outputs, terminal, output -> Outputs.write(report, output, format, terminal));
        switch (format) {
            case TEXT -> printText.run();
            case JSON -> report.write(terminal.bytes(), FileFormat.JSON);
            case CSV -> report.write(terminal.bytes(), FileFormat.CSV);
        }
        return written;
    }
}
