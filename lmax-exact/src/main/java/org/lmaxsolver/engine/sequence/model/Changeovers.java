package org.lmaxsolver.engine.sequence.model;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.SetupTable;
import org.lmaxsolver.engine.CommonDivisor;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** The setups between {@link SetupClasses}, on the machines that share one table or have none. */
public final class Changeovers {
    private static final int SAMPLED_CLASSES = 30;

    private final @Nullable SetupTable table;
    private final SetupClasses classes;
    private final int count;
    private final int[] place;
    private final int[] family;
    private final long[] own;
    /** By {@link #family}, over the classes of its jobs. */
    private final long[] leastOwn;
    /** Every setup, or nothing if they are too many or too long. */
    private final int[] kept;

    private final long leastChange;

    Changeovers(SetupClasses classes, @Nullable SetupTable table, long mostKept, WorkMeter meter) {
        this.table = table;
        this.classes = classes;
        count = classes.count();
        place = new int[count];
        family = new int[count];
        own = new long[count];
        leastOwn = new long[count];
        var numbers = new Object2IntOpenHashMap<String>();
        for (int k = 0; k < count; k++) {
            String name = classes.family(k);
            place[k] = table == null || name == null ? -1 : table.indexOf(name);
            if (name != null) {
                numbers.putIfAbsent(name, k);
            }
            family[k] = name == null ? -1 : numbers.getInt(name);
            own[k] = classes.ownSetup(k);
            if (name != null && (family[k] == k || classes.hasJobs(k))) {
                leastOwn[family[k]] = family[k] == k ? own[k] : Math.min(leastOwn[family[k]], own[k]);
            }
            meter.spend(Cost.MOVE);
        }
        kept = (long) count * count <= mostKept ? all(meter) : new int[0];
        long least = Long.MAX_VALUE;
        for (int from = 1; from < Math.min(count, SAMPLED_CLASSES); from++) {
            for (int to = 1; to < Math.min(count, SAMPLED_CLASSES); to++) {
                if (family[from] != family[to] && family[to] >= 0 && serves(from) && serves(to)) {
                    least = Math.min(least, between(from, to));
                }
            }
        }
        leastChange = least == Long.MAX_VALUE ? 0 : least;
    }

    private int[] all(WorkMeter meter) {
        int[] times = new int[count * count];
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                long time = lookUp(from, to);
                if (time > Integer.MAX_VALUE) {
                    return new int[0];
                }
                times[from * count + to] = (int) time;
            }
            meter.spend(Cost.LOOKUP * count);
        }
        return times;
    }

    /** The least setup from one family to another, among the first few classes. It guides, and proves nothing. */
    public long leastChange() {
        return leastChange;
    }

    public long between(int from, int to) {
        return kept.length > 0 ? kept[from * count + to] : lookUp(from, to);
    }

    private long lookUp(int from, int to) {
        long time = family[from] == family[to] ? 0 : own[to];
        if (table == null || place[to] < 0) {
            return time;
        }
        return time + (place[from] < 0 ? table.initial(place[to]) : table.time(place[from], place[to]));
    }

    /** The first class of the same family, or -1 for a class with none. It is the same on all machines. */
    int family(int setupClass) {
        return family[setupClass];
    }

    /** No setup from this class to one of the family is shorter. */
    long leastInto(int from, int toFamily) {
        return lookUp(from, toFamily) - (family[from] == toFamily ? 0 : own[toFamily] - leastOwn[toFamily]);
    }

    /** For each {@link #family}, its least setup after a job of another, or 0 if there is none. */
    long[] leastChanges(WorkMeter meter) {
        long[] least = new long[count];
        for (int to = 1; to < count; to++) {
            long shortest = Long.MAX_VALUE;
            for (int from = 1; from < count && family[to] == to; from++) {
                if (classes.hasJobs(from) && serves(from) && family[from] != to) {
                    shortest = Math.min(shortest, leastInto(from, to));
                }
            }
            least[to] = shortest == Long.MAX_VALUE ? 0 : shortest;
            meter.spend(Cost.LOOKUP * count);
        }
        return least;
    }

    /** Whether these machines can run the class at all. */
    private boolean serves(int setupClass) {
        return table == null || place[setupClass] >= 0;
    }

    /** Makes the unit divide every setup. */
    void includeIn(CommonDivisor unit, WorkMeter meter) {
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                unit.include(between(from, to));
            }
            meter.spend(Cost.READ * count);
        }
    }

    /**
     * Whether taking a job out of a sequence might make the rest later, because the way through it is the quicker one.
     * If in doubt, it says yes.
     */
    boolean detoursPay(long[] leastTimeOfClass, WorkMeter meter) {
        if (count > SequenceThresholds.MOST_CLASSES_FOR_DETOURS) {
            return true;
        }
        for (int via = 1; via < count; via++) {
            for (int from = 1; from < count && serves(via) && leastTimeOfClass[via] != Long.MAX_VALUE; from++) {
                long there = between(from, via) + leastTimeOfClass[via];
                for (int to = 1; to < count; to++) {
                    if (there + between(via, to) < between(from, to)) {
                        return true;
                    }
                }
                meter.spend(count);
            }
        }
        return false;
    }
}
