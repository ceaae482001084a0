package org.lmaxsolver.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which machine has which setup table. Equal tables are stored once. */
final class SetupTables {
    static final SetupTables NONE = new SetupTables(List.of(), new int[0], List.of(), new int[0], null);

    /** The distinct tables in use, in the order of their first machines. */
    final List<SetupTable> distinct;
    /** Each machine's place in {@link #distinct} or -1; empty without any table. */
    private final int[] placeOfMachine;

    // How the tables were given, so that a derived instance can change them in the same terms.
    private final List<SetupTable> named;
    private final int[] namedOfMachine;
    private final @Nullable SetupTable general;

    private SetupTables(
            List<SetupTable> distinct,
            int[] placeOfMachine,
            List<SetupTable> named,
            int[] namedOfMachine,
            @Nullable SetupTable general) {
        this.distinct = distinct;
        this.placeOfMachine = placeOfMachine;
        this.named = named;
        this.namedOfMachine = namedOfMachine;
        this.general = general;
    }

    static SetupTables of(BuilderState state) {
        if (state.tables.isEmpty()) {
            return NONE;
        }
        SetupTableBuilder general = state.generalTable();
        List<SetupTable> distinct = new ArrayList<>();
        List<SetupTable> named = new ArrayList<>();
        Map<SetupTable, Integer> placeOfTable = new HashMap<>();
        Map<SetupTableBuilder, Integer> placeOfBuilder = new HashMap<>();
        Map<SetupTableBuilder, Integer> namedOfBuilder = new HashMap<>();
        int[] placeOfMachine = new int[state.machines.size()];
        int[] namedOfMachine = new int[state.machines.size()];
        for (MachineBuilder machine : state.machines) {
            SetupTableBuilder builder = machine.table == null ? general : machine.table;
            int place = builder == null
                    ? -1
                    : placeOfBuilder.computeIfAbsent(
                            builder,
                            key -> placeOfTable.computeIfAbsent(key.toTable(), table -> append(distinct, table)));
            placeOfMachine[machine.index] = place;
            namedOfMachine[machine.index] = machine.table == null
                    ? -1
                    : namedOfBuilder.computeIfAbsent(machine.table, key -> append(named, distinct.get(place)));
        }
        SetupTable rest = general == null ? null : general.toTable();
        Integer restPlace = placeOfTable.get(rest);
        return new SetupTables(
                distinct, placeOfMachine, named, namedOfMachine, restPlace == null ? rest : distinct.get(restPlace));
    }

    private static int append(List<SetupTable> tables, SetupTable table) {
        tables.add(table);
        return tables.size() - 1;
    }

    /** Gives the tables to a builder that has the same machines. No times are copied. */
    void addTo(BuilderState state) {
        named.forEach(table -> state.tables.add(new SetupTableBuilder(state, table, true)));
        for (int machine = 0; machine < namedOfMachine.length; machine++) {
            state.machines.get(machine).table =
                    namedOfMachine[machine] < 0 ? null : state.tables.get(namedOfMachine[machine]);
        }
        if (general != null) {
            state.tables.add(new SetupTableBuilder(state, general, false));
        }
    }

    /** The place of the machine's table in {@link #distinct}, or -1. */
    int placeOf(int machine) {
        return placeOfMachine.length == 0 ? -1 : placeOfMachine[machine];
    }

    @Nullable
    SetupTable of(int machine) {
        return placeOf(machine) < 0 ? null : distinct.get(placeOf(machine));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SetupTables that
                && distinct.equals(that.distinct)
                && (distinct.isEmpty() || Arrays.equals(placeOfMachine, that.placeOfMachine));
    }

    @Override
    public int hashCode() {
        return distinct.hashCode();
    }
}
