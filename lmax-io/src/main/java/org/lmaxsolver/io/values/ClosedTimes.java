package org.lmaxsolver.io.values;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.ReadOptions.DateStyle;
import org.lmaxsolver.io.common.FileLimits;

/** Reads holidays and downtime: days and spans {@code FROM/TO}, several to a cell. A span includes its last day. */
public final class ClosedTimes {
    private static final Pattern LIST = Pattern.compile("[;\\n|]");
    private static final Pattern YEAR_LAST = Pattern.compile("(?<!\\d)\\d\\d?([-/.])\\d\\d?\\1\\d{4}");
    private static final Pattern TWO_NUMBERS = Pattern.compile("\\d+(\\.\\d+)?/\\d+(\\.\\d+)?");
    private static final Pattern UNTIL = Pattern.compile("(?i)/|\\.\\.+|[–—~]| -+ | (?:to|until|bis) ");

    /** Closed time, counted from the start. */
    public record Span(Amount from, Amount to) {}

    private ClosedTimes() {}

    /** Returns the spans. Faults are those of {@link ValueReader}. */
    public static List<Span> parse(String text, ValueReader given, @Nullable Duration unit) {
        ValueReader values = given.style() == null ? given.withStyle(orderShownBy(text)) : given;
        List<Span> spans = new ArrayList<>();
        for (String entry : LIST.split(text, -1)) {
            Span whole = entry.isBlank() ? null : span(entry.strip(), values, unit);
            if (whole != null) {
                spans.add(whole);
                continue;
            }
            for (String part : entry.split(",", -1)) {
                if (!part.isBlank()) {
                    spans.add(required(span(part.strip(), values, unit)));
                }
            }
        }
        return spans;
    }

    private static @Nullable DateStyle orderShownBy(String text) {
        List<DateStyle> orders = YEAR_LAST
                .matcher(text)
                .results()
                .flatMap(found -> Stream.ofNullable(DateText.of(found.group())))
                .flatMap(date -> Stream.ofNullable(date.orderShown()))
                .distinct()
                .toList();
        return orders.size() == 1 ? orders.get(0) : null;
    }

    private static Span required(@Nullable Span span) {
        if (span == null) {
            throw new IllegalArgumentException("is neither a day nor a span; write 2027-12-24, 2027-12-24/2027-12-31,"
                    + " 2027-03-02T10:00/2027-03-02T12:00 or 480/540");
        }
        return span;
    }

    private static @Nullable Span span(String text, ValueReader values, @Nullable Duration unit) {
        if (text.length() > 2 * FileLimits.NUMBER_CHARS) {
            return null;
        }
        // 6.1/83 has the shape of a date, too.
        DateText day = TWO_NUMBERS.matcher(text).matches() ? null : DateText.of(text);
        if (day != null) {
            return day.hasTime() ? null : new Span(values.moment(text, unit, false), values.moment(text, unit, true));
        }
        // A date may have slashes of its own, so each is tried.
        for (Matcher until = UNTIL.matcher(text); until.find(); ) {
            String from = text.substring(0, until.start()).strip();
            String to = text.substring(until.end()).strip();
            DateText first = DateText.of(from);
            if (first != null && first.hasTime() && Durations.isClock(to)) {
                to = first.resolve(values.style()).toLocalDate() + " " + to;
            }
            if (first != null ? DateText.of(to) != null : isLength(from) && isLength(to)) {
                return new Span(values.moment(from, unit, false), values.moment(to, unit, true));
            }
        }
        return null;
    }

    private static boolean isLength(String text) {
        return Numbers.isNumber(text) || Durations.parse(text) != null;
    }
}
