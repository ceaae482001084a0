package org.lmaxsolver.io.ticks;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.common.FileLimits;
import org.lmaxsolver.io.parsed.AmountList;
import org.lmaxsolver.io.parsed.ParsedInstance;
import org.lmaxsolver.io.parsed.ParsedShop;
import org.lmaxsolver.io.parsed.ParsedTimes;
import org.lmaxsolver.io.parsed.Ratio;
import org.lmaxsolver.io.values.Units;

/**
 * Chooses how many ticks make a unit: enough for every value, and every work divided by a speed, to be whole. Where
 * that would overflow, it falls back on decimal places.
 */
public final class TickChoice {
    private static final BigDecimal FINEST = BigDecimal.valueOf(FileLimits.TICKS_PER_UNIT);

    /** Finer than anything that is measured, and coarser than the noise of a spreadsheet's arithmetic. */
    private static final long FINEST_WHEN_ROUNDING = 1_000_000_000;
    /** Leaves room for the error of floating-point sums, and for rounding each time up. */
    private static final double ROOM = 0.999 * (double) Instance.MAX_VALUE;

    private static final BigInteger NANOS_A_MILLI = BigInteger.valueOf(1_000_000);

    private final ParsedInstance parsed;
    private final Duration unit;
    private final List<AmountList> lists;

    /** Worked out on first use, since a file of whole numbers never needs it. */
    private double span = -1;

    /** The fewest ticks to a unit with which all shifts begin and end on a tick, or 0 without shifts. */
    private final BigInteger forShifts;

    public TickChoice(ParsedInstance parsed, Duration unit) {
        this.parsed = parsed;
        this.unit = unit;
        this.lists = parsed.amounts();
        BigInteger coarsest = parsed.hours().coarsestNanos();
        forShifts = coarsest.signum() == 0 ? coarsest : new Ratio(coarsest, Units.nanos(unit)).denominator();
    }

    public long ticksPerUnit(@Nullable Integer decimals) {
        long ticks = withoutShifts(decimals);
        return forShifts.signum() == 0 ? ticks : withShifts(ticks, decimals != null);
    }

    /** Shifts follow the clock, so a tick must be a whole number of nanoseconds. A seventh of an hour is not. */
    private long withShifts(long ticks, boolean asked) {
        BigInteger nanos = Units.nanos(unit);
        BigInteger wanted = Ratio.leastCommonMultiple(forShifts, BigInteger.valueOf(ticks));
        if (nanos.mod(wanted).signum() == 0 && (asked || fits(wanted))) {
            return wanted.longValueExact();
        }
        BigInteger millis = Ratio.leastCommonMultiple(forShifts, new Ratio(NANOS_A_MILLI, nanos).denominator());
        BigInteger withValues = Ratio.leastCommonMultiple(millis, exactForValues());
        boolean keepsValues = nanos.mod(withValues).signum() == 0 && fits(withValues);
        return (keepsValues ? withValues : millis).longValueExact();
    }

    private long withoutShifts(@Nullable Integer decimals) {
        if (decimals != null) {
            return BigInteger.TEN.pow(decimals).longValueExact();
        }
        BigInteger exact = exactForValues();
        long declared = parsed.declarations().ticksPerUnit();
        if (declared != 0) {
            // Someone may since have typed in a finer value. Under other ticks, recurring decimals only look finer.
            BigInteger both = Ratio.leastCommonMultiple(exact, BigInteger.valueOf(declared));
            return placesOf(declared) >= 0 && fits(both) ? both.longValue() : declared;
        }
        long forValues = fits(exact) && lists.stream().noneMatch(list -> list.hasLongValues() || list.isInexact())
                ? exact.longValue()
                : rounding();
        BigInteger forSpeeds = speedFactor().multiply(BigInteger.valueOf(forValues));
        return fits(forSpeeds) ? forSpeeds.longValue() : refined(forValues);
    }

    /** Returns the decimal places that this many ticks to a unit amount to, or -1 if it is no power of ten. */
    public static int placesOf(long ticksPerUnit) {
        BigDecimal stripped = BigDecimal.valueOf(ticksPerUnit).stripTrailingZeros();
        return stripped.unscaledValue().equals(BigInteger.ONE) ? -stripped.scale() : -1;
    }

    /** Tells whether every work divided by every speed comes out whole. */
    public boolean dividesBySpeeds(long ticksPerUnit) {
        BigInteger factor = speedFactor();
        if (factor.equals(BigInteger.ONE)) {
            return true;
        }
        ParsedTimes times = parsed.times();
        TickConverter ticks = new TickConverter(times.amounts(), unit, ticksPerUnit, 0);
        for (int group = 0; group < times.groupCount(); group++) {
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
        for (AmountList amounts : lists) {
            for (AmountList.Step step : amounts.steps()) {
                // Plain decimals keep a power of ten, which is what a reader of the instance expects.
                boolean isPlain = step.unit() == null || (step.unit().equals(unit) && step.places() > 0);
                Ratio finest = step.length(unit).times(isPlain ? 1 : step.divisor());
                ticks = Ratio.leastCommonMultiple(ticks, finest.denominator());
            }
        }
        return ticks;
    }

    /** Returns the finest power of ten that fits, less the places that rounding leaves zero in every value. */
    private long rounding() {
        long ticksPerUnit = refined(1);
        // Nine places would leave little of a plan whose numbers are all small.
        while ((double) ticksPerUnit * span() < (double) FINEST_WHEN_ROUNDING
                && ticksPerUnit < FileLimits.TICKS_PER_UNIT) {
            ticksPerUnit *= 10;
        }
        long common = ticksPerUnit;
        for (AmountList amounts : lists) {
            TickConverter ticks = new TickConverter(amounts, unit, ticksPerUnit, 0);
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
        for (BigDecimal speed : parsed.machines().speeds()) {
            if (factor.bitLength() <= Long.SIZE) {
                factor = Ratio.leastCommonMultiple(
                        factor, Ratio.of(speed, BigDecimal.ONE).numerator());
            }
        }
        return factor;
    }

    private boolean fits(BigInteger ticksPerUnit) {
        return ticksPerUnit.equals(BigInteger.ONE)
                || (new BigDecimal(ticksPerUnit).compareTo(FINEST) <= 0 && ticksPerUnit.doubleValue() * span() <= ROOM);
    }

    private double span() {
        if (span < 0) {
            ParsedShop shop = parsed.shop();
            double changeover = shop.tables().stream()
                    .mapToDouble(table -> largest(table.times()))
                    .max()
                    .orElse(0);
            double setups = (changeover + largest(shop.ownSetups())) * parsed.jobCount();
            double from = Math.max(largest(parsed.machines().ready()), largest(shop.releases()));
            span = Math.max(
                    Math.max(largest(parsed.dues()), largest(parsed.hours().edges())),
                    from + longestTimesTogether() + setups);
        }
        return span;
    }

    private double longestTimesTogether() {
        ParsedTimes times = parsed.times();
        double[] lengths = stepLengths(times.amounts());
        double slowest = parsed.machines().speeds().stream()
                .mapToDouble(BigDecimal::doubleValue)
                .reduce(1, Math::min);
        double[] longest = new double[parsed.jobCount()];
        for (int group = 0; group < times.groupCount(); group++) {
            double most = longest[times.jobOf(group)];
            for (int entry = times.first(group), end = times.end(group); entry < end; entry++) {
                double time = (double) times.amounts().count(entry)
                        * lengths[times.amounts().stepOf(entry)];
                most = time > most ? time : most;
            }
            longest[times.jobOf(group)] = times.isWork(group) ? most / slowest : most;
        }
        return Arrays.stream(longest).sum();
    }

    private double largest(AmountList amounts) {
        double[] lengths = stepLengths(amounts);
        double largest = 0;
        for (int index = 0; index < amounts.size(); index++) {
            if (!amounts.isAbsent(index)) {
                largest = Math.max(largest, Math.abs((double) amounts.count(index) * lengths[amounts.stepOf(index)]));
            }
        }
        return largest;
    }

    private double[] stepLengths(AmountList amounts) {
        return amounts.steps().stream()
                .mapToDouble(step -> step.length(unit).approximately())
                .toArray();
    }
}
