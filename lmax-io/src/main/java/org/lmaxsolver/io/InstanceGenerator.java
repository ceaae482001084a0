package org.lmaxsolver.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.lmaxsolver.core.Instance;

/**
 * Makes seeded random instances for trials and benchmarks. The same arguments give the same instance on every JVM.
 *
 * <table>
 *   <caption>The families. Ranges are uniform and include both ends.</caption>
 *   <tr><th>family</th><th>time of a job on a machine</th></tr>
 *   <tr><td>u1, u10, u100</td><td>independent draws from 1..100, 10..100 and 100..200</td></tr>
 *   <tr><td>jobcorr</td><td>the job's own 1..100, plus 1..20</td></tr>
 *   <tr><td>machcorr</td><td>the machine's own 1..100, plus 1..20</td></tr>
 *   <tr><td>speeds</td><td>work of 10..300 over a speed of 1, 1.5, ..., 4, rounded up</td></tr>
 *   <tr><td>identical</td><td>work of 10..300 on every machine</td></tr>
 *   <tr><td>plant</td><td>log-normal work (median 100) over a speed from 1 to 2, give or take 15 %; a job can use
 *       from two machines to a third of them</td></tr>
 *   <tr><td>sparse</td><td>1..100 on five machines drawn for each job</td></tr>
 *   <tr><td>paper</td><td>0..50, with due dates of 0..100 whatever the spread, as in Ahn, Lee and Shim</td></tr>
 * </table>
 *
 * <p>Due dates end at an estimate of the least makespan, so that many jobs compete to be the latest. They begin at
 * 60 % of it for the spread {@code narrow}, and at 0 for {@code wide}.
 *
 * <p>{@link #generateShop} makes instances with releases, setups and shifts.
 */
public final class InstanceGenerator {
    private static final List<String> FAMILIES =
            List.of("u1", "u10", "u100", "jobcorr", "machcorr", "speeds", "identical", "plant", "sparse", "paper");
    private static final int SPARSE_MACHINES_PER_JOB = 5;
    private static final int SPEED_STEPS = 7;
    private static final int BYTES_PER_JOB = 64;
    private static final int BYTES_PER_PAIR = 12;

    private final int jobs;
    private final int machines;
    private final double earliestDueShare;
    private final Draws draws;

    private InstanceGenerator(int jobs, int machines, double earliestDueShare, long seed) {
        this.jobs = jobs;
        this.machines = machines;
        this.earliestDueShare = earliestDueShare;
        this.draws = new Draws(seed);
    }

    /**
     * Lists the families.
     *
     * @return the names that {@link #generate} accepts
     */
    public static List<String> families() {
        return FAMILIES;
    }

    /**
     * Makes an instance.
     *
     * @param family one of {@link #families()}, in any letter case
     * @param jobs the number of jobs
     * @param machines the number of machines
     * @param spread {@code narrow} or {@code wide}; it changes the due dates only
     * @param seed any number
     * @return the instance
     * @throws IllegalArgumentException if a name is unknown, or a size is out of range or too large for the heap
     */
    public static Instance generate(String family, int jobs, int machines, String spread, long seed) {
        requireRange("jobs", jobs, Instance.MAX_JOBS);
        requireRange("machines", machines, Instance.MAX_MACHINES);
        double earliestDueShare =
                switch (spread.toLowerCase(Locale.ROOT)) {
                    case "narrow" -> 0.6;
                    case "wide" -> 0;
                    default ->
                        throw new IllegalArgumentException("unknown spread '" + spread + "'; use narrow or wide");
                };
        return new InstanceGenerator(jobs, machines, earliestDueShare, seed).make(family);
    }

    /**
     * Lists the families with releases, setups or shifts.
     *
     * @return the names that {@link #generateShop} accepts
     */
    public static List<String> shopFamilies() {
        return ShopGenerator.FAMILIES;
    }

    /**
     * Makes an instance with releases, setups or shifts. Below, C is a machine's share of the work with every job at
     * its fastest, and "a few" setup families are the root of the number of jobs, but from 2 to 100.
     *
     * <table>
     *   <caption>The shop families</caption>
     *   <tr><th>family</th><th>what</th><th>variant a</th><th>variant b</th></tr>
     *   <tr><td>shop-release</td><td>times as u10, with releases</td>
     *       <td>released by 0.4 C, due 0.2 C to 0.8 C later</td><td>by 0.8 C, due 0.2 C to 0.4 C later</td></tr>
     *   <tr><td>shop-tails</td><td>times as identical; releases near 0 and due dates near C, drawn apart</td>
     *       <td>each within 0.3 C</td><td>within 0.7 C</td></tr>
     *   <tr><td>shop-family</td><td>times as jobcorr; a few families and one table</td>
     *       <td>setups of 12..25</td><td>50..100</td></tr>
     *   <tr><td>shop-matrix</td><td>times as u10; one table from job to job, so at most {@link Instance#MAX_FAMILIES}
     *       jobs</td><td>setups of 1..25</td><td>1..100</td></tr>
     *   <tr><td>shop-shifts</td><td>three times the times of plant, in minutes from Monday 5 January 2026, 06:00 UTC.
     *       A machine works one, two or three shifts from Monday to Friday, and stops once for two hours</td>
     *       <td>due at 22:00 on a weekday</td><td>on any half hour from 10:00 to 22:00</td></tr>
     *   <tr><td>shop-plant</td><td>shop-shifts with a few families, tables of 15..90 and 30..120 on alternate machines,
     *       and releases one to four weekdays before the due date</td><td>the same</td><td>the same</td></tr>
     * </table>
     *
     * @param family one of {@link #shopFamilies()}, in any letter case
     * @param jobs the number of jobs
     * @param machines the number of machines
     * @param variant {@code a} or {@code b}
     * @param seed any number
     * @return the instance
     * @throws IllegalArgumentException if a name is unknown, or a size is out of range or too large for the heap
     */
    public static Instance generateShop(String family, int jobs, int machines, String variant, long seed) {
        requireRange("jobs", jobs, Instance.MAX_JOBS);
        requireRange("machines", machines, Instance.MAX_MACHINES);
        if (!variant.equalsIgnoreCase("a") && !variant.equalsIgnoreCase("b")) {
            throw new IllegalArgumentException("unknown variant '" + variant + "'; use a or b");
        }
        return new ShopGenerator(jobs, machines, variant.equalsIgnoreCase("a"), seed).make(family);
    }

    private Instance make(String family) {
        return switch (family.toLowerCase(Locale.ROOT)) {
            case "u1" -> dense(uniformTimes(1, 100));
            case "u10" -> dense(uniformTimes(10, 100));
            case "u100" -> dense(uniformTimes(100, 200));
            case "jobcorr" -> correlated(draws.many(jobs, 1, 100), new long[machines]);
            case "machcorr" -> correlated(new long[jobs], draws.many(machines, 1, 100));
            case "speeds" -> withSpeeds();
            case "identical" -> identical();
            case "plant" -> plant();
            case "sparse" -> sparse();
            case "paper" -> Instance.of(uniformTimes(0, 50), draws.many(jobs, 0, 100));
            default ->
                throw new IllegalArgumentException(
                        "unknown family '" + family + "'; use one of " + String.join(", ", FAMILIES));
        };
    }

    private long[][] uniformTimes(int least, int most) {
        requireHeapFor(machines);
        long[][] times = new long[jobs][];
        for (int job = 0; job < jobs; job++) {
            times[job] = draws.many(machines, least, most);
        }
        return times;
    }

    private Instance correlated(long[] jobBase, long[] machineBase) {
        long[][] times = uniformTimes(1, 20);
        for (int job = 0; job < jobs; job++) {
            for (int machine = 0; machine < machines; machine++) {
                times[job][machine] += jobBase[job] + machineBase[machine];
            }
        }
        return dense(times);
    }

    private Instance dense(long[][] times) {
        int[] everyMachine = everyMachine();
        return Instance.of(
                times, dueDates(MakespanEstimate.of(jobs, machines, job -> everyMachine, job -> times[job])));
    }

    private Instance identical() {
        requireHeapFor(0);
        long[] work = draws.many(jobs, 10, 300);
        return Instance.identical(work, dueDates((double) Arrays.stream(work).sum() / machines), machines);
    }

    private Instance withSpeeds() {
        requireHeapFor(0);
        long[] work = draws.many(jobs, 10, 300);
        double[] speeds = new double[machines];
        int[] machinesAtStep = new int[SPEED_STEPS];
        for (int machine = 0; machine < machines; machine++) {
            int step = draws.between(0, SPEED_STEPS - 1);
            machinesAtStep[step]++;
            speeds[machine] = 1 + step / 2.0;
        }
        int[] steps = new int[SPEED_STEPS];
        Arrays.setAll(steps, step -> step);
        long[] row = new long[SPEED_STEPS];
        double makespan = MakespanEstimate.ofKinds(jobs, machinesAtStep, job -> steps, job -> {
            Arrays.setAll(row, step -> (long) Math.ceil(work[job] / (1 + step / 2.0)));
            return row;
        });
        return Instance.withSpeeds(work, dueDates(makespan), speeds);
    }

    private Instance plant() {
        requireHeapFor(2 * Draws.mostPlantMachines(machines));
        int[][] eligible = new int[jobs][];
        long[][] times = new long[jobs][];
        draws.plantTimes(machines, eligible, times);
        return restricted(eligible, times);
    }

    private Instance sparse() {
        int perJob = Math.min(machines, SPARSE_MACHINES_PER_JOB);
        requireHeapFor(4 * perJob);
        int[] pool = everyMachine();
        int[][] eligible = new int[jobs][];
        long[][] times = new long[jobs][];
        for (int job = 0; job < jobs; job++) {
            eligible[job] = draws.sample(pool, perJob);
            times[job] = draws.many(perJob, 1, 100);
        }
        return restricted(eligible, times);
    }

    private Instance restricted(int[][] eligible, long[][] times) {
        long[] due = dueDates(MakespanEstimate.of(jobs, machines, job -> eligible[job], job -> times[job]));
        String[] names = new String[machines];
        Arrays.setAll(names, machine -> "M" + (machine + 1));
        var builder = Instance.builder();
        builder.machines(names);
        for (int job = 0; job < jobs; job++) {
            var entry = builder.job(Integer.toString(job + 1)).due(due[job]);
            for (int k = 0; k < eligible[job].length; k++) {
                entry.time(names[eligible[job][k]], times[job][k]);
            }
        }
        return builder.build();
    }

    private long[] dueDates(double makespan) {
        return Draws.many(jobs, () -> draws.share(earliestDueShare, 1, makespan));
    }

    private int[] everyMachine() {
        int[] all = new int[machines];
        Arrays.setAll(all, machine -> machine);
        return all;
    }

    private void requireHeapFor(int pairsPerJob) {
        requireHeapFor(jobs, machines, pairsPerJob);
    }

    /** A listed pair costs more than one in a full table, so callers count it several times. */
    static void requireHeapFor(int jobs, int machines, int pairsPerJob) {
        long megabytes = (jobs * (BYTES_PER_JOB + (long) BYTES_PER_PAIR * pairsPerJob)) >> 20;
        long available = Runtime.getRuntime().maxMemory() >> 20;
        if (megabytes > available) {
            throw new IllegalArgumentException("generating " + jobs + " jobs on " + machines + " machines needs about "
                    + megabytes + " MB, but the heap holds " + available + " MB; ask for fewer, or raise -Xmx");
        }
    }

    private static void requireRange(String what, int count, long most) {
        if (count < 1 || count > most) {
            throw new IllegalArgumentException("the number of " + what + " is " + count + " but must be 1 to " + most);
        }
    }
}
