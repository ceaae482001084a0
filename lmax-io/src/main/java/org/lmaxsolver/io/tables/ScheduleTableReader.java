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
            Header header = HeaderSearch.find(tables, source, ColumnRole.JOB, ColumnRole.MACHINE);
            int job = header.best(ColumnRole.JOB);
            int machine = header.best(ColumnRole.MACHINE);
            int start = plan.wantsTimes() ? header.best(ColumnRole.START) : -1;
            int end = plan.wantsTimes() ? header.best(ColumnRole.END) : -1;
            List<Integer> valueColumns = Stream.of(start, end, header.best(ColumnRole.DUE))
                    .filter(column -> column >= 0)
                    .toList();
            TableSurvey survey = TableSurvey.of(header, valueColumns::contains);
            var reader = new ScheduleTableReader(
                    header, new ValueCells(header, survey, valueColumns, plan.values(), source), plan);
            header.forEachRow(row -> plan.add(
                    header.rowPrefix() + row.number(),
                    row.text(job),
                    row.text(machine),
                    reader.ticks(row, start),
                    reader.ticks(row, end)));
        }
    }

    private @Nullable Long ticks(CellRow row, int column) throws InvalidFileException {
        try {
            Amount time = column < 0 ? null : cells.moment(row, column, false);
            return time == null ? null : plan.toTicks(time);
        } catch (IllegalArgumentException e) {
            throw header.badCell(row, column, String.valueOf(e.getMessage()));
        }
    }
}
