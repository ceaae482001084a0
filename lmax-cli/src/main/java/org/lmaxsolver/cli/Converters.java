package org.lmaxsolver.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Locale;
import java.util.function.Function;
import org.lmaxsolver.io.ReadOptions.DateStyle;
import org.lmaxsolver.io.TimeScale;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads options' values, and says what would be right rather than what Java threw. */
final class Converters {
    private static final TimeScale SECONDS_AS_NANOS =
            TimeScale.of(1_000_000_000).withUnit(Duration.ofSeconds(1));

    private Converters() {}

    static void register(CommandLine commandLine) {
        commandLine
                .registerConverter(Duration.class, expecting("a length such as 10s, 500ms or 2m", Converters::length))
                .registerConverter(
                        Charset.class, expecting("an encoding such as UTF-8 or windows-1252", Converters::encoding))
                .registerConverter(ZoneId.class, expecting("a time zone such as Europe/Berlin or UTC", ZoneId::of))
                .registerConverter(
                        Path.class, expecting("a file name in this locale; try LC_ALL=C.UTF-8", name -> Path.of(name)))
                .registerConverter(
                        DateStyle.class,
                        expecting(
                                "one of day-first, month-first, serial, time-of-day and none",
                                name -> DateStyle.valueOf(
                                        name.toUpperCase(Locale.ROOT).replace('-', '_'))));
    }

    /** Reads a unit's name, or a length that has a unit of its own. */
    static Duration unit(String text) {
        if (text.matches("[-+\\d.,eE\\s]*")) {
            throw new IllegalArgumentException("no unit");
        }
        return length(text.chars().anyMatch(Character::isDigit) ? text : "1" + text);
    }

    /** Reads a length; a bare number is in seconds. */
    private static Duration length(String text) {
        Duration length = Duration.ofNanos(SECONDS_AS_NANOS.toTicks(text));
        if (length.isNegative()) {
            throw new IllegalArgumentException("negative");
        }
        return length;
    }

    private static Charset encoding(String name) {
        // To Java, cp932 and cp949 are IBM's code pages; people mean Windows's.
        return Charset.forName(name.replaceFirst("(?i)^cp(?=9(32|36|49|50)$)", "ms"));
    }

    private static <T> ITypeConverter<T> expecting(String expected, Function<String, T> parse) {
        return text -> {
            try {
                return parse.apply(text);
            } catch (IllegalArgumentException | DateTimeException e) {
                throw new TypeConversionException("'" + text + "' is not " + expected);
            }
        };
    }
}
