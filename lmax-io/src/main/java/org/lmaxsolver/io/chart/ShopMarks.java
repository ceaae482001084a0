package org.lmaxsolver.io.chart;

import static org.lmaxsolver.io.chart.Markup.decimal;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.WorkingTime;

/** Draws a lane's closed time, waiting and releases as SVG paths, which the page can stretch. */
final class ShopMarks {
    private final Chart chart;
    private final Layout layout;
    private final Schedule schedule;
    private final double width;

    ShopMarks(Chart chart, Layout layout, double width) {
        this.chart = chart;
        this.layout = layout;
        this.width = width;
        schedule = chart.schedule();
    }

    /** Says whether the bar has a setup on the axis. */
    boolean hasSetup(Bar bar) {
        return !bar.isBlock()
                && schedule.setupTime(bar.job()) > 0
                && schedule.setupEnd(bar.job()) > layout.axis().from();
    }

    String setupDetails(int job) {
        return "Setup for " + chart.instance().jobName(job) + ": " + chart.time(schedule.setupStart(job)) + " to "
                + chart.time(schedule.setupEnd(job)) + ", " + chart.amount(schedule.setupTime(job));
    }

    /** Bands from y = 0 to the height. They go over the bars, to show where a job pauses. */
    String closed(Lane lane, double height) {
        long[] spans = layout.closed().of(lane.machine());
        var path = new StringBuilder();
        for (int at = 0; at < spans.length; at += 2) {
            path.append(
                    "M" + x(spans[at]) + " 0H" + x(spans[at + 1]) + "V" + decimal(height) + "H" + x(spans[at]) + "z");
        }
        return path.toString();
    }

    /** A line wherever the machine is open and set up, but the next job has not started. */
    String waiting(Lane lane, double y) {
        WorkingTime clock = chart.instance().workingTime(lane.machine());
        var path = new StringBuilder();
        long free = Math.max(layout.axis().from(), chart.instance().readyTime(lane.machine()));
        for (Bar bar : lane.bars()) {
            long from = hasSetup(bar) ? schedule.setupEnd(bar.job()) : free;
            if (!bar.isBlock() && clock.before(bar.start()) > clock.before(from)) {
                path.append("M" + x(from) + " " + decimal(y) + "H" + x(bar.start()));
            }
            free = bar.end();
        }
        return path.toString();
    }

    /** A stroke from y = 0 to the height at each release. */
    String releases(Lane lane, double height) {
        Set<String> strokes = new LinkedHashSet<>();
        for (Bar bar : released(lane)) {
            strokes.add("M" + x(chart.instance().release(bar.job())) + " 0V" + decimal(height));
        }
        return String.join("", strokes);
    }

    /** A thread from the top of each such stroke to the start of its job. */
    String releaseThreads(Lane lane, double height) {
        var path = new StringBuilder();
        for (Bar bar : layout.hasThreads() ? released(lane) : List.<Bar>of()) {
            String start = x(bar.start());
            path.append("M" + x(chart.instance().release(bar.job())) + " 0Q" + start + " 0 " + start + " "
                    + decimal(height));
        }
        return path.toString();
    }

    static void writePath(Markup out, String kind, String path) throws IOException {
        if (!path.isEmpty()) {
            out.write("<path class='{}' d='{}'/>", kind, path);
        }
    }

    private List<Bar> released(Lane lane) {
        long first = Math.max(1, layout.axis().from());
        return lane.bars().stream()
                .filter(bar -> !bar.isBlock() && chart.instance().release(bar.job()) >= first)
                .toList();
    }

    private String x(long time) {
        return decimal(layout.axis().position(time, width));
    }
}
