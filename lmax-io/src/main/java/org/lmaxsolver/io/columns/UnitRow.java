package org.lmaxsolver.io.columns;

import java.util.List;
import java.util.regex.Pattern;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.common.Words;

/** Tells a row of units under the header from a first job. */
final class UnitRow {
    private static final Pattern OTHER_UNITS = Pattern.compile("(?i)[(\\[]?([-–%€$]?|pcs|stk|kg|date|text)[)\\]]?");

    private UnitRow() {}

    static boolean isOne(CellRow row, int nameColumn) {
        String name = row.text(nameColumn).replace(":", "");
        if (!name.matches("[-–#]?|[(\\[].*") && !Words.UNIT_ROW.matches(name)) {
            return false;
        }
        List<String> cells = row.texts();
        return cells.stream().noneMatch(cell -> cell.chars().anyMatch(Character::isDigit))
                && (cells.stream()
                                .anyMatch(cell -> Wording.unitIn(cell) != null
                                        || Wording.of(cell).rate() != null)
                        || (name.isEmpty() && cells.stream().allMatch(OTHER_UNITS.asMatchPredicate())));
    }
}
