package org.lmaxsolver.io.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.values.PlainNumber;

/** One row's cells in a buffer that is used again, so that a cell costs nothing until its text is asked for. */
public final class CellRow {
    private char[] chars = new char[256];
    private int[] ends = new int[32];
    private boolean[] typed = new boolean[32];
    private int size;
    private long number;

    void begin(long rowNumber) {
        number = rowNumber;
        size = 0;
    }

    /** Adds a cell; {@code isTypedNumber} if a workbook stores it as a number. */
    void add(char[] buffer, int offset, int length, boolean isTypedNumber) {
        int used = start(size);
        if (length > FileLimits.CELL_CHARS || size == FileLimits.COLUMNS) {
            throw beyondLimits();
        }
        reserve(used + length);
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
            typed = Arrays.copyOf(typed, 2 * size);
        }
        int from = offset;
        int to = offset + length;
        while (from < to && TextGuard.isPadding(buffer[from])) {
            from++;
        }
        // A guarded cell keeps its trailing spaces; text() trims it if the apostrophe proves to be no guard.
        while (from < to && buffer[from] != TextGuard.GUARD && TextGuard.isPadding(buffer[to - 1])) {
            to--;
        }
        for (int i = from; i < to; i++) {
            chars[used++] = buffer[i];
        }
        typed[size] = isTypedNumber;
        ends[size++] = used;
    }

    void set(int column, String text, boolean isTypedNumber) {
        set(column, text.toCharArray(), text.length(), isTypedNumber);
    }

    /** Sets any cell. That is quick at the row's end or beyond, where the cells in between are left blank. */
    void set(int column, char[] buffer, int length, boolean isTypedNumber) {
        while (size < column) {
            add(buffer, 0, 0, false);
        }
        if (size == column) {
            add(buffer, 0, length, isTypedNumber);
            return;
        }
        int count = size;
        int oldEnd = ends[column];
        char[] rest = Arrays.copyOfRange(chars, oldEnd, start(count));
        size = column;
        add(buffer, 0, length, isTypedNumber);
        int end = ends[column];
        reserve(end + rest.length);
        System.arraycopy(rest, 0, chars, end, rest.length);
        for (; size < count; size++) {
            ends[size] += end - oldEnd;
        }
    }

    /** Returns the row's number as an editor or a spreadsheet shows it. */
    public long number() {
        return number;
    }

    public int size() {
        return size;
    }

    public boolean isBlank() {
        return start(size) == 0;
    }

    public boolean isBlank(int column) {
        return column >= size || start(column) == ends[column];
    }

    /** Tells whether a workbook stores the cell as a number, in which case its mark is a decimal point. */
    public boolean isTypedNumber(int column) {
        return column < size && typed[column];
    }

    /** Tells whether the cell starts with an apostrophe, a spreadsheet's way to say "take this literally". */
    public boolean isLiteral(int column) {
        return !isBlank(column) && chars[start(column)] == TextGuard.GUARD;
    }

    /** Returns the cell as a {@link PlainNumber}. */
    public long plainNumber(int column) {
        return column < size ? PlainNumber.parse(chars, start(column), ends[column]) : PlainNumber.NONE;
    }

    /** Returns the cell without padding or guard; empty past the end of the row. */
    public String text(int column) {
        if (isBlank(column)) {
            return "";
        }
        String text = stored(column);
        return isLiteral(column) ? TextGuard.unguard(text) : text;
    }

    public List<String> texts() {
        List<String> texts = new ArrayList<>(size);
        for (int column = 0; column < size; column++) {
            texts.add(text(column));
        }
        return texts;
    }

    /** Returns the cell with its guard, to be set elsewhere. */
    String stored(int column) {
        return new String(chars, start(column), ends[column] - start(column));
    }

    boolean endsWith(String suffix) {
        int from = start(size) - suffix.length();
        return from >= 0 && chars[from] == suffix.charAt(0) && new String(chars, from, suffix.length()).equals(suffix);
    }

    private void reserve(int length) {
        if (length > FileLimits.ROW_CHARS) {
            throw beyondLimits();
        }
        if (length > chars.length) {
            chars = Arrays.copyOf(chars, 2 * length);
        }
    }

    private static IllegalArgumentException beyondLimits() {
        return new IllegalArgumentException("is beyond the limits of " + FileLimits.CELL_CHARS + " characters a cell, "
                + FileLimits.ROW_CHARS + " a row and " + FileLimits.COLUMNS + " columns");
    }

    private int start(int column) {
        return column == 0 ? 0 : ends[column - 1];
    }
}
