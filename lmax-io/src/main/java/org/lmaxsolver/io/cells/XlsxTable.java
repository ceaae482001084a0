package org.lmaxsolver.io.cells;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.Texts;

/** One sheet of a workbook, streamed. */
record XlsxTable(Source source, Sheet content, XlsxCells cells) implements Table {
    /** Opens the sheet that the options name, or else all that are visible. */
    static Tables openWorkbook(Source source) throws IOException {
        ReadableWorkbook workbook;
        XlsxGuard.Findings findings;
        try {
            findings = XlsxGuard.inspect(source);
            workbook = new ReadableWorkbook(source.path().toFile(), new ReadingOptions(findings.hasStyles(), true));
        } catch (InvalidFileException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(source.name());
        }
        List<Sheet> sheets = workbook.getSheets().toList();
        String wanted = source.options().sheet();
        XlsxCells cells = new XlsxCells(workbook.isDate1904(), findings.awaitsCalculation());
        List<Table> tables = choose(sheets, wanted).stream()
                .<Table>map(sheet -> new XlsxTable(source, sheet, cells))
                .toList();
        if (tables.isEmpty()) {
            workbook.close();
            throw source.fault((wanted == null ? "no sheet is visible" : "there is no sheet " + Texts.quote(wanted))
                    + "; --sheet takes one of "
                    + Texts.list(sheets.stream().map(XlsxTable::nameOf).toList()));
        }
        return new Tables(
                tables,
                sheets.stream()
                        .<Table>map(sheet -> new XlsxTable(source, sheet, cells))
                        .toList(),
                workbook);
    }

    private static List<Sheet> choose(List<Sheet> sheets, @Nullable String wanted) {
        if (wanted == null) {
            return sheets.stream()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
        }
        return Stream.concat(
                        sheets.stream()
                                .filter(sheet -> Texts.fold(nameOf(sheet)).equals(Texts.fold(wanted))),
                        sheets.stream().filter(sheet -> wanted.equals(String.valueOf(sheet.getIndex() + 1))))
                .limit(1)
                .toList();
    }

    @Override
    public RowCursor open() throws IOException {
        try {
            return new XlsxCursor(content.openStream());
        } catch (IOException | RuntimeException e) {
            throw damaged(name());
        }
    }

    @Override
    public String name() {
        return source.name() + ", sheet " + Texts.quote(sheet());
    }

    @Override
    public String sheet() {
        return nameOf(content);
    }

    @Override
    public boolean isCommaSeparated() {
        return false;
    }

    private static String nameOf(Sheet sheet) {
        return String.valueOf(sheet.getName());
    }

    private static InvalidFileException damaged(String place) {
        return new InvalidFileException(
                place + ": this is no XLSX workbook, or it is damaged; save it again as .xlsx or as CSV");
    }

    private final class XlsxCursor implements RowCursor {
        private final Stream<org.dhatim.fastexcel.reader.Row> stream;
        private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
        private final CellRow row = new CellRow();

        XlsxCursor(Stream<org.dhatim.fastexcel.reader.Row> stream) {
            this.stream = stream;
            this.rows = stream.iterator();
        }

        @Override
        public @Nullable CellRow next() throws IOException {
            for (var stored = fetch(); stored != null; stored = fetch()) {
                // RowCursor need not carry their numbers, and passes rely on numbers that rise.
                row.begin(Math.max(stored.getRowNum(), row.number() + 1));
                try {
                    stored.forEach(cell -> cells.append(cell, row));
                } catch (IllegalArgumentException e) {
                    throw new InvalidFileException(name() + ", row " + row.number() + ", column " + (row.size() + 1)
                            + ": the cell " + e.getMessage());
                }
                if (!row.isBlank()) {
                    if (stored.isHidden()) {
                        source.note("sheet " + Texts.quote(sheet()) + " has hidden rows, which count like the others");
                    }
                    return row;
                }
            }
            return null;
        }

        private org.dhatim.fastexcel.reader.@Nullable Row fetch() throws InvalidFileException {
            try {
                return rows.hasNext() ? rows.next() : null;
            } catch (RuntimeException e) {
                // The library reports broken XML through many kinds of exception.
                throw damaged(name() + ", after row " + row.number());
            }
        }

        @Override
        public void close() {
            stream.close();
        }
    }
}
