package org.lmaxsolver.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.Dates;
import org.lmaxsolver.io.values.Durations;
import org.lmaxsolver.io.values.Numbers;
import org.lmaxsolver.io.values.Units;

/**
 * Converts between a file's numbers and the whole numbers, called ticks, that an {@link Instance} holds. A file with
 * the time 1.25 has 100 ticks to its unit, and that job takes 125 ticks. Immutable.
 */
public final class TimeScale {
    /** Places beyond a tick's own, so that a recurring decimal reads back as the same tick. */
    private static final int GUARD_PLACES = 5;

    private final long ticksPerUnit;
    private final @Nullable Duration unit;
    private final @Nullable ZonedDateTime start;

    private TimeScale(long ticksPerUnit, @Nullable Duration unit, @Nullable ZonedDateTime start) {
        this.ticksPerUnit = ticksPerUnit;
        this.unit = unit;
        this.start = start;
    }

    /** Returns a scale with this many ticks to an unnamed unit. */
    public static TimeScale of(long ticksPerUnit) {
        if (ticksPerUnit < 1) {
            throw new IllegalArgumentException("ticksPerUnit must be at least 1, not " + ticksPerUnit);
        }
        return new TimeScale(ticksPerUnit, null, null);
    }

    /** Returns the scale that shows an instance's own numbers, with its unit, and its start in UTC. */
    public static TimeScale of(Instance instance) {
        TimeScale scale = instance.unit().map(of(1)::withUnit).orElse(of(1));
        return instance.start()
                .map(start -> scale.withStart(start.atZone(ZoneOffset.UTC)))
                .orElse(scale);
    }

    /** Returns this scale with the length of its unit. */
    public TimeScale withUnit(Duration unit) {
        return new TimeScale(ticksPerUnit, Units.checked(unit), start);
    }

    /**
     * Returns this scale with the moment of tick 0.
     *
     * @throws IllegalStateException if the scale has no unit
     */
    public TimeScale withStart(ZonedDateTime start) {
        if (unit == null) {
            throw new IllegalStateException("a start needs a unit");
        }
        return new TimeScale(ticksPerUnit, unit, Objects.requireNonNull(start, "start"));
    }

    /** Returns how many ticks make one of the file's units. */
    public long ticksPerUnit() {
        return ticksPerUnit;
    }

    /** Returns the length of the file's unit, if it is known. */
    public Optional<Duration> unit() {
        return Optional.ofNullable(unit);
    }

    /** Returns the moment of tick 0, if the plan is on the calendar. */
    public Optional<ZonedDateTime> start() {
        return Optional.ofNullable(start);
    }

    TimeScale finer(long factor) {
        return factor == 1 ? this : new TimeScale(ticksPerUnit * factor, unit, start);
    }

    /** Returns ticks in the file's unit: exactly, or for a recurring decimal with enough places to tell the tick. */
    public BigDecimal toUnits(long ticks) {
        if (ticks % ticksPerUnit == 0) {
            return BigDecimal.valueOf(ticks / ticksPerUnit);
        }
        BigDecimal divisor = BigDecimal.valueOf(ticksPerUnit);
        int places = Math.max(divisor.precision() + GUARD_PLACES, Long.numberOfTrailingZeros(ticksPerUnit));
        return BigDecimal.valueOf(ticks)
                .divide(divisor, places, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
    }

    /**
     * Reads a length such as {@code -2}, {@code 1.5} or {@code 1h30m} as ticks, rounded down.
     *
     * @throws IllegalArgumentException if it is no length, is too large, or has a unit when this scale has none
     */
    public long toTicks(String length) {
        BigDecimal number = Numbers.parse(length.strip(), '.');
        Amount amount = number != null ? new Amount(number, null) : Durations.parse(length.strip());
        if (amount == null) {
            throw new IllegalArgumentException("'" + length + "' is no length of time; write 90, 1.5, 1:30 or 1h30m");
        }
        if (amount.unit() != null && unit == null) {
            throw new IllegalArgumentException("'" + length + "' has a unit and the file has none; add --unit");
        }
        BigDecimal ticks = amount.toTicks(ticksPerUnit, unit).setScale(0, RoundingMode.FLOOR);
        if (ticks.toBigInteger().bitLength() >= Long.SIZE) {
            throw new IllegalArgumentException("'" + length + "' is too large");
        }
        return ticks.longValue();
    }

    /** Returns a length for people: {@code -0.2}, or {@code 15 minutes} when the unit is known. */
    public String formatLength(long ticks) {
        String number = toUnits(ticks).toPlainString();
        return unit == null ? number : Units.describe(number, unit);
    }

    /** Returns a point in time for people: a date-time when the plan is on the calendar, else the number. */
    public String formatMoment(long ticks) {
        return toMoment(ticks).map(Dates::format).orElseGet(() -> toUnits(ticks).toPlainString());
    }

    /** Returns the moment of a tick, to the nanosecond, if the plan is on the calendar and within the years 1-9999. */
    public Optional<ZonedDateTime> toMoment(long ticks) {
        if (start == null || unit == null) {
            return Optional.empty();
        }
        BigDecimal seconds = Units.seconds(unit)
                .multiply(BigDecimal.valueOf(ticks))
                .divide(BigDecimal.valueOf(ticksPerUnit), Units.NANO_PLACES, RoundingMode.HALF_EVEN);
        return Dates.after(start, seconds);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof TimeScale scale
                && ticksPerUnit == scale.ticksPerUnit
                && Objects.equals(unit, scale.unit)
                && Objects.equals(start, scale.start);
    }

    @Override
    public int hashCode() {
        return Objects.hash(ticksPerUnit, unit, start);
    }

    @Override
    public String toString() {
        return "TimeScale[ticksPerUnit=" + ticksPerUnit + ", unit=" + unit + ", start=" + start + "]";
    }
}
