package org.lmaxsolver.io.chart;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** The stretch of time that a chart shows. It is linear, but for any gaps: closed spans that are drawn shortened. */
final class TimeAxis {
    /** Less closed time than this share is not worth an uneven axis. */
    private static final double LEAST_CLOSED_SHARE = 0.15;

    /** As shares of the open time's width. */
    private static final double WIDTH_OF_ALL_GAPS = 0.12;

    private static final double WIDTH_OF_A_GAP = 0.015;

    /** The start, each gap's from and to, and the end. */
    private final long[] edges;

    /** Where each edge lies, in the width of a tick of open time. */
    private final double[] places;

    private TimeAxis(long[] edges, double[] places) {
        this.edges = edges;
        this.places = places;
    }

    /** Covers every job, and the due dates that follow soon enough not to squeeze the jobs. */
    static TimeAxis of(Schedule schedule) {
        Instance instance = schedule.instance();
        long lastEnd = schedule.makespan();
        long firstStart = lastEnd;
        for (int job = 0; job < instance.jobCount(); job++) {
            boolean setUpJustBefore = schedule.setupEnd(job) == schedule.start(job);
            firstStart = Math.min(firstStart, setUpJustBefore ? schedule.setupStart(job) : schedule.start(job));
        }
        long from = firstStart > lastEnd - firstStart ? firstStart : 0;
        long reach = lastEnd + (lastEnd - from) / 4;
        long to = Math.max(lastEnd, from + 1);
        for (int job = 0; job < instance.jobCount(); job++) {
            if (instance.hasDue(job) && instance.due(job) <= reach) {
                to = Math.max(to, instance.due(job));
            }
        }
        return new TimeAxis(new long[] {from, to}, new double[] {0, (double) (to - from)});
    }

    /** Returns this axis with the closed spans as gaps, if they take enough of it. A weekend is twice a night. */
    TimeAxis shortening(long[] closed) {
        long[] lengths = new long[closed.length / 2];
        Arrays.setAll(lengths, span -> closed[2 * span + 1] - closed[2 * span]);
        Arrays.sort(lengths);
        double open = (double) (length() - Arrays.stream(lengths).sum());
        if (open == 0 || open > (1 - LEAST_CLOSED_SHARE) * (double) length()) {
            return this;
        }
        double narrow = open * Math.min(WIDTH_OF_A_GAP, WIDTH_OF_ALL_GAPS / lengths.length);
        double usual = (double) lengths[(lengths.length - 1) / 2];
        var newEdges = LongArrayList.of(from());
        var newPlaces = DoubleArrayList.of(0);
        for (int at = 0; at < closed.length; at += 2) {
            double length = (double) (closed[at + 1] - closed[at]);
            double width = length > 2 * usual ? 2 * narrow : narrow;
            if (length > width) {
                double place = newPlaces.topDouble() + (double) (closed[at] - newEdges.topLong());
                newEdges.addAll(LongArrayList.of(closed[at], closed[at + 1]));
                newPlaces.addAll(DoubleArrayList.of(place, place + width));
            }
        }
        newPlaces.add(newPlaces.topDouble() + (double) (to() - newEdges.topLong()));
        newEdges.add(to());
        return new TimeAxis(newEdges.toLongArray(), newPlaces.toDoubleArray());
    }

    long from() {
        return edges[0];
    }

    long to() {
        return edges[edges.length - 1];
    }

    long length() {
        return to() - from();
    }

    boolean contains(long time) {
        return time >= from() && time <= to();
    }

    boolean hasGaps() {
        return edges.length > 2;
    }

    /** Returns the axis's start, unless a gap begins there, and the end of each gap. */
    long[] openings() {
        return IntStream.range(0, edges.length / 2)
                .filter(k -> k > 0 || edges[1] > edges[0])
                .mapToLong(k -> edges[2 * k])
                .toArray();
    }

    /** Returns the end of the gap that a time lies in, or else the time. */
    long afterGap(long time) {
        int part = partOf(time);
        return part % 2 == 1 ? edges[part + 1] : time;
    }

    /** Returns where a time lies on an axis of the given width. Times beyond the axis lie at its ends. */
    double position(long time, double width) {
        int part = partOf(time);
        double into = (double) (Math.max(from(), Math.min(to(), time)) - edges[part]);
        if (part % 2 == 1) {
            into *= (places[part + 1] - places[part]) / (double) (edges[part + 1] - edges[part]);
        }
        return width * (places[part] + into) / places[places.length - 1];
    }

    /** Returns the last of the parts between two edges that begins by this time. The odd ones are gaps. */
    private int partOf(long time) {
        int low = 0;
        int high = edges.length - 2;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (edges[middle] <= time) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
