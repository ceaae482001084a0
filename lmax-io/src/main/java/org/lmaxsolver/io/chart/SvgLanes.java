package org.lmaxsolver.io.chart;

import java.io.IOException;
import java.util.List;

/** Draws the lanes of the SVG picture, from the origin down. */
final class SvgLanes {
    private static final double NAME_SIZE = 13;
    private static final double LABEL_SIZE = 11;
    private static final double LABEL_LINE = 13;
    private static final double PADDING = 10;
    private static final double MIN_OUTLINED_WIDTH = 4;

    private final Chart chart;
    private final Layout layout;
    private final Markup out;
    private final double width;
    private final double trackLeft;
    private final double laneHeight;
    private final double barTop;
    private final double barHeight;
    private final DueMarks dueMarks;
    private final ShopMarks shopMarks;

    SvgLanes(Chart chart, Layout layout, double width, Markup out) {
        this.chart = chart;
        this.layout = layout;
        this.out = out;
        this.width = width;
        double widestName = layout.lanes().stream()
                .mapToDouble(lane -> TextWidth.of(chart.machineLabel(lane.machine()), NAME_SIZE))
                .max()
                .orElse(0);
        trackLeft = Math.ceil(Math.max(124, Math.min(220, widestName + 3 * PADDING)));
        laneHeight = layout.isCompact() ? 34 : 66;
        barTop = layout.isCompact() ? 4 : 9;
        barHeight = layout.isCompact() ? 18 : 34;
        dueMarks = new DueMarks(chart, layout, trackWidth(), layout.isCompact() ? 7 : 14);
        shopMarks = new ShopMarks(chart, layout, trackWidth());
    }

    double height() {
        return laneHeight * layout.lanes().size();
    }

    double trackWidth() {
        return width - trackLeft - 2 * PADDING;
    }

    double x(long time) {
        return trackLeft + layout.axis().position(time, trackWidth());
    }

    void write() throws IOException {
        double top = 0;
        for (Lane lane : layout.lanes()) {
            out.write("<g transform='translate(0 {})'>\n", top);
            writeGround(lane);
            for (Bar bar : lane.bars()) {
                writeSetup(bar);
                writeBar(bar);
                if (!chart.isShop()) {
                    writeLabels(bar);
                }
                out.write("\n");
            }
            if (chart.isShop()) {
                writeShopMarks(lane);
                // Closed time covers the bars, but not their labels.
                for (Bar bar : lane.bars()) {
                    writeLabels(bar);
                }
            }
            out.write("<g transform='translate({} {})'>", trackLeft, barTop + barHeight);
            dueMarks.write(lane, out);
            out.write("</g>\n</g>\n");
            top += laneHeight;
        }
        out.write("<path class='rule' d='M0 {}H{}'/>\n", top, width);
    }

    private void writeGround(Lane lane) throws IOException {
        out.write("<rect class='{}' width='{}' height='{}'/>", lane.classes(chart), width, laneHeight);
        out.write("<path class='rule' d='M0 0H{}'/>", width);
        String name = TextWidth.fit(chart.machineLabel(lane.machine()), NAME_SIZE, trackLeft - 2 * PADDING);
        out.write("<text class='machine' x='{}' y='{}'>{}</text>", PADDING, barTop + 14, name);
        if (!layout.isCompact()) {
            out.write("<text class='caption' x='{}' y='{}'>{}</text>", PADDING, barTop + 30, lane.caption());
        }
        double free = x(chart.instance().readyTime(lane.machine()));
        if (free > trackLeft) {
            out.write(
                    "<rect class='busy' x='{}' y='{}' width='{}' height='{}' rx='3'/>",
                    trackLeft,
                    barTop,
                    free - trackLeft,
                    barHeight);
        }
        out.write("\n");
    }

    private void writeShopMarks(Lane lane) throws IOException {
        out.write("<g transform='translate({} 0)'>", trackLeft);
        ShopMarks.writePath(out, "closed", shopMarks.closed(lane, laneHeight));
        ShopMarks.writePath(out, "waiting", shopMarks.waiting(lane, barTop + barHeight / 2));
        out.write("<g transform='translate(0 1)'>");
        ShopMarks.writePath(out, "since-release", shopMarks.releaseThreads(lane, barTop - 1));
        ShopMarks.writePath(out, "release", shopMarks.releases(lane, barTop - 1));
        out.write("</g></g>\n");
    }

    private void writeSetup(Bar bar) throws IOException {
        if (shopMarks.hasSetup(bar)) {
            double left = x(chart.schedule().setupStart(bar.job()));
            out.write(
                    "<rect class='setup' x='{}' y='{}' width='{}' height='{}'><title>{}</title></rect>",
                    left,
                    barTop + barHeight / 4,
                    x(chart.schedule().setupEnd(bar.job())) - left,
                    barHeight / 2,
                    shopMarks.setupDetails(bar.job()));
        }
    }

    private void writeBar(Bar bar) throws IOException {
        double left = x(bar.start());
        double length = x(bar.end()) - left;
        boolean thin = length < MIN_OUTLINED_WIDTH;
        out.write(
                "<rect class='{}' x='{}' y='{}'",
                bar.classes(chart) + (thin ? " thin" : ""),
                thin ? left : left + 1,
                barTop);
        out.write(
                " width='{}' height='{}' rx='{}'>",
                thin ? Math.max(length, 0.75) : length - 2,
                barHeight,
                thin ? 0 : 3);
        out.write("<title>{}</title></rect>", details(bar));
    }

    private void writeLabels(Bar bar) throws IOException {
        double left = x(bar.start());
        if (!bar.isBlock()) {
            writeLabels(bar.job(), left + 5, x(bar.end()) - left - 9);
        }
    }

    /** A roomy bar has two lines: the second takes the lateness if that fits, or else the rest of a long name. */
    private void writeLabels(int job, double left, double room) throws IOException {
        String name = chart.jobLabel(job);
        if (TextWidth.fit(name, LABEL_SIZE, room).isEmpty()) {
            return;
        }
        String lateness = chart.isLate(job) ? chart.lateness(chart.schedule().lateness(job)) : "";
        boolean showLateness = !layout.isCompact() && !lateness.isEmpty() && TextWidth.of(lateness, LABEL_SIZE) <= room;
        boolean wrap = !layout.isCompact() && !showLateness && name.contains(" ");
        List<String> lines = TextWidth.wrap(name, LABEL_SIZE, room, wrap ? 2 : 1);
        double baseline = barTop + barHeight / 2 + 4 - (showLateness || lines.size() > 1 ? LABEL_LINE / 2 : 0);
        for (String line : lines) {
            out.write("<text class='label' x='{}' y='{}'>{}</text>", left, baseline, line);
            baseline += LABEL_LINE;
        }
        if (showLateness) {
            out.write("<text class='label lateness' x='{}' y='{}'>{}</text>", left, baseline, lateness);
        }
    }

    private String details(Bar bar) {
        String span = ": " + chart.time(bar.start()) + " to " + chart.time(bar.end());
        if (bar.isBlock()) {
            return Summary.jobsAndLate(bar.jobCount(), bar.lateCount()) + span;
        }
        int job = bar.job();
        String due = chart.instance().hasDue(job)
                ? "due " + chart.time(chart.instance().due(job)) + ", lateness "
                        + chart.lateness(chart.schedule().lateness(job))
                : "no due date";
        long release = chart.instance().release(job);
        return chart.instance().jobName(job) + span + (release > 0 ? ", released " + chart.time(release) : "") + ", "
                + due;
    }
}
