package org.lmaxsolver.io.chart;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import org.lmaxsolver.io.chart.Summary.LegendEntry;

/**
 * Writes a chart as one HTML page.
 *
 * <p>The chart and the table are plain markup, so they show where scripts are blocked. The script adds behaviour and
 * holds no data, and the page's security policy lets nothing else run or load.
 */
public final class HtmlPage {
    private final Chart chart;
    private final Markup out;
    private final Layout layout;
    private final Summary summary;

    public HtmlPage(Chart chart, Appendable out) {
        this.chart = chart;
        this.out = new Markup(out);
        this.layout = Layout.of(chart.schedule());
        this.summary = Summary.of(chart, layout);
    }

    public void write() throws IOException {
        String script = Markup.resource("chart-page.js");
        out.write("""
                <!DOCTYPE html>
                <html lang='en'>
                <head>
                <meta charset='utf-8'>
                <meta name='viewport' content='width=device-width, initial-scale=1'>
                <meta http-equiv='Content-Security-Policy'
                  content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{}'">
                <title>{}</title>
                """, sha256(script), chart.title());
        out.write("<style>\n" + Markup.resource("chart-marks.css") + Markup.resource("chart-page.css"));
        if (chart.isShop()) {
            out.write(Markup.resource("chart-shop.css") + Markup.resource("chart-shop-page.css"));
        }
        out.write("</style>\n");
        out.write("</head>\n<body>\n");
        writeHeader();
        out.write("""
                <main>
                <section class='card' aria-label='Chart'>
                <div id='tools' hidden>
                <input id='search' type='search' placeholder='Search jobs and machines' aria-label='Search'>
                <label><input id='late-only' type='checkbox'> Late only</label>
                <output id='matches'></output>
                <button id='zoom-out' aria-label='Zoom out'>−</button>
                <button id='zoom-in' aria-label='Zoom in'>+</button>
                <button id='zoom-fit'>Fit</button>
                <button id='print'>Print</button>
                </div>
                """);
        new HtmlLanes(chart, layout, out).write();
        writeLegend();
        out.write("</section>\n<section class='card' aria-label='Jobs'>\n");
        new HtmlTable(chart, out).write(layout);
        out.write("</section>\n</main>\n<div id='details' role='tooltip' hidden></div>\n");
        out.write("<script type='module'>" + script + "</script>\n</body>\n</html>\n");
    }

    private void writeHeader() throws IOException {
        out.write("<header>\n<h1>{}</h1>\n", chart.title());
        if (!chart.assumptions().isEmpty()) {
            out.write("<section class='assumptions'><strong>{}</strong><ul>\n", Chart.ASSUMPTIONS_HEADING);
            for (String assumption : chart.assumptions()) {
                out.write("<li>{}</li>\n", assumption);
            }
            out.write("</ul></section>\n");
        }
        out.write("<p class='answer'><strong>{}</strong>", summary.headline());
        if (!summary.proof().isEmpty()) {
            out.write(" <span class='{}'>{}</span>", summary.optimal() ? "proof optimal" : "proof", summary.proof());
        }
        out.write("</p>\n");
        for (String line : summary.facts()) {
            out.write("<p class='facts'>{}</p>\n", line);
        }
        if (!chart.bottleneck().sentence().isEmpty()) {
            out.write("<p class='explanation'>{}</p>\n", chart.bottleneck().sentence());
        }
        if (!summary.omissions().isEmpty()) {
            out.write(
                    "<p class='facts'>{} The table and the search cover the jobs shown one by one.</p>\n",
                    summary.omissions());
        }
        out.write("</header>\n");
    }

    private void writeLegend() throws IOException {
        out.write("<ul class='legend'>\n");
        for (LegendEntry key : summary.legend()) {
            out.write("<li><i class='{}'></i>{}</li>\n", key.symbol(), key.meaning());
        }
        out.write("<li id='hint' hidden>Arrow keys move between jobs · Ctrl + wheel zooms</li>\n</ul>\n");
    }

    private static String sha256(String text) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return Base64.getEncoder().encodeToString(hash);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
