package org.lmaxsolver.core;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Objects;

/**
 * Working hours that repeat every week, in a time zone.
 *
 * <pre>{@code
 * Shifts.parse("Mon-Fri 06:00-10:00,10:30-14:00; Sat 06:00-10:00", ZoneId.of("Europe/Berlin"))
 * }</pre>
 *
 * <p>A machine works whenever the clock on the wall shows a time within a shift. So a night shift is an hour shorter or
 * longer when the clocks change. A shift past midnight belongs to the day on which it starts. Shifts may touch or
 * overlap, and begin and end on whole seconds.
 *
 * <p>Shifts are immutable, and equal when they have the same zone and cover the same hours.
 */
public final class Shifts {
    final WeeklyHours hours;
    private final ZoneId zone;

    Shifts(WeeklyHours hours, ZoneId zone) {
        this.hours = hours;
        this.zone = Objects.requireNonNull(zone, "zone");
    }

    /**
     * Reads days followed by their hours, such as {@code Mon-Fri 08:00-12:00,13:00-17:00; Sat 8-12}.
     *
     * <p>Days are English names, whole or shortened, singly, in lists or in ranges, or {@code daily}, {@code weekdays}
     * or {@code weekends}. Hours with no days at all hold every day. {@code 24/7} is always open and {@code closed}
     * never; {@code Sun closed} takes back the shifts given so far for that day. Case, spaces and the kind of dash do
     * not matter.
     *
     * @param zone the zone of the hours, unless the text ends in a zone's id
     * @throws IllegalArgumentException if the text cannot be read, or could mean two things, as {@code 9-5} could
     */
    public static Shifts parse(String text, ZoneId zone) {
        return ShiftsParser.parse(Objects.requireNonNull(text, "text"), Objects.requireNonNull(zone, "zone"));
    }

    /**
     * Returns one shift on each day from {@code first} to {@code last}, which may run over the weekend. If {@code to}
     * is not after {@code from}, the shift ends on the next day.
     */
    public static Shifts of(DayOfWeek first, DayOfWeek last, LocalTime from, LocalTime to, ZoneId zone) {
        return new Shifts(WeeklyHours.NEVER, zone).and(first, last, from, to);
    }

    /** Returns these shifts and more, given as to {@link #of}. */
    public Shifts and(DayOfWeek first, DayOfWeek last, LocalTime from, LocalTime to) {
        Spans spans = hours.toSpans();
        for (DayOfWeek day = first; ; day = day.plus(1)) {
            WeeklyHours.addShift(spans, day.getValue() - 1, secondOf(from), secondOf(to));
            if (day == Objects.requireNonNull(last, "last")) {
                return new Shifts(new WeeklyHours(spans), zone);
            }
        }
    }

    private static int secondOf(LocalTime time) {
        if (!time.equals(time.withNano(0))) {
            throw new IllegalArgumentException("a shift begins or ends at " + time
                    + ", which is not a whole second; for the end of the day use LocalTime.MIDNIGHT");
        }
        return time.toSecondOfDay();
    }

    /** Returns the zone of the hours. */
    public ZoneId zone() {
        return zone;
    }

    /** Returns the hours, without the zone, in one standard spelling that {@link #parse} reads. */
    public String text() {
        return ShiftsText.of(hours);
    }

    /**
     * Returns the longest unit in which every shift begins and ends a whole number of units after {@code start}, clock
     * changes included. An instance's unit must divide it. It is zero, which every unit divides, if the shifts are
     * always or never open.
     */
    public Duration coarsestUnit(Instant start) {
        return hours.isConstant() ? Duration.ZERO : ShiftClock.coarsestUnit(hours, new ZoneOffsets(zone, start));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Shifts that && hours.equals(that.hours) && zone.equals(that.zone);
    }

    @Override
    public int hashCode() {
        return 31 * hours.hashCode() + zone.hashCode();
    }

    /** Returns the {@linkplain #text() hours} and then the zone, which {@link #parse} reads too. */
    @Override
    public String toString() {
        return text() + " " + zone.getId();
    }
}
