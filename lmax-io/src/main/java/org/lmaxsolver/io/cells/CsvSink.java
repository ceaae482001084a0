package org.lmaxsolver.io.cells;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.values.Dates;
import org.lmaxsolver.io.values.Numbers;

/** Writes CSV or TSV in UTF-8. */
public final class CsvSink implements TableSink {
    /** A spreadsheet in another locale splits at another separator, and could find a formula after it. */
    private static final QuoteStrategy QUOTE_ANY_SEPARATOR = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0 || value.indexOf(',') >= 0;
        }
    };

    private final CsvWriter csv;
    private final char separator;
    private final List<String> cells = new ArrayList<>();

    public CsvSink(OutputStream output, char separator, boolean byteOrderMark) throws IOException {
        Writer writer = new OutputStreamWriter(output, UTF_8);
        if (byteOrderMark) {
            writer.write('\uFEFF');
        }
        this.separator = separator;
        this.csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(QUOTE_ANY_SEPARATOR)
                .build(writer);
    }

    @Override
    public void text(String text) throws IOException {
        cells.add(fitted(TextGuard.guard(text)));
    }

    /** Refuses text that could not be read back. */
    static String fitted(String cell) throws IOException {
        if (cell.length() > FileLimits.CELL_CHARS) {
            throw new IOException("a text is longer than a cell's " + FileLimits.CELL_CHARS + " characters");
        }
        return cell;
    }

    @Override
    public void number(BigDecimal number) {
        String text = number.toPlainString();
        // Only commas between the cells vouch for the point in 1.234; a fourth place does it anywhere.
        cells.add(separator != ',' && number.scale() > 0 && Numbers.isAmbiguous(text) ? text + "0" : text);
    }

    @Override
    public void moment(ZonedDateTime moment) {
        cells.add(Dates.format(moment));
    }

    @Override
    public void endRow() throws IOException {
        try {
            csv.writeRecord(cells);
        } catch (UncheckedIOException e) {
            throw e.getCause() == null ? new IOException(e) : e.getCause();
        }
        cells.clear();
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }
}
