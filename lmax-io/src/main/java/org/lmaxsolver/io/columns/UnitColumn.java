package org.lmaxsolver.io.columns;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.Words;

/** A column that gives the unit of each row's times: "min", "h". */
public record UnitColumn(int column, List<Duration> units) {
    /** Returns the column, if there is one and some of the {@code times} are bare numbers. */
    public static @Nullable UnitColumn find(Header header, TableSurvey survey, List<Integer> times) {
        if (header.preamble().hasSettings() || times.stream().noneMatch(time -> isBare(header, survey, time))) {
            return null;
        }
        return IntStream.range(0, header.width())
                .filter(column -> header.heading(column).says(Words.UNIT_COLUMN))
                .filter(column -> holdsUnits(survey.column(column)))
                .mapToObj(column -> new UnitColumn(
                        column,
                        survey.column(column).values().stream()
                                .map(cell -> Objects.requireNonNull(Wording.unitIn(cell)))
                                .distinct()
                                .toList()))
                .findFirst()
                .orElse(null);
    }

    private static boolean isBare(Header header, TableSurvey survey, int column) {
        Heading heading = header.heading(column);
        return heading.unit() == null
                && heading.wording().unit() == null
                && heading.wording().rate() == null
                && survey.column(column).amounts > survey.column(column).lengths;
    }

    /** An "m" on its own is more likely metres. */
    static boolean holdsUnits(ColumnSurvey cells) {
        return cells.values().stream().allMatch(cell -> Wording.unitIn(cell) != null)
                && cells.values().stream().anyMatch(cell -> !cell.equalsIgnoreCase("m"));
    }

    /** Gives the bare {@code times} the column's unit, or refuses if it has several. */
    public void apply(Header header, List<Integer> times, Source source) throws InvalidFileException {
        if (units.size() > 1) {
            throw header.fault(header.describe(column) + " gives the rows different units, and is not read; write each"
                    + " time with its unit, as in 90m and 2h, or all in one unit");
        }
        for (int time : times) {
            header.trustUnit(time);
            header.assumeUnit(time, units.get(0));
        }
        source.note("the times are read in the unit of " + header.describe(column));
    }
}
