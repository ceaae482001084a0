package org.lmaxsolver.io.cells;

import java.io.IOException;
import java.math.BigDecimal;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.values.Numbers;
import org.lmaxsolver.io.workbook.CellFormat;
import org.lmaxsolver.io.workbook.CellFormat.Meaning;
import org.lmaxsolver.io.workbook.SheetReader;
import org.lmaxsolver.io.workbook.SheetReader.StoredType;
import org.lmaxsolver.io.workbook.Workbook;
import org.lmaxsolver.io.workbook.Worksheet;

/** Turns a stored cell into text. One without a usable value becomes an error, never a blank or a 0. */
final class XlsxCells {
    private final Worksheet sheet;
    private final Workbook workbook;
    private final SheetReader cell;
    private final SheetNotes notes;
    private final char[] digits = new char[SerialText.SHOWN_DIGITS.getPrecision()];

    XlsxCells(Worksheet sheet, SheetReader cell, SheetNotes notes) {
        this.sheet = sheet;
        this.workbook = sheet.workbook();
        this.cell = cell;
        this.notes = notes;
    }

    /** Puts the reader's current cell into the row. */
    void copyTo(CellRow row) throws IOException {
        StringBuilder stored = cell.value();
        if (cell.hasFormula()) {
            if (isUncalculated()) {
                row.set(cell.column(), TextGuard.UNCALCULATED, false);
                return;
            }
            if (workbook.calculatesManually()) {
                notes.manualCalculation();
            }
        }
        if (stored.isEmpty()) {
            return;
        }
        switch (cell.type()) {
            case NUMBER -> copyNumber(row);
            case TEXT ->
                row.set(cell.column(), TextGuard.guardStoredText(stored.toString(), cell.hasQuotePrefix()), false);
            case ERROR ->
                row.set(
                        cell.column(),
                        (TextGuard.isSpreadsheetError(stored.toString()) ? "" : TextGuard.OTHER_ERROR) + stored,
                        false);
            case BOOLEAN -> row.set(cell.column(), String.valueOf("1tT".indexOf(stored.charAt(0)) >= 0), false);
            case ISO_DATE ->
                row.set(cell.column(), SerialText.iso(stored.toString().strip(), cell.format()), false);
            case BROKEN -> row.set(cell.column(), TextGuard.DAMAGED + "its text is missing", false);
        }
    }

    /** Libraries that write a formula without calculating it store nothing, or 0. */
    private boolean isUncalculated() throws IOException {
        if (cell.value().isEmpty()) {
            return !cell.hasValue() || cell.type() != StoredType.TEXT || workbook.asksForCalculation();
        }
        if (!cell.isZero()) {
            return false;
        }
        // A spreadsheet writes 0, so 0.0 is from a library that added to its file.
        boolean fromLibrary = !workbook.comesFromSpreadsheet() || cell.value().length() > 1;
        return workbook.asksForCalculation() || (fromLibrary && !sheet.hasResults());
    }

    private void copyNumber(CellRow row) {
        CellFormat format = cell.format();
        if (cell.isZero() && isEmptyLookup()) {
            return;
        }
        notes.unitLabel(cell.column(), format.unitLabel());
        int length = format.isPlain() ? shortDecimal(cell.value()) : 0;
        if (length > 0) {
            row.set(cell.column(), digits, length, true);
            return;
        }
        String stored = cell.value().toString().strip();
        BigDecimal number;
        try {
            number = parse(stored);
        } catch (NumberFormatException e) {
            row.set(cell.column(), stored.isEmpty() ? "" : TextGuard.DAMAGED + stored, false);
            return;
        } catch (IllegalArgumentException beyondLimits) {
            // Whoever needs the value is told the same, with its column's name.
            row.set(cell.column(), stored, false);
            return;
        }
        Meaning meaning = format.isPlain() ? Meaning.NUMBER : format.meaning(number.doubleValue());
        if (meaning == Meaning.NUMBER) {
            row.set(cell.column(), format.pad(SerialText.number(number)), true);
        } else {
            row.set(cell.column(), SerialText.serial(number, meaning, workbook.countsFrom1904()), false);
        }
    }

    /** A lookup of an empty cell gives 0. If the sheet hides that, its author sees a blank and means one. */
    private boolean isEmptyLookup() {
        boolean isHidden = !cell.showsZeros() || cell.format().hidesZero();
        boolean isLookup = cell.isLookup();
        boolean isDate = SerialText.isDate(0, cell.format().meaning(0));
        if (isHidden && (isLookup || (isDate && cell.hasFormula()))) {
            notes.zero(SheetNotes.Zero.EMPTY_LOOKUP, cell.row(), cell.column());
            return true;
        }
        if (!isDate && (isHidden || isLookup)) {
            notes.zero(isHidden ? SheetNotes.Zero.HIDDEN : SheetNotes.Zero.LOOKUP, cell.row(), cell.column());
        }
        return false;
    }

    /** The fast path: copies a number of a few digits without its trailing zeros. Returns its length, or 0. */
    private int shortDecimal(StringBuilder stored) {
        int length = stored.length();
        if (length > digits.length) {
            return 0;
        }
        stored.getChars(0, length, digits, 0);
        int point = -1;
        for (int i = 0; i < length; i++) {
            if (digits[i] == '.' && point < 0 && i > 0) {
                point = i;
            } else if (digits[i] < '0' || digits[i] > '9' || (i == 1 && digits[0] == '0')) {
                return 0;
            }
        }
        while (point > 0 && length > point && (digits[length - 1] == '0' || length - 1 == point)) {
            length--;
        }
        return length;
    }

    private static BigDecimal parse(String stored) {
        if (stored.length() <= FileLimits.NUMBER_CHARS && stored.indexOf('e') < 0 && stored.indexOf('E') < 0) {
            return new BigDecimal(stored);
        }
        BigDecimal number = Numbers.parse(stored, '.');
        if (number == null) {
            throw new NumberFormatException();
        }
        return number;
    }
}
