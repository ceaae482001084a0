package org.lmaxsolver.io.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.JobBuilder;
import org.lmaxsolver.core.MachineBuilder;
import org.lmaxsolver.core.SetupTableBuilder;
import org.lmaxsolver.core.Shifts;
import org.lmaxsolver.io.InvalidFileException;
import org.lmaxsolver.io.common.Texts;
import org.lmaxsolver.io.parsed.AmountList;
import org.lmaxsolver.io.parsed.ParsedHours;
import org.lmaxsolver.io.parsed.ParsedInstance;
import org.lmaxsolver.io.parsed.ParsedSetupTable;
import org.lmaxsolver.io.parsed.ParsedShop;
import org.lmaxsolver.io.ticks.TickConverter;

/** Gives a parsed file's shifts, breaks, setups and releases to an instance builder, and refuses by row what is amiss. */
final class ShopLoader {
    private final ParsedInstance parsed;
    private final ParsedShop shop;
    private final List<String> machines;
    private final List<String> families;
    private final Function<AmountList, TickConverter> conversion;
    private final TickConverter releaseTicks;
    private final TickConverter setupTicks;
    private final @Nullable ParsedSetupTable[] tableOf;
    private final boolean[] neverOpen;

    /** The families whose jobs can run on every machine, and so need no check. */
    private final BitSet unrestricted = new BitSet();

    ShopLoader(ParsedInstance parsed, Function<AmountList, TickConverter> conversion) {
        this.parsed = parsed;
        this.conversion = conversion;
        shop = parsed.shop();
        machines = parsed.machines().names();
        families = shop.families().names();
        releaseTicks = conversion.apply(shop.releases());
        setupTicks = conversion.apply(shop.ownSetups());
        tableOf = new ParsedSetupTable[machines.size()];
        neverOpen = new boolean[machines.size()];
    }

    /** Describes the machines, which the builder must have already. */
    void loadMachines(InstanceBuilder builder) throws InvalidFileException {
        loadHours(builder);
        assignTables();
        for (ParsedSetupTable table : shop.tables()) {
            loadTable(builder, table);
        }
        for (ParsedShop.PresentFamily present : shop.presentFamilies()) {
            int family = shop.families().findOrAdd(present.family());
            for (int machine : parsed.machines().require(present.place(), present.machine())) {
                if (lacks(machine, family)) {
                    throw new InvalidFileException(present.place() + ": machine " + Texts.quote(machines.get(machine))
                            + " is set up for " + Texts.quote(present.family()) + ", which its changeovers lack");
                }
                builder.editMachine(machines.get(machine)).family(families.get(family));
            }
        }
        if (IntStream.range(0, machines.size()).noneMatch(machine -> neverOpen[machine])) {
            IntStream.range(-1, families.size())
                    .filter(family -> shop.tables().stream().allMatch(table -> table.positionOf(family) >= 0))
                    .forEach(family -> unrestricted.set(family + 1));
        }
    }

    private void loadHours(InstanceBuilder builder) throws InvalidFileException {
        TickConverter edges = conversion.apply(parsed.hours().edges());
        @Nullable Shifts[] shiftsOf = new Shifts[machines.size()];
        for (Map.Entry<String, ParsedHours.MachineHours> entry :
                parsed.hours().byMachine().entrySet()) {
            ParsedHours.MachineHours hours = entry.getValue();
            boolean forAll = entry.getKey().equals(ParsedHours.ALL_MACHINES);
            int[] named = forAll
                    ? IntStream.range(0, machines.size()).toArray()
                    : parsed.machines().require(hours.place(), entry.getKey());
            for (int machine : named) {
                if (hours.shifts() != null && (!forAll || shiftsOf[machine] == null)) {
                    shiftsOf[machine] = hours.shifts();
                }
                MachineBuilder target = builder.editMachine(machines.get(machine));
                hours.breaks().forEach((int edge) -> target.closed(edges.get(edge), edges.get(edge + 1)));
            }
        }
        for (int machine = 0; machine < machines.size(); machine++) {
            Shifts shifts = shiftsOf[machine];
            if (shifts != null) {
                builder.editMachine(machines.get(machine)).shifts(shifts);
                neverOpen[machine] = shifts.equals(Shifts.parse("closed", shifts.zone()));
            }
        }
    }

    private void assignTables() throws InvalidFileException {
        ParsedSetupTable general = null;
        for (ParsedSetupTable table : shop.tables()) {
            if (table.machines().isEmpty()) {
                if (general != null) {
                    throw new InvalidFileException(table.place()
                            + ": this is a second table of changeovers for all machines; name its machines");
                }
                general = table;
            }
            for (String name : table.machines()) {
                for (int machine : parsed.machines().require(table.place(), name)) {
                    if (tableOf[machine] != null && tableOf[machine] != table) {
                        throw new InvalidFileException(table.place() + ": machine " + Texts.quote(machines.get(machine))
                                + " has a second table of changeovers; keep one");
                    }
                    tableOf[machine] = table;
                }
            }
        }
        for (int machine = 0; machine < machines.size(); machine++) {
            tableOf[machine] = tableOf[machine] == null ? general : tableOf[machine];
        }
    }

    private void loadTable(InstanceBuilder builder, ParsedSetupTable table) throws InvalidFileException {
        String[] users = IntStream.range(0, machines.size())
                .filter(machine -> tableOf[machine] == table)
                .mapToObj(machines::get)
                .toArray(String[]::new);
        String[] names = table.families().intStream().mapToObj(families::get).toArray(String[]::new);
        if (names.length == 0) {
            throw new InvalidFileException(table.place() + ": the table of changeovers has no families");
        }
        if (users.length == 0) {
            return;
        }
        refuseMissing(table, names);
        SetupTableBuilder target = builder.setupTable(names);
        if (!table.machines().isEmpty()) {
            target.on(users);
        }
        TickConverter ticks = conversion.apply(table.times());
        for (int from = ParsedSetupTable.INITIAL; from < names.length; from++) {
            for (int to = 0; to < names.length; to++) {
                int cell = ParsedSetupTable.cell(from, to);
                if (table.times().isAbsent(cell)) {
                    continue;
                }
                if (from == ParsedSetupTable.INITIAL) {
                    target.initial(names[to], ticks.get(cell));
                } else {
                    target.changeover(names[from], names[to], ticks.get(cell));
                }
            }
        }
    }

    private static void refuseMissing(ParsedSetupTable table, String[] names) throws InvalidFileException {
        String first = null;
        long count = 0;
        for (int from = 0; from < names.length; from++) {
            for (int to = 0; to < names.length; to++) {
                if (from != to && table.times().isAbsent(ParsedSetupTable.cell(from, to)) && count++ == 0) {
                    first = table.placeOf(from) + ": the changeover from " + Texts.quote(names[from]) + " to "
                            + Texts.quote(names[to]);
                }
            }
        }
        if (first != null) {
            throw new InvalidFileException(first
                    + (table.machines().isEmpty() ? "" : " on " + Texts.list(table.machines())) + " is missing"
                    + (count > 1 ? ", like " + (count - 1) + " more" : "") + "; give it, as 0 if it takes no time; "
                    + ParsedSetupTable.IF_FORBIDDEN);
        }
    }

    void fill(JobBuilder entry, int job) {
        if (!shop.releases().isAbsent(job)) {
            entry.release(releaseTicks.get(job));
        }
        if (!shop.ownSetups().isAbsent(job)) {
            entry.setup(setupTicks.get(job));
        }
        if (shop.familyOf(job) >= 0) {
            entry.family(families.get(shop.familyOf(job)));
        }
    }

    boolean needsCheck(int job) {
        return !unrestricted.get(shop.familyOf(job) + 1);
    }

    /** Refuses a job that none of these machines is ever open for, or whose family one of them lacks. */
    void check(int job, int[] usable) throws InvalidFileException {
        String name = "job " + Texts.quote(parsed.jobNames().get(job));
        int family = shop.familyOf(job);
        if (Arrays.stream(usable).allMatch(machine -> neverOpen[machine])) {
            throw parsed.fault(
                    parsed.rowOf(job),
                    name + " can run only on machines that are never open: "
                            + Texts.list(Arrays.stream(usable)
                                    .mapToObj(machines::get)
                                    .toList()));
        }
        for (int machine : usable) {
            if (!neverOpen[machine] && lacks(machine, family)) {
                String table = "the changeovers of machine " + Texts.quote(machines.get(machine));
                throw parsed.fault(
                        parsed.rowOf(job),
                        name
                                + (family < 0
                                        ? " has no family, but " + table + " need one"
                                        : " is of family " + Texts.quote(families.get(family)) + ", which " + table
                                                + " lack"));
            }
        }
    }

    private boolean lacks(int machine, int family) {
        ParsedSetupTable table = tableOf[machine];
        return table != null && table.positionOf(family) < 0;
    }
}
