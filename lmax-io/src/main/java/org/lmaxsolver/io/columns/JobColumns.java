package org.lmaxsolver.io.columns;

import java.io.IOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.cells.CellRow;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.GivenOptions;
import org.lmaxsolver.io.common.Remedy;
import org.lmaxsolver.io.common.Texts;

/** Decides what each column of an instance's table is, from the options, then its header, then its values. */
public final class JobColumns {
    /** The three layouts. */
    public enum TableLayout {
        WIDE,
        LONG,
        ONE_TIME
    }

    /** How the reading of a column ends if it is in question. */
    public static final String UNCLEAR = "unclear";

    private static final List<Topic> OF_NAMES = List.of(
            Topic.MACHINE, Topic.WORK_CENTRE, Topic.GROUP, Topic.ALLOWED, Topic.FAMILY, Topic.PREDECESSOR, Topic.STEP);

    public final TableLayout layout;
    public final TableSurvey survey;

    /** The columns of processing times or rates: the machines' in the wide layout, else the one. */
    public final List<Integer> times;

    public final List<Integer> texts;

    private final Header header;
    private final Source source;
    private final GivenOptions.NamedColumns named;
    private final ColumnUses uses;

    /** Settles the columns and tells {@code readings} how each is read, or refuses with all that is unclear. */
    public JobColumns(Header header, Source source, KnownShop shop, Consumer<List<String>> readings)
            throws IOException {
        this.header = header;
        this.source = source;
        named = source.options().columns();
        Set<Integer> ignored = columnsNamed(
                named.ignored().stream()
                        .filter(name -> !shop.ignoredInTable().contains(name)
                                || !header.columnsNamed(name).isEmpty())
                        .toList(),
                "--ignore");
        Set<Integer> carried = columnsNamed(named.text(), "--text");
        Set<Integer> machines = columnsNamed(named.machines(), "--machine-columns");
        header.preamble().textColumns().forEach(name -> carried.addAll(header.columnsNamed(name)));
        Map<ColumnRole, Integer> outright = outrightRoles(machines);
        int job = outright.containsKey(ColumnRole.JOB) ? outright.get(ColumnRole.JOB) : jobColumn();
        survey = TableSurvey.of(
                header,
                column -> (outright.containsValue(column) && column != job)
                        || machines.contains(column)
                        || !(column == job || ignored.contains(column) || carried.contains(column)),
                column -> holdsNames(column, outright),
                job);
        uses = new ColumnUses(header, survey, job, shop, source);
        for (int column = 0; column < header.width(); column++) {
            if (column != job && (header.isClaimed(column) || uses.sideNotes.isNote(column))) {
                boolean isText = carried.contains(column)
                        && !ignored.contains(column)
                        && !header.heading(column).text().isEmpty();
                uses.set(
                        column,
                        machines.contains(column)
                                ? ColumnUses.Use.MACHINE
                                : isText ? ColumnUses.Use.TEXT : ColumnUses.Use.LEFT_OUT);
            }
        }
        outright.forEach((role, column) -> {
            // A job's name may be its family too, for setups from job to job.
            if (role != ColumnRole.FAMILY || column != job) {
                uses.give(role, column);
            }
        });
        MainColumns main = new MainColumns(uses);
        main.choose();
        new ShopColumns(uses).choose();
        MissingColumns.askForTimes(uses, main);
        new OtherColumns(uses).settle();
        layout = isWide(uses)
                ? TableLayout.WIDE
                : uses.has(ColumnRole.MACHINE) ? TableLayout.LONG : TableLayout.ONE_TIME;
        times = layout == TableLayout.WIDE
                ? uses.all(ColumnUses.Use.MACHINE)
                : List.of(Math.max(of(ColumnRole.TIME), of(ColumnRole.RATE)));
        if (layout == TableLayout.ONE_TIME) {
            MissingColumns.askForMachines(uses);
        }
        new UnplannedColumns(uses).judge();
        StepDoubts.raise(uses);
        texts = uses.all(ColumnUses.Use.TEXT);
        var units = new TableUnits(uses, times);
        units.questionWorkingDays();
        readings.accept(uses.describe());
        uses.refuseIfUnclear();
        refuseRepeatedNames();
        units.settle();
        addNotes();
    }

    /** Returns the column that has a role, or -1. */
    public int of(ColumnRole role) {
        return uses.of(role);
    }

    /** Returns the column with the times of day that go with a column of dates, or -1. */
    public int timeOfDay(int dates) {
        return uses.timeOfDay(dates);
    }

    /** Returns the columns whose numbers show the file's conventions. */
    public List<Integer> valueColumns() {
        return Stream.concat(
                        times.stream(),
                        Stream.of(
                                        ColumnRole.DUE,
                                        ColumnRole.RELEASE,
                                        ColumnRole.SETUP,
                                        ColumnRole.QUANTITY,
                                        ColumnRole.WEIGHT)
                                .map(this::of))
                .filter(column -> column >= 0)
                .toList();
    }

    /** Tells whether a row has nothing but notes. */
    public boolean isEmpty(CellRow row) {
        return row.isBlank(of(ColumnRole.JOB))
                && IntStream.range(0, header.width())
                        .allMatch(column -> row.isBlank(column)
                                || uses.sideNotes.isNote(column)
                                || (header.heading(column).text().isEmpty() && !header.isClaimed(column)));
    }

    /** Returns the machine that a column of the wide layout stands for. */
    public static String machineName(Heading heading) {
        Wording.Rate rate = heading.wording().rate();
        return rate == null ? heading.name() : rate.subject();
    }

    static boolean isWide(ColumnUses uses) {
        return !uses.has(ColumnRole.TIME) && !uses.has(ColumnRole.RATE);
    }

    /** Tells whether jobs and due dates have headers that need no guess, so that the rest can be taken at its word. */
    static boolean hasUsualNames(Header header) {
        return !header.candidates(ColumnRole.JOB).isEmpty()
                && !header.candidates(ColumnRole.DUE).isEmpty();
    }

    private boolean holdsNames(int column, Map<ColumnRole, Integer> outright) {
        Heading heading = header.heading(column);
        return heading.rank(ColumnRole.MACHINE) >= 0
                || heading.rank(ColumnRole.PIN) >= 0
                || heading.isLabel()
                || OF_NAMES.stream().anyMatch(heading::is)
                || Stream.of(ColumnRole.MACHINE, ColumnRole.ALLOWED, ColumnRole.FAMILY)
                        .anyMatch(role -> outright.getOrDefault(role, -1) == column);
    }

    private Map<ColumnRole, Integer> outrightRoles(Set<Integer> machines) throws InvalidFileException {
        Map<ColumnRole, Integer> roles = new EnumMap<>(ColumnRole.class);
        Set<Integer> used = new HashSet<>(machines);
        Map<ColumnRole, String> given = new LinkedHashMap<>(named.roles());
        header.preamble()
                .weightColumn()
                .filter(name -> named.ignored().stream().noneMatch(name::equalsIgnoreCase))
                .ifPresent(name -> given.putIfAbsent(ColumnRole.WEIGHT, name));
        for (Map.Entry<ColumnRole, String> option : given.entrySet()) {
            ColumnRole role = option.getKey();
            if (!machines.isEmpty() && (role == ColumnRole.TIME || role == ColumnRole.MACHINE)) {
                continue;
            }
            List<Integer> found = header.columnsNamed(option.getValue());
            if (found.isEmpty()) {
                throw unknown(role.option(), option.getValue());
            }
            if (found.size() > 1 && role != ColumnRole.JOB) {
                throw header.fault(role.option() + " names " + Texts.quote(option.getValue()) + ", as " + found.size()
                        + " columns are called; give its position instead");
            }
            boolean jobAsFamily = role == ColumnRole.FAMILY && found.get(0).equals(roles.get(ColumnRole.JOB));
            if (!used.add(found.get(0)) && !jobAsFamily) {
                throw header.fault("the options give " + header.describe(found.get(0)) + " two meanings");
            }
            roles.put(role, found.get(0));
        }
        if (roles.containsKey(ColumnRole.RATE) && (roles.containsKey(ColumnRole.TIME) || !machines.isEmpty())) {
            throw header.fault(
                    "--rate-column gives the times, so it cannot go with --time-column or --machine-columns");
        }
        return roles;
    }

    private int jobColumn() throws IOException {
        int job = header.best(ColumnRole.JOB);
        if (job >= 0) {
            return job;
        }
        String family = named.roles().get(ColumnRole.FAMILY);
        if (family != null && header.heading(header.columnsNamed(family).get(0)).is(Topic.JOB)) {
            return header.columnsNamed(family).get(0);
        }
        String question = header.place() + ": there is no job column among " + Texts.list(header.texts())
                + "; head one 'job' or name it with --job-column";
        TableSurvey cells = TableSurvey.of(header, column -> true);
        OptionalInt first = IntStream.range(0, header.width())
                .filter(column -> !header.isClaimed(column)
                        && !header.heading(column).text().isEmpty()
                        && !header.heading(column).hasRole()
                        && !header.heading(column).is(Topic.DUE)
                        && cells.column(column).dates == 0)
                .findFirst();
        throw first.isEmpty() || header.texts().size() < 2
                ? new InvalidFileException(question)
                : new Remedy(ColumnRole.JOB.option(), header.nameForOption(first.getAsInt())).refusal(question);
    }

    private Set<Integer> columnsNamed(List<String> names, String option) throws InvalidFileException {
        Set<Integer> columns = new HashSet<>();
        for (String name : header.rejoined(names)) {
            List<Integer> found = header.columnsNamed(name);
            if (found.isEmpty()) {
                throw unknown(option, name);
            }
            columns.addAll(found);
        }
        return columns;
    }

    private InvalidFileException unknown(String option, String name) {
        return header.fault(
                option + " names " + Texts.quote(name) + ", but the columns are " + Texts.list(header.texts()));
    }

    private void refuseRepeatedNames() throws InvalidFileException {
        Map<String, Integer> seen = new HashMap<>();
        for (int column = 0; column < header.width(); column++) {
            boolean isTime = Collections.binarySearch(times, column) >= 0;
            if (isTime || column == of(ColumnRole.JOB) || Collections.binarySearch(texts, column) >= 0) {
                Heading heading = header.heading(column);
                Integer earlier = seen.put(Texts.fold(isTime ? heading.name() : heading.text()), column);
                if (earlier != null) {
                    throw header.fault("columns " + (earlier + 1) + " and " + (column + 1) + " are both called "
                            + Texts.quote(heading.name()) + "; give each its own name");
                }
            }
        }
    }

    private void addNotes() {
        String aside = header.sideNote();
        for (int column = 0; aside == null && column < header.width(); column++) {
            if (uses.sideNotes.isNote(column) && !header.isClaimed(column)) {
                aside = header.heading(column).text().isEmpty()
                        ? "column " + (column + 1)
                        : header.heading(column).text();
            }
        }
        if (aside != null) {
            source.leaveOut("what stands beside the table, such as " + Texts.quote(aside) + ", is left out");
        }
        int weight = of(ColumnRole.WEIGHT);
        if (weight >= 0
                && header.heading(weight).rank(Topic.WEIGHT) > 0
                && source.options().worths().isEmpty()) {
            source.guess(
                    "in " + header.describe(weight) + " a larger number matters more; if 1 comes first, say what each"
                            + " rank is worth, as in --weight-values 1=10,2=3,3=1");
        }
        int due = of(ColumnRole.DUE);
        if (due >= 0
                && survey.column(due).hasClock
                && header.preamble().declarations().start() == null
                && source.options().values().dates() == null
                && times.stream().allMatch(column -> survey.column(column).lengths == 0)) {
            source.guess(
                    "due dates such as 09:15 are read as lengths from the plan's beginning; for times of day, add"
                            + " --start and --dates time-of-day",
                    "--dates",
                    "none");
        }
    }
}
