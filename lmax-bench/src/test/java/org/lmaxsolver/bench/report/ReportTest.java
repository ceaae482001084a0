package org.lmaxsolver.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class ReportTest {
    @Test
    void tablesAlignAndKeepNamesAsText() {
        var table = new Table("name", "x");
        table.add("=a|b", 0.000123456);
        table.add("c", new BigDecimal("-1200.50"));
        table.add("d", Double.NaN);
        assertThat(table.markdown()).isEqualTo("""
            | name  |         x |
            |-------|----------:|
            | =a\\|b | 0.0001235 |
            | c     |   -1200.5 |
            | d     |         - |
            """);
        assertThat(table.tsv()).isEqualTo("name\tx\n'=a|b\t0.0001235\nc\t-1200.5\nd\t-\n");
    }

    @Test
    void samplesLeaveOutMissingValues() {
        Sample sample = Sample.of(List.of(9.0, Double.NaN, 1.0, 2.0, 4.0), Double::doubleValue);
        assertThat(List.of(sample.mean(), sample.median(), sample.max())).containsExactly(4.0, 3.0, 9.0);
    }

    @Test
    void thePlotIsWellFormedAndStepsUpAtEachProof() throws Exception {
        String svg = ProofPlot.draw(Map.of("a<b", List.of(1.0, 0.01)), 2, 1);
        var document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
        assertThat(document.getDocumentElement().getTextContent()).contains("a<b: 2");
        // 0.01 s is half way from 0.0001 s to 1 s, and one proof is half way up.
        assertThat(svg).contains("M60 350H330.0V195.0H600.0V40.0H600");
    }
}
