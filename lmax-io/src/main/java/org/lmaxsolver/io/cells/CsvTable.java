package org.lmaxsolver.io.cells;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.FileLimits;

/** A text file, split at one separator. */
record CsvTable(Source source, char separator) implements Table {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*[\\r\\n]");

    /** Read after the file. A quote left open swallows it, along with the rows that would be lost without a word. */
    private static final String LAST_ROW = "\uFFFFend";

    /** Returns the file split at the separator that it declares, or else at each usual one. */
    static List<Table> candidates(Source source) throws IOException {
        Matcher declared = SEPARATOR_LINE.matcher(source.head());
        String separators = declared.lookingAt() ? declared.group(1) : ",;\t|";
        return separators
                .chars()
                .<Table>mapToObj(separator -> new CsvTable(source, (char) separator))
                .toList();
    }

    @Override
    public RowCursor open() throws IOException {
        return new CsvCursor();
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public @Nullable String sheet() {
        return null;
    }

    @Override
    public boolean isCommaSeparated() {
        return separator == ',';
    }

    private final class CsvCursor extends AbstractBaseCsvCallbackHandler<CellRow> implements RowCursor {
        private final CellRow row = new CellRow();
        private final CloseableIterator<CellRow> rows;

        CsvCursor() throws IOException {
            rows = CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    // This costs the fast parser, so a file without quotes is spared it.
                    .trimWhitespacesAroundQuotes(source.mayHaveQuotes())
                    .maxBufferSize(FileLimits.CELL_CHARS + 1)
                    .build(this, new WithLastRow(source.openText()))
                    .iterator();
        }

        @Override
        public @Nullable CellRow next() throws IOException {
            try {
                while (rows.hasNext()) {
                    rows.next();
                    if (!row.isBlank()) {
                        return isLastRow() ? null : row;
                    }
                }
                return null;
            } catch (CsvParseException | IllegalArgumentException e) {
                throw fault(explain(e));
            } catch (UncheckedIOException e) {
                throw new IOException(source.name() + ": " + e.getMessage(), e);
            }
        }

        private boolean isLastRow() throws InvalidFileException {
            int last = row.size() - 1;
            if (!row.endsWith(LAST_ROW)) {
                return false;
            }
            if (last > 0 || !row.text(last).equals(LAST_ROW)) {
                throw fault("has a quotation mark that is never closed; write a quote inside quotes twice");
            }
            return true;
        }

        private InvalidFileException fault(String problem) {
            return new InvalidFileException(name() + ", row " + row.number() + ": the row " + problem);
        }

        @Override
        protected void handleBegin(long line) {
            row.begin(line);
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            row.add(buffer, offset, length, false);
        }

        @Override
        protected CellRow buildRecord() {
            return row;
        }

        @Override
        public void close() throws IOException {
            rows.close();
        }
    }

    private static String explain(Throwable failure) {
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        String message = String.valueOf(cause.getMessage());
        if (cause instanceof IllegalArgumentException) {
            return message;
        }
        return message.contains("closing quote")
                ? "has text after a closing quotation mark; write a quote inside quotes twice"
                : "has a cell beyond the limit of " + FileLimits.CELL_CHARS
                        + " characters, or a quote that is never closed";
    }

    private static final class WithLastRow extends Reader {
        private final Reader file;
        private final Reader tail = new StringReader("\n" + LAST_ROW);

        WithLastRow(Reader file) {
            this.file = file;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = file.read(buffer, offset, length);
            return read >= 0 ? read : tail.read(buffer, offset, length);
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}
