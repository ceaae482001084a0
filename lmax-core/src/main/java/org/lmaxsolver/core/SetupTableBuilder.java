package org.lmaxsolver.core;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Describes one {@link SetupTable}, and goes on to the rest of the instance. A later value replaces an earlier one.
 *
 * <p>Every changeover between two different families must be given. Those within a family, and the initial setups, are
 * 0 unless they are given.
 */
public final class SetupTableBuilder extends InstanceBuilder {
    private static final long MISSING = -1;

    /** Whether the table came with {@link Instance#toBuilder}, and so gives way to a new one. */
    final boolean inherited;
    /** Whether the table is for named machines only. */
    boolean named;

    private final List<String> families;
    private final Map<String, Integer> indices;
    /** Laid out as in {@link SetupTable}, with the initial setups in the last row. */
    private CompactLongs times;
    /** The table that holds {@link #times} too, which must then be copied before a change. */
    private @Nullable SetupTable built;

    SetupTableBuilder(BuilderState state, String[] names) {
        super(state);
        if (names.length == 0 || names.length > Instance.MAX_FAMILIES) {
            throw new IllegalArgumentException(
                    "a setup table has " + names.length + " families; it must have from 1 to " + Instance.MAX_FAMILIES);
        }
        inherited = false;
        indices = new HashMap<>();
        for (String name : names) {
            if (indices.putIfAbsent(BuilderState.checkedName(name, "family"), indices.size()) != null) {
                throw new IllegalArgumentException("a setup table lists the family " + name + " twice");
            }
        }
        families = List.of(names);
        int cells = names.length * (names.length + 1);
        times = InstanceLimits.allocate(4L * cells, () -> new CompactLongs(cells, false));
        for (int cell = 0; cell < names.length * names.length; cell++) {
            times.set(cell, MISSING);
        }
        for (int family = 0; family < names.length; family++) {
            times.set(cell(family, family), 0);
        }
    }

    SetupTableBuilder(BuilderState state, SetupTable table, boolean named) {
        super(state);
        inherited = true;
        this.named = named;
        families = table.families();
        indices = table.indices;
        times = table.times;
        built = table;
    }

    /**
     * Gives the table to these machines. Without this call it holds for every machine that no other table names. A
     * machine has one table, but a new one replaces that which it had before {@link Instance#toBuilder}.
     */
    public SetupTableBuilder on(String... machines) {
        if (machines.length == 0) {
            throw new IllegalArgumentException("a setup table is given to no machine; name at least one");
        }
        List<MachineBuilder> users =
                Arrays.stream(machines).map(state::machineNamed).toList();
        for (MachineBuilder machine : users) {
            if (machine.table != null && machine.table != this && !machine.table.inherited) {
                throw new IllegalArgumentException("machine " + machine.name + " is given two setup tables");
            }
        }
        users.forEach(machine -> machine.table = this);
        named = true;
        return this;
    }

    /** Sets the setup between a job of one family and a job of the next. */
    public SetupTableBuilder changeover(String from, String to, long time) {
        return set(cell(indexOf(from), indexOf(to)), time);
    }

    /** Sets the setup between a job of one family and a job of the next. */
    public SetupTableBuilder changeover(String from, String to, Duration time) {
        return set(cell(indexOf(from), indexOf(to)), time);
    }

    /** Sets the setup before a first job of this family, on a machine that is not set up for any. */
    public SetupTableBuilder initial(String family, long time) {
        return set(cell(families.size(), indexOf(family)), time);
    }

    /** Sets the setup before a first job of this family, on a machine that is not set up for any. */
    public SetupTableBuilder initial(String family, Duration time) {
        return set(cell(families.size(), indexOf(family)), time);
    }

    /** Sets all changeovers, as {@code times[from][to]} in the order of the families. The arrays are copied. */
    public SetupTableBuilder times(long[][] times) {
        int size = families.size();
        if (times.length != size) {
            throw new IllegalArgumentException(
                    "a setup table has " + times.length + " rows; it must have " + size + ", one for each family");
        }
        long longest = 0;
        for (int from = 0; from < size; from++) {
            if (times[from].length != size) {
                throw new IllegalArgumentException("family " + families.get(from) + " has " + times[from].length
                        + " changeovers; it must have " + size + ", one to each family");
            }
            for (int to = 0; to < size; to++) {
                longest = Math.max(longest, checked(cell(from, to), times[from][to]));
            }
        }
        state.clock.plain(longest);
        CompactLongs own = writable();
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                own.set(cell(from, to), times[from][to]);
            }
        }
        return this;
    }

    private SetupTableBuilder set(int cell, long time) {
        long value = state.clock.plain(checked(cell, time));
        writable().set(cell, value);
        return this;
    }

    private SetupTableBuilder set(int cell, Duration time) {
        long value = state.clock.length(time, () -> subject(cell));
        writable().set(cell, value);
        return this;
    }

    private long checked(int cell, long time) {
        if (!InstanceLimits.isTime(time)) {
            throw InstanceLimits.badTime(subject(cell), time);
        }
        return time;
    }

    private CompactLongs writable() {
        if (built != null) {
            times = InstanceLimits.allocate(times.bytes(), times::copy);
            built = null;
        }
        return times;
    }

    private int cell(int from, int to) {
        return from * families.size() + to;
    }

    private int indexOf(String family) {
        Integer index = indices.get(family);
        if (index == null) {
            throw new IllegalArgumentException("the setup table has no family named " + family);
        }
        return index;
    }

    private String subject(int cell) {
        int from = cell / families.size();
        String to = families.get(cell % families.size());
        String where = state.machines.stream()
                .filter(machine -> machine.table == this)
                .findFirst()
                .map(machine -> " on machine " + machine.name)
                .orElse("");
        return from == families.size()
                ? "the initial setup of family " + to + where
                : "the changeover from " + families.get(from) + " to " + to + where;
    }

    void change(TimeChange change, boolean apply) {
        for (int index = 0; !change.keepsLengths() && index < times.length(); index++) {
            int cell = index;
            if (times.get(cell) > 0) {
                long time = change.length(times.get(cell), () -> subject(cell));
                if (apply) {
                    writable().set(cell, time);
                }
            }
        }
    }

    SetupTable toTable() {
        if (built == null) {
            for (int cell = 0; cell < times.length(); cell++) {
                if (times.get(cell) == MISSING) {
                    throw new IllegalArgumentException(
                            subject(cell) + " is missing; give it, as 0 if it takes no time");
                }
            }
            built = new SetupTable(families, indices, times);
        }
        return built;
    }
}
