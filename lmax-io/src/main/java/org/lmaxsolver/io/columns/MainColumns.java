package org.lmaxsolver.io.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.Words;

/** Finds the columns of due dates, times, rates, machines and pins, which decide the layout. */
final class MainColumns {
    private final ColumnUses uses;
    private final Header header;

    MainColumns(ColumnUses uses) {
        this.uses = uses;
        header = uses.header;
    }

    void choose() {
        byName(ColumnRole.DUE);
        byName(ColumnRole.PIN);
        if (!uses.has(ColumnRole.DUE)) {
            List<Integer> found = uses.open(Topic.DUE, ColumnSurvey::hasNumbersOrDates);
            uses.choose(ColumnRole.DUE, mostTelling(found, Topic.DUE));
        }
        if (uses.named.machines().isEmpty()) {
            if (!uses.has(ColumnRole.RATE)) {
                byName(ColumnRole.TIME);
            }
            chooseMachine();
            chooseTimeOrRates();
            boolean hasOneTime = uses.has(ColumnRole.TIME) || uses.has(ColumnRole.RATE);
            if (hasOneTime && !uses.has(ColumnRole.MACHINE) && !uses.has(ColumnRole.ALLOWED)) {
                chooseMachineByTopic();
            }
        }
        if (!uses.has(ColumnRole.DUE)) {
            questionMissedDueDates();
        }
    }

    private void byName(ColumnRole role) {
        if (!uses.has(role)) {
            uses.choose(role, inTable(header.candidates(role)));
        }
    }

    /** Of several columns with one role's name, those beside the table do not count. */
    private List<Integer> inTable(List<Integer> candidates) {
        List<Integer> open = candidates.stream().filter(uses::isOpen).toList();
        List<Integer> near = open.stream()
                .filter(column -> !uses.sideNotes.mayBeNote(column))
                .toList();
        return near.isEmpty() ? open : near;
    }

    private List<Integer> mostTelling(List<Integer> found, Topic topic) {
        return found.stream()
                .filter(column -> uses.heading(column).rank(topic)
                        == uses.heading(found.get(0)).rank(topic))
                .toList();
    }

    private void chooseMachine() {
        if (uses.has(ColumnRole.MACHINE)) {
            return;
        }
        List<Integer> found = header.candidates(ColumnRole.MACHINE).stream()
                .filter(column -> uses.isOpen(column) && !uses.sideNotes.mayBeNote(column))
                .toList();
        // Beside a machine, its work centre is only a label.
        List<Integer> single = found.stream()
                .filter(column -> !uses.heading(column).is(Topic.WORK_CENTRE))
                .toList();
        uses.choose(ColumnRole.MACHINE, single.isEmpty() ? found : single);
    }

    private void chooseMachineByTopic() {
        boolean listsMachines =
                !uses.open(Topic.ALLOWED, values -> values.texts > 0).isEmpty();
        if (listsMachines || !uses.shop.machines().names().isEmpty()) {
            return;
        }
        for (Topic topic : List.of(Topic.MACHINE, Topic.WORK_CENTRE)) {
            // "Line" is often the number of a line in an order.
            List<Integer> found = uses.open(topic, values -> values.filled() >= uses.survey.rows()).stream()
                    .filter(column -> uses.heading(column).rank(topic) == 0 || uses.values(column).texts > 0)
                    .filter(column -> !uses.shop.hasMachines() || namesKnownMachines(column))
                    .toList();
            if (!found.isEmpty()) {
                uses.choose(ColumnRole.MACHINE, mostTelling(found, topic));
                return;
            }
        }
    }

    private boolean namesKnownMachines(int column) {
        return MachineNames.mentionedIn(uses.values(column).values()).stream().anyMatch(uses.shop::isMachineOrGroup);
    }

    private void chooseTimeOrRates() {
        if (uses.lacks(ColumnRole.TIME) && !uses.has(ColumnRole.RATE)) {
            chooseTimeByTopic();
        }
        if (uses.has(ColumnRole.TIME)) {
            return;
        }
        List<Integer> rates = uses.all(ColumnUses.Use.OPEN).stream()
                .filter(column -> uses.heading(column).wording().rate() != null
                        && uses.values(column).hasNumbers())
                .toList();
        List<Integer> quantities = uses.open(Topic.QUANTITY, ColumnSurvey::hasNumbers);
        boolean hasQuantity = uses.has(ColumnRole.QUANTITY) || !quantities.isEmpty();
        boolean hasOtherTimes =
                possibleTimes().stream().anyMatch(column -> MachineEvidence.isNamedLikeMachine(uses.heading(column)));
        if (!uses.has(ColumnRole.RATE) && (rates.isEmpty() || !hasQuantity || hasOtherTimes)) {
            return;
        }
        if (!uses.has(ColumnRole.QUANTITY)) {
            uses.choose(ColumnRole.QUANTITY, quantities);
        }
        if (uses.has(ColumnRole.RATE)) {
            return;
        }
        if (rates.size() > 1
                && rates.stream().noneMatch(column -> JobColumns.machineName(uses.heading(column))
                        .isEmpty())) {
            rates.forEach(column -> uses.set(column, ColumnUses.Use.MACHINE));
        } else {
            uses.choose(ColumnRole.RATE, rates);
        }
    }

    private void chooseTimeByTopic() {
        List<Integer> found = uses.open(Topic.TIME, ColumnSurvey::hasNumbers);
        List<Integer> others = possibleTimes().stream()
                .filter(column -> !found.contains(column))
                .toList();
        if (machinesStandElsewhere()) {
            uses.choose(ColumnRole.TIME, found);
        } else if (found.size() == 1
                && others.stream().noneMatch(column -> MachineEvidence.isNamedLikeMachine(uses.heading(column)))) {
            int time = found.get(0);
            boolean isLabel = uses.heading(time).isLabel();
            if (!JobColumns.hasUsualNames(header)
                    || (!others.isEmpty()
                            && !isLabel
                            && header.about(Topic.TIME).size() == 1)) {
                uses.give(ColumnRole.TIME, time);
            } else if (others.isEmpty() && !isLabel && !uses.source.isTrial()) {
                uses.set(time, ColumnUses.Use.MACHINE);
            }
        }
    }

    /** Tells whether something other than the headers names the machines, so that one column should hold the times. */
    boolean machinesStandElsewhere() {
        if (uses.has(ColumnRole.MACHINE)
                || !uses.source.options().machines().speeds().isEmpty()) {
            return true;
        }
        Set<String> headers = IntStream.range(0, header.width())
                .mapToObj(column -> Texts.fold(JobColumns.machineName(uses.heading(column))))
                .collect(Collectors.toSet());
        List<String> names = new ArrayList<>(uses.shop.machines().names());
        names.addAll(uses.shop.tableNames().names());
        Stream.of(Topic.ALLOWED, Topic.MACHINE, Topic.WORK_CENTRE, Topic.GROUP)
                .flatMap(topic -> uses.open(topic, values -> values.texts > 0).stream())
                .forEach(column -> names.addAll(
                        MachineNames.mentionedIn(uses.values(column).values())));
        if (uses.has(ColumnRole.ALLOWED)) {
            names.addAll(MachineNames.mentionedIn(
                    uses.values(uses.of(ColumnRole.ALLOWED)).values()));
        }
        // A wide table may carry such a column as text, and a workbook may have an unrelated sheet of machines.
        boolean mayBeWide = (JobColumns.hasUsualNames(header)
                        && uses.open(Topic.TIME, ColumnSurvey::hasNumbers).size() != 1)
                || possibleTimes().stream()
                        .anyMatch(column -> MachineEvidence.isNamedLikeMachine(uses.heading(column)));
        return !names.isEmpty() && !mayBeWide && names.stream().map(Texts::fold).noneMatch(headers::contains);
    }

    /** Returns the open columns of numbers whose headers say nothing else. */
    List<Integer> possibleTimes() {
        return uses.all(ColumnUses.Use.OPEN).stream()
                .filter(column -> uses.values(column).hasOnlyNumbers()
                        && !uses.heading(column).text().isEmpty())
                .filter(column -> MachineEvidence.objection(uses.heading(column)) == null
                        && !uses.heading(column).isLabel())
                .toList();
    }

    /** To plan without due dates, when the file has them under a header that we do not know, would mislead. */
    private void questionMissedDueDates() {
        Optional<Integer> column = uses.all(ColumnUses.Use.OPEN).stream()
                .filter(each ->
                        !uses.values(each).isEmpty() && !uses.heading(each).is(Topic.RELEASE))
                .filter(each -> mentionsDue(each)
                        || (uses.values(each).dates > 0 && !uses.heading(each).isUnmodelled()))
                .max(Comparator.comparing(this::mentionsDue).thenComparing(each -> DateColumns.latest(uses, each)));
        column.ifPresent(due -> uses.suggest(
                ColumnRole.DUE,
                due,
                "there is no due column; if " + header.describe(due)
                        + " is one, say so with --due-column, or else plan without due dates with --text "
                        + header.argument(due)));
    }

    private boolean mentionsDue(int column) {
        return uses.heading(column).rank(Topic.DUE) == 0 || uses.heading(column).says(Words.MENTIONS_DUE);
    }
}
