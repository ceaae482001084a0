package org.lmaxsolver.io.chart;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lmaxsolver.core.Instance;

/**
 * Labels for the time axis, at round numbers or at round times of day. One that falls in a gap moves to its end.
 *
 * @param minWidth the narrowest axis, in pixels, on which the labels do not collide
 */
record AxisTicks(List<Tick> ticks, double minWidth) {
    private static final double FONT_SIZE = 11;
    private static final double PADDING = 36;
    private static final double LEAST_SHARE_OF_USUAL = 0.9;
    private static final long DAY = 86_400;
    private static final long[] CLOCK_STEPS_IN_SECONDS = {
        1, 2, 5, 15, 30, 60, 120, 300, 900, 1_800, 3_600, 7_200, 14_400, 21_600, 43_200
    };
    private static final Pattern DATE_TIME = Pattern.compile("(.+)[ T](\\d\\d:\\d\\d\\S*)");

    /** One label. Of a date-time, the date stands apart, and only where it changes. */
    record Tick(long time, String label, String date) {}

    /** Returns the spacings that fit an axis of the given width, from the coarsest, which is always there. */
    static List<AxisTicks> levels(Chart chart, TimeAxis axis, double width) {
        var levels = new ArrayList<AxisTicks>();
        long[] steps = steps(chart.instance(), axis.length());
        for (int k = steps.length - 1; k >= 0; k--) {
            List<Long> times = times(steps[k], chart.instance(), axis);
            AxisTicks level = axis.hasGaps()
                    ? uneven(times, chart, axis)
                    : labelled(times, chart, (double) axis.length(), (double) steps[k]);
            if (level.minWidth <= width || levels.isEmpty()) {
                levels.add(level);
            } else if (!axis.hasGaps() || times.size() * PADDING > width) {
                // With gaps, a finer step can fit where a coarser one does not.
                break;
            }
        }
        return levels;
    }

    static AxisTicks finest(Chart chart, TimeAxis axis, double width) {
        List<AxisTicks> levels = levels(chart, axis, width);
        return levels.get(levels.size() - 1);
    }

    /** A step of a day or more between nights counts working days, which keeps the labels evenly spaced. */
    private static List<Long> times(long step, Instance instance, TimeAxis axis) {
        long[] openings = axis.openings();
        long[] apart = IntStream.range(1, openings.length)
                .mapToLong(k -> openings[k] - openings[k - 1])
                .sorted()
                .toArray();
        long usual = apart.length < 2 ? Long.MAX_VALUE : apart[(apart.length - 1) / 2];
        if (step < usual) {
            return roundTimes(step, instance, axis);
        }
        long every = step / usual;
        return IntStream.range(0, openings.length)
                .filter(k -> k % every == 0)
                .mapToObj(k -> openings[k])
                .toList();
    }

    private static List<Long> roundTimes(long step, Instance instance, TimeAxis axis) {
        var times = new ArrayList<Long>();
        ZoneRules zone = Formats.zoneOf(instance).getRules();
        long time = axis.from();
        while (true) {
            long ahead = zoneOffset(instance, zone, time);
            long round = time + Math.floorMod(-time - sinceMidnight(instance) - ahead, step);
            // Across a change of the clocks, the same time of day comes sooner or later.
            long moved = round - (zoneOffset(instance, zone, round) - ahead) % step;
            round = moved >= time ? moved : round;
            if (round > axis.to()) {
                return times;
            }
            times.add(axis.afterGap(round));
            time = axis.afterGap(round) + 1;
        }
    }

    /** Drops the times that come much closer than is usual, and keeps the ends of gaps before others. */
    private static AxisTicks uneven(List<Long> times, Chart chart, TimeAxis axis) {
        double[] distances = IntStream.range(1, times.size())
                .mapToDouble(k -> axis.position(times.get(k), 1) - axis.position(times.get(k - 1), 1))
                .sorted()
                .toArray();
        double least = distances.length == 0 ? 1 : LEAST_SHARE_OF_USUAL * distances[distances.length / 2];
        var kept = new ArrayList<Long>();
        for (long time : times) {
            int last = kept.size() - 1;
            if (last < 0 || axis.position(time, 1) - axis.position(kept.get(last), 1) >= least) {
                kept.add(time);
            } else if (axis.afterGap(time - 1) == time && axis.afterGap(kept.get(last) - 1) != kept.get(last)) {
                kept.set(last, time);
            }
        }
        return labelled(kept, chart, 1, least);
    }

    /** The times lie at least the distance apart, on an axis of the length. */
    private static AxisTicks labelled(List<Long> times, Chart chart, double length, double distance) {
        var ticks = new ArrayList<Tick>();
        String lastDate = "";
        double widest = 0;
        for (long time : times) {
            String label = chart.time(time);
            String date = "";
            Matcher dateTime = DATE_TIME.matcher(label);
            if (dateTime.matches()) {
                date = dateTime.group(1);
                label = dateTime.group(2);
            }
            ticks.add(new Tick(time, label, date.equals(lastDate) ? "" : date));
            lastDate = date;
            widest = Math.max(widest, Math.max(TextWidth.of(label, FONT_SIZE), TextWidth.of(date, FONT_SIZE) - 16));
        }
        return new AxisTicks(ticks, (widest + PADDING) * length / distance);
    }

    /** Returns the round steps up to the given length, in rising order. */
    private static long[] steps(Instance instance, long length) {
        long unit = unitInNanos(instance);
        if (unit == 0) {
            return oneTwoFive(length).toArray();
        }
        long second = Duration.ofSeconds(1).toNanos();
        LongStream withinDay = LongStream.concat(
                        oneTwoFive(second - 1),
                        LongStream.of(CLOCK_STEPS_IN_SECONDS).map(seconds -> seconds * second))
                .filter(nanos -> nanos % unit == 0)
                .map(nanos -> nanos / unit);
        long day = DAY * second / unit;
        LongStream days = oneTwoFive(length / day).map(count -> count * day);
        return LongStream.concat(LongStream.of(1), LongStream.concat(withinDay, days))
                .filter(step -> step <= length)
                .distinct()
                .toArray();
    }

    private static LongStream oneTwoFive(long max) {
        return LongStream.iterate(1, power -> power * 10)
                .limit(Long.toString(max).length())
                .flatMap(power -> LongStream.of(power, 2 * power, 5 * power))
                .filter(step -> step <= max);
    }

    /** Returns 0 unless the instance has a unit that divides a day, since only then can ticks follow the clock. */
    private static long unitInNanos(Instance instance) {
        Duration day = Duration.ofSeconds(DAY);
        return instance.unit()
                .filter(unit -> unit.compareTo(day) <= 0 && day.toNanos() % unit.toNanos() == 0)
                .map(Duration::toNanos)
                .orElse(0L);
    }

    /** Returns by how many units the clock on the wall is ahead of UTC. */
    private static long zoneOffset(Instance instance, ZoneRules zone, long time) {
        long unit = unitInNanos(instance);
        if (unit == 0 || instance.start().isEmpty()) {
            return 0;
        }
        try {
            return Duration.ofSeconds(zone.getOffset(instance.toInstant(time)).getTotalSeconds())
                            .toNanos()
                    / unit;
        } catch (ArithmeticException | DateTimeException beyondAnyDate) {
            return 0;
        }
    }

    private static long sinceMidnight(Instance instance) {
        long unit = unitInNanos(instance);
        return instance.start()
                .filter(start -> unit > 0)
                .map(start -> Duration.ofSeconds(Math.floorMod(start.getEpochSecond(), DAY), start.getNano()))
                .map(elapsed -> elapsed.toNanos() / unit)
                .orElse(0L);
    }
}
