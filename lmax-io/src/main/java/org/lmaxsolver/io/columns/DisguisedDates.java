package org.lmaxsolver.io.columns;

import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.common.Remedy;
import org.lmaxsolver.io.common.Words;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.Dates;

/** Watches for dates that a spreadsheet exported as plain numbers, which would otherwise pass for lengths of time. */
public final class DisguisedDates {
    /** The day numbers of the years 2009 to 2064. */
    private static final double FIRST_LIKELY_DAY = 40_000;

    private static final double LAST_LIKELY_DAY = 60_000;
    private static final double DAYS_AROUND_START = 1000;
    private static final double FIRST_RUN_TOGETHER = 2000_01_01;
    private static final double LAST_RUN_TOGETHER = 2099_12_31;

    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    public void add(Amount due) {
        if (due.unit() == null) {
            least = Math.min(least, due.value().doubleValue());
            greatest = Math.max(greatest, due.value().doubleValue());
        }
    }

    /** Refuses due dates that all look like dates, if the header or a start suggests that dates were meant. */
    public void check(Header header, int column, @Nullable ZonedDateTime start) throws InvalidFileException {
        if (start == null && !header.heading(column).says(Words.MENTIONS_DATE)) {
            return;
        }
        if (start == null
                ? allWithin(FIRST_LIKELY_DAY, LAST_LIKELY_DAY)
                : allNear(start, header.table().serialOffset())) {
            throw new Remedy("--dates", "serial")
                    .refusal(header.place() + ": the numbers in " + header.describe(column)
                            + " could be a spreadsheet's day numbers;"
                            + " say so with --dates serial and --start, or that they are lengths with --dates none");
        }
        if (allWithin(FIRST_RUN_TOGETHER, LAST_RUN_TOGETHER)) {
            throw header.fault("the numbers in " + header.describe(column) + " could be dates without separators;"
                    + " write them as 2027-03-01, or say that they are lengths with --dates none");
        }
    }

    private boolean allNear(ZonedDateTime start, int serialOffset) {
        double day = (double) (Dates.serialDay(start.toLocalDate()) - serialOffset);
        return allWithin(day - DAYS_AROUND_START, day + DAYS_AROUND_START);
    }

    private boolean allWithin(double from, double to) {
        return least <= greatest && least >= from && greatest <= to;
    }
}
