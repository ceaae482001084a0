package org.lmaxsolver.io.chart;

import java.io.IOException;
import org.lmaxsolver.io.chart.AxisTicks.Tick;

/** Writes the page's axis and lanes. Positions are percentages, so the script zooms by setting one width. */
final class HtmlLanes {
    private static final double PERCENT = 100;

    /** The axis that is written out fits a printed page; the script swaps in the one that fits the screen. */
    private static final double PRINTED_WIDTH = 800;

    private static final double MAX_ZOOMED_WIDTH = 200_000;
    private static final double ZOOMED_WIDTH_PER_BAR = 300;
    private static final int MAX_SHORT_LABEL = 3;

    private final Chart chart;
    private final Layout layout;
    private final Markup out;
    private final DueMarks dueMarks;
    private final ShopMarks shopMarks;

    HtmlLanes(Chart chart, Layout layout, Markup out) {
        this.chart = chart;
        this.layout = layout;
        this.out = out;
        this.dueMarks = new DueMarks(chart, layout, PERCENT, 1);
        this.shopMarks = new ShopMarks(chart, layout, PERCENT);
    }

    void write() throws IOException {
        double maxWidth = Math.min(MAX_ZOOMED_WIDTH, ZOOMED_WIDTH_PER_BAR * (layout.mostBarsInALane() + 30));
        out.write(
                "<div id='viewport'>\n<div id='plot' class='{}' data-max-width='{}'>\n",
                layout.isCompact() ? "compact" : "roomy",
                maxWidth);
        AxisTicks printed = AxisTicks.finest(chart, layout.axis(), PRINTED_WIDTH);
        out.write(
                "<div id='head' aria-hidden='true'><div class='axis'><div class='machine'></div><div class='track ticks'>");
        writeTicks(printed);
        out.write("</div></div></div>\n<div id='grid' class='ticks' aria-hidden='true'>");
        writeTicks(printed);
        out.write("</div>\n");
        for (Lane lane : layout.lanes()) {
            writeLane(lane);
        }
        out.write("</div>\n</div>\n");
        for (AxisTicks level : AxisTicks.levels(chart, layout.axis(), maxWidth)) {
            out.write("<template data-min-width='{}'>", level.minWidth());
            writeTicks(level);
            out.write("</template>\n");
        }
    }

    private void writeTicks(AxisTicks level) throws IOException {
        for (Tick tick : level.ticks()) {
            out.write(
                    "<div style='left:{}%'><span><b>{}</b>{}</span></div>",
                    percent(tick.time()), tick.date(), tick.label());
        }
    }

    private void writeLane(Lane lane) throws IOException {
        String name = chart.instance().machineName(lane.machine());
        out.write("<div class='{}' role='group' aria-label='{}'>", lane.classes(chart), name);
        out.write("<div class='machine' title='{}'><b>{}</b>", name, chart.machineLabel(lane.machine()));
        out.write("<small>{}</small></div><div class='track'>\n", lane.caption());
        long ready = chart.instance().readyTime(lane.machine());
        if (ready > layout.axis().from()) {
            out.write(
                    "<div class='busy' style='left:0;width:{}%' title='Free from {}'></div>\n",
                    percent(ready), chart.time(ready));
        }
        for (Bar bar : lane.bars()) {
            writeSetup(bar);
            writeBar(bar);
        }
        if (chart.isShop()) {
            writeShopMarks(lane);
        }
        out.write("<svg viewBox='0 0 100 1' preserveAspectRatio='none' aria-hidden='true'>");
        dueMarks.write(lane, out);
        out.write("</svg></div></div>\n");
    }

    private void writeShopMarks(Lane lane) throws IOException {
        String layer = "<svg class='{}' viewBox='0 0 100 1' preserveAspectRatio='none' aria-hidden='true'>";
        out.write(layer, "closed");
        ShopMarks.writePath(out, "closed", shopMarks.closed(lane, 1));
        out.write("</svg>" + layer, "waiting");
        ShopMarks.writePath(out, "waiting", shopMarks.waiting(lane, 0.5));
        out.write("</svg>" + layer, "release");
        ShopMarks.writePath(out, "since-release", shopMarks.releaseThreads(lane, 1));
        ShopMarks.writePath(out, "release", shopMarks.releases(lane, 1));
        out.write("</svg>\n");
    }

    private void writeSetup(Bar bar) throws IOException {
        if (shopMarks.hasSetup(bar)) {
            double left = percent(chart.schedule().setupStart(bar.job()));
            out.write(
                    "<div class='setup' style='left:{}%;width:{}%' title='{}'></div>",
                    left, percent(chart.schedule().setupEnd(bar.job())) - left, shopMarks.setupDetails(bar.job()));
        }
    }

    private void writeBar(Bar bar) throws IOException {
        double left = percent(bar.start());
        out.write("<div class='{}' style='left:{}%;width:{}%'", bar.classes(chart), left, percent(bar.end()) - left);
        if (bar.isBlock()) {
            out.write(" title='{}'></div>\n", Summary.jobsAndLate(bar.jobCount(), bar.lateCount()));
            return;
        }
        int job = bar.job();
        out.write(
                " id='job-{}' role='img' aria-label='{}'", job, chart.instance().jobName(job));
        if (chart.instance().hasDue(job)) {
            long due = chart.instance().due(job);
            out.write(layout.axis().contains(due) ? " data-due='{}'" : " data-due='{}' data-beyond", percent(due));
        }
        String label = chart.jobLabel(job);
        out.write(label.length() > MAX_SHORT_LABEL ? "><span class='long'>{}</span>" : "><span>{}</span>", label);
        if (chart.isLate(job) && !layout.isCompact()) {
            out.write("<b class='long'>{}</b>", chart.lateness(chart.schedule().lateness(job)));
        }
        out.write("</div>\n");
    }

    private double percent(long time) {
        return layout.axis().position(time, PERCENT);
    }
}
