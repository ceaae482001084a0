package org.lmaxsolver.cli;

import java.io.PrintWriter;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Columns lined up for a terminal, with notes between the rows. */
final class TextTable {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]+");
    private static final Set<UnicodeScript> DOUBLE_WIDTH =
            EnumSet.of(UnicodeScript.HAN, UnicodeScript.HANGUL, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA);
    /** A longer cell sticks out, rather than pushing every row aside. */
    private static final int WIDEST_COLUMN = 40;

    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** Takes a letter for each column: {@code r} for the right, else the left, as for columns beyond the letters. */
    TextTable(String alignment) {
        this.alignment = alignment;
    }

    /** Returns text with nothing in it that would steer a terminal or start a line. */
    static String printable(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    void add(List<String> cells) {
        rows.add(cells.stream().map(TextTable::printable).toList());
    }

    /** Adds a line that is not indented and takes no part in the columns. */
    void addNote(String note) {
        add(List.of(note));
    }

    void print(PrintWriter out) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; row.size() > 1 && column < row.size(); column++) {
                widths[column] = Math.max(widths[column], Math.min(WIDEST_COLUMN, width(row.get(column))));
            }
        }
        for (List<String> row : rows) {
            out.println(row.size() == 1 ? row.get(0) : line(row, widths));
        }
    }

    private String line(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < row.size(); column++) {
            String cell = row.get(column);
            String padding = " ".repeat(Math.max(0, widths[column] - width(cell)));
            line.append("  ").append(alignment.startsWith("r", column) ? padding + cell : cell + padding);
        }
        return line.toString().stripTrailing();
    }

    private static int width(String text) {
        return text.codePoints().map(TextTable::width).sum();
    }

    private static int width(int codePoint) {
        if (codePoint <= Byte.MAX_VALUE) {
            return 1;
        }
        if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return DOUBLE_WIDTH.contains(UnicodeScript.of(codePoint)) ? 2 : 1;
    }
}
