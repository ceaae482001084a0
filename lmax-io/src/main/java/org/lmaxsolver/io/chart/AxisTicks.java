package org.lmaxsolver.io.chart;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.lmaxsolver.core.Instance;

/**
 * Evenly spaced labels for the time axis, at round numbers or at round times of day.
 *
 * @param minWidth the narrowest axis, in pixels, on which the labels do not collide
 */
record AxisTicks(List<Tick> ticks, double minWidth) {
    private static final double FONT_SIZE = 11;
    private static final double PADDING = 36;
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
            AxisTicks level = every(steps[k], chart, axis);
            if (level.minWidth > width && !levels.isEmpty()) {
                break;
            }
            levels.add(level);
        }
        return levels;
    }

    static AxisTicks finest(Chart chart, TimeAxis axis, double width) {
        List<AxisTicks> levels = levels(chart, axis, width);
        return levels.get(levels.size() - 1);
    }

    private static AxisTicks every(long step, Chart chart, TimeAxis axis) {
        var ticks = new ArrayList<Tick>();
        long first = axis.from() + Math.floorMod(-axis.from() - sinceMidnight(chart.instance()), step);
        String lastDate = "";
        double widest = 0;
        for (long time = first; time <= axis.to(); time += step) {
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
        return new AxisTicks(ticks, (widest + PADDING) * (double) axis.length() / (double) step);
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

    private static long sinceMidnight(Instance instance) {
        long unit = unitInNanos(instance);
        return instance.start()
                .filter(start -> unit > 0)
                .map(start -> Duration.ofSeconds(Math.floorMod(start.getEpochSecond(), DAY), start.getNano()))
                .map(elapsed -> elapsed.toNanos() / unit)
                .orElse(0L);
    }
}
