package org.lmaxsolver.core;

import static org.lmaxsolver.core.WeeklyHours.WEEK;

import java.math.BigInteger;
import java.time.Duration;
import java.time.zone.ZoneOffsetTransition;
import java.util.Arrays;

/**
 * The working time of weekly shifts that both open and close, in an instance's unit.
 *
 * <p>Between two clock changes lies a period in which one week's pattern simply repeats. So a query finds its period,
 * counts whole weeks, and looks up the rest in the pattern. Results beyond a {@code long} are {@code Long.MAX_VALUE}.
 */
final class ShiftClock {
    private static final long NANOS = 1_000_000_000;
    /** The epoch fell on a Thursday. */
    private static final long EPOCH_IN_WEEK = 3L * WeeklyHours.DAY;

    private final long week;
    /** Pairs of opening and closing, counted from the week's first opening. */
    private final long[] edges;
    /** The work in the pattern before each opening, and at the end that of the whole week. */
    private final long[] workAtOpening;

    private final long workPerWeek;
    private final long[] periodStart;
    /** Where in the pattern each period starts. */
    private final long[] periodPhase;

    private final long[] workAtPeriod;
    /** The period that the last one repeats, or -1 if the last one goes on for ever. */
    private final int repeated;

    /** The unit must divide {@link #coarsestUnit}. */
    ShiftClock(WeeklyHours hours, ZoneOffsets offsets, Duration unit) {
        long tick = unit.toNanos();
        long[] openings = hours.openings();
        week = WEEK * NANOS / tick;
        edges = Arrays.stream(openings)
                .map(edge -> (edge - openings[0]) * NANOS / tick)
                .toArray();
        workAtOpening = new long[edges.length / 2 + 1];
        for (int shift = 0; shift < edges.length / 2; shift++) {
            workAtOpening[shift + 1] = workAtOpening[shift] + edges[2 * shift + 1] - edges[2 * shift];
        }
        workPerWeek = workAtOpening[edges.length / 2];
        periodStart = periodStarts(offsets, tick);
        periodPhase = new long[periodStart.length];
        workAtPeriod = new long[periodStart.length];
        for (int period = 0; period < periodStart.length; period++) {
            int offset = period == 0
                    ? offsets.first
                    : offsets.changes.get(period - 1).getOffsetAfter().getTotalSeconds();
            periodPhase[period] = (phaseNanos(offsets, offset, openings[0]) / tick + periodStart[period] % week) % week;
            workAtPeriod[period] = period == 0 ? 0 : before(period - 1, periodStart[period]);
        }
        boolean complete = periodStart.length == offsets.changes.size() + 1;
        repeated = complete && offsets.repeated >= 0 ? offsets.repeated + 1 : -1;
    }

    /** A change between two ticks is rounded down, which is exact: the machine neither opens nor closes in that tick. */
    private static long[] periodStarts(ZoneOffsets offsets, long tick) {
        long[] starts = new long[offsets.changes.size() + 1];
        int count = 1;
        for (ZoneOffsetTransition change : offsets.changes) {
            BigInteger ticks = TimeBase.nanos(Duration.ofSeconds(
                            change.toEpochSecond() - offsets.start.getEpochSecond(), -offsets.start.getNano()))
                    .divide(BigInteger.valueOf(tick));
            if (ticks.bitLength() >= Long.SIZE) {
                break;
            }
            starts[count++] = ticks.longValueExact();
        }
        return Arrays.copyOf(starts, count);
    }

    /** How long before the start a clock with this offset last showed this second of the week. */
    private static long phaseNanos(ZoneOffsets offsets, int offset, long second) {
        long local = offsets.start.getEpochSecond() + offset + EPOCH_IN_WEEK;
        return Math.floorMod(local - second, WEEK) * NANOS + offsets.start.getNano();
    }

    static Duration coarsestUnit(WeeklyHours hours, ZoneOffsets offsets) {
        long divisor = WEEK * NANOS;
        long[] openings = hours.openings();
        for (long edge : openings) {
            divisor = TimeChange.gcd(divisor, phaseNanos(offsets, offsets.first, edge));
        }
        for (ZoneOffsetTransition change : offsets.changes) {
            int before = change.getOffsetBefore().getTotalSeconds();
            int after = change.getOffsetAfter().getTotalSeconds();
            long moment = change.toEpochSecond() + EPOCH_IN_WEEK;
            divisor = TimeChange.gcd(divisor, phaseNanos(offsets, after, openings[0]));
            if (hours.isOpenAt(moment + before - 1) != hours.isOpenAt(moment + after)) {
                divisor = TimeChange.gcd(divisor, phaseNanos(offsets, 0, moment));
            }
        }
        return Duration.ofNanos(divisor);
    }

    /** The work in {@code [0, time)}, for a time of at least 0. */
    long before(long time) {
        long cycles = cyclesIn(periodStart, time);
        long rest = time - cycles * cycle(periodStart);
        return cycles * cycle(workAtPeriod) + before(Spans.countUpTo(periodStart, rest) - 1, rest);
    }

    private long before(int period, long time) {
        long length = time - periodStart[period];
        long phase = periodPhase[period];
        return workAtPeriod[period] + length / week * workPerWeek + inPattern(phase + length % week) - inPattern(phase);
    }

    /** The work before a place in the pattern's first two weeks. */
    private long inPattern(long place) {
        long rest = place < week ? place : place - week;
        int passed = Spans.countUpTo(edges, rest);
        return (place < week ? 0 : workPerWeek)
                + workAtOpening[passed / 2]
                + (passed % 2 == 1 ? rest - edges[passed - 1] : 0);
    }

    /** The first moment of work after this much, which is at least 0. */
    long startOf(long work) {
        long cycles = cyclesIn(workAtPeriod, work);
        long rest = work - cycles * cycle(workAtPeriod);
        int period = Spans.countUpTo(workAtPeriod, rest) - 1;
        rest -= workAtPeriod[period];
        long wanted = rest % workPerWeek + inPattern(periodPhase[period]);
        long inWeek = wanted < workPerWeek ? wanted : wanted - workPerWeek;
        int shift = Spans.countUpTo(workAtOpening, inWeek) - 1;
        long place = (wanted < workPerWeek ? 0 : week) + edges[2 * shift] + inWeek - workAtOpening[shift];
        long time = Saturating.add(Saturating.multiply(rest / workPerWeek, week), place - periodPhase[period]);
        return Saturating.add(
                Saturating.add(time, periodStart[period]), Saturating.multiply(cycles, cycle(periodStart)));
    }

    /** For a moment of work, a later moment up to which the work goes on: a closing or a clock change. */
    long openUntil(long time) {
        long rest = time - cyclesIn(periodStart, time) * cycle(periodStart);
        int period = Spans.countUpTo(periodStart, rest) - 1;
        long place = (periodPhase[period] + (rest - periodStart[period]) % week) % week;
        long left = edges[Spans.countUpTo(edges, place)] - place;
        return Saturating.add(
                time, period + 1 < periodStart.length ? Math.min(left, periodStart[period + 1] - rest) : left);
    }

    private long cycle(long[] atPeriod) {
        return repeated < 0 ? 0 : atPeriod[atPeriod.length - 1] - atPeriod[repeated];
    }

    private long cyclesIn(long[] atPeriod, long amount) {
        return repeated < 0 || amount < atPeriod[atPeriod.length - 1]
                ? 0
                : (amount - atPeriod[repeated]) / cycle(atPeriod);
    }
}
