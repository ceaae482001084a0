package org.lmaxsolver.io.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.cells.Table;
import org.lmaxsolver.io.cells.Tables;
import org.lmaxsolver.io.columns.Header;
import org.lmaxsolver.io.columns.JobColumns;
import org.lmaxsolver.io.columns.KnownShop;
import org.lmaxsolver.io.columns.MachineNames;
import org.lmaxsolver.io.columns.Preamble;
import org.lmaxsolver.io.columns.ShopSheets;
import org.lmaxsolver.io.columns.Topic;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.GivenOptions;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.parsed.Declarations;
import org.lmaxsolver.io.parsed.NameIndex;
import org.lmaxsolver.io.parsed.ParsedInstance;
import org.lmaxsolver.io.parsed.ParsedShop;

/**
 * The changeovers and the machine table that go with a file of jobs. Those that an option names must fit the jobs. A
 * workbook's own sheets could be about anything, so they are used only if the jobs refer to them.
 */
public final class ShopTables {
    private final Source source;
    private final Declarations declarations;
    private final GivenOptions.ShopOptions options;
    private ParsedShop shop;
    private @Nullable MachineTable machines;

    /** The shop as it is without the workbook's sheet of changeovers, if that has been read. */
    private @Nullable ParsedShop withoutSheet;

    private String setupSheet = "";
    private @Nullable InvalidFileException sheetFault;

    /** Reads a table from among a file's candidates, or returns null. */
    private interface TableParser<T> {
        @Nullable
        T parse(List<Table> tables, Source source) throws IOException;
    }

    private ShopTables(Source source, Declarations declarations, ParsedShop shop) {
        this.source = source;
        this.declarations = declarations;
        this.options = source.options().shop();
        this.shop = shop;
    }

    /** Adds to an instance that is complete in itself the tables that the options name. */
    public static ParsedInstance addNamedFiles(ParsedInstance parsed, Source source) throws IOException {
        var tables = new ShopTables(source, parsed.declarations(), parsed.shop());
        if (tables.options.setups() != null) {
            parsed.shop().tables().clear();
        }
        tables.readNamedFiles();
        if (tables.machines != null) {
            tables.machines.compareWith(parsed.machines(), true, source);
            tables.describeMachines(
                    parsed, parsed.times().groupCount() > 0 && parsed.times().isWork(0), true);
        }
        if (tables.options.setups() != null) {
            tables.finish(parsed);
        }
        return parsed;
    }

    static ShopTables beside(Header header, Tables workbook, Source source) throws IOException {
        Preamble preamble = header.preamble();
        var tables = new ShopTables(source, preamble.declarations(), new ParsedShop());
        ShopSettings.readSetups(preamble, tables.shop, tables.options.setups() == null);
        tables.readNamedFiles();
        Table setups = sheet(workbook, ShopSheets.SETUPS, header);
        if (setups != null && hasRows(setups) && tables.shop.tables().isEmpty()) {
            tables.readSetupSheet(setups, preamble);
        }
        Table machines = sheet(workbook, ShopSheets.MACHINES, header);
        if (machines != null && tables.machines == null) {
            tables.machines =
                    MachineTableReader.read(List.of(machines), false, tables.ignored(), tables.declarations, source);
        }
        if (tables.machines == null && tables.options.countColumn() != null) {
            throw source.fault("--count-column names a column of the machine table, and there is none");
        }
        return tables;
    }

    private List<String> ignored() {
        return source.options().columns().ignored();
    }

    private static @Nullable Table sheet(Tables workbook, List<String> names, @Nullable Header jobs) {
        return names.stream()
                .flatMap(name -> Stream.ofNullable(workbook.sheet(name)))
                .filter(sheet -> jobs == null
                        || !Objects.equals(sheet.sheet(), jobs.table().sheet()))
                .findFirst()
                .orElse(null);
    }

    /** A sheet of the template may have nothing but its header. */
    private static boolean hasRows(Table sheet) throws IOException {
        try (Table.RowCursor rows = sheet.open()) {
            rows.next();
            return rows.next() != null;
        } catch (InvalidFileException damaged) {
            return true;
        }
    }

    private void readNamedFiles() throws IOException {
        if (options.setups() != null) {
            readFile(
                    options.setups(),
                    ShopSheets.SETUPS,
                    "there are no changeovers; write a matrix with the same families down and across, or the columns from, to and time",
                    (tables, file) -> SetupTableReader.read(tables, shop, declarations, file) ? shop : null);
        }
        if (options.machineTable() != null) {
            machines = readFile(
                    options.machineTable(),
                    ShopSheets.MACHINES,
                    "there is no column of machines; head one 'name'",
                    (tables, file) -> MachineTableReader.read(tables, true, ignored(), declarations, file));
        }
    }

    private <T> T readFile(Path path, List<String> sheets, String ifNone, TableParser<T> parser) throws IOException {
        return Source.read(path, source.options().forCompanion(), file -> {
            try (Tables tables = Tables.open(file)) {
                Table sheet = sheet(tables, sheets, null);
                T read = parser.parse(sheet == null ? tables.candidates() : List.of(sheet), file);
                if (read == null) {
                    throw file.fault(ifNone);
                }
                source.adopt(file);
                return read;
            }
        });
    }

    private void readSetupSheet(Table sheet, Preamble preamble) throws IOException {
        withoutSheet = shop;
        setupSheet = "sheet " + Texts.quote(String.valueOf(sheet.sheet()));
        shop = new ParsedShop();
        ShopSettings.readSetups(preamble, shop, false);
        try {
            SetupTableReader.read(List.of(sheet), shop, declarations, source);
        } catch (InvalidFileException e) {
            sheetFault = e;
        }
    }

    KnownShop known() {
        NameIndex listed = new NameIndex();
        declarations.machines().forEach(machine -> listed.add(machine.name()));
        boolean needsFamilies = !Objects.requireNonNullElse(withoutSheet, shop)
                .families()
                .names()
                .isEmpty();
        return machines == null
                ? new KnownShop(listed, new NameIndex(), false, shop.families(), needsFamilies, List.of())
                : new KnownShop(
                        listed,
                        machines.names(),
                        machines.hasSpeeds(),
                        shop.families(),
                        needsFamilies,
                        machines.unread.ignored);
    }

    /** Returns the shop that the jobs are to be added to, now that it is known whether they have families. */
    ParsedShop shopFor(Header header, JobColumns columns) throws IOException {
        if (withoutSheet == null && shop.tables().isEmpty()) {
            return shop;
        }
        boolean hasFamilies = columns.of(ColumnRole.FAMILY) >= 0;
        if (sheetFault != null && (hasFamilies || !header.about(Topic.FAMILY).isEmpty())) {
            throw sheetFault;
        }
        boolean isUsed = !shop.tables().isEmpty() && (hasFamilies || namesJobs(header, columns));
        if (withoutSheet != null && !isUsed) {
            source.leaveOut(setupSheet + " is not used, since "
                    + (shop.tables().isEmpty()
                            ? "it has neither a matrix of changeovers nor the columns from, to and time"
                            : "no column of the jobs has its families; --family-column names one"));
            return withoutSheet;
        }
        if (sheetFault != null) {
            throw sheetFault;
        }
        if (!isUsed && columns.survey.rows() > 0 && options.setups() != null) {
            throw header.fault("no column has the families of the changeovers, "
                    + Texts.list(shop.families().names()) + "; head one 'family' or name it with --family-column");
        }
        return shop;
    }

    private boolean namesJobs(Header header, JobColumns columns) throws IOException {
        boolean[] found = {false};
        header.forEachRow(row -> found[0] |= shop.families().find(row.text(columns.of(ColumnRole.JOB))) >= 0);
        return found[0];
    }

    /** Applies the machine table. Returns whether it lists all machines, so that any other is a slip. */
    boolean addMachines(ParsedInstance parsed, JobColumns columns) throws InvalidFileException {
        MachineTable table = machines;
        if (table == null) {
            return false;
        }
        boolean isNamed = options.machineTable() != null;
        boolean areFixed = !parsed.machines().names().isEmpty();
        boolean hasSetups = !parsed.shop().families().names().isEmpty() || columns.of(ColumnRole.SETUP) >= 0;
        boolean hasRules = table.hasHours() || table.hasCounts() || (hasSetups && table.hasFamilies());
        if (!isNamed && !isReferredTo(table, parsed, columns, hasRules)) {
            if (hasRules || table.hasSpeeds() || table.unread.couldMatter()) {
                source.leaveOut(table.name() + " is not used for the jobs' machines");
            }
            return false;
        }
        if (areFixed) {
            table.compareWith(parsed.machines(), isNamed || hasRules, source);
        } else {
            table.addMachines(parsed.machines());
        }
        boolean hasOneTime = columns.layout == JobColumns.TableLayout.ONE_TIME;
        describeMachines(parsed, hasOneTime && (isNamed || !areFixed), hasSetups);
        return isNamed || hasRules;
    }

    private static boolean isReferredTo(
            MachineTable table, ParsedInstance parsed, JobColumns columns, boolean hasRules) {
        NameIndex names = table.names();
        if (!parsed.machines().names().isEmpty()) {
            return parsed.machines().names().stream().anyMatch(name -> names.find(name) >= 0);
        }
        int column = columns.of(ColumnRole.MACHINE);
        return column < 0
                || columns.survey.column(column).values().stream()
                        .anyMatch(cell -> table.lists(cell)
                                ? hasRules
                                : names.find(cell) >= 0
                                        || MachineNames.mentionedIn(List.of(cell)).stream()
                                                .anyMatch(name -> names.find(name) >= 0));
    }

    private void describeMachines(ParsedInstance parsed, boolean withSpeeds, boolean withFamilies)
            throws InvalidFileException {
        MachineTable table = Objects.requireNonNull(machines);
        if (table.hasSpeeds() && !withSpeeds) {
            if (options.machineTable() != null) {
                throw new InvalidFileException(table.name() + ": speeds are for one time a job, and " + source.name()
                        + " has a time for each machine; remove them, or read a machine column with --allowed-column");
            }
            source.leaveOut("the speeds of " + table.name() + " are not used");
        }
        table.describe(parsed, withSpeeds, withFamilies, source);
    }

    /** Completes the setups once the jobs and machines are known. Changeovers may be from job to job. */
    void finish(ParsedInstance parsed) {
        ParsedShop read = parsed.shop();
        // In a table that we wrote, a job without a family has none.
        boolean byJob = !read.tables().isEmpty() && (options.setups() != null || withoutSheet != null);
        if (byJob && IntStream.range(0, parsed.jobCount()).allMatch(job -> read.familyOf(job) < 0)) {
            IntStream.range(0, parsed.jobCount())
                    .filter(job -> read.families().find(parsed.jobNames().get(job)) >= 0)
                    .forEach(job -> read.setFamily(job, parsed.jobNames().get(job)));
        }
        if (!read.tables().isEmpty()
                && read.tables().stream().noneMatch(table -> table.machines().isEmpty())) {
            Set<String> without = new LinkedHashSet<>(parsed.machines().names());
            read.tables().stream()
                    .flatMap(table -> table.machines().stream())
                    .flatMapToInt(name -> Arrays.stream(parsed.machines().resolve(name)))
                    .forEach(machine -> without.remove(parsed.machines().names().get(machine)));
            if (!without.isEmpty()) {
                source.guess("no changeovers are given for " + Texts.list(without) + ", so they take no time there");
            }
        }
    }
}
