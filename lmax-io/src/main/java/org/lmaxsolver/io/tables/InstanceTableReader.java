package org.lmaxsolver.io.tables;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.cells.Tables;
import org.lmaxsolver.io.columns.Header;
import org.lmaxsolver.io.columns.HeaderSearch;
import org.lmaxsolver.io.columns.JobColumns;
import org.lmaxsolver.io.columns.JobColumns.TableLayout;
import org.lmaxsolver.io.columns.MachineNames;
import org.lmaxsolver.io.columns.ValueCells;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Remedy;
import org.lmaxsolver.io.parsed.Declarations;
import org.lmaxsolver.io.parsed.NameIndex;
import org.lmaxsolver.io.parsed.ParsedInstance;

/** Reads a table of jobs in any of the three layouts, with the tables of its shop. */
public final class InstanceTableReader {
    private final Source source;
    private final Header header;
    private final Declarations declarations;
    private final ShopTables shopTables;
    private final JobColumns columns;

    private InstanceTableReader(Source source, Tables tables, Consumer<List<String>> readings) throws IOException {
        this.source = source;
        header = HeaderSearch.ofJobs(tables, source);
        declarations = header.preamble().declarations();
        shopTables = ShopTables.beside(header, tables, source);
        columns = new JobColumns(header, source, shopTables.known(), readings);
    }

    /** Reads the file, and tells {@code readings} how each column is read as soon as that is known. */
    public static ParsedInstance read(Source source, Consumer<List<String>> readings) throws IOException {
        try (Tables tables = Tables.open(source)) {
            return new InstanceTableReader(source, tables, readings).read();
        }
    }

    private ParsedInstance read() throws IOException {
        checkLayout();
        int allowed = columns.of(ColumnRole.ALLOWED);
        if (allowed >= 0) {
            NameIndex listed = new NameIndex();
            MachineNames.mentionedIn(columns.survey.column(allowed).values()).forEach(listed::findOrAdd);
            declarations.nameCountedMachines(listed.names());
        }
        var parsed = new ParsedInstance(source, declarations, shopTables.shopFor(header, columns), header.rowPrefix());
        boolean machinesGiven = !source.options().machines().speeds().isEmpty();
        if (columns.layout != TableLayout.ONE_TIME
                && (machinesGiven || parsed.machines().hasSpeeds())) {
            int machine = columns.of(ColumnRole.MACHINE);
            throw header.fault("this file has a time for each machine; --machines and speeds are for one time a job"
                    + (machine < 0
                            ? ""
                            : " (if " + header.describe(machine)
                                    + " names groups, list their machines in a --machine-table)"));
        }
        var cells = new ValueCells(header, columns.survey, columns.valueColumns(), declarations.values(), source);
        var times = new TimeCells(header, columns, cells, parsed);
        if (times.lacksQuantity()) {
            throw header.fault("a rate needs a quantity; head a column 'quantity' or name it with --quantity-column");
        }
        columns.valueColumns()
                .forEach(column -> parsed.preferUnit(header.heading(column).unit()));
        ShopSettings.readHours(header.preamble(), parsed.hours());
        boolean areComplete = shopTables.addMachines(parsed, columns);
        parsed.reserveJobs(columns.layout == TableLayout.LONG ? 0 : columns.survey.rows());
        columns.texts.forEach(text -> parsed.addTextColumn(header.heading(text).text()));
        int listed = parsed.machines().names().size();
        new JobRows(source, header, columns, parsed, cells, times).read(areComplete);
        MachineLists.doubtNames(parsed.machines().names().stream().skip(listed).toList(), source);
        if (parsed.machines().names().isEmpty()) {
            throw new Remedy("--machines", "1")
                    .refusal(header.place() + ": nothing names the machines; count them with --machines");
        }
        shopTables.finish(parsed);
        if (times.firstZeroRow() > 0
                && !declarations.declaresMachines()
                && parsed.times().amounts().size() > parsed.jobCount()) {
            source.guess("a time of 0, as in row " + times.firstZeroRow() + ", means that the job takes no time on that"
                    + " machine; a blank cell means that it cannot run there");
        }
        doubtDaysOfWork(parsed);
        return parsed;
    }

    private void doubtDaysOfWork(ParsedInstance parsed) {
        boolean hasShifts = source.options().shop().shifts() != null
                || parsed.hours().byMachine().values().stream().anyMatch(hours -> hours.shifts() != null);
        if (hasShifts
                && columns.times.stream()
                        .flatMap(column ->
                                Stream.ofNullable(header.heading(column).unit()))
                        .anyMatch(unit -> unit.toDays() > 0)) {
            source.guess(
                    "a day in a job's time is 24 hours of work, not one day's shifts; if you mean those, give hours");
        }
    }

    private void checkLayout() throws InvalidFileException {
        if (columns.survey.rows() == 0 && !declarations.declaresMachines()) {
            throw header.fault("there are no jobs below the header");
        }
        if (columns.times.isEmpty()) {
            throw header.fault(
                    "there are no times; add a column for each machine or one headed 'time', or name one with --time-column");
        }
    }
}
