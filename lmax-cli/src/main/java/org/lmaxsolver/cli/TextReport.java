package org.lmaxsolver.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lmaxsolver.Result;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.io.Problem;
import org.lmaxsolver.io.ScheduleReport;
import org.lmaxsolver.io.TimeScale;

/** A schedule for a person: its goals and figures, what is proved, which jobs are late, and then the plan by machine. */
final class TextReport {
    private static final int MOST_LATE_JOBS = 20;
    private static final int MOST_JOBS = 200;
    private static final int MOST_MACHINES = 40;

    private final Problem problem;
    private final Instance instance;
    private final TimeScale scale;
    private final Schedule schedule;
    private final PrintWriter out;
    private final boolean hasFamilies;

    TextReport(Problem problem, Schedule schedule, PrintWriter out) {
        this.problem = problem;
        this.instance = problem.instance();
        this.scale = problem.timeScale();
        this.schedule = schedule;
        this.out = out;
        hasFamilies = IntStream.range(0, instance.jobCount())
                .anyMatch(job -> instance.family(job).isPresent());
    }

    static String seconds(Duration elapsed) {
        return String.format(Locale.ROOT, "%.3f s", (double) elapsed.toNanos() / 1e9);
    }

    void printResult(ScheduleReport report, Result result, Objective first, boolean mayStall, boolean withExplanation) {
        String stop =
                switch (result.stopReason()) {
                    case PROVED -> "Solved in ";
                    case TARGET_REACHED -> "Stopped at the target after ";
                    case GAP_REACHED -> "Stopped within the gap after ";
                    case WORK_LIMIT -> "Stopped at the work limit after ";
                    case TIME_LIMIT ->
                        mayStall
                                ? "Stopped at the stall limit or the time limit after "
                                : "Stopped at the time limit after ";
                    case CANCELLED -> "Interrupted after ";
                };
        printAnswer(report, first);
        out.println(stop + seconds(result.statistics().elapsed()) + "."
                + (result.targetMissed() ? " The target was missed." : ""));
        if (withExplanation && report.explanation().isPresent()) {
            out.println();
            out.println("Why: " + TextTable.printable(report.explanation().get()));
        }
        printLateJobs();
        printPlan();
    }

    void printRun(ScheduleReport report, Objective first, NamedHeuristic heuristic, NamedHeuristic.Run run) {
        printAnswer(report, first);
        out.println("Heuristic " + heuristic + " took " + seconds(run.elapsed()) + ".");
        printLateJobs();
        printPlan();
    }

    private void printAnswer(ScheduleReport report, Objective first) {
        if (!report.assumptions().isEmpty()) {
            out.println("Check before you use this plan:");
            report.assumptions()
                    .forEach(assumption -> out.println("  - " + TextTable.printable(assumption.toString())));
            out.println();
        }
        List<String> summary = report.summary();
        out.println(summary.get(0));
        if (first.is(Goal.MAX_LATENESS)) {
            printSetter();
        }
        summary.subList(1, summary.size()).forEach(out::println);
    }

    /** With weights, names the first job whose weighted lateness is the objective. */
    void printSetter() {
        if (instance.hasWeights() && schedule.objective() > 0) {
            int job = 0;
            while (schedule.weightedLateness(job) < schedule.objective()) {
                job++;
            }
            out.println("Set by job " + TextTable.printable(instance.jobName(job)) + ": "
                    + scale.formatLength(schedule.lateness(job)) + " late at weight " + weight(job)
                    + ".");
        }
    }

    void printLateJobs() {
        List<Integer> late = IntStream.range(0, instance.jobCount())
                .filter(job -> schedule.lateness(job) > 0)
                .boxed()
                .sorted(Comparator.comparingLong(job -> -schedule.weightedLateness(job)))
                .toList();
        out.println();
        if (late.isEmpty()) {
            boolean anyDue = IntStream.range(0, instance.jobCount()).anyMatch(instance::hasDue);
            out.println(anyDue ? "No job is late." : "No job has a due date, so none can be late.");
            return;
        }
        TextTable table = new TextTable(instance.hasWeights() ? "llrrrr" : "llrrr");
        table.addNote(
                late.size() + " of " + jobs(instance.jobCount()) + (late.size() == 1 ? " is" : " are") + " late:");
        table.add(withTextHeaders(withWeight("weight", "job", "machine", "end", "due", "lateness")));
        for (int job : late.subList(0, Math.min(MOST_LATE_JOBS, late.size()))) {
            String machine = instance.machineName(schedule.machineOf(job));
            table.add(withTexts(
                    job, withWeight(weight(job), instance.jobName(job), machine, end(job), due(job), lateness(job))));
        }
        if (late.size() > MOST_LATE_JOBS) {
            table.addNote("  and " + (late.size() - MOST_LATE_JOBS) + " more");
        }
        table.print(out);
    }

    private void printPlan() {
        boolean inFull = instance.jobCount() <= MOST_JOBS && instance.machineCount() <= MOST_JOBS;
        TextTable table = new TextTable(
                inFull
                        ? "lrrrr" + (instance.hasWeights() ? "r" : "") + (instance.hasReleases() ? "r" : "")
                                + (instance.hasSetups() ? "r" : "")
                        : "lrrrr");
        table.addNote("");
        if (inFull) {
            addEveryJob(table);
        } else {
            addMachineTotals(table);
        }
        table.print(out);
    }

    private void addEveryJob(TextTable table) {
        table.addNote("Plan by machine:");
        List<String> headers = new ArrayList<>(List.of(withWeight("weight", "job", "start", "end", "due", "lateness")));
        headers.addAll(shopCells("release", "setup", "family"));
        table.add(withTextHeaders(headers.toArray(String[]::new)));
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            int[] sequence = schedule.sequence(machine);
            table.addNote(
                    instance.machineName(machine) + ": " + (sequence.length == 0 ? "idle" : jobs(sequence.length)));
            for (int job : sequence) {
                String start = scale.formatMoment(schedule.start(job));
                List<String> cells = new ArrayList<>(List.of(
                        withWeight(weight(job), instance.jobName(job), start, end(job), due(job), lateness(job))));
                cells.addAll(shopCells(
                        instance.release(job) > 0 ? scale.formatMoment(instance.release(job)) : "",
                        schedule.setupTime(job) > 0
                                ? scale.toUnits(schedule.setupTime(job)).toPlainString()
                                : "",
                        instance.family(job).orElse("")));
                table.add(withTexts(job, cells.toArray(String[]::new)));
            }
        }
    }

    /** Returns those of the cells whose columns this instance needs. */
    private List<String> shopCells(String release, String setup, String family) {
        List<String> cells = new ArrayList<>();
        if (instance.hasReleases()) {
            cells.add(release);
        }
        if (instance.hasSetups()) {
            cells.add(setup);
        }
        if (hasFamilies) {
            cells.add(family);
        }
        return cells;
    }

    private void addMachineTotals(TextTable table) {
        table.addNote("Plan by machine, shortened (--output plan.csv has every job):");
        table.add(List.of("machine", "jobs", "late", "end", "max lateness"));
        for (int machine = 0; machine < Math.min(MOST_MACHINES, instance.machineCount()); machine++) {
            int[] sequence = schedule.sequence(machine);
            long late = IntStream.of(sequence)
                    .filter(job -> schedule.lateness(job) > 0)
                    .count();
            String latest = IntStream.of(sequence)
                    .boxed()
                    .max(Comparator.comparingLong(schedule::lateness))
                    .map(this::lateness)
                    .orElse("");
            String end = sequence.length == 0 ? "" : end(sequence[sequence.length - 1]);
            table.add(List.of(
                    instance.machineName(machine), String.valueOf(sequence.length), String.valueOf(late), end, latest));
        }
        if (instance.machineCount() > MOST_MACHINES) {
            table.addNote("  and " + (instance.machineCount() - MOST_MACHINES) + " more");
        }
    }

    private String[] withWeight(String weight, String... cells) {
        return instance.hasWeights()
                ? Stream.concat(Stream.of(cells), Stream.of(weight)).toArray(String[]::new)
                : cells;
    }

    private String weight(int job) {
        return problem.weight(job).toPlainString();
    }

    private List<String> withTextHeaders(String... headers) {
        List<String> row = new ArrayList<>(List.of(headers));
        row.addAll(problem.textColumns().keySet());
        return row;
    }

    private List<String> withTexts(int job, String... cells) {
        List<String> row = new ArrayList<>(List.of(cells));
        problem.textColumns().values().forEach(texts -> row.add(texts.get(job)));
        return row;
    }

    private String end(int job) {
        return scale.formatMoment(schedule.end(job));
    }

    private String due(int job) {
        return instance.hasDue(job) ? scale.formatMoment(instance.due(job)) : "";
    }

    private String lateness(int job) {
        return instance.hasDue(job) ? scale.toUnits(schedule.lateness(job)).toPlainString() : "";
    }

    private static String jobs(int count) {
        return count + (count == 1 ? " job" : " jobs");
    }
}
