package org.lmaxsolver.io.cells;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.lmaxsolver.io.values.Dates;
import org.lmaxsolver.io.workbook.CellRange;
import org.lmaxsolver.io.workbook.WorkbookWriter;
import org.lmaxsolver.io.workbook.WorkbookWriter.CellStyle;
import org.lmaxsolver.io.workbook.XmlEscapes;

/** Writes a workbook whose first sheet is called Jobs. A value that a spreadsheet would round is written as text. */
public final class XlsxSink implements TableSink {
    private static final int FIRST_YEAR = 1901;
    private static final double SECONDS_A_DAY = (double) Duration.ofDays(1).toSeconds();

    /** A cell that waits for the end of its row, which tells whether it is in the header. */
    private record PendingCell(String value, boolean isText, CellStyle style) {}

    private final WorkbookWriter workbook;
    private final List<PendingCell> cells = new ArrayList<>();

    public XlsxSink(OutputStream output) {
        workbook = new WorkbookWriter(output);
        workbook.beginSheet("Jobs");
    }

    @Override
    public void text(String text) throws IOException {
        cells.add(new PendingCell(
                CsvSink.fitted(XmlEscapes.escape(TextGuard.guardInWorkbook(text))), true, CellStyle.PLAIN));
    }

    @Override
    public void number(BigDecimal number) {
        boolean isTooLong = number.precision() > SerialText.SHOWN_DIGITS.getPrecision();
        cells.add(new PendingCell(number.toPlainString(), isTooLong, CellStyle.PLAIN));
    }

    @Override
    public void moment(ZonedDateTime moment) throws IOException {
        if (moment.getNano() != 0 || moment.getYear() < FIRST_YEAR || Dates.isRepeated(moment)) {
            text(Dates.format(moment));
            return;
        }
        double days = (double) Dates.serialDay(moment.toLocalDate())
                + moment.toLocalTime().toSecondOfDay() / SECONDS_A_DAY;
        cells.add(new PendingCell(
                BigDecimal.valueOf(days).toPlainString(),
                false,
                moment.getSecond() == 0 ? CellStyle.MINUTES : CellStyle.SECONDS));
    }

    @Override
    public void endHeader() throws IOException {
        workbook.layOut(cells.size(), workbook.rowCount() == 0);
        cells.replaceAll(cell -> cell.isText ? new PendingCell(cell.value, true, CellStyle.BOLD) : cell);
        endRow();
    }

    @Override
    public void endRow() throws IOException {
        if (workbook.rowCount() >= CellRange.ROWS || cells.size() > CellRange.COLUMNS) {
            throw new IOException("a sheet holds at most " + CellRange.ROWS + " rows and " + CellRange.COLUMNS
                    + " columns; write CSV instead");
        }
        workbook.beginRow();
        for (int column = 0; column < cells.size(); column++) {
            PendingCell cell = cells.get(column);
            if (!cell.isText) {
                workbook.number(column, cell.value, cell.style);
            } else if (!cell.value.isEmpty()) {
                workbook.text(column, cell.value, cell.style);
            }
        }
        workbook.endRow();
        cells.clear();
    }

    @Override
    public boolean hasSheets() {
        return true;
    }

    @Override
    public void beginSheet(String name) throws IOException {
        workbook.endSheet();
        workbook.beginSheet(name);
    }

    @Override
    public void beginOpeningSheet(String name) throws IOException {
        beginSheet(name);
        workbook.openOnThisSheet();
    }

    @Override
    public void finish() throws IOException {
        workbook.endSheet();
        workbook.finish();
    }
}
