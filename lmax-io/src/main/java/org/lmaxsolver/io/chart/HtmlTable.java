package org.lmaxsolver.io.chart;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.io.chart.Chart.TextColumn;

/** Writes the page's table of jobs, the latest first. The script reads its details and search texts from here. */
final class HtmlTable {
    /** Later rows are folded away until asked for, since laying out thousands of them takes seconds. */
    private static final int ROWS_AT_FIRST = 100;

    private final Chart chart;
    private final Markup out;

    /** A column that only a shop has. */
    private record NumberColumn(String header, IntToLongFunction value, IntFunction<String> text) {
        static NumberColumn of(String header, IntToLongFunction value, LongFunction<String> format) {
            return new NumberColumn(header, value, job -> format.apply(value.applyAsLong(job)));
        }
    }

    private final List<NumberColumn> shopColumns = new ArrayList<>();
    private final List<TextColumn> textColumns;

    HtmlTable(Chart chart, Markup out) {
        this.chart = chart;
        this.out = out;
        Instance instance = chart.instance();
        Schedule schedule = chart.schedule();
        if (instance.hasReleases()) {
            shopColumns.add(NumberColumn.of("Release", instance::release, time -> time > 0 ? chart.time(time) : ""));
        }
        if (instance.hasSetups()) {
            shopColumns.add(NumberColumn.of("Setup", schedule::setupTime, time -> time > 0 ? chart.amount(time) : ""));
        }
        if (instance.hasBreaks()) {
            shopColumns.add(NumberColumn.of("Work", job -> instance.time(job, schedule.machineOf(job)), chart::amount));
        }
        if (instance.hasWeights()) {
            shopColumns.add(new NumberColumn("Weight", instance::weight, chart::weight));
        }
        textColumns = withFamilies(chart);
    }

    /** Adds the families, unless they are the jobs' own names or are in a column already. */
    private static List<TextColumn> withFamilies(Chart chart) {
        Instance instance = chart.instance();
        if (!instance.hasSetups()) {
            return chart.columns();
        }
        List<String> families = IntStream.range(0, instance.jobCount())
                .mapToObj(job -> instance.family(job).orElse(""))
                .toList();
        boolean known = IntStream.range(0, families.size())
                        .allMatch(job ->
                                families.get(job).isEmpty() || families.get(job).equals(instance.jobName(job)))
                || chart.columns().stream()
                        .anyMatch(column -> column.textOfJob().equals(families));
        return known
                ? chart.columns()
                : Stream.concat(Stream.of(new TextColumn("Family", families)), chart.columns().stream())
                        .toList();
    }

    void write(Layout layout) throws IOException {
        out.write("<div class='scroller'>\n<table id='jobs' data-rows='{}'>\n<thead><tr>", ROWS_AT_FIRST);
        out.write("<th><button>Job</button></th><th><button>Machine</button></th>");
        for (String header : List.of("Start", "End", "Due")) {
            out.write("<th class='number'><button>{}</button></th>", header);
        }
        out.write("<th class='number' aria-sort='descending'><button>Lateness</button></th>");
        out.write("<th><button>Status</button></th>");
        for (NumberColumn column : shopColumns) {
            out.write("<th class='number'><button>{}</button></th>", column.header());
        }
        for (TextColumn column : textColumns) {
            out.write("<th><button>{}</button></th>", column.header());
        }
        out.write("</tr></thead>\n<tbody>\n");
        List<Integer> jobs = layout.jobs()
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(chart.schedule()::lateness)
                        .reversed())
                .toList();
        for (int row = 0; row < jobs.size(); row++) {
            writeRow(jobs.get(row), row >= ROWS_AT_FIRST);
        }
        out.write("</tbody>\n</table>\n</div>\n<button id='more' hidden></button>\n");
    }

    private void writeRow(int job, boolean folded) throws IOException {
        Schedule schedule = chart.schedule();
        Instance instance = chart.instance();
        out.write("<tr class='{}{}'>", chart.isLate(job) ? "late" : "", folded ? " folded" : "");
        out.write("<td><a href='#job-{}'>{}</a></td>", job, instance.jobName(job));
        out.write("<td>{}</td>", instance.machineName(schedule.machineOf(job)));
        writeNumber(schedule.start(job), chart.time(schedule.start(job)));
        writeNumber(schedule.end(job), chart.time(schedule.end(job)));
        boolean dated = instance.hasDue(job);
        writeNumber(instance.due(job), dated ? chart.time(instance.due(job)) : "");
        writeNumber(schedule.lateness(job), dated ? chart.lateness(schedule.lateness(job)) : "");
        String status = chart.isLate(job) ? "Late" : dated ? "On time" : "No due date";
        String pinned = instance.pinnedMachine(job) >= 0 ? ", pinned" : "";
        out.write("<td class='status'>{}{}{}</td>", status, pinned, chart.isBottleneck(job) ? ", ◆ bottleneck" : "");
        for (NumberColumn column : shopColumns) {
            writeNumber(column.value().applyAsLong(job), column.text().apply(job));
        }
        for (TextColumn column : textColumns) {
            out.write("<td>{}</td>", column.textOfJob().get(job));
        }
        out.write("</tr>\n");
    }

    private void writeNumber(long value, String text) throws IOException {
        out.write("<td data-value='{}'>{}</td>", value, text);
    }
}
