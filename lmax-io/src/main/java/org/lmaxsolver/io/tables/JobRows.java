package org.lmaxsolver.io.tables;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.ReadOptions.DateStyle;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.cells.TextGuard;
import org.lmaxsolver.io.columns.DisguisedDates;
import org.lmaxsolver.io.columns.Header;
import org.lmaxsolver.io.columns.JobColumns;
import org.lmaxsolver.io.columns.JobColumns.TableLayout;
import org.lmaxsolver.io.columns.MachineNames;
import org.lmaxsolver.io.columns.Topic;
import org.lmaxsolver.io.columns.ValueCells;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Remedy;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.Words;
import org.lmaxsolver.io.parsed.JobNames;
import org.lmaxsolver.io.parsed.ParsedInstance;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.PlainNumber;
import org.lmaxsolver.io.values.ValueReader;

/** Reads the rows of a table of jobs whose columns are settled. */
final class JobRows {
    private final Source source;
    private final Header header;
    private final JobColumns columns;
    private final ParsedInstance parsed;
    private final ValueCells cells;
    private final TimeCells times;
    private final TotalsRow totals;
    private final DisguisedDates dueDates = new DisguisedDates();
    private final DisguisedDates releaseDates = new DisguisedDates();
    private final JobNames foldedNames = new JobNames();

    private final int[] stepColumns;
    private final int jobColumn;
    private final int dueColumn;
    private final int dueTimeColumn;
    private final int machineColumn;
    private final int allowedColumn;
    private final int releaseColumn;
    private final int releaseTimeColumn;
    private final int setupColumn;
    private final int familyColumn;
    private final int pinColumn;
    private final int weightColumn;

    // A job's rows in the long layout mostly follow one another, and repeat its due date.
    private String lastName = "";
    private int lastJob = -1;
    private long lastDue = PlainNumber.NONE;

    private @Nullable MachineLists machines;
    private @Nullable MachineLists allowed;

    /** The column being read, so that any value's fault can name it. */
    private int column;

    JobRows(
            Source source,
            Header header,
            JobColumns columns,
            ParsedInstance parsed,
            ValueCells cells,
            TimeCells times) {
        this.source = source;
        this.header = header;
        this.columns = columns;
        this.parsed = parsed;
        this.cells = cells;
        this.times = times;
        totals = new TotalsRow(source, columns, parsed, times);
        jobColumn = columns.of(ColumnRole.JOB);
        dueColumn = columns.of(ColumnRole.DUE);
        machineColumn = columns.of(ColumnRole.MACHINE);
        allowedColumn = columns.of(ColumnRole.ALLOWED);
        releaseColumn = columns.of(ColumnRole.RELEASE);
        dueTimeColumn = columns.timeOfDay(dueColumn);
        releaseTimeColumn = columns.timeOfDay(releaseColumn);
        setupColumn = columns.of(ColumnRole.SETUP);
        familyColumn = columns.of(ColumnRole.FAMILY);
        pinColumn = columns.of(ColumnRole.PIN);
        weightColumn = columns.of(ColumnRole.WEIGHT);

        stepColumns = header.about(Topic.STEP).stream()
                .filter(step -> columns.texts.contains(step)
                        && !header.preamble().hasSettings()
                        && !source.options().hasNoSteps())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Reads all rows. If the machines {@code areComplete}, a machine column can add none. */
    void read(boolean areComplete) throws IOException {
        if (columns.layout == TableLayout.LONG) {
            machines = MachineLists.ofMachineColumn(parsed.machines(), areComplete, header, columns, source);
        }
        if (has(allowedColumn)) {
            allowed = MachineLists.ofAllowed(
                    parsed.machines(),
                    header.heading(column),
                    columns.survey.column(column).values(),
                    source);
        }
        header.forEachRow(row -> {
            try {
                if (!row.isBlank(jobColumn) || !columns.isEmpty(row)) {
                    readRow(row);
                }
            } catch (IllegalArgumentException e) {
                throw header.badCell(row, column, e);
            }
        });
        DateStyle style = source.options().values().dates();
        // A table that Lmax wrote has a start and a unit, and its numbers are lengths.
        boolean areLengths =
                parsed.declarations().declaresStart() && parsed.declarations().unit() != null;
        if (style != DateStyle.NONE && !areLengths) {
            if (has(dueColumn)) {
                dueDates.check(header, column, parsed.declarations().start());
            }
            if (has(releaseColumn)) {
                releaseDates.check(header, column, parsed.declarations().start());
            }
        }
    }

    /** Turns to a column, and tells whether there is one. */
    private boolean has(int wanted) {
        column = wanted;
        return column >= 0;
    }

    private void readRow(CellRow row) throws InvalidFileException {
        String name = readName(row, jobColumn, "job");
        if (totals.isOne(row, name)) {
            return;
        }
        boolean continues = name.equals(lastName);
        int job = continues ? lastJob : findJob(name);
        if (job >= 0 && columns.layout != TableLayout.LONG) {
            throw repeatedName(job);
        }
        if (job >= 0) {
            refuseSteps(row, job);
        }
        job = job >= 0 ? job : parsed.addJob(name, row.number());
        long plainDue = dueColumn < 0 ? PlainNumber.NONE : cells.plainDecimal(row, dueColumn);
        if (!continues || plainDue == PlainNumber.NONE || plainDue != lastDue) {
            readDue(row, job);
        }
        lastName = name;
        lastJob = job;
        lastDue = plainDue;
        readRelease(row, job);
        readTimes(row, job);
        readSetup(row, job);
        if (has(weightColumn)) {
            requireSame(parsed.weights().set(job, name, row.text(column), cells.markOf(row, column)), "weight", job);
        }
        if (has(pinColumn)) {
            readPin(row, job);
        }
        for (int text : columns.texts) {
            parsed.setText(header.heading(text).text(), job, row.text(text));
        }
    }

    private IllegalArgumentException repeatedName(int job) {
        String problem = "is already the name of the job in row " + parsed.rowOf(job) + "; each job needs its own";
        Optional<Integer> other = header.about(Topic.JOB).stream()
                .filter(each -> columns.texts.contains(each)
                        && columns.survey.column(each).values().size() == columns.survey.rows())
                .findFirst();
        return other.isEmpty() || source.options().columns().roles().containsKey(ColumnRole.JOB)
                ? new IllegalArgumentException(problem)
                : new Remedy(ColumnRole.JOB.option(), header.nameForOption(other.get()))
                        .unclear(problem + ", as in " + header.describe(other.get()) + " with --job-column");
    }

    private String readName(CellRow row, int from, String kind) throws InvalidFileException {
        column = from;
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
        if (columns.layout != TableLayout.LONG || parsed.declarations().declaresMachines()) {
            return parsed.findJob(name);
        }
        String folded = Texts.fold(name);
        int alike = foldedNames.find(folded);
        if (alike < 0) {
            foldedNames.add(folded);
        } else if (!parsed.jobNames().get(alike).equals(name)) {
            source.note("job names that differ only in letter case or spacing are taken to be the same job");
        }
        return alike;
    }

    /** A job's rows are machines to choose from. If they are different operations, the job needs them all. */
    private void refuseSteps(CellRow row, int job) throws InvalidFileException {
        for (int step : stepColumns) {
            String first = parsed.text(header.heading(step).text(), job);
            if (!first.isEmpty() && !row.isBlank(step) && !Texts.fold(first).equals(Texts.fold(row.text(step)))) {
                throw new Remedy("--text", header.nameForOption(step))
                        .refusal(header.place(row.number(), step) + ": the job's rows"
                                + " look like steps that follow one another, which Lmax does not model; if they are machines to"
                                + " choose from, add --text " + header.argument(step));
            }
        }
    }

    private void readDue(CellRow row, int job) {
        Amount due = has(dueColumn) ? cells.moment(row, column, dueTimeColumn, true) : null;
        if (due != null) {
            dueDates.add(due);
            requireSame(parsed.setDue(job, due), "due date", job);
        }
    }

    private void readRelease(CellRow row, int job) {
        Amount release = has(releaseColumn) ? cells.moment(row, column, releaseTimeColumn, false) : null;
        if (release != null) {
            if (release.value().signum() != 0) {
                releaseDates.add(release);
            }
            requireSame(parsed.shop().releases().putOnce(job, release, parsed.unit()), "release", job);
        }
    }

    private void readTimes(CellRow row, int job) throws InvalidFileException {
        int[] some = allowed != null && has(allowedColumn) && !meansAny(row.text(column))
                ? allowed.resolve(readName(row, allowedColumn, "machine"))
                : null;
        if (machines == null) {
            times.read(row, job, some);
            return;
        }
        int[] named = machines.resolve(readName(row, machineColumn, "machine"));
        times.readOn(
                row,
                job,
                some == null
                        ? named
                        : Arrays.stream(named)
                                .filter(machine -> Arrays.binarySearch(some, machine) >= 0)
                                .toArray());
    }

    private boolean meansAny(String cell) {
        return MachineNames.meansAny(cell) && parsed.machines().resolve(cell).length == 0;
    }

    private void readSetup(CellRow row, int job) throws InvalidFileException {
        Amount setup = has(setupColumn)
                ? cells.setup(row, column, header.heading(column).unit())
                : null;
        if (setup != null && !parsed.shop().ownSetups().putOnce(job, setup, parsed.unit())) {
            throw new IllegalArgumentException("differs from an earlier setup of this job, which begins in row "
                    + parsed.rowOf(job) + "; setups that depend on the machine go in a table, with --setups");
        }
        if (has(familyColumn) && !row.isBlank(column)) {
            String family = readName(row, familyColumn, "family");
            if (!ValueReader.isNothing(family)
                    || family.equalsIgnoreCase("x")
                    || parsed.shop().families().find(family) >= 0) {
                requireSame(parsed.shop().setFamily(job, family), "family", job);
            }
        }
    }

    private void readPin(CellRow row, int job) {
        String pin = row.text(column);
        if (pin.isEmpty() || parsed.machines().find(pin) < 0) {
            // In the long layout, "yes" pins a job to the machine of its row.
            if (columns.layout == TableLayout.LONG && Words.YES.matches(pin)) {
                pin = row.text(machineColumn);
            } else if (ValueReader.isNothing(pin) || Words.NO.matches(pin)) {
                return;
            }
        }
        requireSame(parsed.setPin(job, pin), "pin", job);
    }

    private void requireSame(boolean isSame, String what, int job) {
        if (!isSame) {
            throw new IllegalArgumentException(
                    "differs from an earlier " + what + " of this job, which begins in row " + parsed.rowOf(job));
        }
    }
}
