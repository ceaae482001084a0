package org.lmaxsolver.io.values;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.common.FileLimits;

/** Reads lengths that carry their own unit: {@code 1:30}, {@code 1h30m} and {@code PT1H30M}. */
public final class Durations {
    private static final String DECIMAL = "(\\d+(?:[.,]\\d+)?)";
    private static final Pattern CLOCK = Pattern.compile("(\\d+):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?");
    private static final Pattern ISO = Pattern.compile(
            "P(?=T?\\d)(?:#W)?(?:#D)?(?:T(?=\\d)(?:#H)?(?:#M)?(?:#S)?)?".replace("#", DECIMAL),
            Pattern.CASE_INSENSITIVE);
    private static final Pattern PART = Pattern.compile("\\G" + DECIMAL + " *(\\p{L}+)\\.? *");
    private static final Pattern HOURS_THEN_MINUTES = Pattern.compile("(\\d+) ?[hH] ?([0-5]\\d)");
    private static final long[] CLOCK_SECONDS = {3600, 60, 1};
    private static final long[] ISO_SECONDS = {604_800, 86_400, 3600, 60, 1};

    private Durations() {}

    /** Tells whether the text could also be a time of day. */
    public static boolean isClock(String text) {
        return CLOCK.matcher(Numbers.normalize(text)).matches();
    }

    /** Returns the length in seconds, or null if the text is none. A point in it is a decimal point. */
    public static @Nullable Amount parse(String cell) {
        return parse(cell, '.');
    }

    /** As {@link #parse(String)}, with the file's decimal mark for the likes of {@code 1,500 ms}. */
    public static @Nullable Amount parse(String cell, char decimalMark) {
        if (cell.length() > FileLimits.NUMBER_CHARS) {
            return null;
        }
        String text = Numbers.normalize(cell);
        boolean negative = text.startsWith("-");
        BigDecimal seconds = seconds(negative ? text.substring(1) : text, decimalMark);
        return seconds == null ? null : Amount.ofSeconds(negative ? seconds.negate() : seconds);
    }

    private static @Nullable BigDecimal seconds(String text, char decimalMark) {
        Matcher matcher = CLOCK.matcher(text);
        if (matcher.matches() || matcher.usePattern(HOURS_THEN_MINUTES).matches()) {
            return sum(matcher, CLOCK_SECONDS);
        }
        if (matcher.usePattern(ISO).matches()) {
            return sum(matcher, ISO_SECONDS);
        }
        Matcher part = PART.matcher(text);
        BigDecimal total = BigDecimal.ZERO;
        Duration previous = null;
        while (part.find()) {
            Duration unit = Units.named(part.group(2));
            if (unit == null || (previous != null && unit.compareTo(previous) >= 0)) {
                return null;
            }
            BigDecimal count = Numbers.parse(part.group(1), decimalMark);
            total = total.add(Units.seconds(unit).multiply(count));
            if (part.end() == text.length()) {
                return total;
            }
            previous = unit;
        }
        return null;
    }

    private static BigDecimal sum(Matcher matcher, long[] secondsOfGroup) {
        BigDecimal total = BigDecimal.ZERO;
        for (int group = 1; group <= matcher.groupCount(); group++) {
            if (matcher.group(group) != null) {
                BigDecimal count = new BigDecimal(matcher.group(group).replace(',', '.'));
                total = total.add(count.multiply(BigDecimal.valueOf(secondsOfGroup[group - 1])));
            }
        }
        return total;
    }
}
