package org.lmaxsolver.io.chart;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.io.summary.GoalClaim;

/**
 * Everything that the caller asked a chart to show.
 *
 * @param goals in order; none if no bound is known
 * @param assumptions what could make the plan wrong for its file, a line each
 */
public record Chart(
        Schedule schedule,
        String title,
        List<GoalClaim> goals,
        Highlight bottleneck,
        Formats formats,
        List<TextColumn> columns,
        @Nullable FileUnits fileUnits,
        List<String> assumptions) {
    static final String ASSUMPTIONS_HEADING = "Check before you use this plan";

    /** How a file states each job's weight, and a goal's value, where they differ from the instance's numbers. */
    public record FileUnits(IntFunction<String> weightOfJob, BiFunction<Goal, Long, String> valueOfGoal) {}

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
        return new Chart(schedule, newTitle, goals, bottleneck, formats, columns, fileUnits, assumptions);
    }

    public Chart withGoals(List<GoalClaim> newGoals) {
        return new Chart(schedule, title, newGoals, bottleneck, formats, columns, fileUnits, assumptions);
    }

    public Chart withBottleneck(Highlight newBottleneck) {
        return new Chart(schedule, title, goals, newBottleneck, formats, columns, fileUnits, assumptions);
    }

    public Chart withFormats(Formats newFormats) {
        return new Chart(schedule, title, goals, bottleneck, newFormats, columns, fileUnits, assumptions);
    }

    public Chart withColumns(List<TextColumn> newColumns) {
        return new Chart(schedule, title, goals, bottleneck, formats, List.copyOf(newColumns), fileUnits, assumptions);
    }

    public Chart withFileUnits(FileUnits newUnits) {
        return new Chart(schedule, title, goals, bottleneck, formats, columns, newUnits, assumptions);
    }

    public Chart withAssumptions(List<String> lines) {
        return new Chart(schedule, title, goals, bottleneck, formats, columns, fileUnits, lines);
    }

    String weight(int job) {
        return fileUnits == null
                ? Long.toString(instance().weight(job))
                : fileUnits.weightOfJob().apply(job);
    }

    String value(Goal goal, long value) {
        if (fileUnits != null) {
            return fileUnits.valueOfGoal().apply(goal, value);
        }
        boolean isTime =
                goal.isBuiltIn() && !goal.hasSameValueAs(Goal.LATE_JOBS) && !goal.hasSameValueAs(Goal.MOVED_JOBS);
        return isTime ? amount(value) : Long.toString(value);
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
