package org.lmaxsolver.io.ticks;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.parsed.AmountList;
import org.lmaxsolver.io.parsed.Ratio;

/**
 * Finds the numbers that floating-point arithmetic blurred, and restores them: 0.30000000000000004 is 0.3, and
 * 0.333333333333333 is a third. That is done only if every long decimal of the file is so near a simple fraction, which
 * chance does not bring about. Otherwise the lists with a double's digits are marked as inexact, to be rounded.
 */
public final class FloatNoise {
    private static final int LEAST_PLACES = 7;

    /** What a spreadsheet shows, and exports, of a recurring decimal. */
    private static final int SHOWN_DIGITS = 9;

    private static final int LEAST_DIGITS_OF_A_DOUBLE = 14;
    private static final int MOST_DIGITS_OF_A_DOUBLE = 17;
    private static final MathContext MEANT_DIGITS = new MathContext(12);
    private static final double RELATIVE_NOISE = 1e-14;

    /** What is left of a difference that should be 0. */
    private static final double RESIDUE = 1e-12;

    /** The noise, in minutes, of the difference between two of a spreadsheet's date-times. */
    private static final double NOISE_OF_DATES = 2e-8;

    private static final long SECONDS_AN_HOUR = 3600;

    /** About how likely it may be that a random number passes for a fraction. */
    private static final double CHANCE = 1e-3;

    private static final int MOST_REMEMBERED = 100_000;

    /** How many values were restored, and the first of them as it was written. */
    public record Restored(long count, String example) {}

    private final Map<BigDecimal, Ratio> meant = new HashMap<>();
    private long count;
    private String example = "";

    private FloatNoise() {}

    public static Restored remove(List<AmountList> all) {
        List<AmountList> lists = all.stream()
                .filter(list -> list.steps().stream().anyMatch(step -> step.places() >= LEAST_PLACES))
                .toList();
        FloatNoise noise = new FloatNoise();
        if (lists.stream().allMatch(list -> longDecimals(list).allMatch(value -> noise.meant(value) != null))) {
            lists.forEach(list -> list.replace(index -> noise.restore(list, index)));
        } else {
            lists.stream()
                    .filter(list -> longDecimals(list).anyMatch(FloatNoise::isDouble))
                    .forEach(AmountList::markInexact);
        }
        return new Restored(noise.count, noise.example);
    }

    private static Stream<BigDecimal> longDecimals(AmountList list) {
        return IntStream.range(0, list.size())
                .filter(index -> isLongDecimal(list, index))
                .mapToObj(index -> list.get(index).value());
    }

    private static boolean isLongDecimal(AmountList list, int index) {
        int places =
                list.isAbsent(index) ? 0 : list.steps().get(list.stepOf(index)).places();
        return places >= SHOWN_DIGITS
                || (places >= LEAST_PLACES && list.get(index).value().precision() >= SHOWN_DIGITS);
    }

    private @Nullable Ratio restore(AmountList list, int index) {
        if (!isLongDecimal(list, index)) {
            return null;
        }
        BigDecimal value = list.get(index).value();
        example = count++ == 0 ? value.toString() : example;
        return meant(value);
    }

    private @Nullable Ratio meant(BigDecimal value) {
        Ratio known = meant.get(value);
        if (known != null) {
            return known;
        }
        Ratio found = isDouble(value) ? behindDouble(value) : recurring(value);
        if (found != null && meant.size() < MOST_REMEMBERED) {
            meant.put(value, found);
        }
        return found;
    }

    private static boolean isDouble(BigDecimal value) {
        int digits = value.precision();
        return digits > MOST_DIGITS_OF_A_DOUBLE
                ? new BigDecimal(value.doubleValue())
                                .round(new MathContext(digits))
                                .compareTo(value)
                        == 0
                : digits >= LEAST_DIGITS_OF_A_DOUBLE;
    }

    private static @Nullable Ratio behindDouble(BigDecimal value) {
        double number = value.doubleValue();
        if (Math.abs(number) < RESIDUE) {
            return fraction(0, 1);
        }
        double tolerance =
                Math.max(Math.abs(number) * RELATIVE_NOISE, value.ulp().doubleValue());
        Ratio simplest = simplestWithin(number, tolerance);
        if (simplest != null) {
            return simplest;
        }
        BigDecimal shorter = value.round(MEANT_DIGITS);
        if (shorter.subtract(value).abs().doubleValue() <= tolerance) {
            return Ratio.of(shorter, BigDecimal.ONE);
        }
        long seconds = Math.round(number * (double) SECONDS_AN_HOUR);
        boolean isOnSecond =
                seconds != 0 && Math.abs(number - (double) seconds / (double) SECONDS_AN_HOUR) <= NOISE_OF_DATES;
        return isOnSecond ? fraction(seconds, SECONDS_AN_HOUR) : null;
    }

    private static @Nullable Ratio recurring(BigDecimal value) {
        Ratio simplest = value.precision() >= LEAST_DIGITS_OF_A_DOUBLE
                ? null
                : simplestWithin(value.doubleValue(), value.ulp().doubleValue());
        return simplest == null || simplest.terminates() ? null : simplest;
    }

    /** Follows the number's continued fraction for as long as a match would be no accident. */
    private static @Nullable Ratio simplestWithin(double number, double tolerance) {
        double most = Math.min(Integer.MAX_VALUE, Math.sqrt(CHANCE / tolerance));
        double rest = Math.abs(number);
        double[] numerators = {0, 1};
        double[] denominators = {1, 0};
        while (true) {
            double whole = Math.floor(rest);
            numerators = new double[] {numerators[1], whole * numerators[1] + numerators[0]};
            denominators = new double[] {denominators[1], whole * denominators[1] + denominators[0]};
            if (!(denominators[1] <= most)) {
                return null;
            }
            if (Math.abs(numerators[1] / denominators[1] - Math.abs(number)) <= tolerance) {
                return fraction((long) Math.copySign(numerators[1], number), (long) denominators[1]);
            }
            rest = 1 / (rest - whole);
        }
    }

    private static Ratio fraction(long numerator, long denominator) {
        return new Ratio(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }
}
