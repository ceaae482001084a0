package org.lmaxsolver.io.chart;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Shifts;

/** How points in time and amounts of time are shown. */
public record Formats(LongFunction<String> time, LongFunction<String> amount) {

    /** Returns formats that use as much as the instance knows about its unit and its start. */
    public static Formats defaultsFor(Instance instance) {
        if (instance.unit().isEmpty()) {
            return new Formats(Long::toString, Long::toString);
        }
        Duration unit = instance.unit().get();
        LongFunction<String> amount = orNumber(count -> duration(unit.multipliedBy(count)));
        if (instance.start().isEmpty()) {
            return new Formats(amount, amount);
        }
        Instant start = instance.start().get();
        ZoneId zone = zoneOf(instance);
        return new Formats(orNumber(count -> dateTime(start.plus(unit.multipliedBy(count)), zone)), amount);
    }

    /** Returns the zone of the first machine that has shifts, or else UTC. */
    static ZoneId zoneOf(Instance instance) {
        return IntStream.range(0, instance.machineCount())
                .mapToObj(machine -> instance.workingTime(machine).shifts())
                .flatMap(Optional::stream)
                .map(Shifts::zone)
                .findFirst()
                .orElse(ZoneOffset.UTC);
    }

    private static String duration(Duration duration) {
        String digits = duration.abs().toString().substring("PT".length()).toLowerCase(Locale.ROOT);
        return duration.isNegative() ? "-" + digits : digits;
    }

    private static String dateTime(Instant instant, ZoneId zone) {
        return instant.atZone(zone).toOffsetDateTime().toString().replace('T', ' ');
    }

    /** A valid instance can hold times that are beyond the range of java.time. */
    private static LongFunction<String> orNumber(LongFunction<String> format) {
        return count -> {
            try {
                return format.apply(count);
            } catch (ArithmeticException | DateTimeException outOfRange) {
                return Long.toString(count);
            }
        };
    }
}
