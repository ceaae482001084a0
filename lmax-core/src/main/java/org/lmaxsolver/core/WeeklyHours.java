package org.lmaxsolver.core;

import java.util.Arrays;

/** The open parts of a week on the wall clock, in seconds from Monday 00:00. */
final class WeeklyHours {
    static final int DAY = 86_400;
    static final int WEEK = 7 * DAY;
    static final WeeklyHours NEVER = new WeeklyHours(new Spans(Spans.NONE));

    /** Merged pairs within the week. A shift from Sunday into Monday is two of them. */
    private final long[] edges;

    WeeklyHours(Spans spans) {
        edges = spans.merged();
    }

    /** Adds a shift that starts on a day from 0 to 6, and ends on the next unless {@code to} is after {@code from}. */
    static void addShift(Spans spans, int day, int from, int to) {
        long end = (long) day * DAY + to + (to > from ? 0 : DAY);
        spans.add((long) day * DAY + from, Math.min(end, WEEK));
        spans.add(0, end - WEEK);
    }

    Spans toSpans() {
        return new Spans(edges);
    }

    boolean isNeverOpen() {
        return edges.length == 0;
    }

    boolean isAlwaysOpen() {
        return edges.length == 2 && edges[1] - edges[0] == WEEK;
    }

    boolean isConstant() {
        return isNeverOpen() || isAlwaysOpen();
    }

    boolean isOpenAt(long second) {
        return Spans.countUpTo(edges, Math.floorMod(second, WEEK)) % 2 == 1;
    }

    /** Pairs of a real opening and a real closing: work from Sunday into Monday is one, and ends beyond the week. */
    long[] openings() {
        if (edges.length < 4 || edges[0] != 0 || edges[edges.length - 1] != WEEK) {
            return edges.clone();
        }
        long[] joined = Arrays.copyOfRange(edges, 2, edges.length);
        joined[joined.length - 1] += edges[1];
        return joined;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof WeeklyHours that && Arrays.equals(edges, that.edges);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(edges);
    }
}
