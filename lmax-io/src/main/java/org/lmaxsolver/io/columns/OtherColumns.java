package org.lmaxsolver.io.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Remedy;
import org.lmaxsolver.io.common.Texts;

/** Settles the columns that have no role: each becomes a machine or text, is left out, or is asked about. */
final class OtherColumns {
    private final ColumnUses uses;
    private final Header header;
    private final boolean othersAreNamed;

    OtherColumns(ColumnUses uses) {
        this.uses = uses;
        header = uses.header;
        othersAreNamed = !uses.named.machines().isEmpty();
    }

    void settle() {
        questionTicks();
        boolean isWide = JobColumns.isWide(uses) && !uses.has(ColumnRole.MACHINE) && uses.lacks(ColumnRole.TIME);
        boolean hasRates = !othersAreNamed
                && uses.all(ColumnUses.Use.MACHINE).stream()
                        .anyMatch(column -> uses.heading(column).wording().rate() != null);
        var pieceTimes = new PieceTimes(uses);
        var unmodelled = new UnmodelledColumns(uses, pieceTimes);
        Set<String> machineStems = machineStems();
        List<Integer> machines = new ArrayList<>();
        for (int column : uses.all(ColumnUses.Use.OPEN)) {
            Heading heading = uses.heading(column);
            if (heading.text().isEmpty()) {
                settleUnheaded(column);
            } else if (isUnusedOption(column)) {
                uses.set(column, ColumnUses.Use.LEFT_OUT);
            } else if (isWide && !othersAreNamed && isListedMachine(column)) {
                settleInWide(column, true, machines);
            } else if (!(uses.values(column).hasOnlyNumbers() && uses.postpone(column)) && !unmodelled.settle(column)) {
                if (heading.isUnmodelled() || heading.isLabel()) {
                    uses.set(column, ColumnUses.Use.TEXT);
                } else if (isWide && !othersAreNamed && !hasRates) {
                    settleInWide(column, machineStems.contains(heading.stem()) || heading.unit() != null, machines);
                } else {
                    settleBesideTimes(column, pieceTimes);
                }
            }
        }
        new MachineEvidence(uses, machines).judge();

        pieceTimes.doubtMissingQuantity();
    }

    /** A column of the template that was left empty. */
    private boolean isUnusedOption(int column) {
        return !uses.mayRefuse()
                && !JobColumns.isWide(uses)
                && uses.survey.cells(column).isEmpty()
                && Stream.of(Topic.RELEASE, Topic.ALLOWED, Topic.FAMILY, Topic.SETUP)
                        .anyMatch(uses.heading(column)::is);
    }

    /** Beside one time a job, columns that are named after machines may tick the jobs that each can run. */
    private void questionTicks() {
        List<Integer> ticked = uses.all(ColumnUses.Use.OPEN).stream()
                .filter(column -> !JobColumns.isWide(uses) && uses.mayRefuse())
                .filter(column -> isListedMachine(column) || MachineEvidence.isNamedLikeMachine(uses.heading(column)))
                .filter(column -> !uses.survey.cells(column).isEmpty()
                        && Contents.of(uses.survey.cells(column)) == Contents.YES_OR_NO)
                .toList();
        boolean marksDiffer = uses.survey.sample().stream()
                        .flatMap(row -> ticked.stream().map(row::get))
                        .map(Texts::fold)
                        .distinct()
                        .count()
                > 1;
        boolean namedElsewhere =
                uses.shop.hasMachines() || !uses.lacks(ColumnRole.MACHINE) || !uses.lacks(ColumnRole.ALLOWED);
        ticked.stream()
                .filter(column -> marksDiffer && (isListedMachine(column) || (ticked.size() > 1 && !namedElsewhere)))
                .forEach(column -> uses.refuse(
                        column,
                        "seems to tick the jobs that a machine can run, and is not read; list each job's machines in one"
                                + " column headed 'allowed machines', or to plan without it, add --text "
                                + header.argument(column)));
    }

    private boolean isListedMachine(int column) {
        return uses.shop.isMachineOrGroup(uses.heading(column).name())
                && !uses.heading(column).isUnmodelled()
                && !uses.heading(column).isLabel();
    }

    /** Returns the stems of numbered machines: if M2 has times, then M1 is a machine too, whatever it holds. */
    private Set<String> machineStems() {
        Set<String> stems = IntStream.range(0, header.width())
                .filter(column -> uses.values(column).amounts > 0)
                .mapToObj(column -> uses.heading(column).stem())
                .filter(stem -> !stem.isEmpty())
                .collect(Collectors.toCollection(HashSet::new));
        stems.addAll(List.of("m", "machine"));
        return stems;
    }

    private void settleUnheaded(int column) {
        if (uses.values(column).amounts > 0
                && !othersAreNamed
                && !uses.values(column).magnitudes.isRowNumber()) {
            uses.askToIgnore(column, "has numbers but no header; give it one, or");
        } else {
            leaveOut(column);
        }
    }

    private void settleInWide(int column, boolean namedLikeMachine, List<Integer> machines) {
        ColumnSurvey values = uses.values(column);
        Heading heading = uses.heading(column);
        String objection = isListedMachine(column) ? null : MachineEvidence.objection(heading);
        boolean isOnlyTime = heading.is(Topic.TIME)
                && !isListedMachine(column)
                && header.about(Topic.TIME).size() == 1;
        if (values.amounts > 0 && (objection != null || isOnlyTime)) {
            uses.askToIgnore(
                    column,
                    (objection == null ? "is a time, but on no one machine" : "is " + objection + ", by its header")
                            + "; name the machines with --machine-columns, or");
        } else if (values.isEmpty() && objection != null) {
            uses.set(column, ColumnUses.Use.TEXT);
        } else if (values.texts + values.dates == 0) {
            machines.add(column);
        } else if (values.amounts > 0 || namedLikeMachine || (values.dates == 0 && values.allTextIsSpoiledNumbers)) {
            refuseText(column);
        } else {
            uses.set(column, ColumnUses.Use.TEXT);
        }
    }

    private void refuseText(int column) {
        ColumnSurvey values = uses.values(column);
        // To suggest dropping a machine for one bad cell would be bad advice; reading its times names that cell.
        if (values.hasErrors || values.amounts > values.texts + values.dates) {
            uses.set(column, ColumnUses.Use.MACHINE);
            return;
        }
        uses.set(column, ColumnUses.Use.UNCLEAR);
        uses.ask(
                new Remedy("--text", header.nameForOption(column)),
                header.place(values.firstTextRow, column) + ": "
                        + Texts.quote(values.firstText)
                        + " is not a time; write 90, 1.5, 1:30 or 1h30m, or nothing where the"
                        + " job cannot run (if the column is no machine, add --text " + header.argument(column) + ")");
    }

    private void settleBesideTimes(int column, PieceTimes pieceTimes) {
        ColumnSurvey values = uses.values(column);
        int time = Math.max(uses.of(ColumnRole.TIME), uses.of(ColumnRole.RATE));
        if (values.amounts == 0 || values.texts > 0) {
            uses.set(column, ColumnUses.Use.TEXT);
        } else if (othersAreNamed || uses.sideNotes.mayBeNote(column)) {
            leaveOut(column);
        } else if (pieceTimes.areLikelyForOne()
                && uses.lacks(ColumnRole.QUANTITY)
                && header.about(Topic.QUANTITY).isEmpty()
                && !uses.heading(column).hasMeaning()) {
            uses.suggest(
                    ColumnRole.QUANTITY,
                    column,
                    "the times seem to be for one piece; if " + header.describe(column)
                            + " counts the pieces, say so with --quantity-column, or else leave it out with --ignore "
                            + header.argument(column));
        } else if (uses.lacks(ColumnRole.DUE) && MachineEvidence.objection(uses.heading(column)) == null) {
            uses.suggest(
                    ColumnRole.DUE,
                    column,
                    "there is no due column; if " + header.describe(column) + " is one, say so"
                            + " with --due-column, or else plan without due dates with --ignore "
                            + header.argument(column));
        } else {
            uses.askToIgnore(
                    column,
                    "has numbers, but the times are " + (time < 0 ? "elsewhere" : "in " + header.describe(time))
                            + "; name it with --setup-column, --release-column, --quantity-column or --weight-column, or");
        }
    }

    private void leaveOut(int column) {
        uses.set(column, ColumnUses.Use.LEFT_OUT);
        if (!uses.values(column).isEmpty()) {
            uses.source.leaveOut(header.describe(column) + " is left out", "--ignore", header.nameForOption(column));
        }
    }
}
