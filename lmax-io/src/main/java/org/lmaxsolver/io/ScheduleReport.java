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
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.Explanation;
import org.lmaxsolver.MakespanResult;
import org.lmaxsolver.Result;
import org.lmaxsolver.StopReason;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.WorkingTime;
import org.lmaxsolver.io.bytes.AtomicFile;
import org.lmaxsolver.io.cells.TableSink;
import org.lmaxsolver.io.chart.Chart;
import org.lmaxsolver.io.json.ScheduleJsonWriter;
import org.lmaxsolver.io.summary.AssumptionSheet;
import org.lmaxsolver.io.summary.Claims;
import org.lmaxsolver.io.summary.GoalClaim;
import org.lmaxsolver.io.summary.SummarySheet;
import org.lmaxsolver.io.summary.SummaryText;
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
    private final Claims claims;
    private final String title;

    /** The assumptions that only the finished plan shows. */
    private final List<Assumption> findings;

    private ScheduleReport(Problem problem, Schedule schedule, Claims claims) {
        this(problem, schedule, claims, DEFAULT_TITLE, findings(problem, schedule));
    }

    private ScheduleReport(Problem problem, Schedule schedule, Claims claims, String title, List<Assumption> findings) {
        this.findings = findings;
        this.problem = problem;
        this.schedule = schedule;
        this.claims = claims;
        this.title = title;
    }

    /** Reports a solver's result for the problem, with the value and bound of each goal. */
    public static ScheduleReport of(Problem problem, Result result) {
        List<GoalClaim> goals = GoalClaim.allOf(result);
        GoalClaim first = goals.get(0);
        var claims = new Claims(
                goals,
                first,
                result.stopReason().name(),
                result.targetMissed(),
                result.statistics().elapsed(),
                result.explanation().orElse(null),
                first.isOf(Goal.MAKESPAN)
                        ? Long.valueOf(first.lowerBound())
                        : makespanBoundIfUndated(problem.instance()));
        return new ScheduleReport(problem, checked(problem, result.schedule()), claims);
    }

    /**
     * Reports the least makespan that was found for the problem, with its own bound. {@link #lowerBound()}, and the
     * status, objective and bound in JSON, speak of the lateness.
     */
    public static ScheduleReport ofMakespan(Problem problem, MakespanResult result) {
        Schedule schedule = checked(problem, result.schedule());
        var claims = new Claims(
                List.of(new GoalClaim(Goal.MAKESPAN, result.makespan(), result.lowerBound())),
                latenessOf(schedule),
                result.stopReason().name(),
                result.targetMissed(),
                result.statistics().elapsed(),
                result.dueAtStart().explanation().orElse(null),
                result.lowerBound());
        return new ScheduleReport(problem, schedule, claims);
    }

    /** Reports a schedule from elsewhere. Its lower bound is the objective of the worst job by itself. */
    public static ScheduleReport of(Problem problem, Schedule schedule) {
        GoalClaim lateness = latenessOf(checked(problem, schedule));
        Long makespanBound = makespanBoundIfUndated(problem.instance());
        GoalClaim aim =
                makespanBound == null ? lateness : new GoalClaim(Goal.MAKESPAN, schedule.makespan(), makespanBound);
        String reason = lateness.isMet() ? StopReason.PROVED.name() : NO_SEARCH;
        var claims = new Claims(List.of(aim), lateness, reason, false, Duration.ZERO, null, makespanBound);
        return new ScheduleReport(problem, schedule, claims);
    }

    /** Returns this report with a title for its chart. */
    public ScheduleReport withTitle(String title) {
        return new ScheduleReport(problem, schedule, claims, Objects.requireNonNull(title, "title"), findings);
    }

    /** Returns this report with the time that it took to find the schedule. */
    public ScheduleReport withElapsed(Duration elapsed) {
        Claims timed = claims.withElapsed(Objects.requireNonNull(elapsed, "elapsed"));
        return new ScheduleReport(problem, schedule, timed, title, findings);
    }

    /** Returns the first goal's proved bound, in ticks. The schedule is reported as optimal only if it meets this. */
    public long lowerBound() {
        return claims.objective().lowerBound();
    }

    /** Returns the proved bound on the makespan, in ticks, if that was the aim or no job has a due date. */
    public OptionalLong makespanBound() {
        return claims.makespanBound() == null ? OptionalLong.empty() : OptionalLong.of(claims.makespanBound());
    }

    /**
     * Returns the answer for people: a line for each goal with its value and what is proved of it, and then one with the
     * worst lateness, the late jobs, the total tardiness, the setup time and the last end.
     */
    public List<String> summary() {
        return SummaryText.lines(problem, schedule, claims.goals());
    }

    /** Returns the sentence that explains the first goal's bound, if the result has an explanation. */
    public Optional<String> explanation() {
        return Optional.ofNullable(claims.explanation()).map(why -> claims.sentence(why, problem));
    }

    /**
     * Returns what the plan shows and its file did not, a line each: that it breaks a rule which was left out, or runs at
     * night though no hours were given.
     */
    public List<String> notes() {
        return findings.stream().map(Assumption::text).toList();
    }

    /**
     * Returns all that could make the plan wrong for its file: the {@linkplain #notes notes} on the plan, then the
     * {@linkplain Problem#assumptions problem's assumptions}. A chart, a workbook and JSON open with them.
     */
    public List<Assumption> assumptions() {
        return Stream.concat(findings.stream(), problem.assumptions().stream()).toList();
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
            case JSON -> ScheduleJsonWriter.write(problem, schedule, claims, assumptions(), output);
            case CSV, TSV, XLSX -> {
                TableSink sink = Sinks.open(problem, output, format, toFile);
                ScheduleTableWriter.write(problem, schedule, sink);
                if (sink.hasSheets()) {
                    SummarySheet.write(problem, schedule, claims.goals(), sink);
                }
                if (sink.hasSheets() && !assumptions().isEmpty()) {
                    AssumptionSheet.write(assumptions(), sink);
                }
                sink.finish();
            }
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
                .withGoals(claims.goals())
                .withAssumptions(assumptions())
                .withTimeFormat(scale::formatMoment)
                .withAmountFormat(scale::formatLength)
                .withFileUnits(new Chart.FileUnits(
                        job -> problem.weight(job).toPlainString(),
                        (goal, value) -> problem.scaleOf(goal, value).formatLength(value)));
        for (Map.Entry<String, List<String>> column : problem.textColumns().entrySet()) {
            chart = chart.withColumn(column.getKey(), column.getValue());
        }
        Explanation why = claims.explanation();
        return why == null ? chart : chart.withExplanation(claims.sentence(why, problem), why.jobs(), why.machines());
    }

    private static List<Assumption> findings(Problem problem, Schedule schedule) {
        Optional<Assumption> offHours =
                problem.origin().statesHours() ? Optional.empty() : OffHours.check(schedule, problem.timeScale());
        return Stream.concat(PlanConflicts.of(problem, schedule).stream(), offHours.stream())
                .toList();
    }

    private static Schedule checked(Problem problem, Schedule schedule) {
        if (!schedule.instance().equals(problem.instance())) {
            throw new IllegalArgumentException("the schedule is of another instance than the problem's");
        }
        return schedule;
    }

    private static GoalClaim latenessOf(Schedule schedule) {
        return new GoalClaim(Goal.MAX_LATENESS, schedule.objective(), boundOfSingleJobs(schedule.instance()));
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
