package org.lmaxsolver.bench.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An SVG plot of how many instances each solver has proved, against time on a logarithmic axis. */
public final class ProofPlot {
    private static final int LEFT = 60;
    private static final int RIGHT = 600;
    private static final int TOP = 40;
    private static final int BOTTOM = 350;
    private static final double FIRST_SECOND = 1e-4;
    private static final List<String> COLOURS = List.of("#0b5fa5", "#c2510a", "#2b7a3d");
    private static final List<String> DASHES = List.of("none", "8 4", "2 3");

    private final StringBuilder svg = new StringBuilder();
    private final int instances;
    private final double lastSecond;

    private ProofPlot(int instances, double limitSeconds) {
        this.instances = instances;
        this.lastSecond = Math.max(limitSeconds, 10 * FIRST_SECOND);
    }

    /** Draws one line for each solver from the seconds that each of its proofs took. */
    public static String draw(Map<String, List<Double>> proofSeconds, int instances, double limitSeconds) {
        var plot = new ProofPlot(instances, limitSeconds);
        plot.svg.append("""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 400" font-family="sans-serif" font-size="13">
            <title>Instances proved optimal against time</title>
            <rect width="720" height="400" fill="#fff"/>
            """);
        plot.drawAxes();
        double freeLabelHeight = 0;
        int series = 0;
        for (var solver : proofSeconds.entrySet().stream()
                .sorted((one, other) -> other.getValue().size() - one.getValue().size())
                .toList()) {
            int proved = solver.getValue().size();
            double labelHeight = Math.max(freeLabelHeight, plot.y(proved) + 4);
            plot.drawSteps(solver.getValue(), series);
            plot.text(RIGHT + 8, labelHeight, "start", COLOURS.get(series), solver.getKey() + ": " + proved);
            freeLabelHeight = labelHeight + 16;
            series = (series + 1) % COLOURS.size();
        }
        return plot.svg.append("</svg>\n").toString();
    }

    private void drawAxes() {
        text(LEFT, 22, "start", "#222", "Instances proved optimal, of " + instances);
        text((LEFT + RIGHT) / 2.0, 390, "middle", "#222", "seconds for one instance");
        for (int power = (int) Math.round(Math.log10(FIRST_SECOND)); Math.pow(10, power) <= lastSecond; power++) {
            double seconds = Math.pow(10, power);
            gridLine("M" + round(x(seconds)) + " " + TOP + "V" + BOTTOM);
            text(x(seconds), BOTTOM + 18, "middle", "#555", Table.format(seconds));
        }
        int step = (instances + 7) / 8;
        for (int count = 0; count <= instances; count += step) {
            gridLine("M" + LEFT + " " + round(y(count)) + "H" + RIGHT);
            text(LEFT - 8, y(count) + 4, "end", "#555", Integer.toString(count));
        }
    }

    private void drawSteps(List<Double> seconds, int series) {
        svg.append("<path d=\"M" + LEFT + " " + BOTTOM);
        int proved = 0;
        for (double second : seconds.stream().sorted().toList()) {
            svg.append("H" + round(x(second)) + "V" + round(y(++proved)));
        }
        svg.append("H" + RIGHT + "\" fill=\"none\" stroke-width=\"2\" stroke=\"" + COLOURS.get(series)
                + "\" stroke-dasharray=\"" + DASHES.get(series) + "\"/>\n");
    }

    private void gridLine(String path) {
        svg.append("<path d=\"" + path + "\" stroke=\"#ddd\"/>\n");
    }

    private void text(double x, double y, String anchor, String colour, String text) {
        svg.append("<text x=\"" + round(x) + "\" y=\"" + round(y) + "\" text-anchor=\"" + anchor + "\" fill=\"" + colour
                + "\">" + text.replace("&", "&amp;").replace("<", "&lt;") + "</text>\n");
    }

    private double x(double seconds) {
        double share = Math.log(seconds / FIRST_SECOND) / Math.log(lastSecond / FIRST_SECOND);
        return LEFT + (RIGHT - LEFT) * Math.max(0, Math.min(1, share));
    }

    private double y(int proved) {
        return BOTTOM - (double) (BOTTOM - TOP) * proved / instances;
    }

    private static String round(double coordinate) {
        return String.format(Locale.ROOT, "%.1f", coordinate);
    }
}
