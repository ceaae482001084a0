package org.lmaxsolver.core;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * When a machine works: within its weekly {@link Shifts}, if it has any, and outside its listed breaks.
 *
 * <p>It is the machine's own clock, which stands still while the machine is closed. {@link #before} reads that clock,
 * and {@link #startOf} and {@link #endOf} turn a reading back into a moment. So work of length {@code p > 0} that may
 * begin at {@code t} runs from {@code startOf(before(t))} to {@code endOf(before(t) + p)}. All three take logarithmic
 * time, however far ahead they look. The machine's ready time plays no part here.
 *
 * <p>Working times are immutable. Two are equal when their listed breaks and their shifts are, and the shifts are
 * counted from the same start in the same unit.
 */
public final class WorkingTime {
    static final WorkingTime ALWAYS = new WorkingTime(Spans.NONE, null, null, TimeBase.NONE);

    /** Merged pairs, none before 0. */
    private final long[] breaks;

    private final @Nullable Shifts shifts;
    /** Null without shifts, and for shifts that never open. */
    private final @Nullable ShiftClock shiftClock;

    private final TimeBase timeBase;
    /** The working time before each listed break. */
    private final long[] workAtBreak;
    /** The time within shifts that the first so many listed breaks take away. */
    private final long[] lost;

    private final boolean neverOpen;
    private final int hash;

    WorkingTime(long[] breaks, @Nullable Shifts shifts, @Nullable ShiftClock shiftClock, TimeBase timeBase) {
        this.breaks = breaks;
        this.shifts = shifts;
        this.shiftClock = shiftClock;
        this.timeBase = shiftClock == null ? TimeBase.NONE : new TimeBase(timeBase.unit(), timeBase.start(), false);
        workAtBreak = new long[breaks.length / 2];
        lost = new long[workAtBreak.length + 1];
        for (int index = 0; index < workAtBreak.length; index++) {
            long from = inShifts(breaks[2 * index]);
            workAtBreak[index] = from - lost[index];
            lost[index + 1] = lost[index] + inShifts(breaks[2 * index + 1]) - from;
        }
        neverOpen = startOf(0) >= Instance.MAX_VALUE;
        hash = 31 * Arrays.hashCode(breaks) + Objects.hashCode(shifts);
    }

    private long inShifts(long time) {
        if (shifts == null) {
            return time;
        }
        return shiftClock == null ? 0 : shiftClock.before(time);
    }

    /** Returns the working time in {@code [0, time)}, which is 0 for a time of 0 or less. */
    public long before(long time) {
        if (time <= 0) {
            return 0;
        }
        int passed = Spans.countUpTo(breaks, time);
        return passed % 2 == 1 ? workAtBreak[passed / 2] : inShifts(time) - lost[passed / 2];
    }

    /**
     * Returns the first moment of work after this much of it: the last time {@code t} with {@code before(t) == work}.
     * Work below 0 counts as 0. If no {@code long} is so late, the result is {@code Long.MAX_VALUE}.
     */
    public long startOf(long work) {
        long done = Math.max(0, work);
        long inShifts = Saturating.add(done, lost[Spans.countUpTo(workAtBreak, done)]);
        if (shifts == null) {
            return inShifts;
        }
        return shiftClock == null ? Long.MAX_VALUE : shiftClock.startOf(inShifts);
    }

    /**
     * Returns when this much work is done: the first time {@code t >= 0} with {@code before(t) >= work}, or {@code
     * Long.MAX_VALUE} if there is none.
     */
    public long endOf(long work) {
        return work <= 0 ? 0 : Saturating.add(startOf(work - 1), 1);
    }

    /**
     * Returns all closed time in {@code [from, to)} and after 0, whether listed or between shifts, as rising pairs of
     * from and to.
     *
     * @throws IllegalArgumentException if that is more than {@link Instance#MAX_BREAKS} breaks
     */
    public long[] breaksBetween(long from, long to) {
        var closed = new Spans(Spans.NONE);
        for (long time = Math.max(0, from); time < to; ) {
            long opening = Math.min(to, startOf(before(time)));
            closed.add(time, opening);
            if (closed.count() > Instance.MAX_BREAKS) {
                throw new IllegalArgumentException("there are more than " + Instance.MAX_BREAKS + " breaks from " + from
                        + " to " + to + "; ask for a shorter span");
            }
            time = opening == to ? to : openUntil(opening);
        }
        return closed.merged();
    }

    private long openUntil(long time) {
        int passed = Spans.countUpTo(breaks, time);
        long listed = passed < breaks.length ? breaks[passed] : Long.MAX_VALUE;
        return shiftClock == null ? listed : Math.min(listed, shiftClock.openUntil(time));
    }

    /** Returns a new array of the listed breaks from time 0 on, merged, as rising pairs of from and to. */
    public long[] listedBreaks() {
        return breaks.clone();
    }

    /** Returns the weekly shifts. Shifts that cover the whole week count as none. */
    public Optional<Shifts> shifts() {
        return Optional.ofNullable(shifts);
    }

    /** Returns whether the machine never closes, so that its clock is the plan's. */
    public boolean isAlwaysOpen() {
        return shifts == null && breaks.length == 0;
    }

    /** Returns whether the machine does no work before {@link Instance#MAX_VALUE}. It then runs no job. */
    public boolean isNeverOpen() {
        return neverOpen;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof WorkingTime that
                        && hash == that.hash
                        && Arrays.equals(breaks, that.breaks)
                        && Objects.equals(shifts, that.shifts)
                        && timeBase.equals(that.timeBase));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return "WorkingTime[" + (shifts == null ? "no shifts" : shifts) + ", " + workAtBreak.length + " listed breaks]";
    }
}
