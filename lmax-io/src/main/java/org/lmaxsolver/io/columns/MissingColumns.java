package org.lmaxsolver.io.columns;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Remedy;
import org.lmaxsolver.io.common.Words;

/** Asks for the times or the machines where no header names them, and suggests the column whose contents fit best. */
final class MissingColumns {
    private MissingColumns() {}

    /** Where the machines are named elsewhere, one of the columns of numbers should be the times. */
    static void askForTimes(ColumnUses uses, MainColumns main) {
        if (!JobColumns.isWide(uses) || !uses.all(ColumnUses.Use.MACHINE).isEmpty()) {
            return;
        }
        List<Integer> numbers = main.possibleTimes();
        if (numbers.isEmpty() && uses.header.about(Topic.QUANTITY).isEmpty()) {
            // With nothing else to choose from, a "length" is one of time.
            numbers = uses.open(Topic.MEASURE, ColumnSurvey::hasOnlyNumbers).stream()
                    .filter(column -> uses.heading(column).says(Words.LENGTH))
                    .toList();
        } else if (!main.machinesStandElsewhere() && !looksLikeOneTime(uses, numbers)) {
            return;
        }
        boolean isPlainlyWide = numbers.stream()
                        .map(uses::heading)
                        .filter(MachineEvidence::isNamedLikeMachine)
                        .count()
                > 1;
        int machine = uses.of(ColumnRole.MACHINE);
        Header header = uses.header;
        if (machine >= 0 && (isPlainlyWide || numbers.isEmpty())) {
            uses.withdraw(ColumnRole.MACHINE);
            uses.ask(
                    machine,
                    isPlainlyWide ? ColumnRole.PIN.option() : "--ignore",
                    "there is a " + header.describe(machine)
                            + " but no time column; name one with --time-column, or use --pin-column "
                            + header.argument(machine) + " or --ignore " + header.argument(machine));
        } else if (numbers.size() == 1
                && uses.lacks(ColumnRole.QUANTITY)
                && !MachineEvidence.hasTimeUnit(uses, numbers.get(0))
                && uses.all(ColumnUses.Use.OPEN).stream()
                        .anyMatch(column -> uses.heading(column).wording().rate() != null)) {
            uses.suggest(
                    ColumnRole.QUANTITY,
                    numbers.get(0),
                    "a rate needs a quantity; if " + header.describe(numbers.get(0))
                            + " is one, say so with --quantity-column");
        } else if (!isPlainlyWide && !numbers.isEmpty()) {
            int time = Collections.min(
                    numbers,
                    Comparator.comparing((Integer column) -> !MachineEvidence.hasTimeUnit(uses, column))
                            .thenComparing(column -> uses.survey.cells(column).contains("0")
                                    || uses.values(column).magnitudes.isRowNumber())
                            .thenComparingDouble(
                                    column -> uses.values(column).magnitudes.typical()));
            uses.suggest(
                    ColumnRole.TIME,
                    time,
                    "there is no time column; if " + header.describe(time) + " is one, say so with --time-column"
                            + (uses.source.options().machines().speeds().isEmpty()
                                    ? ""
                                    : ", since --machines is for one time a job"));
        }
    }

    /** A table could be read as wide. If it is refused anyway, one time a job may be the better guess. */
    private static boolean looksLikeOneTime(ColumnUses uses, List<Integer> numbers) {
        return uses.source.isTrial()
                && numbers.stream()
                        .map(uses::heading)
                        .noneMatch(heading -> MachineEvidence.isNamedLikeMachine(heading)
                                || !heading.stem().isEmpty()
                                || uses.shop.isMachineOrGroup(heading.name()))
                && (numbers.size() == 1
                        || numbers.stream()
                                        .filter(column -> MachineEvidence.hasTimeUnit(uses, column))
                                        .count()
                                == 1
                        || uses.all(ColumnUses.Use.OPEN).stream()
                                .anyMatch(column -> uses.values(column).texts > 0 && couldNameMachines(uses, column)));
    }

    /** For a table with one time a job. */
    static void askForMachines(ColumnUses uses) {
        if (uses.shop.hasMachines()
                || !uses.lacks(ColumnRole.ALLOWED)
                || !uses.lacks(ColumnRole.MACHINE)
                || uses.survey.rows() == 0) {
            return;
        }
        String question =
                "the file gives one time a job; say how many machines there are, as in --machines 3, or give their"
                        + " speeds with --machines Old=1,New=1.5";
        Optional<Integer> found = uses.all(ColumnUses.Use.TEXT).stream()
                .filter(column -> couldNameMachines(uses, column))
                .findFirst();
        if (found.isEmpty()) {
            uses.ask(new Remedy("--machines", "1"), uses.header.place() + ": " + question);
            return;
        }
        int column = found.get();
        boolean hasLists = uses.survey.cells(column).stream().anyMatch(MachineNames::isList);
        ColumnRole role =
                hasLists || uses.values(column).filled() < uses.survey.rows() ? ColumnRole.ALLOWED : ColumnRole.MACHINE;
        uses.suggest(
                role,
                column,
                question + "; if " + uses.header.describe(column) + " names them, say so with " + role.option());
    }

    /** Machines have machines' names, or are numbered as in "Kiln 2", or are listed over and over. */
    private static boolean couldNameMachines(ColumnUses uses, int column) {
        Heading heading = uses.heading(column);
        List<String> cells = uses.survey.cells(column);
        Set<String> names = MachineNames.mentionedIn(cells);
        if (uses.header.isClaimed(column)
                || names.isEmpty()
                || heading.hasMeaning()
                || heading.says(Words.TOOL)
                || heading.says(Words.EXCLUSION)) {
            return false;
        }
        long mentions = cells.stream()
                .mapToLong(cell -> MachineNames.split(cell).size())
                .sum();
        return (heading.key().length() > 1 && MachineEvidence.isNamedLikeMachine(heading))
                || (mentions > cells.size() && 2L * names.size() <= mentions)
                || (names.size() < mentions
                        && names.stream()
                                .allMatch(name -> name.matches("\\p{L}[\\p{L} ]*[ -]?0?\\d")
                                        || (name.matches("\\D{3,}.*")
                                                && MachineEvidence.isNamedLikeMachine(Heading.of(name)))));
    }
}
