package org.lmaxsolver.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import org.lmaxsolver.Result;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.io.chart.Chart;
import org.lmaxsolver.io.chart.Chart.Highlight;
import org.lmaxsolver.io.chart.Chart.TextColumn;
import org.lmaxsolver.io.chart.Formats;
import org.lmaxsolver.io.chart.HtmlPage;
import org.lmaxsolver.io.chart.SvgPicture;
import org.lmaxsolver.io.summary.GoalClaim;

/**
 * Draws a schedule, as an SVG picture or as one interactive HTML page that needs no network.
 *
 * <pre>{@code
 * try (Writer out = Files.newBufferedWriter(Path.of("plan.html"))) {
 *     GanttChart.ofResult(result).withTitle("Week 12").writeHtml(out);
 * }
 * }</pre>
 *
 * <p>A chart is immutable: each {@code with} method returns a new one. Both outputs declare UTF-8, and all text in them
 * is escaped. Of a very large schedule, the jobs with the greatest lateness are drawn one by one and the others are
 * merged into blocks; the chart then says so.
 */
public final class GanttChart {
    private final Chart chart;

    private GanttChart(Chart chart) {
        this.chart = chart;
    }

    /**
     * Returns a chart of the schedule, with date-times if its instance has a start, and numbers otherwise. The zone is
     * that of the first machine with shifts, or else UTC.
     */
    public static GanttChart of(Schedule schedule) {
        Formats formats =
                Formats.defaultsFor(requireNonNull(schedule, "schedule").instance());
        return new GanttChart(
                new Chart(schedule, "Schedule", List.of(), Highlight.NONE, formats, List.of(), null, List.of()));
    }

    /** Returns a chart of the result's schedule, which also states the value and the bound of each goal. */
    public static GanttChart ofResult(Result result) {
        return of(result.schedule()).withGoals(GoalClaim.allOf(result));
    }

    /** Returns this chart under another title. */
    public GanttChart withTitle(String title) {
        return new GanttChart(chart.withTitle(requireNonNull(title, "title")));
    }

    /**
     * Returns this chart with a proved lower bound on the {@linkplain Schedule#objective maximum lateness}, as its
     * only goal. The chart calls the schedule optimal only if it meets this bound.
     *
     * @throws IllegalArgumentException if the bound is above the schedule's objective
     */
    public GanttChart withLowerBound(long lowerBound) {
        long objective = chart.schedule().objective();
        if (lowerBound > objective) {
            throw new IllegalArgumentException("The lower bound " + lowerBound + " is above the schedule's "
                    + (chart.instance().hasWeights() ? "objective, " : "maximum lateness, ") + objective);
        }
        return withGoals(List.of(new GoalClaim(Goal.MAX_LATENESS, objective, lowerBound)));
    }

    /**
     * Returns this chart with a sentence that explains the result, and the jobs and machines that it speaks of marked
     * as the bottleneck.
     *
     * @throws IllegalArgumentException if an index is not one of the instance's
     */
    public GanttChart withExplanation(String sentence, Collection<Integer> jobs, Collection<Integer> machines) {
        return new GanttChart(chart.withBottleneck(new Highlight(
                requireNonNull(sentence, "sentence"),
                indices("job", jobs, chart.instance().jobCount()),
                indices("machine", machines, chart.instance().machineCount()))));
    }

    /** Returns this chart with another way to show points in time: starts, ends, due dates and the axis. */
    public GanttChart withTimeFormat(LongFunction<String> format) {
        requireNonNull(format, "format");
        return new GanttChart(
                chart.withFormats(new Formats(format, chart.formats().amount())));
    }

    /** Returns this chart with another way to show amounts of time, such as a lateness, which may be negative. */
    public GanttChart withAmountFormat(LongFunction<String> format) {
        requireNonNull(format, "format");
        return new GanttChart(chart.withFormats(new Formats(chart.formats().time(), format)));
    }

    /**
     * Returns this chart with one more column of text, which the page shows in its table and details, and searches.
     *
     * @param textOfJob one text for each job, by index
     * @throws IllegalArgumentException if there are more or fewer texts than jobs
     */
    public GanttChart withColumn(String header, List<String> textOfJob) {
        int jobCount = chart.instance().jobCount();
        if (textOfJob.size() != jobCount) {
            throw new IllegalArgumentException(
                    "The column '" + header + "' has " + textOfJob.size() + " texts for " + jobCount + " jobs");
        }
        var columns = new ArrayList<>(chart.columns());
        columns.add(new TextColumn(requireNonNull(header, "header"), List.copyOf(textOfJob)));
        return new GanttChart(chart.withColumns(columns));
    }

    GanttChart withGoals(List<GoalClaim> goals) {
        return new GanttChart(chart.withGoals(goals));
    }

    GanttChart withAssumptions(List<Assumption> assumptions) {
        return new GanttChart(chart.withAssumptions(
                assumptions.stream().map(Assumption::toString).toList()));
    }

    GanttChart withFileUnits(Chart.FileUnits units) {
        return new GanttChart(chart.withFileUnits(units));
    }

    /** Writes a standalone SVG document, without scripts. Leaves {@code out} open. */
    public void writeSvg(Appendable out) throws IOException {
        new SvgPicture(chart, out).write();
    }

    /** Writes a self-contained HTML page with details, zoom, search and a table of the jobs. Leaves {@code out} open. */
    public void writeHtml(Appendable out) throws IOException {
        new HtmlPage(chart, out).write();
    }

    private static Set<Integer> indices(String kind, Collection<Integer> indices, int count) {
        for (int index : indices) {
            if (index < 0 || index >= count) {
                throw new IllegalArgumentException("There is no " + kind + " with index " + index + " among " + count);
            }
        }
        return Set.copyOf(indices);
    }
}
