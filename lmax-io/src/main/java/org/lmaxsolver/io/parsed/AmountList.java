package org.lmaxsolver.io.parsed;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.Units;

/**
 * A long list of exact amounts, kept until the finest of them has settled the length of a tick. Each is a whole
 * number of some step, such as a hundredth of the file's unit, and takes six or ten bytes.
 */
public final class AmountList {
    private static final MathContext DIGITS_OF_A_LONG = new MathContext(18);
    private static final BigDecimal LARGEST = BigDecimal.valueOf(Instance.MAX_VALUE);
    private static final char ABSENT = Character.MAX_VALUE;

    /** Past this many steps no tick could be exact for all, and finding a step would be slow. */
    private static final int MOST_STEPS_WITH_FRACTIONS = 200;

    /** A unit, null for the file's own, over a power of ten or another whole number. */
    public static final class Step {
        private final int places;
        private final long denominator;
        private final @Nullable Duration unit;
        /** The greatest common divisor of all counts of this step. */
        private long divisor;

        Step(int places, long denominator, @Nullable Duration unit) {
            this.denominator = denominator;
            this.places = places;
            this.unit = unit;
        }

        public int places() {
            return places;
        }

        public @Nullable Duration unit() {
            return unit;
        }

        public boolean isFraction() {
            return denominator > 1;
        }

        public long divisor() {
            return divisor;
        }

        /** Returns the step's length in the file's unit. */
        public Ratio length(Duration fileUnit) {
            Ratio length =
                    new Ratio(BigInteger.ONE, BigInteger.TEN.pow(places).multiply(BigInteger.valueOf(denominator)));
            return unit == null ? length : length.times(Ratio.of(Units.seconds(unit), Units.seconds(fileUnit)));
        }
    }

    private final List<Step> steps = new ArrayList<>();
    /** The rare values whose digits overflow a count, which then only comes close. */
    private final Int2ObjectMap<BigDecimal> longValues = new Int2ObjectOpenHashMap<>();

    /** Counts take the wide array only once one of them needs it. */
    private int[] narrowCounts = new int[0];

    private long @Nullable [] wideCounts;
    private char[] stepOf = new char[0];
    private int size;
    private boolean isInexact;

    public void reserve(int capacity) {
        if (capacity > stepOf.length) {
            if (wideCounts == null) {
                narrowCounts = Arrays.copyOf(narrowCounts, capacity);
            } else {
                wideCounts = Arrays.copyOf(wideCounts, capacity);
            }
            stepOf = Arrays.copyOf(stepOf, capacity);
        }
    }

    public int size() {
        return size;
    }

    /** Adds a place without a value, and returns its index. */
    public int addAbsent() {
        if (size == stepOf.length) {
            reserve(size + size / 2 + 16);
        }
        stepOf[size] = ABSENT;
        return size++;
    }

    /** Sets a value at any index, and leaves the places before it that are new without one. */
    public void put(int index, Amount amount) {
        while (size <= index) {
            addAbsent();
        }
        set(index, amount);
    }

    public void set(int index, Amount amount) {
        BigDecimal value = amount.value();
        if (value.abs().compareTo(LARGEST) > 0) {
            throw new IllegalArgumentException("is beyond the limit of 2e18");
        }
        if (value.scale() == 0) {
            set(index, value.longValue(), 0, amount.unit());
            return;
        }
        value = value.scale() > 0 ? value.stripTrailingZeros() : value;
        if (value.scale() > 0 && value.unscaledValue().bitLength() >= Long.SIZE - 1) {
            longValues.put(index, value);
            value = value.round(DIGITS_OF_A_LONG);
        }
        int places = Math.max(0, value.scale());
        set(index, value.movePointRight(places).longValueExact(), places, amount.unit());
    }

    public void set(int index, long digits, int decimalPlaces, @Nullable Duration unit) {
        long count = digits;
        int places = decimalPlaces;
        while (places > 0 && count % 10 == 0) {
            count /= 10;
            places--;
        }
        store(index, count, indexOfStep(places, 1, unit));
    }

    /** Sets a value that may recur as a decimal, such as a quantity over a rate. */
    public void set(int index, Ratio value, @Nullable Duration unit) {
        boolean fits = value.numerator().abs().compareTo(LARGEST.toBigInteger()) <= 0
                && value.denominator().bitLength() < Integer.SIZE;
        if (value.terminates() || !fits || steps.size() > MOST_STEPS_WITH_FRACTIONS) {
            BigDecimal numerator = new BigDecimal(value.numerator());
            BigDecimal denominator = new BigDecimal(value.denominator());
            isInexact |= !value.terminates();
            set(
                    index,
                    new Amount(
                            value.terminates()
                                    ? numerator.divide(denominator)
                                    : numerator.divide(denominator, MathContext.DECIMAL64),
                            unit));
        } else {
            store(
                    index,
                    value.numerator().longValue(),
                    indexOfStep(0, value.denominator().longValue(), unit));
        }
    }

    /** Replaces each value for which the function has another, and forgets the steps that only those had. */
    public void replace(IntFunction<@Nullable Ratio> replacement) {
        AmountList fresh = new AmountList();
        fresh.reserve(size);
        for (int index = 0; index < size; index++) {
            fresh.addAbsent();
            if (!isAbsent(index)) {
                Step step = steps.get(stepOf[index]);
                Ratio other = replacement.apply(index);
                if (other != null) {
                    fresh.set(index, other, step.unit);
                } else if (isLong(index)) {
                    fresh.set(index, get(index));
                } else {
                    fresh.store(index, count(index), fresh.indexOfStep(step.places, step.denominator, step.unit));
                }
            }
        }
        steps.clear();
        steps.addAll(fresh.steps);
        longValues.clear();
        longValues.putAll(fresh.longValues);
        narrowCounts = fresh.narrowCounts;
        wideCounts = fresh.wideCounts;
        stepOf = fresh.stepOf;
        isInexact |= fresh.isInexact;
    }

    /** Tells whether the last digits of some values mean nothing. */
    public boolean isInexact() {
        return isInexact;
    }

    public void markInexact() {
        isInexact = true;
    }

    private void store(int index, long count, int found) {
        Step step = steps.get(found);
        for (long other = Math.abs(count); other != 0 && step.divisor != 1; ) {
            long rest = step.divisor % other;
            step.divisor = other;
            other = rest;
        }
        setCount(index, count);
        stepOf[index] = (char) found;
    }

    private void setCount(int index, long count) {
        if (wideCounts == null && count == (int) count) {
            narrowCounts[index] = (int) count;
            return;
        }
        if (wideCounts == null) {
            wideCounts = Arrays.stream(narrowCounts).asLongStream().toArray();
            narrowCounts = new int[0];
        }
        wideCounts[index] = count;
    }

    private int indexOfStep(int places, long denominator, @Nullable Duration unit) {
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            if (step.places == places
                    && step.denominator == denominator
                    && (unit == null ? step.unit == null : unit.equals(step.unit))) {
                return index;
            }
        }
        steps.add(new Step(places, denominator, unit));
        return steps.size() - 1;
    }

    public boolean isAbsent(int index) {
        return index >= size || stepOf[index] == ABSENT;
    }

    public long count(int index) {
        return wideCounts == null ? narrowCounts[index] : wideCounts[index];
    }

    public int stepOf(int index) {
        return stepOf[index];
    }

    public List<Step> steps() {
        return steps;
    }

    public Amount get(int index) {
        Step step = steps.get(stepOf[index]);
        BigDecimal value = isLong(index) ? longValues.get(index) : BigDecimal.valueOf(count(index), step.places);
        return new Amount(
                step.isFraction() ? value.divide(BigDecimal.valueOf(step.denominator), MathContext.DECIMAL64) : value,
                step.unit);
    }

    /** Tells whether a value has more digits than its count. */
    public boolean isLong(int index) {
        return !longValues.isEmpty() && longValues.containsKey(index);
    }

    /** Sets a value unless there is one, and tells whether the list now has this value there. */
    public boolean putOnce(int index, Amount amount, @Nullable Duration fileUnit) {
        if (isAbsent(index)) {
            put(index, amount);
            return true;
        }
        return get(index).comparable(fileUnit).compareTo(amount.comparable(fileUnit)) == 0;
    }

    public boolean hasLongValues() {
        return !longValues.isEmpty();
    }

    /** Tells whether any value but zero, which is the same in every unit, lacks a unit. */
    public boolean hasBareNumbers() {
        return steps.stream().anyMatch(step -> step.unit == null && step.divisor != 0);
    }

    public boolean hasUnits() {
        return steps.stream().anyMatch(step -> step.unit != null);
    }
}
