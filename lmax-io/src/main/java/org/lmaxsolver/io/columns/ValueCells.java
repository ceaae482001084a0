package org.lmaxsolver.io.columns;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.ReadOptions.DateStyle;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.Numbers;
import org.lmaxsolver.io.values.PlainNumber;
import org.lmaxsolver.io.values.ValueReader;

/** Reads the values of a surveyed table. Faults are those of {@link ValueReader}. */
public final class ValueCells {
    private final Header header;
    private final ValueReader values;
    private final boolean trustsPoint;

    public ValueCells(Header header, TableSurvey survey, List<Integer> valueColumns, ValueReader given, Source source) {
        this.header = header;
        values = survey.conventions(given, valueColumns, source);
        trustsPoint = survey.trustsPoint(values, valueColumns);
    }

    /** Returns the cell as a {@link PlainNumber} whose mark, if it has one, is surely decimal. */
    public long plainDecimal(CellRow row, int column) {
        long plain = row.plainNumber(column);
        if (plain == PlainNumber.NONE || !PlainNumber.isAmbiguous(plain) || row.isTypedNumber(column)) {
            return plain;
        }
        return PlainNumber.mark(plain) == (trustsPoint ? '.' : values.decimalMark()) ? plain : PlainNumber.NONE;
    }

    /** Returns a processing time, or null where the job cannot run. */
    public @Nullable Amount time(CellRow row, int column) {
        String text = row.text(column);
        return ValueReader.isNothing(text)
                ? null
                : readerFor(row, column, text).time(text, header.heading(column).unit());
    }

    /** Returns the length of a setup, or null if the cell gives none. */
    public @Nullable Amount setup(CellRow row, int column, @Nullable Duration unit) {
        String text = row.text(column);
        return ValueReader.isNothing(text) ? null : readerFor(row, column, text).setup(text, unit);
    }

    /** Returns a quantity, a rate or a speed, or null if the cell gives none. */
    public @Nullable BigDecimal count(CellRow row, int column) {
        String text = row.text(column);
        return ValueReader.isNothing(text) ? null : readerFor(row, column, text).count(text);
    }

    /** Returns the decimal mark that holds for a cell. */
    public char markOf(CellRow row, int column) {
        return readerFor(row, column, row.text(column)).decimalMark();
    }

    /** Returns the conventions that the options and the table have settled. */
    public ValueReader values() {
        return values;
    }

    /** Returns a point in time, or null if the cell gives none. */
    public @Nullable Amount moment(CellRow row, int column, boolean endOfDay) {
        long plain = plainDecimal(row, column);
        if (plain != PlainNumber.NONE && values.style() != DateStyle.SERIAL) {
            return new Amount(
                    BigDecimal.valueOf(PlainNumber.digits(plain), PlainNumber.places(plain)),
                    header.heading(column).unit());
        }
        String text = row.text(column);
        ValueReader reader = readerFor(row, column, text);
        int offset = header.table().serialOffset();
        BigDecimal day =
                offset != 0 && values.style() == DateStyle.SERIAL ? Numbers.parse(text, reader.decimalMark()) : null;
        if (day != null) {
            return values.withMark('.')
                    .moment(day.add(BigDecimal.valueOf(offset)).toPlainString(), null, endOfDay);
        }
        return ValueReader.isNothing(text)
                ? null
                : reader.moment(text, header.heading(column).unit(), endOfDay);
    }

    /** As {@link #moment}, with the time of day from another column, unless that is -1 or its cell is blank. */
    public @Nullable Amount moment(CellRow row, int column, int timeOfDay, boolean endOfDay) {
        if (timeOfDay < 0 || row.isBlank(timeOfDay) || ValueReader.isNothing(row.text(column))) {
            return moment(row, column, endOfDay);
        }
        return values.moment(row.text(column) + " " + row.text(timeOfDay), null, endOfDay);
    }

    private ValueReader readerFor(CellRow row, int column, String text) {
        return row.isTypedNumber(column) || (trustsPoint && text.indexOf(',') < 0) ? values.withMark('.') : values;
    }
}
