package org.lmaxsolver.io.tables;

import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.cells.Table;
import org.lmaxsolver.io.cells.TextGuard;
import org.lmaxsolver.io.columns.Header;
import org.lmaxsolver.io.columns.HeaderSearch;
import org.lmaxsolver.io.columns.Heading;
import org.lmaxsolver.io.columns.MachineNames;
import org.lmaxsolver.io.columns.TableSurvey;
import org.lmaxsolver.io.columns.Topic;
import org.lmaxsolver.io.columns.UnitColumn;
import org.lmaxsolver.io.columns.ValueCells;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.common.Words;
import org.lmaxsolver.io.parsed.Declarations;
import org.lmaxsolver.io.parsed.ParsedSetupTable;
import org.lmaxsolver.io.parsed.ParsedShop;
import org.lmaxsolver.io.values.Amount;

/** Reads changeovers: a matrix with "from" down and "to" across, or rows of from, to, time and perhaps machine. */
final class SetupTableReader {
    private static final Set<String> FIRST = Set.of("", "start", "initial", "(start)");
    /** A cross or a word, but not a sign for "nothing", such as a dash. */
    private static final Pattern FORBIDDEN = Pattern.compile("(?i)(?!(-+|[–—]|n/?a|n\\.a\\.)$)\\D+");

    private static final int MANY_FAMILIES = 30;

    private final Header header;
    private final ParsedShop shop;
    private final Declarations declarations;
    private final Source source;
    private final Map<String, ParsedSetupTable> tableOfMachines = new LinkedHashMap<>();

    /** The column being read, so that any value's fault can name it. */
    private int column;

    private SetupTableReader(Header header, ParsedShop shop, Declarations declarations, Source source) {
        this.header = header;
        this.shop = shop;
        this.declarations = declarations;
        this.source = source;
    }

    /** Adds the changeovers in the first of these tables that has some to the shop. Returns false if none has. */
    static boolean read(List<Table> tables, ParsedShop shop, Declarations declarations, Source source)
            throws IOException {
        SetupMatrixSearch.SetupMatrix matrix = SetupMatrixSearch.find(tables, source);
        Header list;
        try {
            boolean isPlainlyMatrix =
                    matrix != null && matrix.header().width() > MANY_FAMILIES && !isList(matrix.header());
            list = isPlainlyMatrix
                    ? null
                    : HeaderSearch.among(
                            tables, source, header -> isList(header) ? HeaderSearch.SURE : HeaderSearch.NONE);
        } catch (InvalidFileException e) {
            if (matrix == null) {
                throw e;
            }
            list = null;
        }
        if (list != null) {
            new SetupTableReader(list, shop, declarations, source).readList();
        } else if (matrix != null) {
            new SetupTableReader(matrix.header(), shop, declarations, source).readMatrix(matrix);
        }
        return list != null || matrix != null;
    }

    /** Tells whether a header could make a matrix look like a list. */
    static boolean isListHeader(Heading heading) {
        return heading.says(Words.TO);
    }

    private static boolean isList(Header header) {
        return find(header, Words.FROM) >= 0
                && find(header, Words.TO) >= 0
                && header.texts().size() > 2;
    }

    private static int find(Header header, Words kind) {
        return IntStream.range(0, header.width())
                .filter(each -> header.heading(each).says(kind))
                .findFirst()
                .orElse(-1);
    }

    private void readList() throws IOException {
        int from = find(header, Words.FROM);
        int to = find(header, Words.TO);
        int machine = header.best(ColumnRole.MACHINE);
        int time = header.about(Topic.SETUP).isEmpty()
                ? header.best(ColumnRole.TIME)
                : header.about(Topic.SETUP).get(0);
        TableSurvey survey = TableSurvey.ofNames(header);
        // Without a time column, each further column of numbers is a machine's.
        List<Integer> times = time >= 0
                ? List.of(time)
                : IntStream.range(0, header.width())
                        .filter(each -> each != from
                                && each != to
                                && each != machine
                                && survey.column(each).hasNumbers())
                        .boxed()
                        .toList();
        if (times.isEmpty() || (time < 0 && machine >= 0)) {
            throw header.fault("there is no time column among " + Texts.list(header.texts()) + "; head one 'time'");
        }
        UnitColumn units = UnitColumn.find(header, survey, times);
        if (units != null) {
            units.apply(header, times, source);
        }
        times.forEach(header::trustUnit);
        for (int other = 0; other < header.width(); other++) {
            if (other != from && other != to && other != machine && !times.contains(other)) {
                doubtNumbers(other, survey);
            }
        }
        ValueCells cells = new ValueCells(header, survey, times, declarations.values(), source);
        Set<String> targets =
                survey.column(to).values().stream().map(Texts::fold).collect(Collectors.toSet());
        forEachRow(row -> {
            if (row.isBlank(to) && TextGuard.isTotal(row.text(from))) {
                return;
            }
            if (row.isBlank(to)) {
                throw header.fault(row.number(), to, "the changeover leads to no family; every row needs one");
            }
            for (int each : times) {
                ParsedSetupTable table =
                        tableFor(time < 0 ? header.heading(each).name() : machine < 0 ? "" : row.text(machine), row);
                column = from;
                int left = isFirst(row.text(from), targets)
                        ? ParsedSetupTable.INITIAL
                        : table.include(shop.families().findOrAdd(row.text(from)));
                column = to;
                int next = table.include(shop.families().findOrAdd(row.text(to)));
                column = each;
                put(table, left, next, cells, header.heading(each).unit(), row);
            }
        });
        finish();
    }

    /** A second time, such as for cleaning, would be missing from every changeover. */
    private void doubtNumbers(int other, TableSurvey survey) throws InvalidFileException {
        Heading heading = header.heading(other);
        if (survey.cells(other).isEmpty() || heading.says(Words.REMARK) || heading.says(Words.UNIT_COLUMN)) {
            return;
        }
        if (survey.column(other).hasNumbers()
                && (heading.unit() != null
                        || heading.wording().unit() != null
                        || heading.is(Topic.TIME)
                        || heading.is(Topic.SETUP))) {
            throw header.fault(header.describe(other) + " is a second time, and only one is read; add them up in one"
                    + " column, or remove it");
        }
        source.leaveOut("of the changeovers, " + header.describe(other) + " is left out");
    }

    private void readMatrix(SetupMatrixSearch.SetupMatrix matrix) throws IOException {
        Heading corner = header.heading(matrix.from());
        if (!corner.words().isEmpty() && Words.TO.matches(corner.words().get(0))) {
            if (corner.text().contains("\\") && corner.text().chars().noneMatch(mark -> "→↓>".indexOf(mark) >= 0)) {
                throw header.fault("the corner " + Texts.quote(corner.text())
                        + " says that 'to' runs down; transpose the matrix, so that 'from' does");
            }
            source.guess("the changeovers are read with 'from' down and 'to' across, though their corner says "
                    + Texts.quote(corner.text()) + "; transpose them if that is wrong");
        }
        TableSurvey survey = TableSurvey.ofNames(header);
        List<Integer> targets = targetsOf(matrix, survey);
        Set<String> names = targets.stream()
                .map(each -> Texts.fold(header.heading(each).name()))
                .collect(Collectors.toSet());
        ValueCells cells = new ValueCells(header, survey, targets, declarations.values(), source);
        forEachRow(row -> {
            if ((targets.stream().allMatch(row::isBlank) || TextGuard.isTotal(row.text(matrix.from())))
                    && !names.contains(Texts.fold(row.text(matrix.from())))) {
                return;
            }
            ParsedSetupTable table = tableFor(matrix.machine() < 0 ? "" : row.text(matrix.machine()), row);
            if (table.families().isEmpty()) {
                listFamilies(table, targets);
            }
            column = matrix.from();
            int left = ParsedSetupTable.INITIAL;
            if (!isFirst(row.text(column), names)) {
                left = table.positionOf(shop.families().find(row.text(column)));
                if (left < 0) {
                    throw new IllegalArgumentException("has no column, so the changeovers to it are missing");
                }
            }
            for (int next = 0; next < targets.size(); next++) {
                column = targets.get(next);
                Duration unit = header.heading(column).unit();
                put(table, left, next, cells, unit != null ? unit : matrix.unit(), row);
            }
        });
        finish();
    }

    /** Returns the columns of the families that follow. One of remarks or of totals is none, unless it has a row too. */
    private List<Integer> targetsOf(SetupMatrixSearch.SetupMatrix matrix, TableSurvey survey) {
        Set<String> labels =
                survey.column(matrix.from()).values().stream().map(Texts::fold).collect(Collectors.toSet());
        boolean labelsAreLast = matrix.from() == header.width() - 1;
        return IntStream.range(labelsAreLast ? matrix.machine() + 1 : matrix.from() + 1, header.width())
                .dropWhile(each -> header.heading(each).text().isEmpty())
                .takeWhile(each ->
                        each != matrix.from() && !header.heading(each).text().isEmpty())
                .filter(each -> {
                    String name = header.heading(each).name();
                    boolean isFamily = labels.contains(Texts.fold(name))
                            || survey.column(each).hasNumbers()
                            || survey.column(each).isEmpty();
                    return isFamily && !FIRST.contains(Texts.fold(name)) && !TextGuard.isTotal(name);
                })
                .boxed()
                .toList();
    }

    private void listFamilies(ParsedSetupTable table, List<Integer> targets) throws InvalidFileException {
        for (int target : targets) {
            String name = header.heading(target).name();
            try {
                shop.list(table, name);
            } catch (IllegalArgumentException e) {
                throw header.fault(Texts.quote(name) + " " + e.getMessage());
            }
        }
    }

    private void forEachRow(Header.RowHandler handler) throws IOException {
        header.forEachRow(row -> {
            try {
                handler.accept(row);
            } catch (IllegalArgumentException e) {
                throw header.badCell(row, column, e);
            }
        });
    }

    private static boolean isFirst(String label, Set<String> families) {
        String word = Texts.fold(label);
        return !families.contains(word) && (FIRST.contains(word) || Words.NO_FAMILY.matches(word));
    }

    private ParsedSetupTable tableFor(String machines, CellRow row) {
        boolean forAll = machines.isEmpty() || (MachineNames.meansAny(machines) && !machines.equalsIgnoreCase("x"));
        return tableOfMachines.computeIfAbsent(forAll ? "" : Texts.fold(machines), key -> {
            ParsedSetupTable table = shop.addTable(forAll ? header.place() : header.rowPrefix() + row.number());
            table.machines().addAll(forAll ? List.of() : MachineNames.split(machines));
            return table;
        });
    }

    private void put(ParsedSetupTable table, int from, int to, ValueCells cells, @Nullable Duration unit, CellRow row) {
        String text = row.text(column);
        if (from != to
                && from != ParsedSetupTable.INITIAL
                && FORBIDDEN.matcher(text).matches()
                && !TextGuard.isSpreadsheetError(text)) {
            throw new IllegalArgumentException("is not the length of a setup; " + ParsedSetupTable.IF_FORBIDDEN);
        }
        Amount time = cells.setup(row, column, unit);
        table.locate(from, () -> header.rowPrefix() + row.number());
        if (time != null && !table.times().putOnce(ParsedSetupTable.cell(from, to), time, declarations.unit())) {
            throw new IllegalArgumentException("differs from an earlier time for the same changeover; keep one");
        }
    }

    /** Lets the rows for all machines fill in the tables of single ones, and notes first setups that are left open. */
    private void finish() throws InvalidFileException {
        if (tableOfMachines.isEmpty()) {
            throw header.fault("there are no changeovers below the header");
        }
        ParsedSetupTable general = tableOfMachines.get("");
        for (ParsedSetupTable table : tableOfMachines.values()) {
            if (general != null && table != general) {
                table.inherit(general);
            }
            List<String> open = IntStream.range(0, table.families().size())
                    .filter(to -> table.times().isAbsent(ParsedSetupTable.cell(ParsedSetupTable.INITIAL, to)))
                    .mapToObj(to -> shop.families().names().get(table.families().getInt(to)))
                    .toList();
            if (!open.isEmpty() && open.size() < table.families().size()) {
                source.guess("no first setup is given for " + Texts.list(open) + ", so it takes no time");
            }
        }
    }
}
