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

/** Tells a last row that sums up its columns from a job. */
record TotalsRow(Source source, JobColumns columns, ParsedInstance parsed, TimeCells times) {
    /** Tells whether to leave a row out. A fault continues a sentence that starts with its name. */
    boolean isOne(CellRow row, String name) throws InvalidFileException {
        boolean isLast = row.number() == columns.survey.lastRow();
        boolean isReserved = !Character.isDigit(name.charAt(name.length() - 1)) && TextGuard.isTotal(name);
        if (!(isLast || isReserved) || row.isLiteral(columns.of(ColumnRole.JOB))) {
            return false;
        }
        if (isReserved && (!isLast || parsed.jobCount() == 0 || !times.sumsUp(row))) {
            throw new IllegalArgumentException("could be a job or a row of totals;"
                    + " remove the row, or put an apostrophe before the name if it is a job");
        }
        if (!isReserved && !hasOnlySums(row, name)) {
            return false;
        }
        String subject = "row " + row.number() + ", " + Texts.quote(name);
        if (isReserved || Words.TOTAL.matches(name.replaceAll("[ :]", ""))) {
            source.note(subject + ", is left out as a row of totals");
            return true;
        }
        source.guess(
                subject + ", is planned as a job, though it has the sum of the rows above; remove it if it is none");
        return false;
    }

    private boolean hasOnlySums(CellRow row, String name) throws InvalidFileException {
        int due = columns.of(ColumnRole.DUE);
        return name.matches("\\D{2,}")
                && parsed.jobCount() > 1
                && parsed.findJob(name) < 0
                && !parsed.declarations().declaresMachines()
                && (due < 0 || row.isBlank(due))
                && !columns.times.stream().allMatch(row::isBlank)
                && times.sumsUp(row);
    }
}
