package org.lmaxsolver.cli;

import java.io.IOException;
import java.nio.file.Path;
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
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.io.FileFormat;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.ScheduleFiles;
import org.lmaxsolver.io.ScheduleReport;
import org.lmaxsolver.io.TimeScale;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lmax solve}. */
@Command(
        name = "solve",
        description = {
            "Finds the plan with the least maximum lateness, and proves it if time allows.",
            "Example: lmax solve orders.xlsx --output plan.html"
        })
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = Input.FILE_HELP)
    private Path file = Path.of("-");

    @Mixin
    private Effort effort = new Effort();

    @Option(
            names = "--work-limit",
            order = 4,
            paramLabel = "N",
            description = "Stop after N units of effort, each about a microsecond. Repeats exactly on one thread.")
    private @Nullable Long workLimit;

    @Option(
            names = "--target",
            order = 5,
            paramLabel = "L",
            description = "Stop at a maximum (weighted) lateness of L or less.")
    private @Nullable String target;

    @Option(names = "--gap", order = 6, paramLabel = "G", description = "Stop once within G of the lower bound.")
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
        checkOptions();
        Problem problem = input.read(file, terminal);
        if (Makespans.isTheAim(problem.instance())) {
            terminal.say(
                    "no job has a due date, so the plan finishes everything as early as possible: the least makespan"
                            + (problem.instance().hasWeights() ? ", whatever the weights" : ""));
        }
        boolean written = heuristic == null ? search(problem) : runAlone(heuristic, problem);
        return written ? Main.DONE : Main.BAD_INPUT;
    }

    private void checkOptions() throws IOException {
        outputs.forEach(output -> Mistake.blaming("--output", () -> Outputs.formOf(output, format)));
        List<Path> written =
                Stream.concat(outputs.stream(), evidence.files().stream()).toList();
        evidence.check();
        Outputs.refuseInput(written, file);
        for (Path other : input.shopFiles()) {
            Outputs.refuseInput(written, other);
        }
        Outputs.refuseUnwritable(written);
        boolean needsSearch = explain
                || workLimit != null
                || target != null
                || gap != null
                || warmStart != null
                || !evidence.files().isEmpty();
        if (heuristic != null && needsSearch) {
            throw new Mistake("--heuristic runs no search, so it cannot go with --work-limit, --target, --gap,"
                    + " --explain, --warm-start, --proof or --certificate");
        }
    }

    private boolean runAlone(NamedHeuristic rule, Problem problem) throws IOException {
        NamedHeuristic.Run run = CtrlC.cancels(
                cancellation -> rule.run(Makespans.toMinimise(problem.instance()), effort.timeLimit(), cancellation));
        if (run.cutShort()) {
            terminal.say("heuristic " + rule + " was stopped early; this is its best schedule so far");
        }
        Schedule schedule = Makespans.restore(problem.instance(), run.schedule());
        ScheduleReport report = ScheduleReport.of(problem, schedule).withElapsed(run.elapsed());
        TextReport text = new TextReport(problem, schedule, terminal.out());
        return deliver(
                report, () -> text.printRun(rule, run, report.makespanBound().orElse(report.lowerBound())));
    }

    private boolean search(Problem problem) throws IOException {
        if (Makespans.isTheAim(problem.instance())) {
            MakespanResult result = search(problem, Solver::solveMakespan);
            return deliver(problem, result.schedule(), result.dueAtStart(), ScheduleReport.ofMakespan(problem, result));
        }
        Result result = search(problem, Solver::solve);
        return deliver(problem, result.schedule(), result, ScheduleReport.of(problem, result));
    }

    private <T> T search(Problem problem, BiFunction<Instance, SolverOptions, T> solver) throws IOException {
        SolverOptions.Builder options = solverOptions(problem);
        return CtrlC.cancels(cancellation -> {
            try (ProgressLine progress = ProgressLine.start(terminal, problem)) {
                return solver.apply(
                        problem.instance(),
                        options.cancellation(cancellation).listener(progress).build());
            }
        });
    }

    private boolean deliver(Problem problem, Schedule schedule, Result result, ScheduleReport report)
            throws IOException {
        TextReport text = new TextReport(problem, schedule, terminal.out());
        boolean formatLacksIt =
                format == Format.CSV || (format == Format.JSON && Makespans.isTheAim(problem.instance()));
        if (explain && (formatLacksIt || result.explanation().isEmpty())) {
            terminal.say(result.explanation()
                    .map(text::sentence)
                    .orElse("the search was stopped before it had an explanation"));
        }
        boolean written = evidence.write(result, problem, terminal);
        return deliver(report, () -> text.printResult(result, explain)) && written;
    }

    private SolverOptions.Builder solverOptions(Problem problem) throws IOException {
        TimeScale scale = problem.timeScale();
        boolean drawsChart = outputs.stream()
                .map(output -> Outputs.formOf(output, format))
                .anyMatch(form -> form == FileFormat.HTML || form == FileFormat.SVG);
        SolverOptions.Builder options = effort.options().explain(explain || drawsChart);
        evidence.askIn(options);
        Optional.ofNullable(workLimit).ifPresent(n -> Mistake.blaming("--work-limit", () -> options.workLimit(n)));
        Optional.ofNullable(target)
                .ifPresent(l -> Mistake.blaming("--target", () -> options.target(Objectives.toTicks(problem, l))));
        if (gap != null && gap.startsWith("-")) {
            throw new Mistake("--gap: '" + gap + "' is negative; it must be 0 or more");
        }
        Optional.ofNullable(gap).ifPresent(g -> Mistake.blaming("--gap", () -> options.gap(scale.toTicks(g))));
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
