package org.lmaxsolver.io.tables;

import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.cells.TextGuard;
import org.lmaxsolver.io.columns.JobColumns;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.Words;
import org.lmaxsolver.io.parsed.ParsedInstance;

/** Tells a row of sums from a job. */
record TotalsRow(Source source, JobColumns columns, ParsedInstance parsed, TimeCells times) {
    /** A longer list comes from a program, and is spared the search. */
    private static final int ROWS_WITH_SUBTOTALS = 10_000;

    /** Tells whether to leave a row out. A fault continues a sentence that starts with its name. */
    boolean isOne(CellRow row, String name) throws InvalidFileException {
        boolean isLast = row.number() == columns.survey.lastRow();
        if (Character.isDigit(name.charAt(name.length() - 1)) || row.isLiteral(columns.of(ColumnRole.JOB))) {
            return false;
        }
        boolean isReserved = TextGuard.isTotal(name);
        if (isReserved && (!isLast || parsed.jobCount() == 0 || !times.sumsUp(row))) {
            throw new IllegalArgumentException("could be a job or a row of totals;"
                    + " remove the row, or put an apostrophe before the name if it is a job");
        }
        if (!isReserved && !couldBeOne(row, name)) {
            return false;
        }
        String subject = "row " + row.number() + ", " + Texts.quote(name);
        boolean sumsUp = isReserved
                || (isLast
                        && name.matches("\\D{2,}")
                        && !columns.times.stream().allMatch(row::isBlank)
                        && times.sumsUp(row));
        // A spreadsheet calls a subtotal "Hale Total".
        boolean isNamedSo = isReserved
                || Words.TOTAL.matches(name.replaceAll("[ :]", ""))
                || Words.TOTAL.matches(name.substring(name.lastIndexOf(' ') + 1));
        if (sumsUp && isNamedSo) {
            source.note(subject + ", is left out as a row of totals");
        } else if (sumsUp || isNamedSo) {
            source.guess(subject
                    + ", is planned as a job, though it looks like a sum of rows above; remove it if it is none");
        }
        return sumsUp && isNamedSo;
    }

    private boolean couldBeOne(CellRow row, String name) {
        int due = columns.of(ColumnRole.DUE);
        return (due < 0 || row.isBlank(due))
                && parsed.jobCount() > 1
                && (parsed.jobCount() < ROWS_WITH_SUBTOTALS || row.number() == columns.survey.lastRow())
                && parsed.findJob(name) < 0
                && !parsed.declarations().declaresMachines();
    }
}
