package org.lmaxsolver.io.values;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.ReadOptions.DateStyle;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.common.Remedy;

/** A cell that has the shape of a date, before it is known which number is the day and which the month. */
public final class DateText {
    private static final int CENTURY = 2000;
    private static final int MONTHS = 12;
    private static final int NOON = 12;
    private static final int MIDNIGHT = 24;
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
    private static final String TIME = "(?:(?:T|,? +)(?<hour>\\d{1,2}):(?<minute>\\d\\d)"
            + "(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)? ?(?<half>[ap]m)?"
            + " ?(?<offset>Z|UTC|[+-]\\d\\d(?::?\\d\\d){0,2})?)?";
    private static final Pattern YEAR_FIRST =
            shape("(?<year>\\d{4})[-/.] ?(?<month>\\d\\d?)[-/.] ?(?<day>\\d\\d?)\\.?");
    private static final Pattern YEAR_LAST = shape("(?<day>\\d\\d?)[-/.](?<month>\\d\\d?)[-/.](?<year>\\d{4}|\\d\\d)");
    private static final Pattern DAY_NAME =
            shape("(?<day>\\d\\d?)\\.?[- ](?<month>[a-z]{3,9})\\.?[- ](?<year>\\d{4}|\\d\\d)");
    private static final Pattern NAME_DAY = shape("(?<month>[a-z]{3,9})\\.? (?<day>\\d\\d?),? (?<year>\\d{4})");
    private static final Pattern[] SHAPES = {YEAR_FIRST, YEAR_LAST, DAY_NAME, NAME_DAY};

    private final Matcher parts;

    private DateText(Matcher parts) {
        this.parts = parts;
    }

    /** Returns null unless the text has the shape of a date. */
    public static @Nullable DateText of(String cell) {
        if (cell.length() > FileLimits.NUMBER_CHARS) {
            return null;
        }
        String text = Numbers.normalize(cell);
        for (Pattern shape : SHAPES) {
            Matcher parts = shape.matcher(text);
            if (parts.matches() && month(parts.group("month")) >= 0) {
                return new DateText(parts);
            }
        }
        return null;
    }

    /** Returns the order of day and month that this date gives away, or null. */
    public @Nullable DateStyle orderShown() {
        // With a short year, 27/03/01 could even be year first.
        if (parts.pattern() != YEAR_LAST || hasShortYear()) {
            return null;
        }
        if (number("day") > MONTHS) {
            return DateStyle.DAY_FIRST;
        }
        return number("month") > MONTHS ? DateStyle.MONTH_FIRST : null;
    }

    public boolean hasTime() {
        return parts.group("hour") != null;
    }

    public @Nullable ZoneOffset offset() {
        String offset = parts.group("offset");
        if (offset == null) {
            return null;
        }
        try {
            return Character.isLetter(offset.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(offset);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("has an offset that no time zone has", e);
        }
    }

    /** Returns the date and time; without a time, the start of the day. */
    public LocalDateTime resolve(@Nullable DateStyle order) {
        int day = number("day");
        int month = month(parts.group("month"));
        boolean swappable = parts.pattern() == YEAR_LAST && (day != month || hasShortYear());
        if (swappable && order != DateStyle.DAY_FIRST && order != DateStyle.MONTH_FIRST) {
            throw new Remedy("--dates", "day-first")
                    .unclear("could have its day or its month first;"
                            + " say which with --dates day-first or --dates month-first");
        }
        boolean swap = swappable && order == DateStyle.MONTH_FIRST;
        int year = number("year") + (hasShortYear() ? CENTURY : 0);
        try {
            return atTime(LocalDate.of(year, swap ? day : month, swap ? month : day));
        } catch (DateTimeException e) {
            String reading = swap ? " with the month first" : swappable ? " with the day first" : "";
            throw new IllegalArgumentException(
                    "is not on the calendar" + reading + "; write it as 2027-03-01 14:30", e);
        }
    }

    private LocalDateTime atTime(LocalDate date) {
        int hour = number("hour");
        String half = parts.group("half");
        if (half != null) {
            if (hour > NOON) {
                throw new DateTimeException("no such hour");
            }
            hour = hour % NOON + (half.equalsIgnoreCase("pm") ? NOON : 0);
        }
        String fraction = parts.group("fraction") == null ? "" : parts.group("fraction");
        int nanos = Integer.parseInt(fraction + "0".repeat(Units.NANO_PLACES - fraction.length()));
        if (hour == MIDNIGHT && number("minute") + number("second") + nanos == 0) {
            return date.plusDays(1).atStartOfDay();
        }
        return date.atTime(LocalTime.of(hour, number("minute"), number("second"), nanos));
    }

    private boolean hasShortYear() {
        return parts.group("year").length() == 2;
    }

    private int number(String group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }

    /** Returns the month's number, or -1 for a word that is no month. */
    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        for (Month month : Month.values()) {
            if (month.name().startsWith(text.toUpperCase(Locale.ROOT))) {
                return month.getValue();
            }
        }
        return -1;
    }

    private static Pattern shape(String date) {
        return Pattern.compile(WEEKDAY + date + TIME, Pattern.CASE_INSENSITIVE);
    }
}
