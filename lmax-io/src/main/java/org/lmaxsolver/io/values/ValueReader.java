package org.lmaxsolver.io.values;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.ReadOptions.DateStyle;
import org.lmaxsolver.io.common.Remedy;

/**
 * Reads one value under a file's conventions. A fault is an {@link IllegalArgumentException} whose message continues
 * a sentence that starts with the value.
 *
 * @param hasZone whether the start's zone was given, rather than standing in for plain wall-clock time
 */
public record ValueReader(
        char decimalMark,
        @Nullable DateStyle style,
        @Nullable ZonedDateTime start,
        boolean hasZone) {
    private static final Set<String> NOTHING = Set.of("", "-", "--", "–", "—", "x", "×", "n/a", "na", "n.a.");
    private static final int LONGEST_NOTHING = 4;

    /** Tells whether a cell says "cannot run", "no due date" or "no pin". */
    public static boolean isNothing(String text) {
        return text.length() <= LONGEST_NOTHING && NOTHING.contains(text.toLowerCase(Locale.ROOT));
    }

    public ValueReader withMark(char mark) {
        return mark == decimalMark ? this : new ValueReader(mark, style, start, hasZone);
    }

    public ValueReader withStyle(@Nullable DateStyle other) {
        return new ValueReader(decimalMark, other, start, hasZone);
    }

    /** Reads a quantity or a rate: a number of 0 or more. */
    public BigDecimal count(String text) {
        BigDecimal number = Numbers.parse(text, decimalMark);
        if (number == null || number.signum() < 0) {
            throw new IllegalArgumentException("is not a number of 0 or more");
        }
        return number;
    }

    /** Reads a processing time. A bare number is in {@code unit}, or the file's unit if that is null. */
    public Amount time(String text, @Nullable Duration unit) {
        Amount amount = length(text, unit);
        if (amount == null) {
            throw new IllegalArgumentException(
                    "is not a time; write 90, 1.5, 1:30 or 1h30m, or nothing where the job cannot run");
        }
        if (amount.value().signum() < 0) {
            throw new IllegalArgumentException(
                    "is negative; a time must be 0 or more, and a blank cell means that the job cannot run there");
        }
        return amount;
    }

    /** Reads the length of a setup, as {@link #time} does. */
    public Amount setup(String text, @Nullable Duration unit) {
        Amount amount = length(text, unit);
        if (amount == null) {
            throw new IllegalArgumentException("is not the length of a setup; write 0, 15, 0:15 or 15 min");
        }
        if (amount.value().signum() < 0) {
            throw new IllegalArgumentException(
                    "is negative; a setup must be 0 or more, and a large one keeps a plan from a changeover");
        }
        return amount;
    }

    /** Reads a point in time, as its distance from the start. A bare date means its end if {@code endOfDay}. */
    public Amount moment(String text, @Nullable Duration unit, boolean endOfDay) {
        Amount length = length(text, unit);
        if (length == null) {
            return date(text, endOfDay);
        }
        if (style == DateStyle.SERIAL && Numbers.isNumber(text)) {
            LocalDateTime moment = Dates.fromSerialMillis(Dates.serialMillis(length.value()));
            boolean wholeDay = endOfDay && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
            return sinceStart(wholeDay ? moment.plusDays(1) : moment, null);
        }
        boolean mayBeTimeOfDay = style == DateStyle.TIME_OF_DAY || (start != null && style != DateStyle.NONE);
        if (!mayBeTimeOfDay || text.indexOf(':') < 0 || !Durations.isClock(text)) {
            return length;
        }
        if (style != DateStyle.TIME_OF_DAY) {
            throw new Remedy("--dates", "time-of-day")
                    .unclear("could be a time of day or a length from the start;"
                            + " say which with --dates time-of-day or --dates none");
        }
        Duration sinceMidnight = Units.toDuration(length.value())
                .filter(clock -> clock.compareTo(Duration.ofDays(1)) <= 0)
                .orElseThrow(() -> new IllegalArgumentException("is no time of day; write the date too"));
        return sinceStart(requireStart().toLocalDate().atStartOfDay().plus(sinceMidnight), null);
    }

    private @Nullable Amount length(String text, @Nullable Duration unit) {
        BigDecimal number = Numbers.parse(text, decimalMark);
        return number != null ? new Amount(number, unit) : Durations.parse(text, decimalMark);
    }

    private Amount date(String text, boolean endOfDay) {
        DateText date = DateText.of(text);
        if (date == null) {
            throw new IllegalArgumentException(
                    "is not a number, a length or a date; write 90, 1h30m, 2027-03-01 or 2027-03-01 14:30");
        }
        LocalDateTime moment = date.resolve(style);
        return sinceStart(endOfDay && !date.hasTime() ? moment.plusDays(1) : moment, date.offset());
    }

    private Amount sinceStart(LocalDateTime moment, @Nullable ZoneOffset offset) {
        ZonedDateTime from = requireStart();
        if (offset != null && !hasZone) {
            throw new Remedy("--zone", offset.equals(ZoneOffset.UTC) ? "UTC" : "UTC" + offset)
                    .unclear(
                            "is in a time zone and the start is not; give the start's with --zone, such as --zone UTC");
        }
        ZonedDateTime to = moment.atZone(offset != null ? offset : from.getZone());
        return Amount.ofSeconds(Units.seconds(Duration.between(from.toInstant(), to.toInstant())));
    }

    private ZonedDateTime requireStart() {
        if (start == null) {
            throw Remedy.startToday()
                    .unclear("is a date; say when the plan begins with --start, such as --start 2027-03-01T08:00");
        }
        return start;
    }
}
