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

    private static final String TEXT_AFTER_QUOTE =
            "has text after a closing quotation mark; write a quote inside quotes twice";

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
        return new CsvCursor(-1);
    }

    @Override
    public RowCursor openBelow(long headerRow) throws IOException {
        return new CsvCursor(headerRow);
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
        private final boolean leavesNotes;
        private CloseableIterator<CellRow> rows;
        private boolean mendsQuotes;
        /** The last row that is not to be returned: the header, or one that has been. */
        private long passedRow;
        /** The most separators in a quoted cell of this row that spans lines. */
        private int quotedSeparators;

        private boolean hasNotedQuotes;

        /** Takes -1 for a pass in search of the header. */
        CsvCursor(long headerRow) throws IOException {
            leavesNotes = headerRow >= 0;
            passedRow = headerRow;
            rows = parse(source.openText());
        }

        private CloseableIterator<CellRow> parse(Reader text) throws IOException {
            return CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    // This costs the fast parser, so a file without quotes is spared it.
                    .trimWhitespacesAroundQuotes(source.mayHaveQuotes())
                    .maxBufferSize(FileLimits.CELL_CHARS + 1)
                    .build(this, new WithLastRow(text))
                    .iterator();
        }

        @Override
        public @Nullable CellRow next() throws IOException {
            try {
                while (rows.hasNext()) {
                    rows.next();
                    if (row.isBlank()) {
                        continue;
                    }
                    if (isLastRow()) {
                        return null;
                    }
                    if (row.number() > passedRow) {
                        passedRow = row.number();
                        noteSwallowedRows();
                        return row;
                    }
                }
                return null;
            } catch (CsvParseException | IllegalArgumentException e) {
                String problem = explain(e);
                if (mendsQuotes || !problem.equals(TEXT_AFTER_QUOTE)) {
                    throw fault(problem);
                }
                // Mending is slow, so only a file that needs it is read again.
                mendsQuotes = true;
                rows.close();
                rows = parse(new LiteralQuotes(source.openText(), separator));
                return next();
            } catch (UncheckedIOException e) {
                throw new IOException(source.name() + ": " + e.getMessage(), e);
            }
        }

        /** A stray quotation mark and an inch mark further down make one sound cell of the rows between them. */
        private void noteSwallowedRows() {
            if (quotedSeparators > 0 && quotedSeparators >= row.size() - 1 && leavesNotes && !hasNotedQuotes) {
                hasNotedQuotes = true;
                source.guess("row " + row.number() + " has a quoted cell that goes on over lines which look like rows;"
                        + " if they are rows, remove the quotation mark that opens it");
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
            quotedSeparators = 0;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            row.add(buffer, offset, length, false);
            if (quoted) {
                int separators = 0;
                boolean spansLines = false;
                for (int i = offset; i < offset + length; i++) {
                    separators += buffer[i] == separator ? 1 : 0;
                    spansLines |= buffer[i] == '\n' || buffer[i] == '\r';
                }
                quotedSeparators = Math.max(quotedSeparators, spansLines ? separators : 0);
            }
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
                ? TEXT_AFTER_QUOTE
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
