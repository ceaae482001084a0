package org.lmaxsolver.io.ticks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import org.lmaxsolver.io.parsed.AmountList;
import org.lmaxsolver.io.parsed.Ratio;
import org.lmaxsolver.io.values.Units;

/** A list of amounts seen as whole ticks. It keeps count of those that it had to round. */
public final class TickConverter {
    /** A value this near a tick is that tick, in whichever direction others are rounded. */
    private static final BigDecimal NEAR = new BigDecimal("0.001");

    private final AmountList amounts;
    private final Ratio[] ticksOfStep;
    /** The ratios again, where they fit; 0 where they do not. */
    private final long[] numerators;

    private final long[] denominators;
    private final double slack;
    private final RoundingMode direction;
    private long rounded;
    private int firstRounded = -1;

    /** A value within {@code slack} ticks of a whole tick does not count as rounded. */
    public TickConverter(AmountList amounts, Duration unit, long ticksPerUnit, double slack) {
        this(amounts, unit, ticksPerUnit, slack, RoundingMode.HALF_UP);
    }

    public TickConverter(AmountList amounts, Duration unit, long ticksPerUnit, double slack, RoundingMode direction) {
        this.direction = direction;
        this.amounts = amounts;
        this.slack = slack;
        ticksOfStep = amounts.steps().stream()
                .map(step -> step.length(unit).times(ticksPerUnit))
                .toArray(Ratio[]::new);
        numerators = new long[ticksOfStep.length];
        denominators = new long[ticksOfStep.length];
        for (int step = 0; step < ticksOfStep.length; step++) {
            Ratio ratio = ticksOfStep[step];
            if (ratio.numerator().max(ratio.denominator()).bitLength() < Long.SIZE) {
                numerators[step] = ratio.numerator().longValue();
                denominators[step] = ratio.denominator().longValue();
            }
        }
    }

    /**
     * Returns an amount in whole ticks.
     *
     * @throws ArithmeticException if that overflows
     */
    public long get(int index) {
        long count = amounts.count(index);
        int step = amounts.stepOf(index);
        long denominator = amounts.isLong(index) ? 0 : denominators[step];
        if (denominator == 1) {
            return Math.multiplyExact(count, numerators[step]);
        }
        if (denominator != 0 && count % denominator == 0) {
            return Math.multiplyExact(count / denominator, numerators[step]);
        }
        BigDecimal exactCount = !amounts.isLong(index)
                ? BigDecimal.valueOf(count)
                : amounts.get(index)
                        .value()
                        .movePointRight(amounts.steps().get(step).places());
        BigDecimal dividend = exactCount.multiply(new BigDecimal(ticksOfStep[step].numerator()));
        BigDecimal divisor = new BigDecimal(ticksOfStep[step].denominator());
        BigDecimal nearest = dividend.divide(divisor, 0, RoundingMode.HALF_UP);
        BigDecimal error = nearest.multiply(divisor).subtract(dividend).abs();
        if (error.compareTo(divisor.multiply(BigDecimal.valueOf(slack))) > 0 && rounded++ == 0) {
            firstRounded = index;
        }
        boolean isNear = direction == RoundingMode.HALF_UP || error.compareTo(divisor.multiply(NEAR)) <= 0;
        return (isNear ? nearest : dividend.divide(divisor, 0, direction)).longValueExact();
    }

    public long roundedCount() {
        return rounded;
    }

    /** Returns the first value that was rounded, as a number; there must be one. */
    public String roundedExample() {
        var amount = amounts.get(firstRounded);
        return amount.unit() == null
                ? amount.value().toString()
                : Units.describe(amount.value().toString(), amount.unit());
    }
}
