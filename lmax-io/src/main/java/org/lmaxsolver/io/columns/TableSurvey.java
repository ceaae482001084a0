package org.lmaxsolver.io.columns;

import java.io.IOException;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lmaxsolver.io.ReadOptions.DateStyle;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.values.Numbers;
import org.lmaxsolver.io.values.ValueReader;

/**
 * A first pass over the whole table. What 1,234 or 01/03/2027 means, and whether a column is a machine, can depend on
 * the last row as much as on the first.
 */
public final class TableSurvey {
    private final Header header;
    private final ColumnSurvey[] columns;
    private long rows;

    private TableSurvey(Header header) {
        this.header = header;
        columns = Stream.generate(ColumnSurvey::new).limit(header.width()).toArray(ColumnSurvey[]::new);
    }

    public static TableSurvey of(Header header, IntPredicate isOfInterest) throws IOException {
        TableSurvey survey = new TableSurvey(header);
        int[] surveyed = IntStream.range(0, header.width()).filter(isOfInterest).toArray();
        header.forEachRow(row -> {
            survey.rows++;
            for (int column : surveyed) {
                survey.columns[column].add(row, column);
            }
        });
        return survey;
    }

    public ColumnSurvey column(int column) {
        return columns[column];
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
            source.note("the decimal mark is taken to be the " + (point ? "point" : "comma")
                    + ", as some numbers show; --decimal-mark overrides");
        }
        return point ? '.' : ',';
    }
}
