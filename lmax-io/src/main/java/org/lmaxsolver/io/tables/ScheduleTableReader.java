package org.lmaxsolver.io.tables;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.cells.Tables;
import org.lmaxsolver.io.columns.Header;
import org.lmaxsolver.io.columns.HeaderSearch;
import org.lmaxsolver.io.columns.TableSurvey;
import org.lmaxsolver.io.columns.ValueCells;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.model.ScheduleConversion;
import org.lmaxsolver.io.values.Amount;

/** Reads a plan from a table with the columns job and machine, and perhaps start and end. */
public final class ScheduleTableReader {
    private final Header header;
    private final ValueCells cells;
    private final ScheduleConversion plan;

    private ScheduleTableReader(Header header, ValueCells cells, ScheduleConversion plan) {
        this.header = header;
        this.cells = cells;
        this.plan = plan;
    }

    public static void read(Source source, ScheduleConversion plan) throws IOException {
        try (Tables tables = Tables.open(source)) {
            Header header = HeaderSearch.ofSchedule(tables, source);
            int job = header.best(ColumnRole.JOB);
            int machine = header.best(ColumnRole.MACHINE);
            int start = plan.wantsTimes() || plan.wantsOrder() ? header.best(ColumnRole.START) : -1;
            int end = plan.wantsTimes() || plan.wantsOrder() ? header.best(ColumnRole.END) : -1;
            List<Integer> valueColumns = Stream.of(
                            start,
                            end,
                            header.candidates(ColumnRole.DUE).stream()
                                    .findFirst()
                                    .orElse(-1))
                    .filter(column -> column >= 0)
                    .toList();
            TableSurvey survey = TableSurvey.of(header, valueColumns::contains);
            var reader = new ScheduleTableReader(
                    header, new ValueCells(header, survey, valueColumns, plan.values(), source), plan);
            header.forEachRow(row -> {
                plan.add(
                        header.rowPrefix() + row.number(),
                        row.text(job),
                        row.text(machine),
                        reader.ticks(row, start),
                        reader.ticks(row, end));
                if (plan.wantsOrder()) {
                    plan.setOrder(row.text(job), reader.momentOrNull(row, start >= 0 ? start : end));
                }
            });
        }
    }

    private @Nullable Long ticks(CellRow row, int column) throws InvalidFileException {
        try {
            Amount time = column < 0 || !plan.wantsTimes() ? null : cells.moment(row, column, false);
            return time == null ? null : plan.toTicks(time);
        } catch (IllegalArgumentException e) {
            throw header.badCell(row, column, e);
        }
    }

    /** A warm start is only a hint, so a time that cannot be read is no reason to refuse it. */
    private @Nullable Amount momentOrNull(CellRow row, int column) {
        try {
            return column < 0 ? null : cells.moment(row, column, false);
        } catch (IllegalArgumentException unreadable) {
            return null;
        }
    }
}
