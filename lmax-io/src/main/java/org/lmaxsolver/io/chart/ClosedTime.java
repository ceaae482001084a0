package org.lmaxsolver.io.chart;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.WorkingTime;

/**
 * The closed time that a chart draws, as rising pairs of from and to. A machine with too many breaks to tell apart
 * keeps only those that are long enough to see, and the others are never listed.
 */
final class ClosedTime {
    private static final int MAX_BREAKS_IN_A_LANE = 400;
    private static final int MAX_BREAKS = 100_000;
    private static final int VISIBLE_SHARE = 200;
    private static final double SECONDS_A_WEEK = 7 * 86_400;

    private final Instance instance;
    private final TimeAxis axis;
    private final int maxBreaks;
    private final Map<WorkingTime, long[]> spansOfClock = new HashMap<>();
    private boolean thinned;

    ClosedTime(Instance instance, TimeAxis axis, BitSet machines) {
        this.instance = instance;
        this.axis = axis;
        maxBreaks = Math.min(MAX_BREAKS_IN_A_LANE, MAX_BREAKS / Math.max(1, machines.cardinality()));
        machines.stream().forEach(machine -> spansOfClock.computeIfAbsent(instance.workingTime(machine), this::spans));
    }

    long[] of(int machine) {
        return spansOfClock.getOrDefault(instance.workingTime(machine), new long[0]);
    }

    boolean isEmpty() {
        return spansOfClock.values().stream().allMatch(spans -> spans.length == 0);
    }

    /** Says whether some breaks are left out. */
    boolean isThinned() {
        return thinned;
    }

    /** Returns the time in which every lane is closed. */
    long[] common() {
        return spansOfClock.values().stream().reduce(ClosedTime::overlap).orElse(new long[0]);
    }

    private long[] spans(WorkingTime clock) {
        if (clock.shifts().isEmpty() || clock.isNeverOpen() || weeksOfWork(clock) <= maxBreaks) {
            long[] all = clock.breaksBetween(axis.from(), axis.to());
            if (all.length / 2 <= maxBreaks) {
                return all;
            }
        }
        thinned = true;
        return longSpans(clock);
    }

    /** Shifts close at least once a week, but a listed break can hide any number of weeks. */
    private double weeksOfWork(WorkingTime clock) {
        long ticks = axis.length();
        long[] listed = clock.listedBreaks();
        for (int at = 0; at < listed.length; at += 2) {
            ticks -= Math.max(0, Math.min(axis.to(), listed[at + 1]) - Math.max(axis.from(), listed[at]));
        }
        Duration unit = instance.unit().orElseThrow();
        return (double) ticks * ((double) unit.toSeconds() + unit.toNanosPart() / 1e9) / SECONDS_A_WEEK;
    }

    /** Looks at the clock so often that no long break lies between two looks. */
    private long[] longSpans(WorkingTime clock) {
        long shortest = Math.max(1, axis.length() / VISIBLE_SHARE);
        var spans = new LongArrayList();
        for (long time = axis.from(); time < axis.to(); time += shortest) {
            long work = clock.before(time);
            long from = Math.max(axis.from(), clock.endOf(work));
            long to = Math.min(axis.to(), clock.startOf(work));
            if (to - from >= shortest) {
                spans.add(from);
                spans.add(to);
                time = to;
            }
        }
        return spans.toLongArray();
    }

    private static long[] overlap(long[] first, long[] second) {
        var both = new LongArrayList();
        int i = 0;
        int k = 0;
        while (i < first.length && k < second.length) {
            long from = Math.max(first[i], second[k]);
            long to = Math.min(first[i + 1], second[k + 1]);
            if (from < to) {
                both.add(from);
                both.add(to);
            }
            if (to == first[i + 1]) {
                i += 2;
            } else {
                k += 2;
            }
        }
        return both.toLongArray();
    }
}
