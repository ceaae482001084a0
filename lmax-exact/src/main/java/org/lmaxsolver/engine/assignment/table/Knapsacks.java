package org.lmaxsolver.engine.assignment.table;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * The open pairs of a domain as one knapsack for each group of twin machines: those with the same open jobs, times and
 * rooms. Twins are interchangeable from here on, so one table serves them all.
 *
 * <p>Sizes and rooms are counted in grains, rounded down, which keeps the tables small whatever the unit of time. A
 * set that fits in true time also fits in grains, so every bound stays valid.
 */
public final class Knapsacks {
    /** Keeps a thread's table within about 20 MB. */
    private static final long MOST_CELLS = 1 << 22;

    private final PairProblem problem;
    private final RoundingDirection rounding;
    private final WorkMeter meter;
    private final int[] groupOf;
    private final int[] leader;
    private final int[] twins;
    private final Long2IntOpenHashMap groupWithHash;
    private final int[] firstItem;
    private final int[] scratch;
    private final int[] pair;
    private final int[] job;
    private final int[] size;
    private final int[] room;
    private int groups;
    private long grain = 1;

    Knapsacks(PairProblem problem, RoundingDirection rounding, WorkMeter meter) {
        this.rounding = rounding;
        this.problem = problem;
        this.meter = meter;
        groupOf = new int[problem.machineCount()];
        leader = new int[groupOf.length];
        twins = new int[groupOf.length];
        groupWithHash = new Long2IntOpenHashMap(groupOf.length);
        firstItem = new int[groupOf.length + 1];
        scratch = new int[problem.jobCount()];
        pair = new int[problem.pairCount()];
        job = new int[pair.length];
        size = new int[pair.length];
        room = new int[pair.length];
    }

    /** Reads a propagated domain, with a grain that keeps each table's rows within {@code widest} cells. */
    void build(Domain domain, int widest) {
        groups = 0;
        groupWithHash.clear();
        Arrays.fill(twins, 0);
        long leastGrain = 1;
        for (int machine = 0; machine < groupOf.length; machine++) {
            int count = domain.openPairs(machine, scratch);
            groupOf[machine] = count == 0 ? -1 : groupFor(machine, count, domain);
            if (count > 0 && twins[groupOf[machine]]++ == 0) {
                long width = Math.max(1, Math.min(widest, MOST_CELLS / count));
                leastGrain = Math.max(leastGrain, (span(count, domain) + width - 1) / width);
            }
            meter.spend(Cost.FETCH + Cost.VISIT * count);
        }
        long divisor = problem.timeDivisor();
        grain = (leastGrain + divisor - 1) / divisor * divisor;
        long bias = rounding == RoundingDirection.DOWN ? 0 : (grain - 1) / 2;
        for (int item = 0; item < firstItem[groups]; item++) {
            job[item] = problem.job(pair[item]);
            room[item] = grains(domain.room(pair[item]));
            size[item] = Math.min(room[item], grains(problem.time(pair[item]) + bias));
        }
    }

    /** A room too large for an {@code int} is more than all the sizes together. */
    private int grains(long amount) {
        return (int) Math.min(grain == 1 ? amount : amount / grain, Integer.MAX_VALUE);
    }

    /** The most open work that the machine in the scratch buffer could take. */
    private long span(int count, Domain domain) {
        long work = 0;
        for (int k = 0; k < count; k++) {
            work = Math.min(work + problem.time(scratch[k]), domain.room(scratch[k]));
        }
        return work;
    }

    private int groupFor(int machine, int count, Domain domain) {
        long hash = count;
        for (int k = 0; k < count; k++) {
            hash = 1_000_003 * (31 * hash + problem.job(scratch[k]))
                    + 8191 * problem.time(scratch[k])
                    + domain.room(scratch[k]);
        }
        int likely = groupWithHash.getOrDefault(hash, -1);
        if (likely >= 0 && matches(likely, count, domain)) {
            return likely;
        }
        System.arraycopy(scratch, 0, pair, firstItem[groups], count);
        firstItem[groups + 1] = firstItem[groups] + count;
        groupWithHash.put(hash, groups);
        leader[groups] = machine;
        return groups++;
    }

    private boolean matches(int group, int count, Domain domain) {
        if (firstItem[group + 1] - firstItem[group] != count) {
            return false;
        }
        for (int k = 0; k < count; k++) {
            int other = pair[firstItem[group] + k];
            if (problem.job(other) != problem.job(scratch[k])
                    || problem.time(other) != problem.time(scratch[k])
                    || domain.room(other) != domain.room(scratch[k])) {
                return false;
            }
        }
        return true;
    }

    /** Forbids an item's job on every machine of the item's group. */
    public void forbidOnTwins(int item, Domain domain) {
        int group = groupOf[problem.machine(pair[item])];
        if (twins[group] == 1) {
            domain.forbid(pair[item]);
            return;
        }
        for (int k = 0; k < problem.optionCount(job[item]); k++) {
            int option = problem.option(job[item], k);
            if (groupOf[problem.machine(option)] == group) {
                domain.forbid(option);
            }
        }
    }

    public int groupCount() {
        return groups;
    }

    /** The machine's group, or -1 if it has no open job. */
    public int groupOf(int machine) {
        return groupOf[machine];
    }

    public int leader(int group) {
        return leader[group];
    }

    public int twins(int group) {
        return twins[group];
    }

    public int mostTwins() {
        int most = 0;
        for (int group = 0; group < groups; group++) {
            most = Math.max(most, twins[group]);
        }
        return most;
    }

    /** A group's items are numbered from here up to the next group's first. */
    public int firstItem(int group) {
        return firstItem[group];
    }

    public int itemCount() {
        return firstItem[groups];
    }

    /** The item's pair on the first machine of its group. */
    public int pair(int item) {
        return pair[item];
    }

    public int job(int item) {
        return job[item];
    }

    int size(int item) {
        return size[item];
    }

    int room(int item) {
        return room[item];
    }

    public long grain() {
        return grain;
    }
}
