package org.lmaxsolver.io.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.UnplannedRule;
import org.lmaxsolver.io.common.Words;

/** Tells when a job's machines, which are read as alternatives, could be steps that it must all go through. */
public final class StepDoubts {
    private StepDoubts() {}

    static void raise(ColumnUses uses) {
        if (uses.source.options().hasNoSteps()
                || uses.header.preamble().declarations().declaresMachines()) {
            return;
        }
        List<Heading> machines =
                uses.all(ColumnUses.Use.MACHINE).stream().map(uses::heading).toList();
        boolean hasSums = uses.all(ColumnUses.Use.TEXT).stream()
                .anyMatch(column -> uses.heading(column).says(Words.TOTAL)
                        && uses.values(column).hasOnlyNumbers());
        // "Booth 1" is a machine beyond doubt if the machine table has it too.
        List<Heading> unsure = machines.stream()
                .filter(machine -> machine.stem().isEmpty() || !uses.shop.isMachineOrGroup(machine.name()))
                .toList();
        boolean inColumns = machines.size() > 1
                && (hasSums || areNamedLikeSteps(unsure) || (areAllUnlike(unsure) && leaveTimeForAll(uses)));
        if (inColumns || (uses.has(ColumnRole.MACHINE) && areRowsLikeSteps(uses))) {
            uses.source.guess(
                    "a job's " + (inColumns ? "columns of times" : "rows")
                            + " are read as machines to choose from, not steps"
                            + " that follow one another, which Lmax does not model",
                    "--steps",
                    "none");
            uses.source.watch(new UnplannedRule(UnplannedRule.RuleKind.STEPS, ""));
        } else if (uses.has(ColumnRole.MACHINE) && areJobsNumberedAsSteps(uses)) {
            uses.source.guess(
                    "jobs whose names end in 10, 20 and so on are planned each by itself, not as steps that follow one another, which Lmax does not model",
                    "--steps",
                    "none");
        }
    }

    /** As "Cutting" and "Oven" are, or "1. Frame" and "2. Test", but not "Oven 1" and "Oven 2". */
    public static boolean areNamedLikeSteps(List<Heading> machines) {
        return machines.stream().map(StepDoubts::kindOf).distinct().count() > 1
                && (machines.stream().anyMatch(machine -> Words.STAGE.matches(String.join("", kindOf(machine))))
                        || machines.stream().allMatch(machine -> machine.name().matches("\\d+[.) _].*")));
    }

    /** A saw, a lathe and a grinder seldom do the same work. */
    public static boolean areAllUnlike(List<Heading> machines) {
        List<String> words =
                machines.stream().flatMap(machine -> kindOf(machine).stream()).toList();
        return machines.size() > 2
                && machines.stream().allMatch(MachineEvidence::isNamedLikeMachine)
                && words.size() >= machines.size()
                && Set.copyOf(words).size() == words.size();
    }

    /** Due dates that no job could meet if it had to visit every machine speak against steps. */
    private static boolean leaveTimeForAll(ColumnUses uses) {
        int due = uses.of(ColumnRole.DUE);
        double all = uses.all(ColumnUses.Use.MACHINE).stream()
                .mapToDouble(column -> uses.values(column).magnitudes.typical())
                .sum();
        return due < 0
                || !uses.values(due).magnitudes.isKnown()
                || uses.values(due).magnitudes.greatest() >= all
                || !Objects.equals(
                        uses.heading(due).unit(),
                        uses.heading(uses.all(ColumnUses.Use.MACHINE).get(0)).unit());
    }

    private static boolean areJobsNumberedAsSteps(ColumnUses uses) {
        List<String> jobs = uses.survey.cells(uses.of(ColumnRole.JOB));
        return jobs.stream().allMatch(job -> job.matches(".+[-/._ ]0*[1-9]\\d?0"))
                && jobs.stream().anyMatch(job -> job.endsWith("10") && jobs.contains(job.replaceFirst("10$", "20")));
    }

    /** Alternatives are machines of a kind, listed in one order, in rows that differ in nothing but the time. */
    private static boolean areRowsLikeSteps(ColumnUses uses) {
        int machine = uses.of(ColumnRole.MACHINE);
        List<Integer> texts = IntStream.range(0, uses.header.width())
                .filter(column -> column != machine && uses.heading(column).is(Topic.STEP))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        uses.all(ColumnUses.Use.TEXT).stream()
                .filter(column -> uses.values(column).texts > 0)
                .forEach(texts::add);
        Map<String, List<List<String>>> rowsOfJob =
                uses.survey.sample().stream().collect(Collectors.groupingBy(row -> row.get(uses.of(ColumnRole.JOB))));
        Set<List<String>> inOrder = new HashSet<>();
        for (List<List<String>> rows : rowsOfJob.values()) {
            for (int at = 1; at < rows.size(); at++) {
                List<String> above = rows.get(at - 1);
                List<String> row = rows.get(at);
                List<String> first = kindOf(Heading.of(above.get(machine)));
                List<String> second = kindOf(Heading.of(row.get(machine)));
                inOrder.add(List.of(above.get(machine), row.get(machine)));
                if ((!first.equals(second) && Collections.disjoint(first, second))
                        || inOrder.contains(List.of(row.get(machine), above.get(machine)))
                        || texts.stream()
                                .anyMatch(text -> !row.get(text).isEmpty()
                                        && !row.get(text).equals(above.get(text)))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns a machine's name without the number or letter that tells it from others of its kind. */
    private static List<String> kindOf(Heading machine) {
        List<String> words = new ArrayList<>(machine.words());
        words.removeIf(word -> word.matches("\\d+|[a-z]"));
        return words;
    }
}
