package org.lmaxsolver.io.chart;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lmaxsolver.io.chart.AxisTicks.Tick;
import org.lmaxsolver.io.chart.Summary.LegendEntry;

/** Draws a chart as a standalone SVG document: the answer, the time axis, the lanes and a legend. */
public final class SvgPicture {
    private static final double WIDTH = 1200;
    private static final double MARGIN = 28;
    private static final double TEXT_WIDTH = WIDTH - 2 * MARGIN;
    private static final double LINE = 19;
    private static final double FACTS_TOP = 91;
    private static final double NOTES_GAP = 6;
    private static final double AXIS_HEIGHT = 42;
    private static final double LEGEND_HEIGHT = 56;
    private static final double LEGEND_LINE = 22;

    private final Chart chart;
    private final Markup out;
    private final Layout layout;
    private final Summary summary;
    private final SvgLanes lanes;

    public SvgPicture(Chart chart, Appendable out) {
        this.chart = chart;
        this.out = new Markup(out);
        this.layout = Layout.of(chart.schedule());
        this.summary = Summary.of(chart, layout);
        this.lanes = new SvgLanes(chart, layout, TEXT_WIDTH, this.out);
    }

    public void write() throws IOException {
        List<String> notes =
                TextWidth.wrap(summary.omissions() + " " + chart.bottleneck().sentence(), 13, TEXT_WIDTH, 5);
        List<String> facts = summary.facts().stream()
                .flatMap(line -> TextWidth.wrap(line, 13, TEXT_WIDTH, 3).stream())
                .toList();
        double lanesTop = FACTS_TOP + (facts.size() + notes.size()) * LINE + AXIS_HEIGHT;
        List<String> assumptions = assumptionLines();
        double top = assumptions.isEmpty() ? 0 : (assumptions.size() + 1) * LINE;
        double height =
                top + lanesTop + lanes.height() + LEGEND_HEIGHT + (legendRows().size() - 1) * LEGEND_LINE;
        out.write("<?xml version='1.0' encoding='UTF-8'?>\n");
        out.write("<svg xmlns='http://www.w3.org/2000/svg' role='img' width='{}' height='{}'", WIDTH, height);
        out.write(" viewBox='0 0 {} {}'>\n", WIDTH, height);
        out.write(
                "<title>{}</title>\n<desc>{}. {}.</desc>\n",
                chart.title(),
                summary.headline(),
                String.join(". ", summary.facts()));
        out.write("<style>\n" + Markup.resource("chart-marks.css") + Markup.resource("chart-picture.css"));
        out.write((chart.isShop() ? Markup.resource("chart-shop.css") : "") + "</style>\n");
        out.write("""
                <pattern id='hatch' width='7' height='7' patternUnits='userSpaceOnUse' patternTransform='rotate(45)'>
                <rect class='ground' width='7' height='7'/><rect class='stripe' width='2.5' height='7'/></pattern>
                """);
        out.write("<rect class='paper' width='{}' height='{}' rx='10'/>\n", WIDTH, height);
        out.write("<g transform='translate({} {})'>\n", MARGIN, top);
        if (!assumptions.isEmpty()) {
            out.write(
                    "<rect fill='#fdf0d2' x='-10' y='{}' width='{}' height='{}' rx='6'/>\n",
                    12 - top,
                    TEXT_WIDTH + 20,
                    top - 6);
            writeLines("assumption", assumptions, 12 + LINE - top);
        }
        writeHeader(facts, notes);
        out.write("<g transform='translate(0 {})'>\n", lanesTop);
        writeAxis();
        lanes.write();
        double y = lanes.height() + 22;
        for (List<LegendEntry> row : legendRows()) {
            writeLegend(row, y);
            y += LEGEND_LINE;
        }
        out.write("</g>\n</g>\n</svg>\n");
    }

    private List<String> assumptionLines() {
        List<String> lines =
                new ArrayList<>(chart.assumptions().isEmpty() ? List.of() : List.of(Chart.ASSUMPTIONS_HEADING + ":"));
        chart.assumptions().forEach(assumption -> lines.addAll(TextWidth.wrap("• " + assumption, 13, TEXT_WIDTH, 8)));
        return lines;
    }

    private void writeHeader(List<String> facts, List<String> notes) throws IOException {
        out.write("<text class='title' y='38'>{}</text>\n", TextWidth.fit(chart.title(), 14, TEXT_WIDTH));
        out.write("<text class='headline' y='68'>{}", summary.headline());
        if (!summary.proof().isEmpty()) {
            out.write(
                    "<tspan class='{}' dx='16'>{}</tspan>",
                    summary.optimal() ? "proof optimal" : "proof",
                    summary.proof());
        }
        out.write("</text>\n");
        writeLines("facts", facts, FACTS_TOP);
        writeLines("note", notes, FACTS_TOP + facts.size() * LINE + NOTES_GAP);
    }

    private void writeLines(String style, List<String> lines, double top) throws IOException {
        for (int line = 0; line < lines.size(); line++) {
            out.write("<text class='{}' y='{}'>{}</text>\n", style, top + line * LINE, lines.get(line));
        }
    }

    private void writeAxis() throws IOException {
        for (Tick tick :
                AxisTicks.finest(chart, layout.axis(), lanes.trackWidth()).ticks()) {
            double x = lanes.x(tick.time());
            out.write("<path class='grid' d='M{} -4V{}'/>", x, lanes.height());
            out.write("<text class='tick' x='{}' y='-9'>{}</text>", x, tick.label());
            if (!tick.date().isEmpty()) {
                out.write("<text class='tick date' x='{}' y='-23'>{}</text>", x, tick.date());
            }
            out.write("\n");
        }
    }

    private List<List<LegendEntry>> legendRows() {
        List<List<LegendEntry>> rows = new ArrayList<>();
        double room = 0;
        for (LegendEntry key : summary.legend()) {
            if (widthOf(key) > room) {
                rows.add(new ArrayList<>());
                room = lanes.trackWidth() + 2 * MARGIN;
            }
            rows.get(rows.size() - 1).add(key);
            room -= widthOf(key);
        }
        return rows;
    }

    private static double widthOf(LegendEntry key) {
        return 48 + TextWidth.of(key.meaning(), 12);
    }

    private void writeLegend(List<LegendEntry> row, double y) throws IOException {
        double x = lanes.x(layout.axis().from());
        for (LegendEntry key : row) {
            out.write("<g transform='translate({} {})'>", x, y);
            switch (key.symbol()) {
                case "met" -> out.write("<path class='dot met' d='M16 7h0'/><path class='dot hole' d='M16 7h0'/>");
                case "missed" -> out.write("<path class='dot missed' d='M16 7h0'/>");
                case "waiting" -> out.write("<path class='waiting' d='M0 7h22'/>");
                case "release" -> out.write("<path class='release' d='M16 3v8'/>");
                default -> out.write("<rect class='{}' width='22' height='14' rx='3'/>", key.symbol());
            }
            out.write("<text class='key' x='28' y='11'>{}</text></g>\n", key.meaning());
            x += widthOf(key);
        }
    }
}
