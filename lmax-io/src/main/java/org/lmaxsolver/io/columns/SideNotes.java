package org.lmaxsolver.io.columns;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds the columns that are notes beside a table. An empty column parts them from it, but so can a mere spacer. */
final class SideNotes {
    private final Header header;
    private final TableSurvey survey;
    private final BitSet apart = new BitSet();
    private final BitSet pastTable = new BitSet();

    SideNotes(Header header, TableSurvey survey, int job) {
        this.header = header;
        this.survey = survey;
        for (int from = 0, to; from < header.width(); from = to + 1) {
            to = from;
            while (to < header.width() && !isGap(to)) {
                to++;
            }
            if (job < from || job >= to) {
                apart.set(from, to);
                pastTable.set(
                        from, to, IntStream.range(from, to).anyMatch(column -> survey.column(column).runsPastTable));
            }
        }
    }

    /** Returns the columns with headers that follow one another round this one. */
    static int[] blockOf(Header header, int column) {
        int from = column;
        while (from > 0 && !header.heading(from - 1).text().isEmpty()) {
            from--;
        }
        return IntStream.range(from, header.width())
                .takeWhile(
                        next -> next <= column || !header.heading(next).text().isEmpty())
                .toArray();
    }

    private boolean isGap(int column) {
        return header.heading(column).text().isEmpty()
                && survey.column(column).isEmpty()
                && !survey.column(column).runsPastTable;
    }

    /** Tells whether a column cannot be part of the table. */
    boolean isNote(int column) {
        return pastTable.get(column)
                || (apart.get(column) && header.heading(column).text().isEmpty());
    }

    /** Tells whether a column stands apart and lacks a value for some job, so that it may well be a note. */
    boolean mayBeNote(int column) {
        return apart.get(column) && survey.column(column).filled() < survey.rows();
    }
}
