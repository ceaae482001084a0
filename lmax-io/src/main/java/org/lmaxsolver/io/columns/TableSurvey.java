package org.lmaxsolver.io.columns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lmaxsolver.io.ReadOptions.DateStyle;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.values.Numbers;
import org.lmaxsolver.io.values.ValueReader;

/**
 * A first pass over the whole table. What 1,234 or 01/03/2027 means, and whether a column is a machine, can depend on
 * the last row as much as on the first.
 */
public final class TableSurvey {
    public static final int SAMPLED_ROWS = 500;
    private static final int SAMPLED_CELLS = 100_000;

    private final Header header;
    private final List<List<String>> sample = new ArrayList<>();
    private final ColumnSurvey[] columns;
    private long rows;

    private long lastRow;

    private TableSurvey(Header header, IntPredicate holdsNames) {
        this.header = header;
        columns = IntStream.range(0, header.width())
                .mapToObj(column -> new ColumnSurvey(holdsNames.test(column)))
                .toArray(ColumnSurvey[]::new);
    }

    public static TableSurvey of(Header header, IntPredicate isOfInterest) throws IOException {
        return of(header, isOfInterest, column -> false, -1);
    }

    /** Surveys all columns, and keeps the numbers among their values too. */
    public static TableSurvey ofNames(Header header) throws IOException {
        return of(header, column -> true, column -> true, -1);
    }

    /** Surveys a table of jobs, where a row with nothing in or next to the column of names holds only notes. */
    static TableSurvey of(Header header, IntPredicate isOfInterest, IntPredicate holdsNames, int job)
            throws IOException {
        TableSurvey survey = new TableSurvey(header, holdsNames);
        int[] surveyed = IntStream.range(0, header.width()).filter(isOfInterest).toArray();
        int[] nextToJob = job < 0 ? new int[0] : SideNotes.blockOf(header, job);
        header.forEachRow(row -> {
            if (job >= 0 && row.isBlank(job) && Arrays.stream(nextToJob).allMatch(row::isBlank)) {
                Arrays.stream(surveyed).forEach(column -> survey.columns[column].runsPastTable |= !row.isBlank(column));
                return;
            }
            if (survey.rows++ < SAMPLED_ROWS && survey.sample.size() * header.width() < SAMPLED_CELLS) {
                survey.sample.add(
                        IntStream.range(0, header.width()).mapToObj(row::text).toList());
            }
            survey.lastRow = row.number();
            for (int column : surveyed) {
                survey.columns[column].add(row, column);
            }
        });
        return survey;
    }

    /** Returns the number of the last row with data. */
    public long lastRow() {
        return lastRow;
    }

    public ColumnSurvey column(int column) {
        return columns[column];
    }

    /** Returns the first few hundred rows. */
    List<List<String>> sample() {
        return sample;
    }

    /** Returns a column's first cells that say something. An "x" does: it may be a tick. */
    public List<String> cells(int column) {
        return cellsByJob(column, -1);
    }

    /** As {@link #cells}, where a value that the rows of one job repeat counts once. */
    List<String> cellsByJob(int column, int job) {
        Set<List<String>> seen = new HashSet<>();
        List<String> cells = sample.stream()
                .filter(row -> job < 0 || seen.add(List.of(row.get(job), row.get(column))))
                .map(row -> row.get(column))
                .filter(cell -> !ValueReader.isNothing(cell) || cell.equalsIgnoreCase("x"))
                .toList();
        return cells.isEmpty()
                ? columns[column].values().stream().limit(SAMPLED_ROWS).toList()
                : cells;
    }

    public long rows() {
        return rows;
    }

    /** Completes the given conventions with what these columns show, and notes whatever that decides. */
    public ValueReader conventions(ValueReader given, List<Integer> valueColumns, Source source) {
        List<ColumnSurvey> evidence = valueColumns.stream().map(this::column).toList();
        if (header.table().sheet() == null && evidence.stream().anyMatch(column -> column.hasClock)) {
            source.note("values such as 1:30 are read as hours and minutes");
        }
        char mark = given.decimalMark() != Numbers.UNKNOWN_MARK ? given.decimalMark() : markShown(evidence, source);
        DateStyle style = given.style();
        List<DateStyle> orders = evidence.stream()
                .flatMap(column -> column.ordersShown.stream())
                .distinct()
                .toList();
        if (style == null && orders.size() == 1) {
            style = orders.get(0);
            source.note("dates are read with the " + (style == DateStyle.DAY_FIRST ? "day" : "month")
                    + " first, as some of them must be");
        }
        return new ValueReader(mark, style, given.start(), given.hasZone());
    }

    /** Tells whether 1.234 is a decimal for want of any sign to the contrary: the cells are split by commas. */
    public boolean trustsPoint(ValueReader conventions, List<Integer> valueColumns) {
        return conventions.decimalMark() == Numbers.UNKNOWN_MARK
                && header.table().isCommaSeparated()
                && valueColumns.stream().noneMatch(column -> columns[column].showsDecimalComma);
    }

    private static char markShown(List<ColumnSurvey> evidence, Source source) {
        boolean point = evidence.stream().anyMatch(column -> column.showsDecimalPoint);
        boolean comma = evidence.stream().anyMatch(column -> column.showsDecimalComma);
        if (point == comma) {
            return Numbers.UNKNOWN_MARK;
        }
        if (evidence.stream().anyMatch(column -> column.hasAmbiguousNumber)) {
            source.guess(
                    "the decimal mark is taken to be the " + (point ? "point" : "comma")
                            + ", as some numbers show; --decimal-mark overrides",
                    "--decimal-mark",
                    point ? "point" : "comma");
        }
        return point ? '.' : ',';
    }
}
