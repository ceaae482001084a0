package org.lmaxsolver.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.SetupTable;
import org.lmaxsolver.core.WorkingTime;

/**
 * An instance's times, setups and clocks in flat arrays, for loops that look up millions of them. What would not fit a
 * modest table is read from the instance instead. Immutable, so all threads share one.
 */
public final class LookupTables {
    /** In place of a job. */
    public static final int NONE = -1;

    private static final int MOST_CELLS = 1 << 21;

    /** In place of a family, in the table of changeovers. */
    private static final int NO_FAMILY = 0;

    private final Instance instance;
    private final int machines;
    private final boolean hasSetups;
    private final long[] release;
    private final @Nullable BreakTable[] clocks;

    /** By job and machine; empty if too large. */
    private final long[] times;

    private final int[] family;
    private final long[] ownSetup;
    private final int families;

    /** For each machine, by the family before and the family after; empty if too large. */
    private final long[][] changeovers;

    /** The clocks are quickest for plans that end at about the given moment, and right for any. */
    public LookupTables(Instance instance, long end) {
        if (!Feature.noneBut(instance, Feature.RELEASES, Feature.SETUPS, Feature.BREAKS, Feature.WEIGHTS)) {
            throw new IllegalArgumentException("machines cannot be timed one by one in " + instance);
        }
        this.instance = instance;
        machines = instance.machineCount();
        hasSetups = instance.hasSetups();
        release = new long[instance.jobCount()];
        Arrays.setAll(release, instance::release);
        clocks = clocksOf(instance, 4 * Math.min(end, Instance.MAX_VALUE / 4));
        times = timesOf(instance);
        family = new int[hasSetups ? instance.jobCount() : 0];
        ownSetup = new long[family.length];
        Map<String, Integer> numbers = new HashMap<>();
        for (int job = 0; job < family.length; job++) {
            String name = instance.family(job).orElse(null);
            family[job] = name == null ? NO_FAMILY : numbers.computeIfAbsent(name, added -> numbers.size() + 1);
            ownSetup[job] = instance.ownSetup(job);
        }
        families = numbers.size() + 1;
        changeovers = hasSetups ? changeoversOf(instance, numbers) : new long[0][];
    }

    private static @Nullable BreakTable[] clocksOf(Instance instance, long horizon) {
        @Nullable BreakTable[] clocks = new BreakTable[instance.machineCount()];
        var made = new IdentityHashMap<WorkingTime, BreakTable>();
        for (int machine = 0; instance.hasBreaks() && machine < clocks.length; machine++) {
            WorkingTime clock = instance.workingTime(machine);
            if (!clock.isAlwaysOpen()) {
                // Very many calendars get no tables to speak of, to save memory.
                long covered = made.size() < 256 ? horizon : 1;
                clocks[machine] = made.computeIfAbsent(clock, same -> new BreakTable(clock, covered));
            }
        }
        return clocks;
    }

    private static long[] timesOf(Instance instance) {
        long cells = (long) instance.jobCount() * instance.machineCount();
        long[] times = new long[cells <= MOST_CELLS ? (int) cells : 0];
        Arrays.fill(times, Instance.CANNOT_RUN);
        for (int job = 0; times.length > 0 && job < instance.jobCount(); job++) {
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                times[job * instance.machineCount() + instance.eligibleMachine(job, k)] = instance.eligibleTime(job, k);
            }
        }
        return times;
    }

    private static long[][] changeoversOf(Instance instance, Map<String, Integer> numbers) {
        int size = numbers.size() + 1;
        long[][] changeovers = new long[instance.machineCount()][];
        var made = new IdentityHashMap<@Nullable SetupTable, long[]>();
        for (int machine = 0; machine < changeovers.length; machine++) {
            SetupTable table = instance.setupTable(machine).orElse(null);
            if (!made.containsKey(table) && (made.size() + 1L) * size * size > MOST_CELLS) {
                return new long[0][];
            }
            changeovers[machine] = made.computeIfAbsent(table, same -> flattened(table, numbers));
        }
        return changeovers;
    }

    private static long[] flattened(@Nullable SetupTable table, Map<String, Integer> numbers) {
        int size = numbers.size() + 1;
        long[] cells = new long[size * size];
        if (table != null) {
            int[] number = table.families().stream()
                    .mapToInt(name -> numbers.getOrDefault(name, NO_FAMILY))
                    .toArray();
            for (int from = 0; from < number.length; from++) {
                for (int to = 0; number[from] != NO_FAMILY && to < number.length; to++) {
                    cells[number[from] * size + number[to]] = number[to] == NO_FAMILY ? 0 : table.time(from, to);
                }
            }
        }
        return cells;
    }

    public Instance instance() {
        return instance;
    }

    /** The job's time on the machine, or {@link Instance#CANNOT_RUN}. */
    public long time(int job, int machine) {
        if (times.length > 0) {
            return times[job * machines + machine];
        }
        return instance.canRun(job, machine) ? instance.time(job, machine) : Instance.CANNOT_RUN;
    }

    /** As {@link Instance#setupTime}. Both jobs must be able to run on the machine. */
    public long setup(int machine, int previous, int job) {
        if (!hasSetups) {
            return 0;
        }
        if (previous == NONE || changeovers.length == 0) {
            return instance.setupTime(machine, previous, job);
        }
        int from = family[previous];
        int to = family[job];
        return changeovers[machine][from * families + to] + (from == to && to != NO_FAMILY ? 0 : ownSetup[job]);
    }

    /** Whether the setups are too many for a processor's nearer caches. */
    public boolean hasManySetups() {
        return families > 256 || (hasSetups && changeovers.length == 0);
    }

    /** Whether there are setups, and fewer families than jobs. */
    public boolean hasSharedFamilies() {
        return families > 1 && families - 1 < family.length;
    }

    /** Whether there are setups, and the two jobs are of one family. */
    public boolean areOfOneFamily(int job, int other) {
        return hasSetups && family[job] == family[other] && family[job] != NO_FAMILY;
    }

    public long release(int job) {
        return release[job];
    }

    /** Null for a machine that never closes. */
    @Nullable
    BreakTable clock(int machine) {
        return clocks[machine];
    }
}
