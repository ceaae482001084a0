package org.lmaxsolver.io.chart;

import static org.lmaxsolver.io.chart.Markup.decimal;

import java.io.IOException;

/**
 * Draws a lane's due dates as SVG paths under its bars: a dot for each, on a thread from the end of its job.
 *
 * <p>A dot is a stroke without length, so it stays round when the page stretches the lane.
 */
final class DueMarks {
    private final Chart chart;
    private final TimeAxis axis;
    private final boolean threads;
    private final double width;
    private final double drop;

    /** The threads start at y = 0 and the dots lie at y = {@code drop}. */
    DueMarks(Chart chart, Layout layout, double width, double drop) {
        this.chart = chart;
        this.axis = layout.axis();
        this.threads = layout.hasThreads();
        this.width = width;
        this.drop = drop;
    }

    void write(Lane lane, Markup out) throws IOException {
        out.write(threads ? "<g>" : "<g class='crowded'>");
        write(lane, false, out);
        out.write("</g>");
        write(lane, true, out);
    }

    private void write(Lane lane, boolean late, Markup out) throws IOException {
        var curves = new StringBuilder();
        var dots = new StringBuilder();
        String y = " " + decimal(drop);
        for (Bar bar : lane.bars()) {
            if (bar.isBlock() || !chart.instance().hasDue(bar.job()) || chart.isLate(bar.job()) != late) {
                continue;
            }
            long due = chart.instance().due(bar.job());
            String dueX = decimal(axis.position(due, width));
            String endX = decimal(axis.position(bar.end(), width));
            // A due date beyond the axis gets no dot, which would stand at a false time.
            if (axis.contains(due)) {
                dots.append("M" + dueX + y + "h0");
            }
            if (threads && (late || axis.contains(due))) {
                curves.append("M" + endX + " 0Q" + endX + y + " " + dueX + y);
            }
        }
        String kind = late ? "missed" : "met";
        if (!curves.isEmpty()) {
            out.write("<path class='thread {}' d='{}'/>", kind, curves);
        }
        if (!dots.isEmpty()) {
            out.write("<path class='dot {}' d='{}'/>", kind, dots);
            if (!late) {
                out.write("<path class='dot hole' d='{}'/>", dots);
            }
        }
    }
}
