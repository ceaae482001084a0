package org.lmaxsolver.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How much of a {@link Goal} the later goals may use. The arithmetic is decimal, so 10 % of 30 is exactly 3. */
record Tolerance(BigDecimal amount, Unit unit) {
    static final Tolerance NONE = new Tolerance(BigDecimal.ZERO, Unit.OF_GOAL);

    enum Unit {
        OF_GOAL,
        NANOSECOND,
        PERCENT
    }

    /** The units of time that a tolerance may be written in, longest first. */
    private static final List<String> TIME_UNITS = List.of("d", "h", "min", "s", "ms");

    static Tolerance of(String goal, BigDecimal amount, Unit unit) {
        if (amount.signum() < 0) {
            throw outOfRange(goal, "negative");
        }
        return amount.signum() == 0 ? NONE : new Tolerance(amount.stripTrailingZeros(), unit);
    }

    static IllegalArgumentException outOfRange(String goal, String value) {
        return new IllegalArgumentException("the tolerance of " + goal + " is " + value + "; it must be zero or more");
    }

    static Tolerance parse(String goal, String text) {
        Matcher form = Pattern.compile("(\\d{1,30}(\\.\\d{1,30})?) ?(%|d|h|min|m|s|ms)?")
                .matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!form.matches() || (form.group(2) != null && form.group(3) == null)) {
            throw new IllegalArgumentException("the tolerance of " + goal + " is '" + text
                    + "'; write a whole number such as +15, a length of time such as +2h (in "
                    + String.join(", ", TIME_UNITS) + "), or a percentage such as +10%");
        }
        var amount = new BigDecimal(form.group(1));
        String unit = form.group(3);
        if (unit == null || unit.equals("%")) {
            return of(goal, amount, unit == null ? Unit.OF_GOAL : Unit.PERCENT);
        }
        return of(goal, amount.multiply(nanosOf(unit)), Unit.NANOSECOND);
    }

    private static BigDecimal nanosOf(String timeUnit) {
        Duration length =
                switch (timeUnit) {
                    case "d" -> Duration.ofDays(1);
                    case "h" -> Duration.ofHours(1);
                    case "min", "m" -> Duration.ofMinutes(1);
                    case "s" -> Duration.ofSeconds(1);
                    default -> Duration.ofMillis(1);
                };
        return BigDecimal.valueOf(length.toNanos());
    }

    long limit(String goal, Instance instance, long best) {
        if (amount.signum() == 0) {
            return best;
        }
        BigDecimal extra =
                switch (unit) {
                    case OF_GOAL -> amount;
                    case PERCENT ->
                        amount.multiply(BigDecimal.valueOf(best).abs()).movePointLeft(2);
                    case NANOSECOND -> amount.divide(nanosOfUnit(goal, instance), 0, RoundingMode.DOWN);
                };
        return extra.setScale(0, RoundingMode.DOWN)
                .add(BigDecimal.valueOf(best))
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .longValueExact();
    }

    private BigDecimal nanosOfUnit(String goal, Instance instance) {
        return new BigDecimal(TimeBase.nanos(instance.unit()
                .orElseThrow(() -> new IllegalArgumentException("the tolerance of " + goal + suffix()
                        + " is a length of time, but the instance has no time unit; give it one, or give the"
                        + " tolerance as a bare number"))));
    }

    /** What follows the goal's name: nothing, or such as "+2h". */
    String suffix() {
        if (unit != Unit.NANOSECOND) {
            return amount.signum() == 0 ? "" : "+" + amount.toPlainString() + (unit == Unit.PERCENT ? "%" : "");
        }
        String timeUnit = TIME_UNITS.stream()
                .filter(candidate -> amount.remainder(nanosOf(candidate)).signum() == 0)
                .findFirst()
                .orElse("ms");
        return "+" + amount.divide(nanosOf(timeUnit)).stripTrailingZeros().toPlainString() + timeUnit;
    }
}
