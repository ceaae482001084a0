package org.lmaxsolver.io.columns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.common.ColumnRole;
import org.lmaxsolver.io.common.GivenOptions;
import org.lmaxsolver.io.common.Texts;

/** Decides what each column of an instance's table is, from the options, then its header, then its values. */
public final class JobColumns {
    /** The three layouts. */
    public enum TableLayout {
        WIDE,
        LONG,
        ONE_TIME
    }

    public final int job;
    public final int due;
    public final int time;
    public final int machine;
    public final int pin;
    public final TableLayout layout;
    public final TableSurvey survey;
    /** The columns of processing times: the machines' in the wide layout, else the one. */
    public final List<Integer> times = new ArrayList<>();

    public final List<Integer> texts = new ArrayList<>();

    private final Header header;
    private final Source source;
    private final GivenOptions.NamedColumns named;

    public JobColumns(Header header, Source source) throws IOException {
        this.header = header;
        this.source = source;
        named = source.options().columns();
        Set<Integer> ignored = columnsNamed(named.ignored(), "--ignore");
        Set<Integer> machines = columnsNamed(named.machines(), "--machine-columns");
        Set<Integer> carried = columnsNamed(named.text(), "--text");
        header.preamble().textColumns().forEach(name -> carried.addAll(header.columnsNamed(name)));
        job = header.best(ColumnRole.JOB);
        due = only(ColumnRole.DUE);
        time = machines.isEmpty() ? only(ColumnRole.TIME) : -1;
        machine = machines.isEmpty() ? only(ColumnRole.MACHINE) : -1;
        pin = only(ColumnRole.PIN);
        layout = time < 0 ? TableLayout.WIDE : machine < 0 ? TableLayout.ONE_TIME : TableLayout.LONG;
        List<Integer> roles = IntStream.of(job, due, time, machine, pin)
                .filter(column -> column >= 0)
                .boxed()
                .toList();
        refuseDoubleUse(roles, machines);
        survey = TableSurvey.of(
                header,
                column -> column == due
                        || column == time
                        || !(roles.contains(column) || ignored.contains(column) || carried.contains(column)));
        Set<String> machineStems = machineStems();
        for (int column = 0; column < header.width(); column++) {
            if (column == time || machines.contains(column)) {
                times.add(column);
            } else if (!roles.contains(column) && !ignored.contains(column)) {
                assign(column, carried.contains(column), machineStems);
            }
        }
        refuseRepeatedNames();
    }

    private int only(ColumnRole role) throws InvalidFileException {
        List<Integer> candidates = header.candidates(role);
        String outright = named.roles().get(role);
        if (candidates.isEmpty() && outright != null) {
            throw unknown(role.option(), outright);
        }
        if (candidates.size() > 1) {
            throw header.fault(header.describe(candidates.get(0)) + " and " + header.describe(candidates.get(1))
                    + " could both be the " + role.label() + " column; pick one with " + role.option()
                    + ", and leave the other out with --ignore");
        }
        return candidates.isEmpty() ? -1 : candidates.get(0);
    }

    private Set<Integer> columnsNamed(List<String> names, String option) throws InvalidFileException {
        Set<Integer> columns = new HashSet<>();
        for (String name : names) {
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

    private void refuseDoubleUse(List<Integer> roles, Set<Integer> machines) throws InvalidFileException {
        Set<Integer> used = new HashSet<>(machines);
        for (int column : roles) {
            if (!used.add(column)) {
                throw header.fault("the options give " + header.describe(column) + " two meanings");
            }
        }
    }

    /** Returns the stems of numbered machines: if M2 has times, then M1 is a machine too, whatever it holds. */
    private Set<String> machineStems() {
        Set<String> stems = IntStream.range(0, header.width())
                .filter(column -> survey.column(column).amounts > 0)
                .mapToObj(column -> header.heading(column).stem())
                .filter(stem -> !stem.isEmpty())
                .collect(Collectors.toCollection(HashSet::new));
        stems.addAll(List.of("m", "machine"));
        return stems;
    }

    private void assign(int column, boolean carried, Set<String> machineStems) throws InvalidFileException {
        Heading heading = header.heading(column);
        ColumnSurvey values = survey.column(column);
        boolean othersAreNamed = !named.machines().isEmpty();
        if (heading.text().isEmpty()) {
            if (values.amounts > 0 && !othersAreNamed) {
                throw refusal(column, "has numbers but no header; give it one, or");
            }
            noteIfLeftOut(column);
        } else if (carried) {
            texts.add(column);
        } else if (heading.isUnmodelled() && values.amounts + values.dates > 0) {
            throw refusal(
                    column,
                    "would change the problem in a way that Lmax does not model; if it is no machine"
                            + " (see --machine-columns),");
        } else if (heading.isUnmodelled() || heading.isLabel()) {
            texts.add(column);
        } else if (layout == TableLayout.WIDE && !othersAreNamed) {
            assignInWide(column, machineStems.contains(heading.stem()) || heading.unit() != null);
        } else if (values.amounts == 0 || values.texts > 0) {
            texts.add(column);
        } else if (othersAreNamed) {
            noteIfLeftOut(column);
        } else {
            throw refusal(column, "has numbers, but the times are in " + header.describe(time) + ";");
        }
    }

    private void assignInWide(int column, boolean namedLikeMachine) throws InvalidFileException {
        ColumnSurvey values = survey.column(column);
        if (values.texts + values.dates == 0) {
            times.add(column);
        } else if (values.amounts > 0 || namedLikeMachine || (values.texts > 0 && values.allTextIsSpoiledNumbers)) {
            throw header.fault(
                    values.firstTextRow,
                    column,
                    Texts.quote(values.firstText) + " is not a time; write 90, 1.5, 1:30 or 1h30m, or nothing where the"
                            + " job cannot run (if the column is no machine, add --text " + header.argument(column)
                            + ")");
        } else {
            texts.add(column);
        }
    }

    private void noteIfLeftOut(int column) {
        if (!survey.column(column).isEmpty()) {
            source.note(header.describe(column) + " is left out");
        }
    }

    private InvalidFileException refusal(int column, String reason) {
        return header.fault(
                header.describe(column) + " " + reason + " leave it out with --ignore " + header.argument(column));
    }

    private void refuseRepeatedNames() throws InvalidFileException {
        Map<String, Integer> seen = new HashMap<>();
        for (int column = 0; column < header.width(); column++) {
            boolean isTime = Collections.binarySearch(times, column) >= 0;
            if (isTime || column == job || Collections.binarySearch(texts, column) >= 0) {
                Heading heading = header.heading(column);
                Integer earlier = seen.put(Texts.fold(isTime ? heading.name() : heading.text()), column);
                if (earlier != null) {
                    throw header.fault("columns " + (earlier + 1) + " and " + (column + 1) + " are both called "
                            + Texts.quote(heading.name()) + "; give each its own name");
                }
            }
        }
    }
}
