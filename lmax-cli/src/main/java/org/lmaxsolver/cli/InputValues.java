package org.lmaxsolver.cli;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lmaxsolver.io.ReadOptions;

/** Reads the values of {@code --start}, {@code --unit} and {@code --decimal-mark}. */
final class InputValues {
    private static final Pattern START =
            Pattern.compile("(?<day>[-+\\d]+)(?:[T ] *(?<time>[\\d:.]+) ?(?<offset>Z|[+-][\\d:]+)?)?"
                    + "(?:(?:\\[| +)(?<zone>[^\\[\\]]+)]?)?");

    private InputValues() {}

    static void setStart(ReadOptions.Builder options, String text) {
        Matcher parts = START.matcher(text.strip());
        try {
            if (!parts.matches()) {
                throw new DateTimeException("no start");
            }
            String clock = parts.group("time");
            LocalDateTime time = LocalDate.parse(parts.group("day"))
                    .atTime(clock == null ? LocalTime.MIDNIGHT : LocalTime.parse(clock.replaceFirst("^\\d:", "0$0")));
            String offset = parts.group("offset");
            String zone = parts.group("zone");
            if (offset == null && zone == null) {
                options.start(time);
            } else {
                ZonedDateTime zoned = time.atZone(ZoneId.of(offset != null ? offset : zone));
                options.start(zone == null ? zoned : zoned.withZoneSameInstant(ZoneId.of(zone)));
            }
        } catch (DateTimeException e) {
            throw new Mistake("--start: '" + text + "' is not a date-time; write it as 2027-03-01T08:00");
        }
    }

    static Duration parseUnit(String text) {
        try {
            Duration unit = Converters.unit(text);
            if (unit.isZero()) {
                throw new IllegalArgumentException("zero");
            }
            return unit;
        } catch (IllegalArgumentException e) {
            throw new Mistake("--unit: '" + text + "' is no unit; write seconds, minutes, hours, days or 15m");
        }
    }

    static char parseMark(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new Mistake("--decimal-mark: '" + text + "' is neither point nor comma");
        };
    }
}
