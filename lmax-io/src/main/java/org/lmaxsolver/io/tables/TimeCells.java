package org.lmaxsolver.io.tables;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.columns.Header;
import org.lmaxsolver.io.columns.Heading;
import org.lmaxsolver.io.columns.JobColumns;
import org.lmaxsolver.io.columns.JobColumns.TableLayout;
import org.lmaxsolver.io.columns.ValueCells;
import org.lmaxsolver.io.columns.Wording;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.parsed.ParsedInstance;
import org.lmaxsolver.io.parsed.ParsedTimes;
import org.lmaxsolver.io.parsed.Ratio;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.PlainNumber;

/** Reads the times in a table's rows, in any layout: as they stand, for each piece, or as a quantity over a rate. */
final class TimeCells {
    private static final int[] ANY_MACHINE = {ParsedTimes.ANY_MACHINE};
    private static final double TOTAL_TOLERANCE = 1e-3;

    private final Header header;
    private final JobColumns columns;
    private final ValueCells cells;
    private final ParsedInstance parsed;
    private final int[] timeColumns;
    private final int[] machineOfTime;
    private final @Nullable Duration[] unitOfTime;
    private final boolean areRates;
    private final int quantityColumn;
    private double quantities;
    private long firstZeroRow;

    /** The column being read, so that any value's fault can name it. */
    private int column;

    TimeCells(Header header, JobColumns columns, ValueCells cells, ParsedInstance parsed) {
        this.header = header;
        this.columns = columns;
        this.cells = cells;
        this.parsed = parsed;
        timeColumns = columns.times.stream().mapToInt(Integer::intValue).toArray();
        machineOfTime = new int[timeColumns.length];
        unitOfTime = new Duration[timeColumns.length];
        quantityColumn = columns.of(ColumnRole.QUANTITY);
        boolean isWide = columns.layout == TableLayout.WIDE;
        areRates = isWide
                ? quantityColumn >= 0
                        && columns.times.stream()
                                .allMatch(each -> header.heading(each).wording().rate() != null)
                : columns.of(ColumnRole.RATE) >= 0;
        long count = 0;
        for (int k = 0; k < timeColumns.length; k++) {
            Heading heading = header.heading(timeColumns[k]);
            Wording.Rate rate = areRates ? heading.wording().rate() : null;
            String name = areRates ? JobColumns.machineName(heading) : heading.name();
            machineOfTime[k] = isWide
                    ? parsed.machines().findOrAdd(name.isEmpty() ? heading.name() : name)
                    : ParsedTimes.ANY_MACHINE;
            unitOfTime[k] = rate != null ? rate.unit() : heading.unit();
            parsed.preferUnit(unitOfTime[k]);
            count += columns.survey.column(timeColumns[k]).amounts;
        }
        parsed.times().reserve(count);
    }

    boolean lacksQuantity() {
        return areRates && quantityColumn < 0;
    }

    /** Returns the first row with a time of 0, or 0. */
    long firstZeroRow() {
        return firstZeroRow;
    }

    /** Reads a row of the wide layout, or with one time a job, on the {@code allowed} machines or on all. */
    void read(CellRow row, int job, int @Nullable [] allowed) throws InvalidFileException {
        if (columns.layout != TableLayout.WIDE) {
            readOn(row, job, ANY_MACHINE);
            if (allowed != null) {
                parsed.allowed().put(job, allowed);
            }
            return;
        }
        try {
            BigDecimal quantity = begin(row, job);
            for (int k = 0; k < timeColumns.length; k++) {
                if (allowed == null || Arrays.binarySearch(allowed, machineOfTime[k]) >= 0) {
                    add(row, k, machineOfTime[k], quantity);
                }
            }
        } catch (IllegalArgumentException e) {
            throw header.badCell(row, column, e);
        }
    }

    /** Reads a row whose one time holds on each of these machines. */
    void readOn(CellRow row, int job, int[] machines) throws InvalidFileException {
        try {
            BigDecimal quantity = begin(row, job);
            for (int machine : machines) {
                add(row, 0, machine, quantity);
            }
        } catch (IllegalArgumentException e) {
            throw header.badCell(row, column, e);
        }
    }

    private @Nullable BigDecimal begin(CellRow row, int job) {
        parsed.times().beginGroup(job, row.number());
        if (quantityColumn < 0) {
            return null;
        }
        column = quantityColumn;
        BigDecimal quantity = cells.count(row, column);
        if (quantity == null) {
            throw new IllegalArgumentException("is no quantity; every row needs one");
        }
        quantities += quantity.doubleValue();
        return quantity;
    }

    private void add(CellRow row, int k, int machine, @Nullable BigDecimal quantity) {
        column = timeColumns[k];
        long plain = quantity == null ? cells.plainDecimal(row, column) : PlainNumber.NONE;
        if (plain != PlainNumber.NONE) {
            parsed.times().add(machine, plain, unitOfTime[k]);
            noteZero(row, PlainNumber.digits(plain) == 0);
        } else if (quantity != null && areRates) {
            BigDecimal rate = cells.count(row, column);
            if (rate != null && rate.signum() == 0) {
                throw new IllegalArgumentException(
                        "is no rate; it must be above 0, and a blank cell means that the job cannot run there");
            }
            if (rate != null) {
                parsed.times().add(machine, Ratio.of(quantity, rate), unitOfTime[k]);
            }
        } else if (!row.isBlank(column)) {
            Amount time = cells.time(row, column);
            if (time != null) {
                parsed.times()
                        .add(
                                machine,
                                quantity == null
                                        ? time
                                        : new Amount(time.value().multiply(quantity), time.unit()));
                noteZero(row, time.value().signum() == 0);
            }
        }
    }

    private void noteZero(CellRow row, boolean isZero) {
        if (isZero && firstZeroRow == 0) {
            firstZeroRow = row.number();
        }
    }

    /** Tells whether a row's times, or its quantity, are the sums of their columns so far. */
    boolean sumsUp(CellRow row) throws InvalidFileException {
        try {
            if (quantityColumn >= 0) {
                column = quantityColumn;
                BigDecimal claimed = cells.count(row, column);
                return claimed == null || isNear(claimed, quantities);
            }
            double[] totals = parsed.times().totals(parsed.machines().names().size(), parsed.unit());
            for (int k = 0; k < timeColumns.length; k++) {
                column = timeColumns[k];
                Amount claimed = cells.time(row, column);
                double total = columns.layout == TableLayout.WIDE
                        ? totals[machineOfTime[k]]
                        : Arrays.stream(totals).sum();
                if (claimed != null && !isNear(claimed.comparable(parsed.unit()), total)) {
                    return false;
                }
            }
            return true;
        } catch (IllegalArgumentException e) {
            throw header.badCell(row, column, e);
        }
    }

    private static boolean isNear(BigDecimal claimed, double total) {
        return Math.abs(claimed.doubleValue() - total) <= TOTAL_TOLERANCE * total;
    }
}
