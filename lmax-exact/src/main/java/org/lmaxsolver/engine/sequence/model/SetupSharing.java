package org.lmaxsolver.engine.sequence.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.assignment.model.Surcharges;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Shares out the setups that no schedule can avoid among the jobs, as {@link Surcharges}.
 *
 * <p>Shares are sound if those in each of the {@link Clusters} sum to no more than its setup.
 *
 * <p>Which pairs get them only decides how good the bound is. As in Erlenkotter's dual ascent for facility location, they
 * go to each job's cheapest machines first.
 */
public final class SetupSharing {
    private static final int ROUNDS = 4;
    private static final int LAST_ROUNDS = 3;

    private final ShopModel shop;
    private final Instance instance;
    private final MachinePrices prices;
    private final WorkMeter meter;
    private final int[] firstPair;
    private final int[] familyOf;
    /** By family, and then by release. */
    private final int[] order;
    /** The same for each machine, and the jobs' pairs with it. */
    private final int[][] jobsOn;

    private final int[][] pairsOn;
    /** For each machine and family, after another family. */
    private final long[][] leastSetup;

    public SetupSharing(ShopModel shop, MachinePrices prices, WorkMeter meter) {
        this.shop = shop;
        this.prices = prices;
        this.meter = meter;
        instance = shop.instance();
        firstPair = new int[shop.jobCount() + 1];
        familyOf = new int[shop.jobCount()];
        long[] families = new long[familyOf.length];
        long[] releases = new long[familyOf.length];
        for (int job = 0; job < familyOf.length; job++) {
            firstPair[job + 1] = firstPair[job] + instance.eligibleCount(job);
            familyOf[job] = shop.changeovers(0).family(shop.classes().ofJob(job));
            families[job] = familyOf[job];
            releases[job] = instance.release(job);
            meter.spend(Cost.FETCH);
        }
        order = IntStream.range(0, familyOf.length)
                .filter(job -> instance.hasDue(job) && familyOf[job] >= 0)
                .toArray();
        LongArrays.radixSortIndirect(order, families, releases, 0, order.length, true);
        meter.spend(Cost.RANK * order.length);
        jobsOn = new int[shop.machineCount()][];
        pairsOn = new int[shop.machineCount()][];
        listByMachine();
        Map<Changeovers, long[]> shared = new HashMap<>();
        leastSetup = new long[shop.machineCount()][];
        Arrays.setAll(
                leastSetup,
                machine -> shared.computeIfAbsent(
                        shop.changeovers(machine), changeovers -> changeovers.leastChanges(meter)));
    }

    private void listByMachine() {
        int[] count = new int[jobsOn.length];
        for (int job : order) {
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                count[instance.eligibleMachine(job, k)]++;
            }
            meter.spend(Cost.LOOKUP * instance.eligibleCount(job));
        }
        Arrays.setAll(jobsOn, machine -> new int[count[machine]]);
        Arrays.setAll(pairsOn, machine -> new int[count[machine]]);
        Arrays.fill(count, 0);
        for (int job : order) {
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                int machine = instance.eligibleMachine(job, k);
                jobsOn[machine][count[machine]] = job;
                pairsOn[machine][count[machine]++] = firstPair[job] + k;
            }
            meter.spend(Cost.FETCH * instance.eligibleCount(job));
        }
    }

    public static boolean suits(ShopModel shop) {
        Instance instance = shop.instance();
        long classes = shop.classes().count();
        return instance.hasSetups()
                && classes * classes * shop.tableCount() <= SequenceThresholds.MOST_SHARED_SETUPS
                && IntStream.range(0, shop.jobCount())
                                .mapToLong(instance::eligibleCount)
                                .sum()
                        <= SequenceThresholds.MOST_SURCHARGES;
    }

    public Surcharges at(long target) {
        Clusters clusters = clustersAt(target);
        long[] share = new long[firstPair[familyOf.length]];
        double step = clusters.meanLeft() / ROUNDS;
        var rising = new IntArrayList(order);
        for (int round = 0; round < 2 * ROUNDS && step > 0; round++) {
            int kept = 0;
            for (int k = 0; k < rising.size(); k++) {
                if (raise(rising.getInt(k), step, share, clusters)) {
                    rising.set(kept++, rising.getInt(k));
                }
            }
            rising.size(kept);
        }
        // The true prices differ from the estimates, so what is left may yet count.
        for (int part = LAST_ROUNDS; part > 0; part--) {
            for (int job : order) {
                for (int pair = firstPair[job]; pair < firstPair[job + 1]; pair++) {
                    share[pair] += clusters.take(pair, clusters.left(pair) / part);
                }
                meter.spend(Cost.FETCH * instance.eligibleCount(job));
            }
        }
        for (int job = 0; job < familyOf.length; job++) {
            for (int pair = firstPair[job]; pair < firstPair[job + 1]; pair++) {
                share[pair] += shop.classes().fixedSetup(job);
            }
            meter.spend(Cost.READ * instance.eligibleCount(job));
        }
        return new Surcharges(instance, target, firstPair, share);
    }

    /** Raises the cost of the job's cheapest pairs by up to a step. Returns whether it may rise further. */
    private boolean raise(int job, double step, long[] share, Clusters clusters) {
        int first = firstPair[job];
        int count = firstPair[job + 1] - first;
        double least = Double.POSITIVE_INFINITY;
        double ceiling = Double.POSITIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            double price = prices.of(instance.eligibleMachine(job, k));
            long time = shop.eligibleTime(job, k) + share[first + k];
            least = Math.min(least, price * time);
            ceiling = Math.min(ceiling, price * (time + clusters.left(first + k)));
        }
        double level = Math.min(least + step, ceiling);
        for (int k = 0; k < count; k++) {
            long time = (long) Math.ceil(level / prices.of(instance.eligibleMachine(job, k)));
            share[first + k] += clusters.take(first + k, time - shop.eligibleTime(job, k) - share[first + k]);
        }
        meter.spend(Cost.FETCH * count);
        return level < ceiling;
    }

    private Clusters clustersAt(long target) {
        var clusters = new Clusters(shop, firstPair[familyOf.length], target);
        for (int machine = 0; machine < jobsOn.length; machine++) {
            int[] jobs = jobsOn[machine];
            for (int from = 0, to = 0; from < jobs.length; from = to) {
                int family = familyOf[jobs[from]];
                while (to < jobs.length && familyOf[jobs[to]] == family) {
                    to++;
                }
                long firstSetup =
                        shop.changeovers(machine).leastInto(shop.classes().ofMachine(machine), family);
                clusters.add(machine, jobs, pairsOn[machine], from, to, leastSetup[machine][family], firstSetup, meter);
            }
        }
        return clusters;
    }
}
