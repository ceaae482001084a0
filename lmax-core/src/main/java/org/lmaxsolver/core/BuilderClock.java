package org.lmaxsolver.core;

import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns a builder's {@code java.time} values into whole numbers of its unit, and chooses a unit if it has none. */
final class BuilderClock {
    private static final Duration FIRST_CHOICE = Duration.ofMillis(1);
    /** A duration of fewer seconds than this has its nanoseconds in a {@code long}, within the allowed range. */
    private static final long SHORT_SECONDS = Instance.MAX_VALUE / 1_000_000_000;

    private final BuilderState state;
    private @Nullable Duration unit;
    private @Nullable Instant start;
    /** Whether the unit was chosen here, and may still be refined. */
    private boolean inferred;
    /** Whether the caller knows the unit, so that plain numbers have a meaning beside java.time values. */
    private boolean unitKnown;

    private boolean hasPlainNumbers;

    BuilderClock(BuilderState state) {
        this.state = state;
    }

    void continueFrom(TimeBase timeBase) {
        unit = timeBase.unit();
        start = timeBase.start();
        inferred = timeBase.inferred();
        unitKnown = unit != null;
        hasPlainNumbers = unit == null && !state.jobs.isEmpty();
    }

    TimeBase timeBase() {
        return new TimeBase(start == null ? unit : unit(), start, inferred);
    }

    void setUnit(Duration newUnit) {
        if (newUnit.isNegative() || newUnit.isZero()) {
            throw new IllegalArgumentException("the unit is " + newUnit + "; it must be positive");
        }
        convertTo(newUnit);
        inferred = false;
        unitKnown = true;
    }

    void setStart(Instant newStart) {
        if (start != null && !start.equals(newStart)) {
            long shift = offset(Duration.between(start, newStart), () -> "the move of the start");
            state.changeAll(new TimeChange(unit(), unit(), shift));
        }
        start = newStart;
    }

    /** Notes that the caller gave a bare number, and returns it. Zero means the same in every unit. */
    long plain(long amount) {
        if (amount != 0) {
            if (unit != null && !unitKnown) {
                throw mixed();
            }
            inferred = false;
            hasPlainNumbers = true;
        }
        return amount;
    }

    Duration sinceStart(Instant moment, Supplier<String> subject) {
        if (start == null) {
            throw new IllegalArgumentException(
                    subject.get() + " is an Instant, so call start(Instant) first to say when the plan begins");
        }
        return Duration.between(start, moment);
    }

    long length(Duration duration, Supplier<String> subject) {
        if (duration.isNegative()) {
            throw new IllegalArgumentException(subject.get() + " is " + duration + "; it must be zero or more");
        }
        return offset(duration, subject);
    }

    /** Counts a release or an edge of a break, which need not fit the unit if it is before the start. */
    long edge(Duration sinceStart, boolean roundUp, Supplier<String> subject) {
        return sinceStart.isNegative()
                ? TimeChange.countPast(TimeBase.nanos(sinceStart), unit(), roundUp)
                : offset(sinceStart, subject);
    }

    /** Makes the unit fine enough for the duration, if the unit was chosen here, and returns it. */
    Duration refineFor(Duration duration) {
        Duration current = unit();
        while (inferred && duration.toNanosPart() % current.toNanos() != 0) {
            current = current.dividedBy(1000);
            convertTo(current);
            unitKnown = false;
        }
        return current;
    }

    long offset(Duration duration, Supplier<String> subject) {
        Duration current = refineFor(duration);
        if (isShort(duration) && isShort(current) && duration.toNanos() % current.toNanos() == 0) {
            return duration.toNanos() / current.toNanos();
        }
        return TimeChange.count(TimeBase.nanos(duration), current, subject);
    }

    private static boolean isShort(Duration duration) {
        return duration.toSeconds() > -SHORT_SECONDS && duration.toSeconds() < SHORT_SECONDS;
    }

    Duration unit() {
        if (unit == null) {
            if (hasPlainNumbers) {
                throw mixed();
            }
            unit = FIRST_CHOICE;
            inferred = true;
        }
        return unit;
    }

    private void convertTo(Duration newUnit) {
        if (unit != null && !unit.equals(newUnit)) {
            state.changeAll(new TimeChange(unit, newUnit, 0));
        }
        unit = newUnit;
    }

    private static IllegalArgumentException mixed() {
        return new IllegalArgumentException(
                "plain numbers are mixed with java.time values; call unit(Duration) first to say how long 1 is");
    }
}
