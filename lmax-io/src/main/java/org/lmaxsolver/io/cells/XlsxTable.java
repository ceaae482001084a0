package org.lmaxsolver.io.cells;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.workbook.CellRange;
import org.lmaxsolver.io.workbook.SheetReader;
import org.lmaxsolver.io.workbook.Workbook;
import org.lmaxsolver.io.workbook.Worksheet;

/** One sheet of a workbook, streamed. */
record XlsxTable(Source source, Worksheet content) implements Table {
    private static final int DAYS_FROM_1900_TO_1904 = 1462;

    /** Opens the sheet that the options name, or else all that are visible. */
    static Tables openWorkbook(Source source) throws IOException {
        Workbook workbook;
        try {
            workbook = Workbook.open(source);
        } catch (IOException | IllegalArgumentException e) {
            throw fault(e, source.name() + ": this is no XLSX workbook, or it");
        }
        List<XlsxTable> sheets = workbook.sheets().stream()
                .map(sheet -> new XlsxTable(source, sheet))
                .toList();
        String wanted = source.options().sheet();
        List<XlsxTable> chosen = choose(sheets, wanted);
        if (chosen.isEmpty()) {
            workbook.close();
            throw source.fault((wanted == null ? "no sheet is visible" : "there is no sheet " + Texts.quote(wanted))
                    + "; --sheet takes one of "
                    + Texts.list(sheets.stream().map(XlsxTable::sheet).toList()));
        }
        return new Tables(List.copyOf(chosen), List.copyOf(sheets), workbook);
    }

    private static List<XlsxTable> choose(List<XlsxTable> sheets, @Nullable String wanted) {
        if (wanted == null) {
            return sheets.stream().filter(table -> table.content.isVisible()).toList();
        }
        return IntStream.concat(
                        IntStream.range(0, sheets.size())
                                .filter(k -> Texts.fold(sheets.get(k).sheet()).equals(Texts.fold(wanted))),
                        IntStream.range(0, sheets.size()).filter(k -> wanted.equals(String.valueOf(k + 1))))
                .limit(1)
                .mapToObj(sheets::get)
                .toList();
    }

    @Override
    public RowCursor open() throws IOException {
        try {
            return new SheetRows();
        } catch (IOException e) {
            throw fault(e, name() + ": the sheet");
        }
    }

    @Override
    public RowCursor openBelow(long headerRow) throws IOException {
        try {
            List<CellRange> merges = content.merges();
            List<CellRange> totals = content.totalsRows();
            return new DataRows(new SheetRows(), headerRow, merges, totals);
        } catch (IOException e) {
            throw fault(e, name() + ": the sheet");
        }
    }

    @Override
    public String name() {
        return source.name() + ", sheet " + Texts.quote(sheet());
    }

    @Override
    public String sheet() {
        return content.name();
    }

    @Override
    public boolean isCommaSeparated() {
        return false;
    }

    @Override
    public int serialOffset() {
        return content.workbook().countsFrom1904() ? DAYS_FROM_1900_TO_1904 : 0;
    }

    private static InvalidFileException fault(Exception cause, String subject) {
        if (cause instanceof InvalidFileException refusal) {
            return refusal;
        }
        InvalidFileException fault =
                new InvalidFileException(subject + " is damaged; save it again as .xlsx or as CSV");
        fault.initCause(cause);
        return fault;
    }

    /** The rows as they are stored. */
    private final class SheetRows implements RowCursor {
        private final SheetReader reader = content.read();
        private final SheetNotes notes = new SheetNotes();
        private final XlsxCells cells = new XlsxCells(content, reader, notes);
        private final CellRow row = new CellRow();

        SheetRows() throws IOException {}

        @Override
        public @Nullable CellRow next() throws IOException {
            while (advance()) {
                if (!row.isBlank()) {
                    return row;
                }
            }
            return null;
        }

        /** Reads the next stored row, which may be blank. */
        boolean advance() throws InvalidFileException {
            try {
                if (!reader.nextRow()) {
                    return false;
                }
                row.begin(reader.row());
                while (reader.nextCell()) {
                    if (reader.column() >= CellRange.COLUMNS) {
                        throw cellFault("is beyond a sheet's last column; save the sheet as CSV");
                    }
                    cells.copyTo(row);
                }
                return true;
            } catch (IllegalArgumentException e) {
                throw cellFault(String.valueOf(e.getMessage()));
            } catch (IOException e) {
                throw fault(e, name() + ", near row " + Math.max(1, reader.row()) + ": the sheet");
            }
        }

        InvalidFileException cellFault(String problem) {
            return new InvalidFileException(
                    name() + ", row " + row.number() + ", column " + (reader.column() + 1) + ": the cell " + problem);
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }

    /** The rows below a header, as they are shown. The notes are left when the last has been read. */
    private final class DataRows implements RowCursor {
        private final SheetRows stored;
        private final long headerRow;
        private final MergedCells merged;
        private final List<CellRange> totals;
        private List<String> header = List.of();

        DataRows(SheetRows stored, long headerRow, List<CellRange> merges, List<CellRange> totals) {
            this.totals = totals;
            this.stored = stored;
            this.headerRow = headerRow;
            merged = new MergedCells(merges, stored.notes);
        }

        @Override
        public @Nullable CellRow next() throws IOException {
            CellRow row = stored.row;
            while (stored.advance()) {
                if (row.number() <= headerRow) {
                    header = row.isBlank() ? header : row.texts();
                    stored.notes.clear();
                    continue;
                }
                clearTotals(row);
                try {
                    merged.fill(row, header);
                } catch (IllegalArgumentException e) {
                    throw stored.cellFault(String.valueOf(e.getMessage()));
                }
                if (!row.isBlank()) {
                    noteHidden(row);
                    return row;
                }
            }
            stored.notes.report(source, sheet(), header);
            return null;
        }

        private void clearTotals(CellRow row) {
            for (CellRange range : totals) {
                if (range.firstRow() <= row.number() && row.number() <= range.lastRow()) {
                    for (int at = range.firstColumn(); at <= range.lastColumn() && at < row.size(); at++) {
                        row.set(at, "", false);
                    }
                    source.note("row " + row.number() + " of sheet " + Texts.quote(sheet())
                            + " is left out as a table's row of totals");
                }
            }
        }

        private void noteHidden(CellRow row) {
            if (stored.reader.isRowHidden()) {
                stored.notes.hiddenRow();
            }
            BitSet hidden = stored.reader.hiddenColumns();
            for (int at = hidden.nextSetBit(0); at >= 0 && at < row.size(); at = hidden.nextSetBit(at + 1)) {
                if (!row.isBlank(at)) {
                    stored.notes.hiddenColumn(at);
                }
            }
        }

        @Override
        public void close() throws IOException {
            stored.close();
        }
    }
}
