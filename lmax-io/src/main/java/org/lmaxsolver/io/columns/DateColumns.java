package org.lmaxsolver.io.columns;

import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.lmaxsolver.io.ReadOptions.DateStyle;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Words;
import org.lmaxsolver.io.values.DateText;

/** Tells what a column of dates under an unknown header could be, from where its dates lie. */
final class DateColumns {
    private DateColumns() {}

    /** Returns a column's last date. Of several columns, the due dates are likely the latest. */
    static LocalDateTime latest(ColumnUses uses, int column) {
        return uses.survey.cells(column).stream()
                .flatMap(cell -> read(uses, column, cell).stream())
                .max(LocalDateTime::compareTo)
                .orElse(LocalDateTime.MIN);
    }

    /** Tells whether some date would hold its job back, and nearly all come before the job's due date. */
    static boolean couldBeReleases(ColumnUses uses, int column) {
        ZonedDateTime start = uses.header.preamble().declarations().start();
        Heading heading = uses.heading(column);
        int due = uses.of(ColumnRole.DUE);
        if (start == null
                || due < 0
                || heading.isPlainLabel()
                || heading.is(Topic.DUE)
                || List.of(Words.PAST_DATE, Words.REMARK, Words.MENTIONS_DUE).stream()
                        .anyMatch(heading::says)) {
            return false;
        }
        List<List<String>> dated = uses.survey.sample().stream()
                .filter(row -> read(uses, column, row.get(column)).isPresent())
                .toList();
        long notBefore = dated.stream()
                .filter(row -> read(uses, due, row.get(due))
                        .filter(end -> !read(uses, column, row.get(column))
                                .orElseThrow()
                                .isBefore(end))
                        .isPresent())
                .count();
        return latest(uses, column).isAfter(start.toLocalDateTime()) && 2 * notBefore < dated.size();
    }

    private static Optional<LocalDateTime> read(ColumnUses uses, int column, String cell) {
        boolean monthFirst = uses.source.options().values().dates() == DateStyle.MONTH_FIRST
                || uses.values(column).ordersShown.contains(DateStyle.MONTH_FIRST);
        try {
            return Optional.ofNullable(DateText.of(cell))
                    .map(date -> date.resolve(monthFirst ? DateStyle.MONTH_FIRST : DateStyle.DAY_FIRST));
        } catch (IllegalArgumentException notOnTheCalendar) {
            return Optional.empty();
        }
    }
}
