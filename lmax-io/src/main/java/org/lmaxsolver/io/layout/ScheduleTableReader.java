package org.lmaxsolver.io.layout;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.draft.PlanDraft;
import org.lmaxsolver.io.source.Role;
import org.lmaxsolver.io.source.Source;
import org.lmaxsolver.io.table.Row;
import org.lmaxsolver.io.table.Tables;
import org.lmaxsolver.io.value.Amount;

/** Reads a plan from a table with the columns job and machine, and perhaps start and end. */
public final class ScheduleTableReader {
    private final Header header;
    private final Cells cells;
    private final PlanDraft plan;

    private ScheduleTableReader(Header header, Cells cells, PlanDraft plan) {
        this.header = header;
        this.cells = cells;
        this.plan = plan;
    }

    public static void read(Source source, PlanDraft plan) throws IOException {
        try (Tables tables = Tables.open(source)) {
            Header header = HeaderSearch.find(tables, source, Role.JOB, Role.MACHINE);
            int job = header.best(Role.JOB);
            int machine = header.best(Role.MACHINE);
            int start = plan.wantsTimes() ? header.best(Role.START) : -1;
            int end = plan.wantsTimes() ? header.best(Role.END) : -1;
            List<Integer> valueColumns = Stream.of(start, end, header.best(Role.DUE))
                    .filter(column -> column >= 0)
                    .toList();
            Survey survey = Survey.of(header, valueColumns::contains);
            var reader = new ScheduleTableReader(
                    header, new Cells(header, survey, valueColumns, plan.values(), source), plan);
            header.forEachRow(row -> plan.add(
                    header.rowPrefix() + row.number(),
                    row.text(job),
                    row.text(machine),
                    reader.ticks(row, start),
                    reader.ticks(row, end)));
        }
    }

    private @Nullable Long ticks(Row row, int column) throws InvalidFileException {
        try {
            Amount time = column < 0 ? null : cells.moment(row, column, false);
            return time == null ? null : plan.toTicks(time);
        } catch (IllegalArgumentException e) {
            throw header.badCell(row, column, String.valueOf(e.getMessage()));
        }
    }
}
