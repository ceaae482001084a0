package org.lmaxsolver.engine.sequence.model;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** What a unit of each machine's time is worth, as an estimate. It guides, and proves nothing. */
public final class MachinePrices {
    private static final int SAMPLE = 1_000;

    private static final double RESOLUTION = 0.01;

    private final double[] price;
    private final double meanCost;

    /** A machine is priced by its speed: the inverse of its geometric mean time, relative to the jobs' other choices. */
    public MachinePrices(ShopModel shop, WorkMeter meter) {
        Instance instance = shop.instance();
        price = new double[shop.machineCount()];
        int[] samples = new int[price.length];
        double[] logTime = new double[price.length];
        int stride = 1 + shop.jobCount() / SAMPLE;
        for (int job = 0; job < shop.jobCount(); job += stride) {
            int count = instance.eligibleCount(job);
            double mean = 0;
            for (int k = 0; k < count; k++) {
                logTime[k] = StrictMath.log(shop.eligibleTime(job, k) + 0.5);
                mean += logTime[k] / count;
            }
            for (int k = 0; k < count; k++) {
                price[instance.eligibleMachine(job, k)] += mean - logTime[k];
                samples[instance.eligibleMachine(job, k)]++;
            }
            meter.spend(Cost.TRIAL * count);
        }
        Arrays.setAll(price, machine -> StrictMath.exp(price[machine] / Math.max(1, samples[machine])));
        double total = 0;
        int counted = 0;
        for (int job = 0; job < shop.jobCount(); job += stride, counted++) {
            total += leastCost(shop, job);
            meter.spend(Cost.LOOKUP * instance.eligibleCount(job));
        }
        meanCost = Math.max(1, total / counted);
    }

    public double of(int machine) {
        return price[machine];
    }

    /** The job's time at the price of its cheapest machine. */
    public double leastCost(ShopModel shop, int job) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < shop.instance().eligibleCount(job); k++) {
            least = Math.min(least, price[shop.instance().eligibleMachine(job, k)] * shop.eligibleTime(job, k));
        }
        return least;
    }

    /** Targets closer than this are about equally hard. */
    public long resolution() {
        return Math.max(1, (long) (meanCost * RESOLUTION));
    }

    public double meanCost() {
        return meanCost;
    }
}
