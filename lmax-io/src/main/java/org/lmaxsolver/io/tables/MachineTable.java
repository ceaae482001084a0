package org.lmaxsolver.io.tables;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.bytes.Source;
import org.lmaxsolver.io.columns.MachineNames;
import org.lmaxsolver.io.common.Remedy;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.parsed.NameIndex;
import org.lmaxsolver.io.parsed.ParsedInstance;
import org.lmaxsolver.io.parsed.ParsedMachines;
import org.lmaxsolver.io.parsed.ParsedShop;
import org.lmaxsolver.io.values.Amount;
import org.lmaxsolver.io.values.ValueReader;

/** The table of machines: a name, and any of a count, a speed, a ready time, a group, a family, shifts and closed times. */
final class MachineTable {
    /** One machine, or {@code count} alike; what its row does not give is null or empty. */
    record MachineRow(
            String place,
            String name,
            int count,
            @Nullable BigDecimal speed,
            @Nullable Amount ready,
            String group,
            String family,
            String shifts,
            String closed) {
        /** Three of "Oven" are "Oven 1" to "Oven 3", in the group "Oven". */
        List<String> machines() {
            return count == 1
                    ? List.of(name)
                    : IntStream.rangeClosed(1, count)
                            .mapToObj(number -> name + " " + number)
                            .toList();
        }
    }

    private final String name;
    private final List<MachineRow> rows;
    private final ValueReader values;
    private final @Nullable Duration closedUnit;
    final UnreadColumns unread;
    private final @Nullable InvalidFileException fault;

    /** A {@code fault} is kept until the table is used, since a sheet called Machines could be about anything. */
    MachineTable(
            String name,
            List<MachineRow> rows,
            ValueReader values,
            @Nullable Duration closedUnit,
            UnreadColumns unread,
            @Nullable InvalidFileException fault) {
        this.name = name;
        this.rows = rows;
        this.values = values;
        this.closedUnit = closedUnit;
        this.unread = unread;
        this.fault = fault;
    }

    String name() {
        return name;
    }

    /** Returns the names of the machines and their groups. */
    NameIndex names() {
        NameIndex names = new NameIndex();
        rows.forEach(row -> names.findOrAdd(row.name));
        rows.forEach(row -> groupsOf(row).forEach(names::findOrAdd));
        return names;
    }

    boolean lists(String machine) {
        return rows.stream().anyMatch(row -> Texts.fold(row.name).equals(Texts.fold(machine)));
    }

    boolean hasSpeeds() {
        return rows.stream().anyMatch(row -> row.speed != null && row.speed.compareTo(BigDecimal.ONE) != 0);
    }

    /** Tells whether the table says when any machine can work. */
    boolean hasHours() {
        return fault != null
                || rows.stream().anyMatch(row -> row.ready != null || !row.shifts.isEmpty() || !row.closed.isEmpty());
    }

    boolean hasCounts() {
        return rows.stream().anyMatch(row -> row.count > 1);
    }

    boolean hasFamilies() {
        return rows.stream().anyMatch(row -> !row.family.isEmpty());
    }

    /** Makes the table's machines those of the instance. */
    void addMachines(ParsedMachines machines) throws InvalidFileException {
        for (MachineRow row : rows) {
            for (String machine : row.machines()) {
                if (row.count > 1 && lists(machine)) {
                    throw new InvalidFileException(row.place + ": the count makes a machine " + Texts.quote(machine)
                            + ", which has a row too; rename one");
                }
                machines.findOrAdd(machine);
            }
        }
    }

    /** Refuses a machine that looks like a slip for one of the jobs' machines, and notes lesser differences. */
    void compareWith(ParsedMachines machines, boolean isStrict, Source source) throws InvalidFileException {
        for (MachineRow row : rows) {
            if (row.count > 1 && machines.find(row.name) >= 0) {
                throw new InvalidFileException(
                        row.place + ": there are " + row.count + " of " + Texts.quote(row.name)
                                + ", but the jobs or options have it as one"
                                + " machine; give each its own name and column, or give the jobs a machine column and a time column");
            }
        }
        List<MachineRow> unknown = rows.stream()
                .filter(row -> machines.find(row.machines().get(0)) < 0)
                .toList();
        Set<Integer> described = rows.stream()
                .flatMap(row -> row.machines().stream())
                .map(machines::find)
                .collect(Collectors.toSet());
        List<String> missing = IntStream.range(0, machines.names().size())
                .filter(machine -> !described.contains(machine))
                .mapToObj(machines.names()::get)
                .toList();
        if (isStrict && !unknown.isEmpty() && !missing.isEmpty()) {
            machines.require(unknown.get(0).place, unknown.get(0).name);
        }
        if (isStrict && !unknown.isEmpty()) {
            source.note("no job has a time on "
                    + Texts.list(unknown.stream().map(MachineRow::name).toList()) + ", of " + name);
        }
        if (hasHours() && !missing.isEmpty()) {
            source.guess(name + " says nothing of " + Texts.list(missing));
        }
    }

    /** Gives the instance's machines what the table says of them. */
    void describe(ParsedInstance parsed, boolean withSpeeds, boolean withFamilies, Source source)
            throws InvalidFileException {
        if (fault != null) {
            throw fault;
        }
        unread.report(withSpeeds || hasHours() || source.options().shop().machineTable() != null, source);
        for (MachineRow row : rows) {
            for (String machine : row.machines()) {
                if (parsed.machines().find(machine) >= 0) {
                    describe(row, parsed.machines().find(machine), parsed, withSpeeds, withFamilies);
                }
            }
        }
    }

    private void describe(MachineRow row, int machine, ParsedInstance parsed, boolean withSpeeds, boolean withFamilies)
            throws InvalidFileException {
        ParsedMachines machines = parsed.machines();
        String known = machines.names().get(machine);
        if (withSpeeds && row.speed != null && machines.speeds().get(machine).compareTo(BigDecimal.ONE) == 0) {
            machines.setSpeed(machine, row.speed);
        }
        if (row.ready != null) {
            machines.setReady(machine, row.ready);
        }
        groupsOf(row).forEach(group -> machines.addToGroup(machine, group));
        if (withFamilies && !row.family.isEmpty()) {
            parsed.shop().presentFamilies().add(new ParsedShop.PresentFamily(row.place, known, row.family));
        }
        if (!row.shifts.isEmpty()) {
            parsed.hours().setShifts(row.place, known, row.shifts);
        }
        try {
            parsed.hours().addClosed(row.place, known, row.closed, values, closedUnit);
        } catch (IllegalArgumentException e) {
            throw Remedy.refusalOf(row.place + ": the closed time " + Texts.quote(row.closed), e);
        }
    }

    private static List<String> groupsOf(MachineRow row) {
        return Stream.concat(
                        MachineNames.split(row.group).stream(),
                        Stream.of(row.name).filter(name -> row.count > 1))
                .toList();
    }
}
