package org.lmaxsolver.io.columns;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.cells.Table;
import org.lmaxsolver.io.cells.TextGuard;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.GivenOptions;
import org.lmaxsolver.io.common.Remedy;
import org.lmaxsolver.io.common.Texts;

/** The row that names a table's columns, and the data rows below it. */
public final class Header {
    private static final int MOST_COMMAS_IN_A_NAME = 8;

    /** Takes one data row. */
    public interface RowHandler {
        void accept(CellRow row) throws InvalidFileException;
    }

    private final Table table;
    private final long rowNumber;
    private final int cellCount;
    private final List<Heading> headings;
    private final GivenOptions.NamedColumns named;
    private final Preamble preamble;
    private final boolean[] claimed;
    private final Map<String, List<Integer>> columnsOfName = new HashMap<>();
    private long unitRow = -1;
    private @Nullable String sideNote;

    public Header(Table table, CellRow row, GivenOptions.NamedColumns named, Preamble preamble) {
        this.table = table;
        this.rowNumber = row.number();
        this.cellCount = row.size();
        this.named = named;
        this.preamble = preamble;
        List<String> cells = row.texts();
        int width = widthWithoutNotes(cells);
        cells.subList(width, cells.size()).stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .ifPresent(cell -> sideNote = cell);
        headings = cells.subList(0, width).stream().map(Heading::of).collect(Collectors.toCollection(ArrayList::new));
        claimed = new boolean[width];
        List<String> taken = new ArrayList<>(named.roles().values());
        List.of(named.machines(), named.text(), named.ignored()).forEach(names -> taken.addAll(rejoined(names)));
        taken.addAll(preamble.textColumns());
        taken.forEach(name -> columnsNamed(name).forEach(column -> claimed[column] = true));
    }

    /** A label such as "Machines:" past an empty cell begins notes, unless the headers are written that way too. */
    private static int widthWithoutNotes(List<String> cells) {
        int width = 0;
        int headers = 0;
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            if (cell.endsWith(":")
                    && column > width
                    && headers > 1
                    && !cells.get(width - 1).endsWith(":")) {
                break;
            }
            if (!cell.isEmpty()) {
                width = column + 1;
                headers++;
            }
        }
        return width;
    }

    /** Takes the row below the header, if it gives the columns' units. */
    void offerUnits(CellRow row) {
        if (UnitRow.isOne(row, Math.max(0, best(ColumnRole.JOB)))) {
            unitRow = row.number();
            for (int column = 0; column < width(); column++) {
                headings.set(column, heading(column).above(row.text(column)));
            }
        }
    }

    /** Lets a column's bare numbers have the unit that its header mentions in passing. */
    public void trustUnit(int column) {
        assumeUnit(column, heading(column).wording().unit());
    }

    /** Gives a column's bare numbers a unit, unless its header has one. */
    void assumeUnit(int column, @Nullable Duration unit) {
        headings.set(column, heading(column).withUnit(unit));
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

    /** Returns the first cell found beside the table so far, or null. */
    @Nullable
    String sideNote() {
        return sideNote;
    }

    /** Tells whether an option or a setting names the column. */
    boolean isClaimed(int column) {
        return claimed[column];
    }

    /** Returns the columns with this header; failing that, the one at this position. */
    public List<Integer> columnsNamed(String name) {
        List<Integer> found = columnsHeaded(name);
        if (!name.matches("[1-9]\\d{0,6}") || Integer.parseInt(name) > width()) {
            return found;
        }
        int position = Integer.parseInt(name) - 1;
        // A number that stands apart from a named column is more likely part of a note than a header.
        boolean standsApart = !found.isEmpty()
                && named.roles().containsValue(name)
                && IntStream.range(position, found.get(0))
                        .anyMatch(column -> heading(column).text().isEmpty());
        return found.isEmpty() || standsApart ? List.of(position) : found;
    }

    private List<Integer> columnsHeaded(String name) {
        if (columnsOfName.isEmpty()) {
            for (int column = 0; column < width(); column++) {
                for (String spelling : new HashSet<>(List.of(
                        Texts.fold(heading(column).text()),
                        Texts.fold(heading(column).name())))) {
                    columnsOfName
                            .computeIfAbsent(spelling, key -> new ArrayList<>())
                            .add(column);
                }
            }
        }
        return columnsOfName.getOrDefault(Texts.fold(name), List.of());
    }

    /** Puts together again the names, such as "Weight, kg", that the command line split at their commas. */
    public List<String> rejoined(List<String> pieces) {
        if (texts().stream().noneMatch(text -> text.contains(","))) {
            return pieces;
        }
        List<String> names = new ArrayList<>();
        for (int from = 0, to; from < pieces.size(); from = to) {
            to = Math.min(pieces.size(), from + MOST_COMMAS_IN_A_NAME + 1);
            while (to > from + 1 && !isOneName(pieces.subList(from, to))) {
                to--;
            }
            names.add(String.join(",", pieces.subList(from, to)));
        }
        return names;
    }

    private boolean isOneName(List<String> pieces) {
        return !columnsHeaded(String.join(",", pieces)).isEmpty()
                && pieces.stream().anyMatch(piece -> columnsHeaded(piece).isEmpty());
    }

    /** Returns the columns that an option or a header gives a role whatever they hold, the most telling first. */
    public List<Integer> candidates(ColumnRole role) {
        String outright = named.roles().get(role);
        return outright != null
                ? columnsNamed(outright)
                : ranked(column -> heading(column).rank(role));
    }

    /** Returns the columns whose headers are about a topic, the most telling first. */
    public List<Integer> about(Topic topic) {
        return ranked(column -> heading(column).rank(topic));
    }

    private List<Integer> ranked(IntUnaryOperator rank) {
        return IntStream.range(0, width())
                .filter(column -> !claimed[column] && rank.applyAsInt(column) >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(rank::applyAsInt))
                .toList();
    }

    /** Returns the best column for a role by the headers alone, or -1. */
    public int best(ColumnRole role) {
        List<Integer> found = candidates(role);
        if (found.isEmpty() && !named.roles().containsKey(role)) {
            found = switch (role) {
                case JOB -> about(Topic.JOB);
                case DUE -> about(Topic.DUE);
                case TIME -> about(Topic.TIME);
                case MACHINE -> about(Topic.MACHINE).isEmpty() ? about(Topic.WORK_CENTRE) : about(Topic.MACHINE);
                default -> found;
            };
        }
        return found.isEmpty() ? -1 : found.get(0);
    }

    /** Streams the rows below the header. Each has a cell for every column, and beyond them only notes. */
    public void forEachRow(RowHandler handler) throws IOException {
        try (Table.RowCursor rows = table.openBelow(rowNumber)) {
            for (CellRow row = rows.next(); row != null; row = rows.next()) {
                if (row.number() != unitRow && !Preamble.isFence(row) && hasData(row)) {
                    handler.accept(row);
                }
            }
        }
    }

    private boolean hasData(CellRow row) throws InvalidFileException {
        // A sheet does not store its trailing blanks; in text, a short row means a lost separator.
        if (row.size() < width() && table.sheet() == null) {
            throw fault(
                    row.number(),
                    "the row has " + Texts.count(row.size(), "cell") + " but the header has " + width()
                            + "; give every column a cell, empty ones too");
        }
        for (int column = width(); column < row.size(); column++) {
            if (!row.isBlank(column)) {
                takeAsNote(row, column);
                return IntStream.range(0, width()).anyMatch(inside -> !row.isBlank(inside));
            }
        }
        return true;
    }

    /** A value that touches the table may belong to it, unless it is a remark where the header has an empty cell. */
    private void takeAsNote(CellRow row, int column) throws InvalidFileException {
        String text = row.text(column);
        boolean isRemark = (table.sheet() != null || row.size() <= cellCount) && ColumnSurvey.isWords(text);
        if (column == width() && !isRemark) {
            throw fault(
                    row.number(),
                    "the row has " + (column + 1) + " cells or more but the header has " + width() + "; "
                            + Texts.quote(text) + " is under no column"
                            + (table.sheet() == null
                                    ? " (a value that holds the separator needs quotes)"
                                    : " (a header must be one row, with its own name over each column)"));
        }
        sideNote = sideNote == null ? text : sideNote;
    }

    /** Returns a column as a message names it. */
    public String describe(int column) {
        String text = heading(column).text();
        return "column " + (text.isEmpty() ? String.valueOf(column + 1) : Texts.quote(text));
    }

    /** Returns what names a column, and no other, after an option. */
    public String nameForOption(int column) {
        String text = heading(column).text();
        boolean isAwkward =
                text.isEmpty() || text.startsWith("-") || text.contains("\"") || !text.equals(Texts.oneLine(text));
        boolean namesIt = !isAwkward && columnsNamed(text).equals(List.of(column));
        return namesIt ? text : String.valueOf(column + 1);
    }

    /** Returns a column as a message shows it after an option. */
    public String argument(int column) {
        return Texts.argument(nameForOption(column));
    }

    public String rowPrefix() {
        return table.name() + ", row ";
    }

    /** Returns the place of the header itself. */
    public String place() {
        return rowPrefix() + rowNumber;
    }

    public String place(long row, int column) {
        return rowPrefix() + row + ", " + describe(column);
    }

    public InvalidFileException fault(String problem) {
        return fault(rowNumber, problem);
    }

    public InvalidFileException fault(long row, String problem) {
        return new InvalidFileException(rowPrefix() + row + ": " + problem);
    }

    public InvalidFileException fault(long row, int column, String problem) {
        return new InvalidFileException(place(row, column) + ": " + problem);
    }

    /** Returns a fault whose sentence starts with the cell's value. */
    public InvalidFileException badCell(CellRow row, int column, IllegalArgumentException fault) {
        String subject = place(row.number(), column) + ": " + Texts.quote(row.text(column));
        return row.text(column).equals(TextGuard.UNCALCULATED)
                ? new InvalidFileException(subject + " has no value, and Lmax calculates no formula")
                : Remedy.refusalOf(subject, fault);
    }
}
