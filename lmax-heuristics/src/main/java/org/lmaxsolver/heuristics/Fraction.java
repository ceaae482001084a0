package org.lmaxsolver.heuristics;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A parameter in [0, 1], held exactly: 0.1 is one tenth, not the nearest double. */
record Fraction(long numerator, long denominator) {
    static final Fraction ZERO = new Fraction(0, 1);
    static final List<Fraction> DEFAULT_R = tenthsFrom(0);
    static final List<Fraction> DEFAULT_BETA = tenthsFrom(1);

    private static final int DECIMAL_PLACES = 18;

    static List<Fraction> ofR(double[] values) {
        return of(values, "r", true);
    }

    static List<Fraction> ofBeta(double[] values) {
        return of(values, "beta", false);
    }

    /** One minus this fraction, over the same denominator. */
    long complement() {
        return denominator - numerator;
    }

    /** This share of the count, rounded down. */
    int shareOf(int count) {
        if (numerator <= Integer.MAX_VALUE) {
            return (int) (numerator * count / denominator);
        }
        return BigInteger.valueOf(numerator)
                .multiply(BigInteger.valueOf(count))
                .divide(BigInteger.valueOf(denominator))
                .intValueExact();
    }

    private static List<Fraction> of(double[] values, String name, boolean zeroAllowed) {
        if (values.length == 0) {
            throw new IllegalArgumentException("give at least one value of " + name);
        }
        List<Fraction> fractions = new ArrayList<>();
        for (double value : values) {
            if (!(value <= 1 && (value > 0 || (zeroAllowed && value == 0)))) {
                throw new IllegalArgumentException(name + " is " + value + " but must be "
                        + (zeroAllowed ? "at least 0" : "above 0") + " and at most 1");
            }
            BigDecimal decimal = BigDecimal.valueOf(value)
                    .setScale(DECIMAL_PLACES, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros();
            fractions.add(new Fraction(
                    decimal.unscaledValue().longValueExact(),
                    BigInteger.TEN.pow(decimal.scale()).longValueExact()));
        }
        return List.copyOf(fractions);
    }

    private static List<Fraction> tenthsFrom(int first) {
        List<Fraction> tenths = new ArrayList<>();
        for (int tenth = first; tenth <= 10; tenth++) {
            tenths.add(new Fraction(tenth, 10));
        }
        return List.copyOf(tenths);
    }
}
