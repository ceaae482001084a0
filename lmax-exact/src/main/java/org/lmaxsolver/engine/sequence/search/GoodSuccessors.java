package org.lmaxsolver.engine.sequence.search;

import java.util.Arrays;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.MachinePrices;
import org.lmaxsolver.engine.sequence.model.SequenceThresholds;
import org.lmaxsolver.engine.sequence.model.ShopModel;

/** For a setup class on a machine, the jobs that are cheapest to run next. Lists are made on first use. */
final class GoodSuccessors {
    private static final int LISTED = 12;

    private final ShopModel shop;
    private final MachinePrices prices;
    private final WorkMeter meter;
    private final int[][] lists;
    private final double[] leastCost;
    private final double[] costs = new double[LISTED + 1];
    private final int[] jobs = new int[LISTED + 1];

    GoodSuccessors(ShopModel shop, MachinePrices prices, WorkMeter meter) {
        this.shop = shop;
        this.prices = prices;
        this.meter = meter;
        lists = new int[shop.classes().count() * shop.machineCount()][];
        leastCost = new double[shop.jobCount()];
        Arrays.setAll(leastCost, job -> prices.leastCost(shop, job));
    }

    /** They matter where nearly every job has setups of its own. Within a family, any job is a good successor. */
    static boolean suit(ShopModel shop) {
        long classes = shop.classes().count();
        return 3 * classes > shop.jobCount()
                && Math.max(classes, shop.jobCount()) * shop.machineCount()
                        <= SequenceThresholds.MOST_PAIRS_FOR_SUCCESSORS;
    }

    /** The best first. */
    int[] after(int setupClass, int machine) {
        int index = setupClass * shop.machineCount() + machine;
        if (lists[index] == null) {
            lists[index] = list(setupClass, machine);
        }
        return lists[index];
    }

    private int[] list(int setupClass, int machine) {
        int count = 0;
        for (int job = 0; job < leastCost.length; job++) {
            if (shop.instance().canRun(job, machine)) {
                long setup = shop.changeovers(machine)
                        .between(setupClass, shop.classes().ofJob(job));
                double cost = prices.of(machine) * (setup + shop.time(job, machine)) - leastCost[job];
                int at = count;
                for (; at > 0 && costs[at - 1] > cost; at--) {
                    costs[at] = costs[at - 1];
                    jobs[at] = jobs[at - 1];
                }
                costs[at] = cost;
                jobs[at] = job;
                count = Math.min(LISTED, count + 1);
            }
        }
        meter.spend(Cost.VISIT * leastCost.length);
        return Arrays.copyOf(jobs, count);
    }
}
