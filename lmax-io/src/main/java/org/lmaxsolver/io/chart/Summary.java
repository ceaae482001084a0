package org.lmaxsolver.io.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.summary.Figure;
import org.lmaxsolver.io.summary.GoalClaim;

/**
 * The words around a chart.
 *
 * @param headline the first goal's value
 * @param proof what is known about that goal's optimality, or nothing without a bound
 * @param facts lines with the schedule's figures and the later goals
 * @param omissions what the chart leaves out of a very large schedule, or nothing
 */
record Summary(
        String headline,
        String proof,
        boolean optimal,
        List<String> facts,
        String omissions,
        List<LegendEntry> legend) {

    /** One entry of the legend, with the style class of its symbol. */
    record LegendEntry(String symbol, String meaning) {}

    static Summary of(Chart chart, Layout layout) {
        Instance instance = chart.instance();
        List<GoalClaim> goals = chart.goals();
        boolean ofLateness = goals.isEmpty() || goals.get(0).isOf(Goal.MAX_LATENESS);
        boolean dated = IntStream.range(0, instance.jobCount()).anyMatch(instance::hasDue);
        String headline;
        if (ofLateness) {
            headline = dated ? latenessHeadline(chart) : "No job has a due date";
        } else {
            GoalClaim first = goals.get(0);
            headline = first.heading(instance) + " " + chart.value(first.goal(), first.value());
        }
        boolean claims = !goals.isEmpty() && (dated || !ofLateness);
        return new Summary(
                headline,
                claims ? proof(chart) : "",
                claims && (goals.get(0).isMet() || goals.get(0).isTraded()),
                facts(chart, layout, ofLateness),
                omissions(instance, layout),
                legend(chart, layout));
    }

    private static List<String> facts(Chart chart, Layout layout, boolean ofLateness) {
        Instance instance = chart.instance();
        int late = (int)
                IntStream.range(0, instance.jobCount()).filter(chart::isLate).count();
        var facts = new ArrayList<String>();
        if (ofLateness && instance.hasWeights() && late > 0) {
            facts.add(setter(chart));
        }
        facts.add(jobsAndLate(instance.jobCount(), late));
        facts.add(count(instance.machineCount(), "machine"));
        if (instance.jobCount() > 0) {
            Figure.allOf(chart.schedule()).stream()
                    .filter(figure -> figure.measure() == Figure.Measure.LENGTH && figure.value() != 0)
                    .forEach(figure -> facts.add(figure.describe(chart::amount, chart::time)));
            facts.add("last job ends at " + chart.time(chart.schedule().makespan()));
        }
        if (layout.closed().isThinned()) {
            facts.add("short breaks are too many to draw");
        }
        String figures = String.join(" · ", facts);
        String laterGoals = chart.goals().stream()
                .skip(1)
                .map(later -> later.describeAsLater(instance, value -> chart.value(later.goal(), value)))
                .collect(Collectors.joining(" · "));
        return laterGoals.isEmpty() ? List.of(figures) : List.of(figures, laterGoals);
    }

    /** Names the first job whose weighted lateness is the objective. */
    private static String setter(Chart chart) {
        int job = 0;
        while (chart.schedule().weightedLateness(job) < chart.schedule().objective()) {
            job++;
        }
        return "Set by " + chart.instance().jobName(job) + ": "
                + chart.amount(chart.schedule().lateness(job)) + " late at weight " + chart.weight(job);
    }

    static String jobsAndLate(int jobs, int late) {
        return count(jobs, "job") + (late > 0 ? String.format(Locale.ROOT, ", %,d late", late) : "");
    }

    private static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    private static String latenessHeadline(Chart chart) {
        long maxLateness = chart.schedule().maxLateness();
        if (maxLateness > 0 && chart.instance().hasWeights()) {
            return "Maximum weighted lateness "
                    + chart.value(Goal.MAX_LATENESS, chart.schedule().objective());
        }
        if (maxLateness > 0) {
            return "Maximum lateness " + chart.amount(maxLateness);
        }
        return "Every job is on time" + (maxLateness < 0 ? ", with " + chart.amount(-maxLateness) + " to spare" : "");
    }

    private static String proof(Chart chart) {
        GoalClaim first = chart.goals().get(0);
        String bound = chart.value(first.goal(), first.lowerBound());
        if (first.isTraded()) {
            return "Within the tolerance of the proved optimum, " + bound;
        }
        String ofWhat = chart.goals().size() == 1 ? "" : " for " + first.label(chart.instance());
        return first.isMet() ? "Proved optimal" + ofWhat : "Not proved optimal" + ofWhat + ": lower bound " + bound;
    }

    private static String omissions(Instance instance, Layout layout) {
        var sentences = new ArrayList<String>();
        if (layout.lanes().size() < instance.machineCount()) {
            sentences.add(
                    "Only the " + count(layout.lanes().size(), "machine") + " with the greatest lateness are drawn.");
        }
        long drawn = layout.jobs().count();
        if (drawn < layout.lanes().stream().mapToInt(Lane::jobCount).sum()) {
            sentences.add("The " + count(drawn, "job") + " with the greatest lateness are shown one by one;"
                    + " the others are merged into pale blocks.");
        }
        return String.join(" ", sentences);
    }

    private static List<LegendEntry> legend(Chart chart, Layout layout) {
        var keys = new ArrayList<>(List.of(new LegendEntry("job", "On time"), new LegendEntry("job late", "Late")));
        if (!chart.bottleneck().jobs().isEmpty()
                || !chart.bottleneck().machines().isEmpty()) {
            keys.add(new LegendEntry("job bottleneck", "◆ Bottleneck"));
        }
        keys.add(new LegendEntry("met", "Due date, met"));
        keys.add(new LegendEntry("missed", "Due date, missed"));
        Instance instance = chart.instance();
        if (IntStream.range(0, instance.machineCount()).anyMatch(machine -> instance.readyTime(machine) > 0)) {
            keys.add(new LegendEntry("busy", "Machine not yet free"));
        }
        if (instance.hasSetups()) {
            keys.add(new LegendEntry("setup", "Setup"));
        }
        if (instance.hasReleases()) {
            keys.add(new LegendEntry("release", "Release"));
        }
        var marks = new ShopMarks(chart, layout, 1);
        if (chart.isShop()
                && layout.lanes().stream()
                        .anyMatch(lane -> !marks.waiting(lane, 0).isEmpty())) {
            keys.add(new LegendEntry("waiting", "Waiting"));
        }
        if (!layout.closed().isEmpty()) {
            keys.add(new LegendEntry(
                    "closed", layout.axis().hasGaps() ? "Closed (shortened when all machines are)" : "Closed"));
        }
        return keys;
    }
}
