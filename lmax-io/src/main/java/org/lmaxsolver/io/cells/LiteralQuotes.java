package org.lmaxsolver.io.cells;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.lmaxsolver.io.common.FileLimits;

/**
 * Mends the text of a program that does not quote its cells. A cell such as {@code "Big" shaft} starts with a quotation
 * mark and goes on after the next, so both are part of it, and it is passed on properly quoted. If a separator or a line
 * break lies between the two, the cell could be meant either way, and is left for the parser to refuse.
 */
final class LiteralQuotes extends Reader {
    private static final char QUOTE = '"';
    private static final int LONGEST_CELL = 2 * FileLimits.CELL_CHARS + 2;

    private final BufferedReader text;
    private final char separator;
    /** One cell and the character that ends it. */
    private final StringBuilder cell = new StringBuilder();

    private int passed;

    LiteralQuotes(Reader text, char separator) {
        this.text = new BufferedReader(text);
        this.separator = separator;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int filled = 0;
        while (filled < length && (passed < cell.length() || readCell())) {
            int count = Math.min(length - filled, cell.length() - passed);
            cell.getChars(passed, passed + count, buffer, offset + filled);
            passed += count;
            filled += count;
        }
        return filled == 0 && length > 0 ? -1 : filled;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private boolean readCell() throws IOException {
        cell.setLength(0);
        passed = 0;
        int next = copySpaces(text.read());
        boolean isLiteral = false;
        if (next == QUOTE) {
            boolean spansCells = false;
            boolean isOpen = false;
            // A doubled quotation mark closes the cell and opens it again.
            while (next >= 0 && (isOpen || next == QUOTE) && cell.length() <= LONGEST_CELL) {
                isOpen ^= next == QUOTE;
                spansCells |= endsCell(next);
                next = copy(next);
            }
            next = copySpaces(next);
            isLiteral = !spansCells && !endsCell(next);
        }
        while (!endsCell(next) && cell.length() <= LONGEST_CELL) {
            next = copy(next);
        }
        if (isLiteral) {
            cell.replace(0, cell.length(), QUOTE + cell.toString().replace("\"", "\"\"") + QUOTE);
        }
        if (next >= 0) {
            cell.append((char) next);
        }
        return !cell.isEmpty();
    }

    private int copySpaces(int first) throws IOException {
        int next = first;
        while (next <= ' ' && !endsCell(next) && cell.length() <= LONGEST_CELL) {
            next = copy(next);
        }
        return next;
    }

    private int copy(int character) throws IOException {
        cell.append((char) character);
        return text.read();
    }

    private boolean endsCell(int character) {
        return character < 0 || character == separator || character == '\n' || character == '\r';
    }
}
