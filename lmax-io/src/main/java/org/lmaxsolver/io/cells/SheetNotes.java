package org.lmaxsolver.io.cells;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.values.Units;
import org.lmaxsolver.io.workbook.CellRange;

/** Collects, over one pass, where a sheet holds something else than its author may see in it. */
final class SheetNotes {
    /** The kinds of 0 that may stand for nothing. */
    enum Zero {
        EMPTY_LOOKUP("a formula's 0 is not shown, and is read as a blank cell"),
        HIDDEN("a 0 is not shown, but counts as 0; clear the cell if it is meant to be blank"),
        LOOKUP("a formula fetches 0, as it would from an empty cell; it counts as 0, not as a blank");

        private final String consequence;

        Zero(String consequence) {
            this.consequence = consequence;
        }
    }

    private static final class Occurrences {
        private final long firstRow;
        private final int firstColumn;
        private long count;

        Occurrences(long firstRow, int firstColumn) {
            this.firstRow = firstRow;
            this.firstColumn = firstColumn;
        }
    }

    private final Map<Zero, Occurrences> zeros = new EnumMap<>(Zero.class);
    private final Map<Duration, Integer> columnOfUnit = new LinkedHashMap<>();
    private final BitSet hiddenColumns = new BitSet();
    private boolean hasHiddenRows;
    private boolean calculatesManually;
    private @Nullable CellRange firstMerge;

    void zero(Zero kind, long row, int column) {
        zeros.computeIfAbsent(kind, key -> new Occurrences(row, column)).count++;
    }

    void unitLabel(int column, @Nullable Duration unit) {
        if (unit != null) {
            columnOfUnit.putIfAbsent(unit, column);
        }
    }

    void hiddenColumn(int column) {
        hiddenColumns.set(column);
    }

    void hiddenRow() {
        hasHiddenRows = true;
    }

    void manualCalculation() {
        calculatesManually = true;
    }

    void merge(CellRange range) {
        firstMerge = firstMerge == null ? range : firstMerge;
    }

    /** Forgets what was seen so far, which was above the data. */
    void clear() {
        zeros.clear();
        columnOfUnit.clear();
        calculatesManually = false;
    }

    void report(Source source, String sheetName, List<String> header) {
        String sheet = "sheet " + Texts.quote(sheetName);
        if (hasHiddenRows) {
            source.guess(sheet + " has hidden rows, which count like the others");
        }
        if (!hiddenColumns.isEmpty()) {
            source.guess(sheet + " has hidden columns, which count like the others unless --ignore names them: "
                    + Texts.list(hiddenColumns.stream()
                            .mapToObj(column -> nameOf(column, header))
                            .toList()));
        }
        if (firstMerge != null) {
            source.guess(sheet + " has merged cells, such as " + firstMerge + "; each cell of them has the value");
        }
        if (calculatesManually) {
            source.guess(sheet + " has formulas that are calculated only on request, so their results may be stale");
        }
        zeros.forEach((kind, seen) -> source.guess(sheet + ", row " + seen.firstRow + ", column "
                + Texts.quote(nameOf(seen.firstColumn, header))
                + (seen.count > 1 ? ", and " + Texts.count(seen.count - 1, "other cell") : "") + ": "
                + kind.consequence));
        if (columnOfUnit.size() > 1) {
            List<String> labels = new ArrayList<>();
            columnOfUnit.forEach((unit, column) -> labels.add(Units.name(unit) + " in " + nameOf(column, header)));
            source.guess(sheet + " has number formats that show " + Texts.list(labels)
                    + "; a unit counts only in the header, as in 'Due (days)', or in the cell's text");
        }
    }

    private static String nameOf(int column, List<String> header) {
        return column < header.size() && !header.get(column).isEmpty()
                ? header.get(column)
                : CellRange.columnName(column);
    }
}
