package org.lmaxsolver.io.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.Dates;
import org.lmaxsolver.io.values.Durations;
import org.lmaxsolver.io.workbook.CellFormat;
import org.lmaxsolver.io.workbook.CellFormat.Meaning;

/** Spells a workbook's numbers, dates and durations as a text file would. A "serial" is a count of days. */
final class SerialText {
    /** The digits that a spreadsheet shows and keeps. */
    static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final long DAY_MILLIS = Duration.ofDays(1).toMillis();
    private static final long EPOCH_1904_MILLIS = 1462 * DAY_MILLIS;
    /** Nothing is due in the calendar's first year: such a value is a count, or came from an empty cell. */
    private static final double FIRST_DATE = 367;
    /** Under a format with only a time, a value of decades is a date whose day is not shown. */
    private static final double FIRST_DATE_UNDER_CLOCK = 20_000;

    /** An empty lookup as Excel shows it. It looks like a date, so a column stays text, but it is refused as a value. */
    private static final String DAY_ZERO = "1900-01-00";

    private static final double LAST_DATE = 2_958_465;
    private static final int MILLI_PLACES = 3;
    private static final Pattern ISO = Pattern.compile("(?<date>\\d{4}-\\d\\d-\\d\\d)?[T ]?"
            + "(?:(?<hours>\\d\\d):(?<minutes>\\d\\d)(?::(?<seconds>\\d\\d(?:\\.\\d{1,40})?))?)?"
            + "(?:Z|[+-]00:00|(?<offset>[+-]\\d\\d:\\d\\d))?");

    private SerialText() {}

    static String number(BigDecimal number) {
        // Excel stores a typed 1.1 as 1.1000000000000001, which is the same double.
        BigDecimal shown = number.round(SHOWN_DIGITS);
        boolean sameDouble = number.scale() > 0 && shown.doubleValue() == number.doubleValue();
        BigDecimal meant = (sameDouble ? shown : number).stripTrailingZeros();
        return Math.abs(meant.scale()) > FileLimits.NUMBER_CHARS / 2 ? meant.toString() : meant.toPlainString();
    }

    /** Spells a number whose format shows it as a date or a time. */
    static String serial(BigDecimal serial, Meaning meaning, boolean countsFrom1904) {
        double days = serial.doubleValue();
        boolean isDate = isDate(days, meaning);
        if (isDate && days == 0) {
            return DAY_ZERO;
        }
        if (Math.abs(days) > LAST_DATE || (isDate && days < FIRST_DATE)) {
            return noDate(number(serial));
        }
        long millis = Dates.serialMillis(serial);
        return isDate ? date(millis + (countsFrom1904 ? EPOCH_1904_MILLIS : 0), meaning) : duration(millis);
    }

    /** Spells a date, a time or a duration that is stored in ISO 8601, as Strict files do. */
    static String iso(String stored, CellFormat format) {
        Matcher parts = ISO.matcher(stored);
        if (!parts.matches() || (parts.group("date") == null && parts.group("hours") == null)) {
            Amount length = Durations.parse(stored);
            return length != null
                            && length.value().abs().doubleValue()
                                    < LAST_DATE * (double) Duration.ofDays(1).toSeconds()
                    ? duration(millis(length.value()))
                    : TextGuard.DAMAGED + stored;
        }
        long time = parts.group("hours") == null ? 0 : timeMillis(parts);
        if (parts.group("date") == null) {
            Meaning meaning = format.meaning((double) time / DAY_MILLIS);
            return isDate(0, meaning) ? noDate(stored) : duration(time);
        }
        long day;
        try {
            day = Dates.serialDay(LocalDate.parse(parts.group("date")));
        } catch (DateTimeException e) {
            return TextGuard.DAMAGED + stored;
        }
        Meaning meaning = format.meaning((double) day);
        if (day < FIRST_DATE) {
            // Programs disagree on whether 31 December 1899 is day 0 or day 1, which only a clock does not show.
            boolean isTime = (day == 0 && !isDate(0, meaning)) || (day == 1 && meaning == Meaning.CLOCK);
            return isTime ? duration(time) : noDate(stored);
        }
        if (parts.group("offset") != null) {
            return date(day * DAY_MILLIS + time, Meaning.DATE_TIME) + parts.group("offset");
        }
        boolean isBareDate = meaning == Meaning.NUMBER && parts.group("hours") == null;
        return date(day * DAY_MILLIS + time, isBareDate ? Meaning.DATE : meaning);
    }

    static boolean isDate(double days, Meaning meaning) {
        return switch (meaning) {
            case NUMBER, ELAPSED -> false;
            case DATE, DATE_TIME -> true;
            case DAY, DAY_TIME -> days >= FIRST_DATE;
            case CLOCK -> days >= FIRST_DATE_UNDER_CLOCK;
        };
    }

    private static String noDate(String stored) {
        return TextGuard.NO_DATE + stored + " in a date format";
    }

    private static String date(long millis, Meaning meaning) {
        LocalDateTime moment = Dates.fromSerialMillis(millis);
        boolean wholeDay = (meaning == Meaning.DATE || meaning == Meaning.DAY)
                && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        return moment.toLocalDate() + (wholeDay ? "" : " " + moment.toLocalTime());
    }

    private static String duration(long millis) {
        Duration length = Duration.ofMillis(Math.abs(millis));
        String minutes = LocalTime.MIDNIGHT.plus(length).toString().substring("00".length());
        return (millis < 0 ? "-" : "") + length.toHours() + minutes;
    }

    private static long timeMillis(Matcher parts) {
        String seconds = parts.group("seconds");
        return Duration.ofHours(Long.parseLong(parts.group("hours")))
                .plusMinutes(Long.parseLong(parts.group("minutes")))
                .plusMillis(seconds == null ? 0 : millis(new BigDecimal(seconds)))
                .toMillis();
    }

    private static long millis(BigDecimal seconds) {
        return seconds.movePointRight(MILLI_PLACES)
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
    }
}
