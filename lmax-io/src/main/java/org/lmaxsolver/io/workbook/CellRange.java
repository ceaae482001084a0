package org.lmaxsolver.io.workbook;

import java.io.IOException;

/** A rectangle of cells such as B2:B4, both ends included. Rows count from 1 and columns from 0. */
public record CellRange(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    public static final int ROWS = 1_048_576;
    public static final int COLUMNS = 16_384;

    private static final int LETTERS = 26;

    static CellRange parse(String reference) throws IOException {
        String[] corners = reference.replace("$", "").split(":", -1);
        String from = corners[0];
        String to = corners[corners.length - 1];
        if (!from.matches("[A-Za-z]{1,3}\\d{1,9}") || !to.matches("[A-Za-z]{1,3}\\d{1,9}")) {
            throw new IOException(reference + " is no range");
        }
        return new CellRange(
                Math.min(rowOf(from), rowOf(to)),
                Math.max(rowOf(from), rowOf(to)),
                Math.min(columnOf(from), columnOf(to)),
                Math.max(columnOf(from), columnOf(to)));
    }

    /** Returns the column of an address: -1 if it has no letters, and {@link #COLUMNS} if they go beyond a sheet. */
    static int columnOf(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && column <= COLUMNS; i++) {
            int letter = Character.toUpperCase(address.charAt(i)) - 'A';
            if (letter < 0 || letter >= LETTERS) {
                break;
            }
            column = column * LETTERS + letter + 1;
        }
        return Math.min(column - 1, COLUMNS);
    }

    /** Returns a column's letters. */
    public static String columnName(int column) {
        return (column < LETTERS ? "" : columnName(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    @Override
    public String toString() {
        return columnName(firstColumn) + firstRow + ":" + columnName(lastColumn) + lastRow;
    }

    private static int rowOf(String address) {
        return Integer.parseInt(address.replaceFirst("\\D+", ""));
    }
}
