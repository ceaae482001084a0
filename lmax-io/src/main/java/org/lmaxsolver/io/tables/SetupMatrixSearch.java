package org.lmaxsolver.io.tables;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.cells.Table;
import org.lmaxsolver.io.columns.Header;
import org.lmaxsolver.io.columns.Heading;
import org.lmaxsolver.io.columns.Preamble;
import org.lmaxsolver.io.columns.Wording;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.GivenOptions;
import org.lmaxsolver.io.common.Texts;

/** Finds a matrix of changeovers: a row of families, some of which head the rows that follow. */
final class SetupMatrixSearch {
    private static final int ROWS_TO_CONFIRM = 5;

    /**
     * Where a matrix stands.
     *
     * @param from the column of the families that are left
     * @param machine the column that names each row's machines, or -1
     * @param unit the unit that its corner or a title gives
     */
    record SetupMatrix(
            Header header, int from, int machine, @Nullable Duration unit) {}

    private SetupMatrixSearch() {}

    static @Nullable SetupMatrix find(List<Table> tables, Source source) throws IOException {
        for (Table table : tables) {
            List<List<String>> rows = firstRows(table);
            for (int at = 0; at < rows.size(); at++) {
                List<String> top = rows.get(at);
                int machine = IntStream.range(0, Math.min(2, top.size()))
                        .filter(column -> Heading.of(top.get(column)).rank(ColumnRole.MACHINE) >= 0)
                        .findFirst()
                        .orElse(-1);
                for (List<String> below : rows.subList(at + 1, Math.min(rows.size(), at + 1 + ROWS_TO_CONFIRM))) {
                    int from = labelAmong(top, below, machine);
                    if (from >= 0) {
                        return new SetupMatrix(
                                header(table, at, source), from, machine, unit(rows.subList(0, at), top.get(from)));
                    }
                }
            }
        }
        return null;
    }

    private static List<List<String>> firstRows(Table table) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        try (Table.RowCursor cursor = table.open()) {
            for (CellRow row = cursor.next(); row != null && rows.size() < 4 * ROWS_TO_CONFIRM; row = cursor.next()) {
                rows.add(row.texts());
            }
        } catch (InvalidFileException e) {
            // Split at the wrong separator, a sound file can look broken; at the right one, reading will say why.
            if (table.sheet() != null) {
                throw e;
            }
        }
        return rows;
    }

    /** Returns the column of a row's label, its first cell or else its last, if the top row has that label; else -1. */
    private static int labelAmong(List<String> top, List<String> below, int machine) {
        int[] filled = IntStream.range(machine + 1, Math.min(top.size(), below.size()))
                .filter(column -> !below.get(column).isEmpty())
                .toArray();
        if (filled.length == 0) {
            return -1;
        }
        int first = filled[0];
        int last = filled[filled.length - 1];
        if (has(top.subList(first + 1, top.size()), below.get(first))) {
            return first;
        }
        return below.get(last).chars().anyMatch(Character::isLetter) && has(top.subList(0, last), below.get(last))
                ? last
                : -1;
    }

    private static boolean has(List<String> headers, String cell) {
        String label = Texts.fold(cell);
        return headers.stream().map(Texts::fold).anyMatch(text -> text.equals(label) || text.startsWith(label + " ("));
    }

    private static Header header(Table table, int index, Source source) throws IOException {
        try (Table.RowCursor cursor = table.open()) {
            for (int skipped = 0; skipped < index; skipped++) {
                cursor.next();
            }
            return new Header(
                    table,
                    Objects.requireNonNull(cursor.next()),
                    GivenOptions.NamedColumns.NONE,
                    new Preamble(source.options()));
        }
    }

    private static @Nullable Duration unit(List<List<String>> titles, String corner) {
        return Stream.concat(Stream.of(corner), titles.stream().flatMap(List::stream))
                .flatMap(text -> Stream.of(
                        Wording.unitIn(text),
                        Heading.of(text).wording().unit(),
                        Heading.of(text).unit()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
