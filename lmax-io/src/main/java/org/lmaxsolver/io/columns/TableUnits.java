package org.lmaxsolver.io.columns;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.parsed.Declarations;
import org.lmaxsolver.io.values.Units;

/** Settles the unit of the bare numbers in a table of jobs. */
final class TableUnits {
    private static final List<ColumnRole> OF_VALUES =
            List.of(ColumnRole.DUE, ColumnRole.TIME, ColumnRole.RELEASE, ColumnRole.SETUP);

    private final ColumnUses uses;
    private final Header header;
    private final Declarations declared;
    private final List<Integer> times;
    private final List<Integer> columns;

    TableUnits(ColumnUses uses, List<Integer> times) {
        this.uses = uses;
        this.times = times;
        header = uses.header;
        declared = header.preamble().declarations();
        columns = Stream.concat(times.stream(), OF_VALUES.stream().map(uses::of))
                .filter(column -> column >= 0 && !uses.values(column).isEmpty())
                .distinct()
                .toList();
    }

    /** Beside hours, any guess at the length of a working day would move every due date. */
    void questionWorkingDays() {
        if (declared.unit() != null || columns.stream().allMatch(this::isBare)) {
            return;
        }
        for (int column : columns) {
            if (isBare(column) && header.heading(column).wording().isInWorkingDays()) {
                uses.refuse(
                        column,
                        "counts working days; write dates instead, or without --shifts, say how long such a day is,"
                                + " as in --unit 8h");
            }
        }
    }

    /** Takes the units that the table mentions in passing, unless it reads as one of bare numbers throughout. */
    void settle() throws InvalidFileException {
        List<Duration> mentioned = columns.stream()
                .flatMap(column ->
                        Stream.ofNullable(header.heading(column).wording().unit()))
                .distinct()
                .toList();
        boolean allBare = declared.unit() == null
                && declared.start() == null
                && columns.stream().allMatch(this::isBare);
        UnitColumn unitColumn = UnitColumn.find(header, uses.survey, times);
        if (unitColumn != null
                && (!allBare || !mentioned.isEmpty() || unitColumn.units().size() > 1)) {
            unitColumn.apply(header, times, uses.source);
            allBare = false;
        }
        boolean someSilent = columns.stream()
                .anyMatch(column -> header.heading(column).wording().unit() == null);
        if (allBare && someSilent && mentioned.size() == 1 && JobColumns.hasUsualNames(header)) {
            uses.source.guess(
                    "all numbers are taken to be in one unit, though only some headers say "
                            + Units.name(mentioned.get(0)) + "; --unit says what the others mean",
                    "--unit",
                    Units.name(mentioned.get(0)));
        } else {
            columns.forEach(header::trustUnit);
        }
    }

    private boolean isBare(int column) {
        return header.heading(column).unit() == null
                && header.heading(column).wording().rate() == null
                && uses.values(column).lengths + uses.values(column).dates == 0;
    }
}
