package org.lmaxsolver.io.parsed;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** An exact fraction in lowest terms. */
public record Ratio(BigInteger numerator, BigInteger denominator) {
    public Ratio {
        BigInteger common = numerator.gcd(denominator);
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
    }

    public static Ratio of(BigDecimal numerator, BigDecimal denominator) {
        int places = Math.max(numerator.scale(), denominator.scale());
        return new Ratio(
                numerator.movePointRight(places).toBigIntegerExact(),
                denominator.movePointRight(places).toBigIntegerExact());
    }

    public static BigInteger leastCommonMultiple(BigInteger a, BigInteger b) {
        return a.divide(a.gcd(b)).multiply(b);
    }

    public Ratio times(Ratio other) {
        return new Ratio(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public Ratio times(long factor) {
        return new Ratio(numerator.multiply(BigInteger.valueOf(factor)), denominator);
    }

    /** Tells whether the fraction is a decimal with an end. */
    public boolean terminates() {
        BigInteger odd = denominator.shiftRight(denominator.getLowestSetBit());
        return BigInteger.valueOf(5)
                        .modPow(BigInteger.valueOf(odd.bitLength()), odd)
                        .signum()
                == 0;
    }

    public double approximately() {
        return new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), MathContext.DECIMAL64)
                .doubleValue();
    }
}
