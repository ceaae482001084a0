package org.lmaxsolver.io.cells;

import java.util.ArrayList;
import java.util.List;
import org.lmaxsolver.io.workbook.CellRange;

/** Gives the cells under a merge the value that it shows. The file stores that in the top left cell alone. */
final class MergedCells {
    private record Shown(CellRange range, String value, boolean isTypedNumber) {}

    private final List<CellRange> ranges;
    private final SheetNotes notes;
    private final List<Shown> open = new ArrayList<>();
    private int next;

    /** Takes the merges from the top down. */
    MergedCells(List<CellRange> ranges, SheetNotes notes) {
        this.ranges = ranges;
        this.notes = notes;
    }

    /** Takes each data row in turn. One with nothing of its own stays blank: it only makes the row above taller. */
    void fill(CellRow row, List<String> header) {
        long number = row.number();
        for (; next < ranges.size() && ranges.get(next).firstRow() <= number; next++) {
            CellRange range = ranges.get(next);
            int column = range.firstColumn();
            if (range.firstRow() == number && !row.isBlank(column)) {
                open.add(new Shown(range, row.stored(column), row.isTypedNumber(column)));
            }
        }
        if (open.isEmpty()) {
            return;
        }
        open.removeIf(merge -> merge.range.lastRow() < number);
        open.forEach(merge -> clearCovered(row, merge.range));
        if (!row.isBlank()) {
            open.forEach(merge -> spread(row, merge, header));
        }
    }

    /** LibreOffice can keep the old values under a merge, where nobody sees them. */
    private static void clearCovered(CellRow row, CellRange range) {
        int first = range.firstColumn() + (row.number() == range.firstRow() ? 1 : 0);
        for (int column = first; column <= range.lastColumn() && column < row.size(); column++) {
            row.set(column, "", false);
        }
    }

    private void spread(CellRow row, Shown merge, List<String> header) {
        CellRange range = merge.range;
        // Words are merged sideways to make room, and so is any value under one wide heading.
        boolean isAmount = merge.isTypedNumber || Character.isDigit(merge.value.charAt(0));
        int last = isAmount ? Math.min(range.lastColumn(), header.size() - 1) : range.firstColumn();
        for (int column = range.firstColumn(); column <= last; column++) {
            boolean counts =
                    column == range.firstColumn() || !header.get(column).isEmpty();
            if (counts && row.isBlank(column)) {
                row.set(column, merge.value, merge.isTypedNumber);
                notes.merge(range);
            }
        }
    }
}
