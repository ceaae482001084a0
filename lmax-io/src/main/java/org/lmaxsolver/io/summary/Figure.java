package org.lmaxsolver.io.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** One of the numbers that a planner asks of any schedule, whatever its goals were. None counts weights. */
public record Figure(String label, long value, Measure measure) {
    public enum Measure {
        LENGTH,
        COUNT,
        MOMENT
    }

    /** Returns the figures in the order of a report. Those of lateness need a due date. */
    public static List<Figure> allOf(Schedule schedule) {
        Instance instance = schedule.instance();
        List<Figure> figures = new ArrayList<>();
        if (IntStream.range(0, instance.jobCount()).anyMatch(instance::hasDue)) {
            long late = IntStream.range(0, instance.jobCount())
                    .filter(job -> schedule.lateness(job) > 0)
                    .count();
            figures.add(new Figure("worst lateness", schedule.maxLateness(), Measure.LENGTH));
            figures.add(new Figure("late jobs", late, Measure.COUNT));
            figures.add(new Figure("total tardiness", schedule.totalTardiness(), Measure.LENGTH));
        }
        figures.add(new Figure("setup time", Goal.SETUP_TIME.value(schedule), Measure.LENGTH));
        figures.add(new Figure("last end", schedule.makespan(), Measure.MOMENT));
        return figures;
    }

    public String describe(LongFunction<String> length, LongFunction<String> moment) {
        return label
                + (value == Long.MAX_VALUE ? " at least " : " ")
                + switch (measure) {
                    case LENGTH -> length.apply(value);
                    case COUNT -> Long.toString(value);
                    case MOMENT -> moment.apply(value);
                };
    }
}
