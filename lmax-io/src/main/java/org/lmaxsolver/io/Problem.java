package org.lmaxsolver.io;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.common.UnplannedRule;

/** An instance together with what its file knew besides: the time scale and the columns of text. Immutable. */
public final class Problem {
    private final Instance instance;
    private final TimeScale timeScale;
    private final Map<String, List<String>> textColumns;
    private final Origin origin;

    /**
     * What reading the file showed.
     *
     * @param rules what was left out and a finished plan can be checked against
     * @param statesHours whether anything said when the machines work, if only that they always do
     * @param isRounded whether values were rounded to be rid of floating-point noise
     * @param weightScale what the weights were multiplied by to make them whole
     */
    record Origin(
            List<String> notes,
            List<Assumption> assumptions,
            List<UnplannedRule> rules,
            boolean statesHours,
            boolean isRounded,
            long weightScale) {
        Origin {
            notes = List.copyOf(notes);
            assumptions = List.copyOf(assumptions);
            rules = List.copyOf(rules);
        }
    }

    Problem(Instance instance, TimeScale timeScale, Map<String, List<String>> textColumns, Origin origin) {
        this.instance = Objects.requireNonNull(instance, "instance");
        this.timeScale = Objects.requireNonNull(timeScale, "timeScale");
        Map<String, List<String>> copy = new LinkedHashMap<>();
        textColumns.forEach((name, values) -> copy.put(name, List.copyOf(values)));
        this.textColumns = Collections.unmodifiableMap(copy);
        this.origin = origin;
    }

    /** Wraps an instance, to be shown in its own numbers. */
    public static Problem of(Instance instance) {
        return of(instance, TimeScale.of(instance));
    }

    /** Wraps an instance whose numbers are ticks of the given scale. */
    public static Problem of(Instance instance, TimeScale timeScale) {
        return new Problem(
                instance,
                timeScale,
                Map.of(),
                new Origin(List.of(), List.of(), List.of(), instance.hasBreaks(), false, 1));
    }

    /** Returns this problem with a column of text, one value a job, which every output then carries. */
    public Problem withTextColumn(String name, List<String> valueOfJob) {
        if (name.isBlank() || valueOfJob.size() != instance.jobCount()) {
            throw new IllegalArgumentException("a text column needs a name and " + instance.jobCount()
                    + " values; got '" + name + "' with " + valueOfJob.size());
        }
        Map<String, List<String>> columns = new LinkedHashMap<>(textColumns);
        columns.put(name, valueOfJob);
        return new Problem(instance, timeScale, columns, origin);
    }

    /** Returns the instance to solve. Its numbers are ticks of {@link #timeScale()}. */
    public Instance instance() {
        return instance;
    }

    /** Returns the conversion between the instance's numbers and the file's. */
    public TimeScale timeScale() {
        return timeScale;
    }

    /**
     * Returns the scale in which the file would state this objective or bound. It is {@link #timeScale()}, unless the
     * value is positive and the file's weights had to be multiplied to make them whole.
     */
    public TimeScale scaleOfObjective(long value) {
        return value > 0 ? timeScale.finer(origin.weightScale()) : timeScale;
    }

    /**
     * Returns the scale in which the file would state this value or bound of a goal. It undoes the ticks and the
     * multiplied weights, as far as the goal counts them. A count of jobs has no unit, and a goal of your own keeps its
     * numbers.
     */
    public TimeScale scaleOf(Goal goal, long value) {
        return switch (goal.name()) {
            case "max-lateness" -> scaleOfObjective(value);
            case "total-tardiness" -> timeScale.finer(origin.weightScale());
            case "late-jobs" -> TimeScale.of(origin.weightScale());
            case "setup-time", "makespan" -> timeScale;
            default -> TimeScale.of(1);
        };
    }

    /** Returns the job's weight as the file has it. */
    public BigDecimal weight(int job) {
        return BigDecimal.valueOf(instance.weight(job)).divide(BigDecimal.valueOf(origin.weightScale()));
    }

    /** Returns the columns of text in the file's order, each with one value a job. */
    public Map<String, List<String>> textColumns() {
        return textColumns;
    }

    /**
     * Returns what the file's author should be told, a line each: first what was understood, then anything that was
     * assumed, rounded or left out. Empty unless the problem was read from a file.
     */
    public List<String> notes() {
        return origin.notes();
    }

    /** Returns those of the {@linkplain #notes notes} that could make a plan wrong. A clean file has none. */
    public List<Assumption> assumptions() {
        return origin.assumptions();
    }

    Origin origin() {
        return origin;
    }
}
