package org.lmaxsolver.io.chart;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** Everything that the caller asked a chart to show. */
public record Chart(
        Schedule schedule,
        String title,
        OptionalLong lowerBound,
        Highlight bottleneck,
        Formats formats,
        List<TextColumn> columns) {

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
        return new Chart(schedule, newTitle, lowerBound, bottleneck, formats, columns);
    }

    public Chart withLowerBound(long bound) {
        return new Chart(schedule, title, OptionalLong.of(bound), bottleneck, formats, columns);
    }

    public Chart withBottleneck(Highlight newBottleneck) {
        return new Chart(schedule, title, lowerBound, newBottleneck, formats, columns);
    }

    public Chart withFormats(Formats newFormats) {
        return new Chart(schedule, title, lowerBound, bottleneck, newFormats, columns);
    }

    public Chart withColumns(List<TextColumn> newColumns) {
        return new Chart(schedule, title, lowerBound, bottleneck, formats, List.copyOf(newColumns));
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
