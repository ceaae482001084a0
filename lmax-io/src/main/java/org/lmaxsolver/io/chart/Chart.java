package org.lmaxsolver.io.chart;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** Everything that the caller asked a chart to show. */
public record Chart(
        Schedule schedule,
        String title,
        OptionalLong lowerBound,
        Highlight bottleneck,
        Formats formats,
        List<TextColumn> columns,
        @Nullable WeightFormats weights) {
    /** How a file states each job's weight, and a positive objective, where they differ from the instance's numbers. */
    public record WeightFormats(IntFunction<String> ofJob, LongFunction<String> objective) {}

    /** The jobs and machines that force the bound, and the sentence that says so. */
    public record Highlight(String sentence, Set<Integer> jobs, Set<Integer> machines) {
        public static final Highlight NONE = new Highlight("", Set.of(), Set.of());
    }

    /** Text that is carried along with each job. */
    public record TextColumn(String header, List<String> textOfJob) {}

    public Instance instance() {
        return schedule.instance();
    }

    public Chart withTitle(String newTitle) {
        return new Chart(schedule, newTitle, lowerBound, bottleneck, formats, columns, weights);
    }

    public Chart withLowerBound(long bound) {
        return new Chart(schedule, title, OptionalLong.of(bound), bottleneck, formats, columns, weights);
    }

    public Chart withBottleneck(Highlight newBottleneck) {
        return new Chart(schedule, title, lowerBound, newBottleneck, formats, columns, weights);
    }

    public Chart withFormats(Formats newFormats) {
        return new Chart(schedule, title, lowerBound, bottleneck, newFormats, columns, weights);
    }

    public Chart withColumns(List<TextColumn> newColumns) {
        return new Chart(schedule, title, lowerBound, bottleneck, formats, List.copyOf(newColumns), weights);
    }

    public Chart withWeights(WeightFormats newWeights) {
        return new Chart(schedule, title, lowerBound, bottleneck, formats, columns, newWeights);
    }

    String weight(int job) {
        return weights == null
                ? Long.toString(instance().weight(job))
                : weights.ofJob().apply(job);
    }

    String objective(long value) {
        return weights == null || value <= 0
                ? amount(value)
                : weights.objective().apply(value);
    }

    /** Says whether there are releases, setups or breaks to draw. */
    boolean isShop() {
        return instance().hasReleases() || instance().hasSetups() || instance().hasBreaks();
    }

    boolean isLate(int job) {
        return schedule.lateness(job) > 0;
    }

    boolean isBottleneck(int job) {
        return bottleneck.jobs().contains(job);
    }

    String jobLabel(int job) {
        return (isBottleneck(job) ? "◆ " : "") + instance().jobName(job);
    }

    String machineLabel(int machine) {
        return (bottleneck.machines().contains(machine) ? "◆ " : "")
                + instance().machineName(machine);
    }

    String time(long time) {
        return formats.time().apply(time);
    }

    String amount(long amount) {
        return formats.amount().apply(amount);
    }

    String lateness(long lateness) {
        return (lateness > 0 ? "+" : "") + amount(lateness);
    }
}
