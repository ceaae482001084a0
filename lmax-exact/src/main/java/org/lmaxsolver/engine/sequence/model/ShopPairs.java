package org.lmaxsolver.engine.sequence.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.CommonDivisor;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** Every (job, machine) pair of a shop that is small enough for tables, and what does not depend on the target. */
public final class ShopPairs {
    private static final long CANNOT_RUN = -1;

    private final ShopModel shop;
    private final int jobs;
    private final long[] time;
    private final long[] release;
    private final int[] order;
    private final int[] firstTwin;
    private final long[] unit;
    private final boolean[] detoursPay;
    private final Map<Changeovers, int[][]> successors = new HashMap<>();
    private boolean anyZeroLength;

    public ShopPairs(ShopModel shop, WorkMeter meter) {
        this.shop = shop;
        Instance instance = shop.instance();
        jobs = shop.jobCount();
        time = new long[jobs * shop.machineCount()];
        release = new long[time.length];
        Arrays.fill(time, CANNOT_RUN);
        long[] leastTimeOfClass = new long[shop.classes().count()];
        Arrays.fill(leastTimeOfClass, Long.MAX_VALUE);
        for (int job = 0; job < jobs; job++) {
            int setupClass = shop.classes().ofJob(job);
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                int machine = instance.eligibleMachine(job, k);
                time[pair(job, machine)] = shop.eligibleTime(job, k);
                release[pair(job, machine)] = shop.release(job, machine);
                leastTimeOfClass[setupClass] = Math.min(leastTimeOfClass[setupClass], shop.eligibleTime(job, k));
                anyZeroLength |= instance.eligibleTime(job, k) == 0;
            }
            meter.spend(Cost.RANK * instance.eligibleCount(job));
        }
        order = instance.jobsByDueDate();
        IntArrays.mergeSort(
                order, (a, b) -> shop.classes().ofJob(a) - shop.classes().ofJob(b));
        firstTwin = new int[shop.machineCount()];
        unit = new long[firstTwin.length];
        detoursPay = new boolean[firstTwin.length];
        Map<Changeovers, Integer> firstWith = new HashMap<>();
        long[] setupUnit = new long[firstTwin.length];
        for (int machine = 0; machine < firstTwin.length; machine++) {
            Changeovers changeovers = shop.changeovers(machine);
            Integer first = firstWith.putIfAbsent(changeovers, machine);
            if (first == null) {
                var divisor = new CommonDivisor();
                changeovers.includeIn(divisor, meter);
                setupUnit[machine] = divisor.divisor();
                detoursPay[machine] = changeovers.detoursPay(leastTimeOfClass, meter);
                successors.put(changeovers, sortSuccessors(changeovers, meter));
            } else {
                setupUnit[machine] = setupUnit[first];
                detoursPay[machine] = detoursPay[first];
            }
            unit[machine] = unitOf(machine, setupUnit[machine]);
            firstTwin[machine] = findTwin(machine, meter);
        }
    }

    public static boolean suits(ShopModel shop) {
        long classes = shop.classes().count();
        return shop.jobCount() <= SequenceThresholds.MOST_TABLE_JOBS
                && (long) shop.jobCount() * shop.machineCount() <= SequenceThresholds.MOST_TABLE_PAIRS
                && classes * classes * shop.tableCount()
                        <= 2L * SequenceThresholds.MOST_TABLE_JOBS * SequenceThresholds.MOST_TABLE_JOBS;
    }

    private int[][] sortSuccessors(Changeovers changeovers, WorkMeter meter) {
        int count = shop.classes().count();
        int[][] sorted = new int[count][count];
        long[] keys = new long[count];
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                keys[to] = changeovers.between(from, to);
                sorted[from][to] = to;
            }
            LongArrays.radixSortIndirect(sorted[from], keys, true);
            meter.spend(Cost.RANK * count);
        }
        return sorted;
    }

    private long unitOf(int machine, long setupUnit) {
        var divisor = new CommonDivisor();
        divisor.include(setupUnit);
        for (int pair = pair(0, machine); pair < pair(jobs, machine); pair++) {
            if (time[pair] != CANNOT_RUN) {
                divisor.include(time[pair]);
                divisor.include(release[pair]);
            }
        }
        return divisor.length();
    }

    private int findTwin(int machine, WorkMeter meter) {
        Instance instance = shop.instance();
        for (int other = 0; other < machine; other++) {
            meter.spend(Cost.VISIT);
            if (firstTwin[other] == other
                    && shop.changeovers(other).equals(shop.changeovers(machine))
                    && shop.classes().ofMachine(other) == shop.classes().ofMachine(machine)
                    && instance.readyTime(other) == instance.readyTime(machine)
                    && instance.workingTime(other).equals(instance.workingTime(machine))
                    && Arrays.equals(
                            time, pair(0, other), pair(jobs, other), time, pair(0, machine), pair(jobs, machine))) {
                return other;
            }
        }
        return machine;
    }

    public ShopModel shop() {
        return shop;
    }

    public int count() {
        return time.length;
    }

    public int pair(int job, int machine) {
        return machine * jobs + job;
    }

    public int job(int pair) {
        return pair % jobs;
    }

    public int machine(int pair) {
        return pair / jobs;
    }

    public boolean canRun(int pair) {
        return time[pair] != CANNOT_RUN;
    }

    public long time(int pair) {
        return time[pair];
    }

    public long release(int pair) {
        return release[pair];
    }

    /** The k-th job by setup class, and within a class by due date. */
    public int jobInOrder(int k) {
        return order[k];
    }

    /** The first machine with the same times, setups, present family and clock. */
    public int firstTwin(int machine) {
        return firstTwin[machine];
    }

    /** Every job on the machine starts and ends at a multiple of this. */
    public long unit(int machine) {
        return unit[machine];
    }

    /** Whether leaving a job out might make the machine later. */
    public boolean detoursPay(int machine) {
        return detoursPay[machine];
    }

    /** For each class, all classes by rising setup after it. */
    public int[][] successors(int machine) {
        return Objects.requireNonNull(successors.get(shop.changeovers(machine)));
    }

    /** How many grains a machine's table needs to give a typical job so many. */
    public int tableWidth(int grainsPerJob) {
        return grainsPerJob * (1 + jobs / shop.machineCount());
    }

    /** The least maximum lateness above a target that a schedule can have. */
    public long nextTarget(long target, WorkMeter meter) {
        // Such a job can end at its release, in a break.
        return anyZeroLength && shop.instance().hasBreaks()
                ? target + 1
                : shop.clocks().nextTarget(target, this::unit, meter);
    }
}
