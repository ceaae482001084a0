package org.lmaxsolver.io.tables;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.cells.Table;
import org.lmaxsolver.io.cells.TextGuard;
import org.lmaxsolver.io.columns.ColumnSurvey;
import org.lmaxsolver.io.columns.Header;
import org.lmaxsolver.io.columns.HeaderSearch;
import org.lmaxsolver.io.columns.Heading;
import org.lmaxsolver.io.columns.MachineNames;
import org.lmaxsolver.io.columns.TableSurvey;
import org.lmaxsolver.io.columns.Topic;
import org.lmaxsolver.io.columns.ValueCells;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.Vocabulary;
import org.lmaxsolver.io.parsed.Declarations;
import org.lmaxsolver.io.parsed.NameIndex;
import org.lmaxsolver.io.parsed.ParsedMachines;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.ValueReader;

/** Reads a {@link MachineTable}. */
final class MachineTableReader {
    /** A speed that a formula left with more digits than these is not meant exactly. */
    private static final MathContext SPEED_DIGITS = new MathContext(13);

    private static final MathContext MEANT_DIGITS = new MathContext(10);

    private static final int MOST_OF_A_KIND = 1000;

    /** The table's columns, with the topics of their headers. The vocabulary has further words for each. */
    private enum MachineField {
        NAME(Topic.MACHINE),
        COUNT(null),
        SPEED(null),
        READY(Topic.RELEASE),
        GROUP(Topic.GROUP),
        FAMILY(Topic.FAMILY),
        SHIFTS(null),
        CLOSED(null);

        private final @Nullable Topic topic;

        MachineField(@Nullable Topic topic) {
            this.topic = topic;
        }

        int columnIn(Header header) {
            return IntStream.range(0, header.width())
                    .filter(column -> rank(header.heading(column)) >= 0)
                    .boxed()
                    .min(Comparator.comparing(column -> rank(header.heading(column))))
                    .orElse(-1);
        }

        private int rank(Heading heading) {
            String key = heading.wording().key();
            if (key.equals(name().toLowerCase(Locale.ROOT))) {
                return this == NAME ? 1 : 0;
            }
            if (topic != null && heading.is(topic)) {
                return this == NAME ? 2 * heading.rank(topic) : 1;
            }
            boolean isWorkCentre = heading.is(Topic.WORK_CENTRE) && (this == NAME || this == GROUP);
            return Vocabulary.rank("machine-table." + Vocabulary.keyOf(this), key) >= 0 ? 2 : isWorkCentre ? 3 : -1;
        }
    }

    private final Header header;
    private final TableSurvey survey;
    private final Map<MachineField, Integer> columns = new EnumMap<>(MachineField.class);
    private final List<MachineTable.MachineRow> rows = new ArrayList<>();
    private final NameIndex names = new NameIndex();
    private @Nullable InvalidFileException fault;

    private MachineTableReader(Header header) throws IOException {
        this.header = header;
        survey = TableSurvey.ofNames(header);
    }

    /** Returns the table, or null if there is none. Unless it {@code isNamed}, columns that do not fit are left out. */
    static @Nullable MachineTable read(
            List<Table> tables, boolean isNamed, List<String> ignored, Declarations declarations, Source source)
            throws IOException {
        Header header = HeaderSearch.among(tables, source, MachineTableReader::rate);
        try {
            return header == null ? null : new MachineTableReader(header).read(isNamed, ignored, declarations, source);
        } catch (InvalidFileException e) {
            if (isNamed
                    || Stream.of(MachineField.READY, MachineField.SHIFTS, MachineField.CLOSED)
                            .anyMatch(field -> field.columnIn(Objects.requireNonNull(header)) >= 0)) {
                throw e;
            }
            source.leaveOut("the sheet of machines is not used: " + e.getMessage());
            return null;
        }
    }

    private static int rate(Header header) {
        if (MachineField.NAME.columnIn(header) < 0) {
            return HeaderSearch.NONE;
        }
        long fields = Arrays.stream(MachineField.values())
                .map(field -> field.columnIn(header))
                .filter(column -> column >= 0)
                .distinct()
                .count();
        return fields > 1 ? HeaderSearch.SURE : HeaderSearch.UNKNOWN + 1;
    }

    private @Nullable MachineTable read(boolean isNamed, List<String> ignored, Declarations declarations, Source source)
            throws IOException {
        if (!isNamed && survey.rows() == 0) {
            return null;
        }
        String count = source.options().shop().countColumn();
        if (count != null) {
            columns.put(
                    MachineField.COUNT,
                    header.columnsNamed(count).stream()
                            .findFirst()
                            .orElseThrow(() -> header.fault("--count-column names " + Texts.quote(count)
                                    + ", but the columns are " + Texts.list(header.texts()))));
        }
        for (MachineField field : MachineField.values()) {
            int column = field.columnIn(header);
            boolean isIgnored = column >= 0
                    && field == MachineField.COUNT
                    && ignored.contains(header.heading(column).text());
            if (column >= 0
                    && !isIgnored
                    && !columns.containsKey(field)
                    && !columns.containsValue(column)
                    && (isNamed || fits(field, survey.column(column)))) {
                columns.put(field, column);
                header.trustUnit(column);
            }
        }
        List<Integer> valueColumns = Stream.of(MachineField.SPEED, MachineField.READY)
                .map(this::of)
                .filter(column -> column >= 0)
                .toList();
        ValueReader given =
                declarations.values().withStyle(declarations.settingValues().style());
        ValueCells cells = new ValueCells(header, survey, valueColumns, given, source);
        header.forEachRow(row -> {
            if (TextGuard.isTotal(text(row, MachineField.NAME)) && !row.isLiteral(of(MachineField.NAME))) {
                source.note(header.rowPrefix() + row.number() + " is left out as a row of totals");
            } else {
                readRow(row, cells);
            }
        });
        if (rows.isEmpty()) {
            keep(header.fault("there are no machines below the header"));
        }
        if (of(MachineField.GROUP) >= 0) {
            MachineLists.doubtSpellings(
                    MachineNames.mentionedIn(
                            survey.column(of(MachineField.GROUP)).values()),
                    "groups",
                    source);
        }
        ValueReader values =
                declarations.settingValues().withStyle(cells.values().style());
        int closed = of(MachineField.CLOSED);
        return new MachineTable(
                header.table().name(),
                rows,
                values,
                closed < 0 ? null : header.heading(closed).unit(),
                new UnreadColumns(header, survey, columns.values(), ignored),
                fault);
    }

    /** On a sheet that could be about anything, "shifts" may be a count, and "available" a yes or no. */
    private static boolean fits(MachineField field, ColumnSurvey values) {
        return switch (field) {
            case SPEED -> values.hasNumbers() || values.values().stream().anyMatch(text -> text.endsWith("%"));
            case COUNT -> values.hasOnlyNumbers();
            case READY -> values.hasNumbersOrDates();
            case SHIFTS -> !values.hasOnlyNumbers();
            case CLOSED ->
                !values.hasOnlyNumbers() && values.values().stream().anyMatch(text -> text.matches("(?s).*\\d.*"));
            default -> true;
        };
    }

    private void readRow(CellRow row, ValueCells cells) {
        String name = text(row, MachineField.NAME);
        if (name.isEmpty()) {
            if (columns.values().stream().anyMatch(column -> !row.isBlank(column))) {
                keep(header.fault(row.number(), "the machine has no name; every row needs one"));
            }
            return;
        }
        if (names.find(name) >= 0) {
            keep(header.fault(
                    row.number(),
                    "machine " + Texts.quote(name) + " is listed twice; part its closed times with ';' in one row"));
        }
        names.add(name);
        BigDecimal speed = null;
        Amount ready = null;
        int count = 1;
        int column = of(MachineField.COUNT);
        try {
            count = count(column < 0 ? null : cells.count(row, column));
            column = of(MachineField.SPEED);
            speed = column < 0 ? null : speed(row, column, cells);
            column = of(MachineField.READY);
            if (column >= 0 && row.text(column).matches("-\\d.*")) {
                throw new IllegalArgumentException("is negative; it must be 0 or more");
            }
            ready = column < 0 ? null : cells.moment(row, column, false);
        } catch (IllegalArgumentException e) {
            keep(header.badCell(row, column, e));
        }
        rows.add(new MachineTable.MachineRow(
                header.rowPrefix() + row.number(),
                name,
                count,
                speed,
                ready,
                text(row, MachineField.GROUP),
                text(row, MachineField.FAMILY),
                text(row, MachineField.SHIFTS),
                text(row, MachineField.CLOSED)));
    }

    private static int count(@Nullable BigDecimal cell) {
        BigDecimal count = Objects.requireNonNullElse(cell, BigDecimal.ONE).stripTrailingZeros();
        if (count.scale() > 0 || count.signum() == 0 || count.doubleValue() > MOST_OF_A_KIND) {
            throw new IllegalArgumentException(
                    "is no count of machines; it must be a whole number from 1 to " + MOST_OF_A_KIND);
        }
        return count.intValue();
    }

    private static @Nullable BigDecimal speed(CellRow row, int column, ValueCells cells) {
        String text = row.text(column);
        BigDecimal speed = text.endsWith("%")
                ? cells.values()
                        .count(text.substring(0, text.length() - 1).strip())
                        .movePointLeft(2)
                : cells.count(row, column);
        if (speed == null) {
            return null;
        }
        if (!ParsedMachines.isSpeed(speed)) {
            throw new IllegalArgumentException("is no speed; it must be from 1e-9 to 1e9");
        }
        if (speed.precision() <= SPEED_DIGITS.getPrecision()) {
            return speed;
        }
        // A third that is written a little short would make its jobs a little late.
        BigDecimal nearest = speed.round(SPEED_DIGITS);
        return nearest.compareTo(speed.round(MEANT_DIGITS)) == 0
                ? nearest
                : speed.round(new MathContext(SPEED_DIGITS.getPrecision(), RoundingMode.CEILING));
    }

    private void keep(InvalidFileException found) {
        fault = fault == null ? found : fault;
    }

    private int of(MachineField field) {
        return columns.getOrDefault(field, -1);
    }

    private String text(CellRow row, MachineField field) {
        String text = of(field) < 0 ? "" : row.text(of(field));
        boolean isName = field == MachineField.NAME || (text.equalsIgnoreCase("x") && field != MachineField.CLOSED);
        return !isName && ValueReader.isNothing(text) ? "" : text;
    }
}
