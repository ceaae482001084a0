package org.lmaxsolver.io.draft;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;

/**
 * Chooses how many ticks make a unit: enough for every value, and every work divided by a speed, to be whole. Where
 * that would overflow, it falls back on decimal places.
 */
final class Resolution {
    static final BigDecimal FINEST = BigDecimal.TEN.pow(18);

    /** Finer than anything that is measured, and coarser than the noise of a spreadsheet's arithmetic. */
    private static final long FINEST_WHEN_ROUNDING = 1_000_000_000;
    /** Leaves room for the error of floating-point sums, and for rounding each time up. */
    private static final double ROOM = 0.999 * (double) Instance.MAX_VALUE;

    private final Draft draft;
    private final Duration unit;
    private final List<Amounts> lists;
    private final double span;

    Resolution(Draft draft, Duration unit) {
        this.draft = draft;
        this.unit = unit;
        this.lists = List.of(draft.times().amounts, draft.dues, draft.shop().ready);
        this.span = Math.max(largest(draft.dues), largest(draft.shop().ready) + longestTimesTogether());
    }

    long ticksPerUnit(@Nullable Integer decimals) {
        if (decimals != null) {
            return BigInteger.TEN.pow(decimals).longValueExact();
        }
        BigInteger exact = exactForValues();
        long declared = draft.setup.ticksPerUnit();
        if (declared != 0) {
            // Someone may since have typed in a finer value. Under other ticks, recurring decimals only look finer.
            BigInteger both = Ratio.leastCommonMultiple(exact, BigInteger.valueOf(declared));
            return Assembly.placesOf(declared) >= 0 && fits(both) ? both.longValue() : declared;
        }
        long forValues =
                fits(exact) && lists.stream().noneMatch(Amounts::hasLongValues) ? exact.longValue() : rounding();
        BigInteger forSpeeds = speedFactor().multiply(BigInteger.valueOf(forValues));
        return fits(forSpeeds) ? forSpeeds.longValue() : refined(forValues);
    }

    /** Tells whether every work divided by every speed comes out whole. */
    boolean dividesBySpeeds(long ticksPerUnit) {
        BigInteger factor = speedFactor();
        if (factor.equals(BigInteger.ONE)) {
            return true;
        }
        Times times = draft.times();
        Ticks ticks = new Ticks(times.amounts, unit, ticksPerUnit, 0);
        for (int group = 0; group < times.jobOfGroup.size(); group++) {
            if (times.isWork(group)
                    && BigInteger.valueOf(ticks.get(times.first(group)))
                                    .mod(factor)
                                    .signum()
                            != 0) {
                return false;
            }
        }
        return true;
    }

    private BigInteger exactForValues() {
        BigInteger ticks = BigInteger.ONE;
        for (Amounts amounts : lists) {
            for (Amounts.Step step : amounts.steps()) {
                // Plain decimals keep a power of ten, which is what a reader of the instance expects.
                boolean isPlain = step.unit == null || (step.unit.equals(unit) && step.places > 0);
                Ratio finest = step.length(unit).times(isPlain ? 1 : step.divisor);
                ticks = Ratio.leastCommonMultiple(ticks, finest.denominator());
            }
        }
        return ticks;
    }

    /** Returns the finest power of ten that fits, less the places that rounding leaves zero in every value. */
    private long rounding() {
        long ticksPerUnit = refined(1);
        long common = ticksPerUnit;
        for (Amounts amounts : lists) {
            Ticks ticks = new Ticks(amounts, unit, ticksPerUnit, 0);
            for (int index = 0; common > 1 && index < amounts.size(); index++) {
                long value = amounts.isAbsent(index) ? 0 : ticks.get(index);
                while (value % common != 0) {
                    common /= 10;
                }
            }
        }
        return ticksPerUnit / common;
    }

    private long refined(long ticksPerUnit) {
        long finer = ticksPerUnit;
        while (finer < FINEST_WHEN_ROUNDING && fits(BigInteger.valueOf(finer * 10))) {
            finer *= 10;
        }
        return finer;
    }

    /** Work over a speed a/b is whole when the work is a multiple of a. Stops growing once it is far too large. */
    private BigInteger speedFactor() {
        BigInteger factor = BigInteger.ONE;
        for (BigDecimal speed : draft.shop().speeds) {
            if (factor.bitLength() <= Long.SIZE) {
                factor = Ratio.leastCommonMultiple(
                        factor, Ratio.of(speed, BigDecimal.ONE).numerator());
            }
        }
        return factor;
    }

    private boolean fits(BigInteger ticksPerUnit) {
        return ticksPerUnit.equals(BigInteger.ONE)
                || (new BigDecimal(ticksPerUnit).compareTo(FINEST) <= 0 && ticksPerUnit.doubleValue() * span <= ROOM);
    }

    private double longestTimesTogether() {
        Times times = draft.times();
        double[] lengths = stepLengths(times.amounts);
        double slowest = draft.shop().speeds.stream()
                .mapToDouble(BigDecimal::doubleValue)
                .reduce(1, Math::min);
        double[] longest = new double[draft.jobCount()];
        for (int group = 0; group < times.jobOfGroup.size(); group++) {
            double most = longest[times.jobOfGroup.getInt(group)];
            for (int entry = times.first(group), end = times.end(group); entry < end; entry++) {
                double time = (double) times.amounts.count(entry) * lengths[times.amounts.stepOf(entry)];
                most = time > most ? time : most;
            }
            longest[times.jobOfGroup.getInt(group)] = times.isWork(group) ? most / slowest : most;
        }
        return Arrays.stream(longest).sum();
    }

    private double largest(Amounts amounts) {
        double[] lengths = stepLengths(amounts);
        double largest = 0;
        for (int index = 0; index < amounts.size(); index++) {
            if (!amounts.isAbsent(index)) {
                largest = Math.max(largest, Math.abs((double) amounts.count(index) * lengths[amounts.stepOf(index)]));
            }
        }
        return largest;
    }

    private double[] stepLengths(Amounts amounts) {
        return amounts.steps().stream()
                .mapToDouble(step -> step.length(unit).approximately())
                .toArray();
    }
}
