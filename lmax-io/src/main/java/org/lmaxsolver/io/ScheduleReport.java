package org.lmaxsolver.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.Explanation;
import org.lmaxsolver.MakespanResult;
import org.lmaxsolver.Result;
import org.lmaxsolver.StopReason;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.WorkingTime;
import org.lmaxsolver.io.bytes.AtomicFile;
import org.lmaxsolver.io.chart.Chart;
import org.lmaxsolver.io.json.ScheduleJsonWriter;
import org.lmaxsolver.io.tables.ScheduleTableWriter;

/**
 * A schedule with what is known about its quality, ready to be written as a table, as JSON or as a Gantt chart, in the
 * problem's own unit and with its columns of text. Immutable.
 */
public final class ScheduleReport {
    /** The stop reason of a schedule that no search was run for. */
    private static final String NO_SEARCH = "HEURISTIC";

    private static final String DEFAULT_TITLE = "Schedule";

    private final Problem problem;
    private final Schedule schedule;
    private final ScheduleJsonWriter.Claims claims;
    private final String title;

    private ScheduleReport(Problem problem, Schedule schedule, ScheduleJsonWriter.Claims claims, String title) {
        this.problem = problem;
        this.schedule = schedule;
        this.claims = claims;
        this.title = title;
    }

    /** Reports a solver's result for the problem. */
    public static ScheduleReport of(Problem problem, Result result) {
        var claims = new ScheduleJsonWriter.Claims(
                result.lowerBound(),
                result.stopReason().name(),
                result.statistics().elapsed(),
                result.explanation().orElse(null),
                makespanBoundIfUndated(problem.instance()));
        return new ScheduleReport(problem, checked(problem, result.schedule()), claims, DEFAULT_TITLE);
    }

    /** Reports the least makespan that was found for the problem, with its own bound. */
    public static ScheduleReport ofMakespan(Problem problem, MakespanResult result) {
        Schedule schedule = checked(problem, result.schedule());
        var claims = new ScheduleJsonWriter.Claims(
                boundOfSingleJobs(schedule.instance()),
                result.stopReason().name(),
                result.statistics().elapsed(),
                null,
                result.lowerBound());
        return new ScheduleReport(problem, schedule, claims, DEFAULT_TITLE);
    }

    /** Reports a schedule from elsewhere. Its lower bound is the objective of the worst job by itself. */
    public static ScheduleReport of(Problem problem, Schedule schedule) {
        long bound = boundOfSingleJobs(checked(problem, schedule).instance());
        String reason = bound == schedule.objective() ? StopReason.PROVED.name() : NO_SEARCH;
        var claims = new ScheduleJsonWriter.Claims(
                bound, reason, Duration.ZERO, null, makespanBoundIfUndated(problem.instance()));
        return new ScheduleReport(problem, schedule, claims, DEFAULT_TITLE);
    }

    /** Returns this report with a title for its chart. */
    public ScheduleReport withTitle(String title) {
        return new ScheduleReport(problem, schedule, claims, Objects.requireNonNull(title, "title"));
    }

    /** Returns this report with the time that it took to find the schedule. */
    public ScheduleReport withElapsed(Duration elapsed) {
        var timed = new ScheduleJsonWriter.Claims(
                claims.lowerBound(),
                claims.stopReason(),
                Objects.requireNonNull(elapsed, "elapsed"),
                claims.explanation(),
                claims.makespanBound());
        return new ScheduleReport(problem, schedule, timed, title);
    }

    /** Returns the proved lower bound, in ticks. The schedule is reported as optimal only if it meets this. */
    public long lowerBound() {
        return claims.lowerBound();
    }

    /** Returns the proved bound on the makespan, in ticks, if that was the aim or no job has a due date. */
    public OptionalLong makespanBound() {
        return claims.makespanBound() == null ? OptionalLong.empty() : OptionalLong.of(claims.makespanBound());
    }

    /** Returns what the plan's reader should be told, a line each: that it runs at night, though no hours were given. */
    public List<String> notes() {
        return problem.origin().statesHours()
                ? List.of()
                : OffHours.describe(schedule, problem.timeScale()).stream().toList();
    }

    /** Writes a file in the form that its extension names. If that fails, an existing file is left as it was. */
    public void write(Path file) throws IOException {
        FileFormat format = FileFormat.of(file);
        AtomicFile.write(file, output -> write(output, format, true));
    }

    /** Writes to a stream and leaves it open. */
    public void write(OutputStream output, FileFormat format) throws IOException {
        write(output, format, false);
    }

    private void write(OutputStream output, FileFormat format, boolean toFile) throws IOException {
        switch (format) {
            case JSON -> ScheduleJsonWriter.write(problem, schedule, claims, output);
            case CSV, TSV, XLSX ->
                ScheduleTableWriter.write(problem, schedule, Sinks.open(problem, output, format, toFile));
            case SVG, HTML -> {
                Writer writer = new BufferedWriter(new OutputStreamWriter(output, UTF_8));
                if (format == FileFormat.SVG) {
                    chart().writeSvg(writer);
                } else {
                    chart().writeHtml(writer);
                }
                writer.flush();
            }
        }
    }

    private GanttChart chart() {
        TimeScale scale = problem.timeScale();
        GanttChart chart = GanttChart.of(schedule)
                .withTitle(title)
                .withLowerBound(claims.lowerBound())
                .withTimeFormat(scale::formatMoment)
                .withAmountFormat(scale::formatLength)
                .withWeights(new Chart.WeightFormats(
                        job -> problem.weight(job).toPlainString(), problem.scaleOfObjective(1)::formatLength));
        for (Map.Entry<String, List<String>> column : problem.textColumns().entrySet()) {
            chart = chart.withColumn(column.getKey(), column.getValue());
        }
        Explanation why = claims.explanation();
        return why == null
                ? chart
                : chart.withExplanation(
                        why.sentence(problem.scaleOfObjective(why.lowerBound())::formatLength),
                        why.jobs(),
                        why.machines());
    }

    private static Schedule checked(Problem problem, Schedule schedule) {
        if (!schedule.instance().equals(problem.instance())) {
            throw new IllegalArgumentException("the schedule is of another instance than the problem's");
        }
        return schedule;
    }

    private static long boundOfSingleJobs(Instance instance) {
        return IntStream.range(0, instance.jobCount())
                .filter(instance::hasDue)
                .mapToLong(job -> weighted(instance, job, earliestEnd(instance, job) - instance.due(job)))
                .max()
                .orElse(0);
    }

    private static long weighted(Instance instance, int job, long lateness) {
        return lateness > 0 ? lateness * instance.weight(job) : lateness;
    }

    private static @Nullable Long makespanBoundIfUndated(Instance instance) {
        if (instance.jobCount() == 0 || IntStream.range(0, instance.jobCount()).anyMatch(instance::hasDue)) {
            return null;
        }
        return IntStream.range(0, instance.jobCount())
                .mapToLong(job -> earliestEnd(instance, job))
                .max()
                .orElse(0);
    }

    /** Leaves out the job's setup, which another job before it could shorten. */
    private static long earliestEnd(Instance instance, int job) {
        long earliest = Long.MAX_VALUE;
        for (int k = 0, count = instance.eligibleCount(job); k < count; k++) {
            int machine = instance.eligibleMachine(job, k);
            long from = Math.max(instance.readyTime(machine), instance.release(job));
            WorkingTime clock = instance.workingTime(machine);
            earliest =
                    Math.min(earliest, Math.max(from, clock.endOf(clock.before(from) + instance.eligibleTime(job, k))));
        }
        return earliest;
    }
}
