package org.lmaxsolver.io.cells;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.lmaxsolver.io.values.Dates;

/** Writes a workbook whose first sheet is called Jobs. A value that a spreadsheet would round is written as text. */
public final class XlsxSink implements TableSink {
    private static final int ROWS_A_FLUSH = 1000;
    private static final int COLUMN_WIDTH = 18;
    private static final int FIRST_YEAR = 1901;

    private final Workbook workbook;
    private Worksheet sheet;
    private int row;
    private int column;

    public XlsxSink(OutputStream output) {
        workbook = new Workbook(output, "Lmax", "1.0");
        sheet = workbook.newWorksheet("Jobs");
    }

    @Override
    public void text(String text) throws IOException {
        int cell = nextColumn();
        if (!text.isEmpty()) {
            sheet.value(row, cell, CsvSink.fitted(XlsxCells.escape(TextGuard.guardInWorkbook(text))));
        }
    }

    @Override
    public void number(BigDecimal number) throws IOException {
        if (number.precision() > XlsxCells.SHOWN_DIGITS.getPrecision()) {
            sheet.value(row, nextColumn(), number.toPlainString());
        } else {
            sheet.value(row, nextColumn(), number);
        }
    }

    @Override
    public void moment(ZonedDateTime moment) throws IOException {
        if (moment.getNano() != 0 || moment.getYear() < FIRST_YEAR || Dates.isRepeated(moment)) {
            text(Dates.format(moment));
            return;
        }
        int cell = nextColumn();
        sheet.value(row, cell, moment.toLocalDateTime());
        sheet.style(row, cell)
                .format(moment.getSecond() == 0 ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd hh:mm:ss")
                .set();
    }

    @Override
    public void endHeader() throws IOException {
        for (int cell = 0; cell < column; cell++) {
            sheet.style(row, cell).bold().set();
            sheet.width(cell, COLUMN_WIDTH);
        }
        if (row == 0) {
            sheet.freezePane(0, 1);
        }
        endRow();
    }

    @Override
    public void endRow() throws IOException {
        column = 0;
        if (++row % ROWS_A_FLUSH == 0) {
            sheet.flush();
        }
    }

    @Override
    public boolean hasSheets() {
        return true;
    }

    @Override
    public void beginSheet(String name) throws IOException {
        sheet.finish();
        sheet = workbook.newWorksheet(name);
        row = 0;
    }

    @Override
    public void finish() throws IOException {
        workbook.finish();
    }

    private int nextColumn() throws IOException {
        if (row >= Worksheet.MAX_ROWS || column >= Worksheet.MAX_COLS) {
            throw new IOException("a sheet holds at most " + Worksheet.MAX_ROWS + " rows and " + Worksheet.MAX_COLS
                    + " columns; write CSV instead");
        }
        return column++;
    }
}
