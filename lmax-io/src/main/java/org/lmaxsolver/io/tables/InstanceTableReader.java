package org.lmaxsolver.io.tables;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.ReadOptions.DateStyle;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.cells.Tables;
import org.lmaxsolver.io.cells.TextGuard;
import org.lmaxsolver.io.columns.DisguisedDates;
import org.lmaxsolver.io.columns.Header;
import org.lmaxsolver.io.columns.HeaderSearch;
import org.lmaxsolver.io.columns.Heading;
import org.lmaxsolver.io.columns.JobColumns;
import org.lmaxsolver.io.columns.JobColumns.TableLayout;
import org.lmaxsolver.io.columns.ValueCells;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.parsed.Declarations;
import org.lmaxsolver.io.parsed.ParsedInstance;
import org.lmaxsolver.io.parsed.ParsedTimes;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.PlainNumber;
import org.lmaxsolver.io.values.ValueReader;

/** Reads a table in any of the three layouts. */
public final class InstanceTableReader {
    /** In the long layout, these pin a job to the machine of their row, or decline to. */
    private static final Set<String> YES = Set.of("x", "y", "yes", "true");

    private static final Set<String> NO = Set.of("n", "no", "false");
    private static final double TOTAL_TOLERANCE = 1e-3;

    private final Source source;
    private final Header header;
    private final JobColumns columns;
    private final Declarations declarations;
    private final ParsedInstance parsed;
    private final ValueCells cells;
    private final DisguisedDates disguisedDates = new DisguisedDates();
    private final Map<String, Integer> jobOfFoldedName = new HashMap<>();
    private final int[] timeColumns;
    private final int[] machineOfTime;
    private final @Nullable Duration[] unitOfTime;
    private long rowsRead;
    /** The column being read, so that any value's fault can name it. */
    private int column;

    private InstanceTableReader(Source source, Header header) throws IOException {
        this.source = source;
        this.header = header;
        columns = new JobColumns(header, source);
        declarations = header.preamble().declarations();
        parsed = new ParsedInstance(source, declarations, header.rowPrefix());
        List<Integer> valueColumns = new ArrayList<>(columns.times);
        valueColumns.add(columns.due);
        cells = new ValueCells(header, columns.survey, valueColumns, declarations.values(), source);
        timeColumns = columns.times.stream().mapToInt(Integer::intValue).toArray();
        machineOfTime = new int[timeColumns.length];
        unitOfTime = new Duration[timeColumns.length];
    }

    public static ParsedInstance read(Source source) throws IOException {
        try (Tables tables = Tables.open(source)) {
            return new InstanceTableReader(source, HeaderSearch.find(tables, source, ColumnRole.JOB, ColumnRole.DUE))
                    .read();
        }
    }

    private ParsedInstance read() throws IOException {
        checkLayout();
        long timeCount = 0;
        for (int k = 0; k < timeColumns.length; k++) {
            Heading heading = header.heading(timeColumns[k]);
            machineOfTime[k] = columns.layout == TableLayout.WIDE
                    ? parsed.machines().findOrAdd(heading.name())
                    : ParsedTimes.ANY_MACHINE;
            unitOfTime[k] = heading.unit();
            parsed.preferUnit(heading.unit());
            timeCount += columns.survey.column(timeColumns[k]).amounts;
        }
        parsed.preferUnit(header.heading(columns.due).unit());
        parsed.times().reserve(timeCount);
        parsed.reserveJobs(columns.layout == TableLayout.LONG ? 0 : columns.survey.rows());
        columns.texts.forEach(text -> parsed.addTextColumn(header.heading(text).text()));
        header.forEachRow(row -> {
            try {
                readRow(row);
            } catch (IllegalArgumentException e) {
                throw header.badCell(row, column, String.valueOf(e.getMessage()));
            }
        });
        DateStyle style = source.options().values().dates();
        if (style != DateStyle.NONE && !declarations.declaresStart()) {
            disguisedDates.check(header, columns.due, declarations.start());
        }
        return parsed;
    }

    private void checkLayout() throws InvalidFileException {
        if (columns.survey.rows() == 0 && !declarations.declaresMachines()) {
            throw header.fault("there are no jobs below the header");
        }
        if (columns.layout == TableLayout.WIDE && columns.machine >= 0) {
            String machine = header.argument(columns.machine);
            throw header.fault("there is a " + header.describe(columns.machine) + " but no time column; name one with"
                    + " --time-column, or use --pin-column " + machine + " or --ignore " + machine);
        }
        if (timeColumns.length == 0) {
            throw header.fault("there are no times; add a column for each machine, or one headed 'time'");
        }
        if (columns.layout == TableLayout.ONE_TIME && !declarations.hasMachines()) {
            throw header.fault("the file gives one time a job; say how many machines there are with --machines 3,"
                    + " or give their speeds with --machines Old=1,New=1.5");
        }
        boolean machinesGiven = !source.options().machines().speeds().isEmpty();
        if (columns.layout != TableLayout.ONE_TIME
                && (machinesGiven || parsed.machines().hasSpeeds())) {
            throw header.fault("this file has a time for each machine; --machines and speeds are for one time a job");
        }
    }

    private void readRow(CellRow row) throws InvalidFileException {
        rowsRead++;
        column = columns.job;
        String name = readName(row, "job");
        if (TextGuard.isTotal(name) && !row.isLiteral(column)) {
            skipTotals(row);
            return;
        }
        int job = findJob(name);
        if (job >= 0 && columns.layout != TableLayout.LONG) {
            throw new IllegalArgumentException(
                    "is already the name of the job in row " + parsed.rowOf(job) + "; each job needs its own");
        }
        job = job >= 0 ? job : parsed.addJob(name, row.number());
        readDue(row, job);
        readTimes(row, job);
        if (columns.pin >= 0) {
            readPin(row, job);
        }
        for (int text : columns.texts) {
            parsed.setText(header.heading(text).text(), job, row.text(text));
        }
    }

    private String readName(CellRow row, String kind) throws InvalidFileException {
        String name = row.text(column);
        if (name.isEmpty()) {
            throw header.fault(row.number(), column, "the " + kind + " has no name; every row needs one");
        }
        if (TextGuard.isSpreadsheetError(name) && !row.isLiteral(column)) {
            throw new IllegalArgumentException("is a spreadsheet's error, not the name of a " + kind);
        }
        return name;
    }

    /** Returns the job's index, or -1 if it is new. A name typed once for each machine may vary in case or spacing. */
    private int findJob(String name) {
        int job = parsed.findJob(name);
        if (job >= 0 || columns.layout != TableLayout.LONG || declarations.declaresMachines()) {
            return job;
        }
        Integer alike = jobOfFoldedName.putIfAbsent(Texts.fold(name), parsed.jobCount());
        if (alike != null) {
            source.note("job names that differ only in letter case or spacing are taken to be the same job");
        }
        return alike == null ? -1 : alike;
    }

    private void readDue(CellRow row, int job) {
        column = columns.due;
        Amount due = cells.moment(row, column, true);
        if (due != null) {
            disguisedDates.add(due);
            if (!parsed.setDue(job, due)) {
                throw new IllegalArgumentException(
                        "differs from an earlier due date of this job, which begins in row " + parsed.rowOf(job));
            }
        }
    }

    private void readTimes(CellRow row, int job) throws InvalidFileException {
        if (columns.layout == TableLayout.LONG) {
            column = columns.machine;
            machineOfTime[0] = parsed.machines().findOrAdd(readName(row, "machine"));
        }
        ParsedTimes times = parsed.times();
        times.beginGroup(job, row.number());
        for (int k = 0; k < timeColumns.length; k++) {
            column = timeColumns[k];
            long plain = cells.plainDecimal(row, column);
            if (plain != PlainNumber.NONE) {
                times.add(machineOfTime[k], plain, unitOfTime[k]);
            } else if (!row.isBlank(column)) {
                Amount time = cells.time(row, column);
                if (time != null) {
                    times.add(machineOfTime[k], time);
                }
            }
        }
    }

    private void readPin(CellRow row, int job) {
        column = columns.pin;
        String pin = row.text(column);
        if (pin.isEmpty() || parsed.machines().find(pin) < 0) {
            String word = pin.toLowerCase(Locale.ROOT);
            if (columns.layout == TableLayout.LONG && YES.contains(word)) {
                pin = row.text(columns.machine);
            } else if (ValueReader.isNothing(pin) || NO.contains(word)) {
                return;
            }
        }
        if (!parsed.setPin(job, pin)) {
            throw new IllegalArgumentException(
                    "differs from an earlier pin of this job, which begins in row " + parsed.rowOf(job));
        }
    }

    /** Leaves out a last row called Total, if its times are the sums of their columns. */
    private void skipTotals(CellRow row) {
        int machineCount = parsed.machines().names().size();
        double[] totals = parsed.times().totals(machineCount, parsed.unit());
        boolean sums = rowsRead == columns.survey.rows() && rowsRead > 1;
        for (int k = 0; sums && k < timeColumns.length; k++) {
            column = timeColumns[k];
            Amount claimed = cells.time(row, column);
            double total = columns.layout == TableLayout.WIDE
                    ? totals[machineOfTime[k]]
                    : Arrays.stream(totals).sum();
            sums = claimed == null
                    || Math.abs(claimed.comparable(parsed.unit()).doubleValue() - total) <= TOTAL_TOLERANCE * total;
        }
        column = columns.job;
        if (!sums) {
            throw new IllegalArgumentException("could be a job or a row of totals;"
                    + " remove the row, or put an apostrophe before the name if it is a job");
        }
        source.note("row " + row.number() + ", " + Texts.quote(row.text(column)) + ", is left out as a row of totals");
    }
}
