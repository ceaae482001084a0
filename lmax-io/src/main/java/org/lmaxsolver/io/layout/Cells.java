package org.lmaxsolver.io.layout;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.ReadOptions.DateStyle;
import org.lmaxsolver.io.source.Source;
import org.lmaxsolver.io.table.Row;
import org.lmaxsolver.io.value.Amount;
import org.lmaxsolver.io.value.PlainNumber;
import org.lmaxsolver.io.value.ValueReader;

/** Reads the values of a surveyed table. Faults are those of {@link ValueReader}. */
final class Cells {
    private final Header header;
    private final ValueReader values;
    private final boolean trustsPoint;

    Cells(Header header, Survey survey, List<Integer> valueColumns, ValueReader given, Source source) {
        this.header = header;
        values = survey.conventions(given, valueColumns, source);
        trustsPoint = survey.trustsPoint(values, valueColumns);
    }

    /** Returns the cell as a {@link PlainNumber} whose mark, if it has one, is surely decimal. */
    long plainDecimal(Row row, int column) {
        long plain = row.plainNumber(column);
        if (plain == PlainNumber.NONE || !PlainNumber.isAmbiguous(plain) || row.isTypedNumber(column)) {
            return plain;
        }
        return PlainNumber.mark(plain) == (trustsPoint ? '.' : values.decimalMark()) ? plain : PlainNumber.NONE;
    }

    /** Returns a processing time, or null where the job cannot run. */
    @Nullable
    Amount time(Row row, int column) {
        String text = row.text(column);
        return ValueReader.isNothing(text)
                ? null
                : readerFor(row, column, text).time(text, header.heading(column).unit());
    }

    /** Returns a point in time, or null if the cell gives none. */
    @Nullable
    Amount moment(Row row, int column, boolean endOfDay) {
        long plain = plainDecimal(row, column);
        if (plain != PlainNumber.NONE && values.style() != DateStyle.SERIAL) {
            return new Amount(
                    BigDecimal.valueOf(PlainNumber.digits(plain), PlainNumber.places(plain)),
                    header.heading(column).unit());
        }
        String text = row.text(column);
        return ValueReader.isNothing(text)
                ? null
                : readerFor(row, column, text)
                        .moment(text, header.heading(column).unit(), endOfDay);
    }

    private ValueReader readerFor(Row row, int column, String text) {
        return row.isTypedNumber(column) || (trustsPoint && text.indexOf(',') < 0) ? values.withMark('.') : values;
    }
}
