package org.lmaxsolver.io.columns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.cells.Table;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.GivenOptions;
import org.lmaxsolver.io.common.Texts;

/** The row that names a table's columns, and the data rows below it. */
public final class Header {
    /** Takes one data row. */
    public interface RowHandler {
        void accept(CellRow row) throws InvalidFileException;
    }

    private final Table table;
    private final long rowNumber;
    private final List<Heading> headings;
    private final GivenOptions.NamedColumns named;
    private final Preamble preamble;
    private final boolean[] claimed;

    public Header(Table table, CellRow row, GivenOptions.NamedColumns named, Preamble preamble) {
        this.table = table;
        this.rowNumber = row.number();
        this.named = named;
        this.preamble = preamble;
        int width = row.size();
        while (row.isBlank(width - 1)) {
            width--;
        }
        headings = row.texts().subList(0, width).stream().map(Heading::of).toList();
        claimed = new boolean[width];
        List<String> taken = new ArrayList<>(named.roles().values());
        List.of(named.machines(), named.text(), named.ignored(), preamble.textColumns())
                .forEach(taken::addAll);
        taken.forEach(name -> columnsNamed(name).forEach(column -> claimed[column] = true));
    }

    public Table table() {
        return table;
    }

    public Preamble preamble() {
        return preamble;
    }

    public int width() {
        return headings.size();
    }

    public Heading heading(int column) {
        return headings.get(column);
    }

    public List<String> texts() {
        return headings.stream().map(Heading::text).filter(t -> !t.isEmpty()).toList();
    }

    /** Returns the columns with this header; failing that, the one at this position. */
    public List<Integer> columnsNamed(String name) {
        String wanted = Texts.fold(name);
        List<Integer> found = IntStream.range(0, width())
                .filter(column -> Texts.fold(heading(column).text()).equals(wanted)
                        || Texts.fold(heading(column).name()).equals(wanted))
                .boxed()
                .toList();
        boolean isPosition = name.matches("[1-9]\\d{0,6}") && Integer.parseInt(name) <= width();
        return found.isEmpty() && isPosition ? List.of(Integer.parseInt(name) - 1) : found;
    }

    /** Returns the columns that could have a role, the most telling header first. */
    public List<Integer> candidates(ColumnRole role) {
        String outright = named.roles().get(role);
        if (outright != null) {
            return columnsNamed(outright);
        }
        return IntStream.range(0, width())
                .filter(column -> !claimed[column] && heading(column).rank(role) >= 0)
                .boxed()
                .sorted((a, b) -> heading(a).rank(role) - heading(b).rank(role))
                .toList();
    }

    /** Returns the best column for a role, or -1. */
    public int best(ColumnRole role) {
        List<Integer> candidates = candidates(role);
        return candidates.isEmpty() ? -1 : candidates.get(0);
    }

    /** Streams the rows below the header. Each has a cell for every column, and nothing beyond. */
    public void forEachRow(RowHandler handler) throws IOException {
        try (Table.RowCursor rows = table.openBelow(rowNumber)) {
            for (CellRow row = rows.next(); row != null; row = rows.next()) {
                if (!Preamble.isFence(row)) {
                    checkShape(row);
                    handler.accept(row);
                }
            }
        }
    }

    private void checkShape(CellRow row) throws InvalidFileException {
        // A sheet does not store its trailing blanks; in text, a short row means a lost separator.
        if (row.size() < width() && table.sheet() == null) {
            throw fault(
                    row.number(),
                    "the row has " + Texts.count(row.size(), "cell") + " but the header has " + width()
                            + "; give every column a cell, empty ones too");
        }
        for (int column = width(); column < row.size(); column++) {
            if (!row.isBlank(column)) {
                throw fault(
                        row.number(),
                        "the row has " + (column + 1) + " cells or more but the header has " + width()
                                + "; " + Texts.quote(row.text(column)) + " is under no column"
                                + (table.sheet() == null ? " (a value that holds the separator needs quotes)" : ""));
            }
        }
    }

    /** Returns a column as a message names it. */
    public String describe(int column) {
        String text = heading(column).text();
        return "column " + (text.isEmpty() ? String.valueOf(column + 1) : Texts.quote(text));
    }

    /** Returns a column as an option would name it. */
    public String argument(int column) {
        String text = heading(column).text();
        return text.isEmpty() ? String.valueOf(column + 1) : Texts.argument(text);
    }

    public String rowPrefix() {
        return table.name() + ", row ";
    }

    public InvalidFileException fault(String problem) {
        return fault(rowNumber, problem);
    }

    public InvalidFileException fault(long row, String problem) {
        return new InvalidFileException(rowPrefix() + row + ": " + problem);
    }

    public InvalidFileException fault(long row, int column, String problem) {
        return new InvalidFileException(rowPrefix() + row + ", " + describe(column) + ": " + problem);
    }

    /** Returns a fault whose sentence starts with the cell's value. */
    public InvalidFileException badCell(CellRow row, int column, String problem) {
        return fault(row.number(), column, Texts.quote(row.text(column)) + " " + problem);
    }
}
