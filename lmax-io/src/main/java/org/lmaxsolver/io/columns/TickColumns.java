package org.lmaxsolver.io.columns;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Texts;

/** Questions the columns, beside one time a job, that are named after machines and tick the jobs that each can run. */
final class TickColumns {
    private static final Set<String> TICKS =
            Set.of("x", "y", "yes", "true", "1", "ok", "j", "ja", "oui", "si", "sí", "sim", "evet", "o", "✓", "✔");
    private static final Set<String> GAPS =
            Set.of("", "-", "n", "no", "false", "0", "nein", "non", "não", "hayır", "✗");

    private TickColumns() {}

    static void question(ColumnUses uses) throws IOException {
        if (JobColumns.isWide(uses) || uses.header.preamble().hasSettings()) {
            return;
        }
        List<Integer> named = uses.all(ColumnUses.Use.OPEN).stream()
                .filter(column ->
                        isKnownMachine(uses, column) || MachineEvidence.isNamedLikeMachine(uses.heading(column)))
                .filter(column -> uses.values(column).values().size() <= TICKS.size())
                .toList();
        if (named.isEmpty()) {
            return;
        }
        Set<Integer> filled = new HashSet<>();
        Set<Integer> others = new HashSet<>();
        Set<String> marks = new HashSet<>();
        uses.header.forEachRow(row -> {
            for (int column : named) {
                String cell = Texts.fold(row.text(column));
                if (!TICKS.contains(cell) && !GAPS.contains(cell)) {
                    others.add(column);
                } else {
                    marks.add(cell);
                    if (!cell.isEmpty()) {
                        filled.add(column);
                    }
                }
            }
        });
        List<Integer> ticked = named.stream()
                .filter(column -> filled.contains(column) && !others.contains(column))
                .toList();
        if (marks.size() > 1) {
            ticked.forEach(column -> settle(uses, column, ticked.size()));
        }
    }

    private static boolean isKnownMachine(ColumnUses uses, int column) {
        return uses.shop.isMachineOrGroup(uses.heading(column).name());
    }

    private static void settle(ColumnUses uses, int column, int count) {
        boolean namedElsewhere =
                uses.shop.hasMachines() || !uses.lacks(ColumnRole.MACHINE) || !uses.lacks(ColumnRole.ALLOWED);
        if (isKnownMachine(uses, column) || (count > 1 && !namedElsewhere)) {
            uses.refuse(
                    column,
                    "seems to tick the jobs that a machine can run, and is not read; list each job's machines in one"
                            + " column headed 'allowed machines', or to plan without it, add --text "
                            + uses.header.argument(column));
        } else if (count > 1 && uses.values(column).amounts == 0) {
            uses.carryWithNote(column, " and keeps no job from a machine; a column of allowed machines does");
        }
    }
}
