package org.lmaxsolver.io.values;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.common.Vocabulary;

/** The names of units of time. */
public final class Units {
    public static final int NANO_PLACES = 9;
    public static final Duration SECOND = Duration.ofSeconds(1);
    public static final Duration MINUTE = Duration.ofMinutes(1);

    /** A unit with its singular name and its short forms. */
    private record Unit(Duration length, String name, List<String> shortForms) {}

    private static final List<Unit> UNITS = List.of(
            new Unit(Duration.ofNanos(1), "nanosecond", List.of("ns")),
            new Unit(Duration.ofNanos(1000), "microsecond", List.of("us", "µs", "μs")),
            new Unit(Duration.ofMillis(1), "millisecond", List.of("ms", "msec", "millis")),
            new Unit(SECOND, "second", List.of("s", "sec", "secs", "sek", "sekunden", "초")),
            new Unit(MINUTE, "minute", List.of("m", "min", "mins", "minuten", "분")),
            new Unit(Duration.ofHours(1), "hour", List.of("h", "hr", "hrs", "std", "stunden", "시간")),
            new Unit(Duration.ofDays(1), "day", List.of("d", "tage")),
            new Unit(Duration.ofDays(7), "week", List.of("w", "wk", "wks", "wochen")));

    private Units() {}

    /** Returns the unit that a word names, in any letter case, or null. */
    public static @Nullable Duration named(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        for (Unit unit : UNITS) {
            if (lower.equals(unit.name) || lower.equals(unit.name + "s") || unit.shortForms.contains(lower)) {
                return unit.length;
            }
        }
        return null;
    }

    /** As {@link #named}, with the words of other languages, without their accents, that a header may use. */
    public static @Nullable Duration inHeader(String word) {
        return UNITS.stream()
                .filter(unit -> unit.length.compareTo(SECOND) >= 0 && Vocabulary.rank(unit.name, word) >= 0)
                .map(Unit::length)
                .findFirst()
                .orElse(named(word));
    }

    /** Reads a unit's name or a length such as {@code 15m}. */
    public static Duration parse(String text) {
        Duration named = named(text);
        Amount length = named == null ? Durations.parse(text) : null;
        Duration unit = length == null ? named : toDuration(length.value()).orElse(null);
        if (unit == null || unit.isNegative() || unit.isZero()) {
            throw new IllegalArgumentException("is no unit; write seconds, minutes, hours, days or a length like 15m");
        }
        return unit;
    }

    public static Duration checked(Duration unit) {
        if (unit.isNegative() || unit.isZero()) {
            throw new IllegalArgumentException("a unit must be longer than 0, not " + unit);
        }
        return unit;
    }

    /** Returns the plural name, or the ISO form of a length that has none. Either reads back with {@link #parse}. */
    public static String name(Duration length) {
        return find(length).map(unit -> unit.name + "s").orElse(length.toString());
    }

    public static String describe(String number, Duration length) {
        String ending = number.equals("1") || number.equals("-1") ? "" : "s";
        return number + find(length).map(unit -> " " + unit.name + ending).orElse(" x " + length);
    }

    public static BigDecimal seconds(Duration length) {
        return BigDecimal.valueOf(length.toSeconds()).add(BigDecimal.valueOf(length.toNanosPart(), NANO_PLACES));
    }

    public static BigInteger nanos(Duration length) {
        return seconds(length).movePointRight(NANO_PLACES).toBigInteger();
    }

    /** Returns so many seconds, unless a {@code Duration} cannot hold them exactly. */
    public static Optional<Duration> toDuration(BigDecimal seconds) {
        if (seconds.stripTrailingZeros().scale() > NANO_PLACES
                || seconds.toBigInteger().bitLength() >= Long.SIZE - 1) {
            return Optional.empty();
        }
        long nanos =
                seconds.remainder(BigDecimal.ONE).movePointRight(NANO_PLACES).longValue();
        return Optional.of(Duration.ofSeconds(seconds.longValue(), nanos));
    }

    private static Optional<Unit> find(Duration length) {
        return UNITS.stream().filter(unit -> unit.length.equals(length)).findFirst();
    }
}
