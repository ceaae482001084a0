package org.lmaxsolver.io.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lmaxsolver.io.common.GivenStart;

/** Arithmetic and printing of moments, and spreadsheets' day numbers. */
public final class Dates {
    private static final int LAST_YEAR = 9999;
    private static final BigDecimal LONGEST_SPAN = new BigDecimal("4e11");
    private static final BigDecimal MILLIS_A_DAY = BigDecimal.valueOf(86_400_000);
    private static final BigDecimal LAST_SERIAL = BigDecimal.valueOf(2_958_465);
    private static final LocalDateTime SERIAL_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();

    private static final Pattern WITH_ZONE = Pattern.compile("([^\\[]+)(?:\\[(.+)]| ([A-Za-z]+/[\\w/+-]+))");

    private Dates() {}

    /** Returns the moment so many seconds later, unless it has no four-digit year. */
    public static Optional<ZonedDateTime> after(ZonedDateTime start, BigDecimal seconds) {
        if (seconds.abs().compareTo(LONGEST_SPAN) > 0 || Math.abs(start.getYear()) > LAST_YEAR) {
            return Optional.empty();
        }
        return Units.toDuration(seconds)
                .map(start::plus)
                .filter(moment -> moment.getYear() >= 1 && moment.getYear() <= LAST_YEAR);
    }

    /** Prints a moment as spreadsheets read it. Only the hour that repeats when clocks go back needs its offset. */
    public static String format(ZonedDateTime moment) {
        String local = moment.toLocalDate() + " " + moment.toLocalTime();
        return isRepeated(moment) ? local + moment.getOffset() : local;
    }

    public static boolean isRepeated(ZonedDateTime moment) {
        return moment.getZone()
                        .getRules()
                        .getValidOffsets(moment.toLocalDateTime())
                        .size()
                > 1;
    }

    /** Prints a plan's start in ISO form, with its zone unless that is UTC. */
    public static String formatStart(ZonedDateTime start) {
        return start.getZone().equals(ZoneOffset.UTC) ? start.toLocalDateTime().toString() : start.toString();
    }

    /** Reads a date-time with an offset, a zone, both or neither, such as {@link #formatStart} prints. */
    public static GivenStart parseStart(String text) {
        try {
            Matcher zoned = WITH_ZONE.matcher(text);
            if (!zoned.matches()) {
                return parseWithoutZone(text);
            }
            ZoneId zone = ZoneId.of(zoned.group(2) != null ? zoned.group(2) : zoned.group(3));
            return new GivenStart(parseWithoutZone(zoned.group(1).strip()).in(zone), true);
        } catch (DateTimeException | IllegalArgumentException e) {
            throw new IllegalArgumentException("is no start; write it as 2027-03-01T08:00", e);
        }
    }

    private static GivenStart parseWithoutZone(String text) {
        DateText date = DateText.of(text);
        if (date != null) {
            ZoneOffset offset = date.offset();
            LocalDateTime time = date.resolve(null);
            return offset == null ? GivenStart.onTheWall(time) : new GivenStart(time.atZone(offset), true);
        }
        return text.matches(".*T.*[Z+-].*")
                ? new GivenStart(ZonedDateTime.parse(text), true)
                : GivenStart.onTheWall(LocalDateTime.parse(text));
    }

    /** Returns a spreadsheet's count of days in milliseconds, which is all the precision that it keeps. */
    public static long serialMillis(BigDecimal days) {
        if (days.abs().compareTo(LAST_SERIAL) > 0) {
            throw new IllegalArgumentException("is beyond a spreadsheet's calendar");
        }
        return days.multiply(MILLIS_A_DAY).setScale(0, RoundingMode.HALF_UP).longValue();
    }

    public static LocalDateTime fromSerialMillis(long millis) {
        return SERIAL_ZERO.plus(Duration.ofMillis(millis));
    }

    public static long serialDay(LocalDate date) {
        return date.toEpochDay() - SERIAL_ZERO.toLocalDate().toEpochDay();
    }
}
