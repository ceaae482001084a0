package org.lmaxsolver.oracle;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;

/**
 * A plain description of a shop, from {@link RandomShops}. {@link ShopBruteForce} works from it alone, so a fault in
 * building an {@link Instance} shows too. Jobs and machines have the same indices in both.
 */
public final class Shop {
    /** No family, no pin, no previous job, or no time on a machine. */
    static final int NONE = -1;

    static final long NO_DUE_DATE = Long.MAX_VALUE;

    static final class Job {
        long[] times = {};
        long due;
        long release;
        long ownSetup;
        long weight = 1;
        int family = NONE;
        int pin = NONE;

        Job copy() {
            var copy = new Job();
            copy.times = times.clone();
            copy.due = due;
            copy.release = release;
            copy.ownSetup = ownSetup;
            copy.family = family;
            copy.pin = pin;
            copy.weight = weight;
            return copy;
        }
    }

    static final class Machine {
        long ready;
        int speed = 1;
        int family = NONE;
        boolean neverOpen;
        List<Break> breaks = new ArrayList<>();

        /** None means round the clock. */
        List<Shift> shifts = new ArrayList<>();

        /** By the family left and the family entered, with the initial setups in a last row. */
        long @Nullable [][] table;

        Machine copy() {
            var copy = new Machine();
            copy.ready = ready;
            copy.speed = speed;
            copy.family = family;
            copy.breaks.addAll(breaks);
            copy.shifts.addAll(shifts);
            copy.table = table == null
                    ? null
                    : Arrays.stream(table).map(long[]::clone).toArray(long[][]::new);
            return copy;
        }
    }

    record Break(long from, long to) {}

    /** Starts so many minutes after midnight before Monday, by the clock on the wall, and lasts at most a day. */
    record Shift(int minuteOfWeek, int minutes) {}

    final List<Job> jobs = new ArrayList<>();
    final List<Machine> machines = new ArrayList<>();
    int familyCount;

    /** The start, the tick and the zone matter only to shifts. */
    Instant start = Instant.EPOCH;

    Duration tick = Duration.ofHours(1);
    ZoneId zone = ZoneOffset.UTC;

    /** Whether there are too many ticks to visit each. */
    boolean hasLongSpans;

    final long seed;
    private final Set<ShopFeature> features;

    Shop(long seed, Set<ShopFeature> features) {
        this.seed = seed;
        this.features = features;
    }

    /** Returns the features that the shop was drawn with. One with few jobs or machines may not show them all. */
    public Set<ShopFeature> features() {
        return features;
    }

    /** Builds the shop as the product's instance. */
    public Instance instance() {
        return ShopInstances.of(this);
    }

    /** Returns the least objective. To ask more than once, or for more, keep a {@link ShopBruteForce}. */
    public long optimum() {
        return new ShopBruteForce(this).optimum();
    }

    /** Runs each machine's jobs in the given order, each as early as it can. Jobs may be left out. */
    public TimedJobs time(int[][] jobsOfMachine) {
        return new TimedJobs(this, jobsOfMachine);
    }

    public int jobCount() {
        return jobs.size();
    }

    public int machineCount() {
        return machines.size();
    }

    public boolean canRun(int job, int machine) {
        Job entry = jobs.get(job);
        return entry.times[machine] != NONE
                && (entry.pin == NONE || entry.pin == machine)
                && !machines.get(machine).neverOpen;
    }

    boolean has(ShopFeature feature) {
        return features.contains(feature);
    }

    long setup(int machine, int previous, int job) {
        long[][] table = machines.get(machine).table;
        int from = previous == NONE ? machines.get(machine).family : jobs.get(previous).family;
        int to = jobs.get(job).family;
        long own = to != NONE && to == from ? 0 : jobs.get(job).ownSetup;
        return table == null ? own : own + table[from == NONE ? familyCount : from][to];
    }

    /** Returns {@code Long.MIN_VALUE} for a job without a due date. */
    long lateness(int job, long end) {
        long due = jobs.get(job).due;
        return due == NO_DUE_DATE ? Long.MIN_VALUE : end - due;
    }

    long weightedLateness(int job, long end) {
        long lateness = lateness(job, end);
        return lateness > 0 ? Math.multiplyExact(lateness, jobs.get(job).weight) : lateness;
    }

    /** Lists everything, for a failing test to print. */
    @Override
    public String toString() {
        var text = new StringBuilder("seed " + seed + " " + features);
        if (has(ShopFeature.SHIFTS)) {
            text.append("\nfrom " + start.atZone(zone) + " in ticks of " + tick);
        }
        for (int index = 0; index < machines.size(); index++) {
            Machine machine = machines.get(index);
            text.append("\nM" + index + (machine.neverOpen ? " never open" : "") + " ready " + machine.ready
                    + " family " + machine.family + " table " + Arrays.deepToString(machine.table) + " "
                    + machine.breaks + " " + machine.shifts);
        }
        for (int index = 0; index < jobs.size(); index++) {
            Job job = jobs.get(index);
            text.append("\nJ" + index + " times " + Arrays.toString(job.times) + " release " + job.release + " due "
                    + (job.due == NO_DUE_DATE ? "never" : job.due) + " family " + job.family + " own setup "
                    + job.ownSetup + " pin " + job.pin + " weight " + job.weight);
        }
        return text.toString();
    }
}
