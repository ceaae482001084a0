package org.lmaxsolver.io.tables;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

/** The table of machines: a name, and any of a speed, a ready time, a group, a family, shifts and closed times. */
final class MachineTable {
    /** One machine; what its row does not give is null or empty. */
    record MachineRow(
            String place,
            String name,
            @Nullable BigDecimal speed,
            @Nullable Amount ready,
            String group,
            String family,
            String shifts,
            String closed) {}

    private final String name;
    private final List<MachineRow> rows;
    private final ValueReader values;
    private final @Nullable Duration closedUnit;
    private final List<String> leftOut;
    private final List<String> unreadRules;
    private final @Nullable InvalidFileException fault;

    /** A {@code fault} is kept until the table is used, since a sheet called Machines could be about anything. */
    MachineTable(
            String name,
            List<MachineRow> rows,
            ValueReader values,
            @Nullable Duration closedUnit,
            List<String> leftOut,
            List<String> unreadRules,
            @Nullable InvalidFileException fault) {
        this.name = name;
        this.rows = rows;
        this.values = values;
        this.closedUnit = closedUnit;
        this.leftOut = leftOut;
        this.unreadRules = unreadRules;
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

    boolean hasFamilies() {
        return rows.stream().anyMatch(row -> !row.family.isEmpty());
    }

    /** Makes the table's machines those of the instance. */
    void addMachines(ParsedMachines machines) {
        rows.forEach(row -> machines.findOrAdd(row.name));
    }

    /** Refuses a machine that looks like a slip for one of the jobs' machines, and notes lesser differences. */
    void compareWith(ParsedMachines machines, boolean isStrict, Source source) throws InvalidFileException {
        List<MachineRow> unknown =
                rows.stream().filter(row -> machines.find(row.name) < 0).toList();
        Set<Integer> described =
                rows.stream().map(row -> machines.find(row.name)).collect(Collectors.toSet());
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
            source.note(name + " says nothing of " + Texts.list(missing));
        }
    }

    /** Gives the instance's machines what the table says of them. */
    void describe(ParsedInstance parsed, boolean withSpeeds, boolean withFamilies, Source source)
            throws InvalidFileException {
        if (fault != null) {
            throw fault;
        }
        if (!unreadRules.isEmpty()) {
            String problem = name + ": the plan would ignore " + Texts.list(unreadRules) + "; use the columns 'shifts'"
                    + " (Mon-Fri 08:00-16:00), 'closed' (FROM/TO) and 'speed' instead";
            if (withSpeeds || hasHours() || source.options().shop().machineTable() != null) {
                throw new InvalidFileException(problem + ", or remove what should not count");
            }
            source.note(problem);
        }
        ParsedMachines machines = parsed.machines();
        for (MachineRow row : rows) {
            int machine = machines.find(row.name);
            if (machine < 0) {
                continue;
            }
            String known = machines.names().get(machine);
            if (withSpeeds
                    && row.speed != null
                    && machines.speeds().get(machine).compareTo(BigDecimal.ONE) == 0) {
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
        if (!leftOut.isEmpty() && (hasHours() || withSpeeds)) {
            source.note("of " + name + ", these columns are left out: " + Texts.list(leftOut));
        }
    }

    private static List<String> groupsOf(MachineRow row) {
        return MachineNames.split(row.group);
    }
}
