package org.lmaxsolver.engine.sequence.table;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.MachinePrices;
import org.lmaxsolver.engine.sequence.model.ShopPairs;

/** The pairs that are worth a quick pass: each job's cheapest, and those that an exact pass has found good. */
public final class PairShortlist {
    private static final int MACHINES_PER_JOB = 5;
    private static final int MOST_FURTHER_MACHINES = 16;

    private final ShopPairs pairs;
    private final boolean[] listed;

    public PairShortlist(ShopPairs pairs, MachinePrices prices, WorkMeter meter) {
        this.pairs = pairs;
        listed = new boolean[pairs.count()];
        // Where a family is on the list anyway, each further job costs little.
        int classes = pairs.shop().classes().count();
        int length = MACHINES_PER_JOB
                + (classes <= 3
                        ? 0
                        : Math.min(MOST_FURTHER_MACHINES, pairs.shop().jobCount() / classes));
        int[] machines = new int[pairs.shop().machineCount()];
        double[] cost = new double[machines.length];
        for (int job = 0; job < pairs.shop().jobCount(); job++) {
            int count = 0;
            for (int machine = 0; machine < machines.length; machine++) {
                if (pairs.firstTwin(machine) == machine && pairs.canRun(pairs.pair(job, machine))) {
                    machines[count++] = machine;
                    cost[machine] = prices.of(machine) * pairs.time(pairs.pair(job, machine));
                }
            }
            IntArrays.quickSort(machines, 0, count, (a, b) -> Double.compare(cost[a], cost[b]));
            for (int k = 0; k < Math.min(count, length); k++) {
                add(job, machines[k]);
            }
            meter.spend(Cost.RANK * count);
        }
    }

    /** Another thread may see the pair late, which harms nothing. */
    void add(int job, int machine) {
        listed[pairs.pair(job, pairs.firstTwin(machine))] = true;
    }

    public boolean contains(int job, int machine) {
        return listed[pairs.pair(job, pairs.firstTwin(machine))];
    }
}
