package org.lmaxsolver.engine.sequence.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.lmaxsolver.engine.lagrangean.Bundle;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.model.MachinePrices;
import org.lmaxsolver.engine.sequence.model.ShopModel;

/**
 * The test of LR II by {@link SequenceTable}s. A schedule that meets the target collects all profit, and no machine
 * collects more than its table's best. So if those sum to less, the target is impossible.
 */
public final class TablePricing extends GroupPricing {
    private static final int MOST_COLUMNS = 8;
    private static final int SHORT = 4;

    private final Supplier<SequenceTable> table;
    private final MachinePrices prices;
    private final IntArrayList column = new IntArrayList();
    private final boolean[] marked;
    /** The pairs that estimates use: each job's cheapest, and those that an exact pass has picked. */
    private final boolean[] shortlisted;

    private int widest;
    private long earned;
    private boolean shortlistIsAll;
    private boolean coarse;

    public TablePricing(LivePairs live, MachinePrices prices, Supplier<SequenceTable> table, WorkMeter meter) {
        super(live, meter);
        this.table = table;
        this.prices = prices;
        marked = new boolean[jobCount()];
        shortlisted = new boolean[pairs.count()];
    }

    /** Turns to the pairs of another target. */
    public void aim(LivePairs live, int width) {
        enter(live, 1);
        widest = width;
        int[] groups = new int[groupCount()];
        double[] cost = new double[groups.length];
        long listed = 0;
        long all = 0;
        for (int job = 0; job < jobCount(); job++) {
            int count = 0;
            for (int group = 0; group < groups.length; group++) {
                if (live.isLive(job, leader(group))) {
                    groups[count++] = group;
                    cost[group] = prices.of(leader(group)) * pairs.time(pairs.pair(job, leader(group)));
                }
            }
            IntArrays.quickSort(groups, 0, count, (a, b) -> Double.compare(cost[a], cost[b]));
            for (int k = 0; k < count; k++) {
                shortlisted[pairs.pair(job, leader(groups[k]))] |= k < SHORT;
                listed += shortlisted[pairs.pair(job, leader(groups[k]))] ? 1 : 0;
            }
            all += count;
            meter.spend(Cost.RANK * count);
        }
        shortlistIsAll = 3 * listed > 2 * all;
    }

    /** Whether the last pass rounded any times. */
    public boolean isCoarse() {
        return coarse;
    }

    @Override
    public int[][] trimmed(int group, int[][] columns) {
        int[][] trimmed = new int[columns.length][];
        Arrays.setAll(trimmed, k -> onTime(columns[k], leader(group)));
        return trimmed;
    }

    /** Drops the jobs that a lower target makes late. */
    private int[] onTime(int[] jobs, int machine) {
        ShopModel shop = pairs.shop();
        column.clear();
        long end = 0;
        int setupClass = shop.classes().ofMachine(machine);
        for (int job : jobs) {
            int pair = pairs.pair(job, machine);
            long setup =
                    shop.changeovers(machine).between(setupClass, shop.classes().ofJob(job));
            long next = Math.max(end + setup, pairs.release(pair)) + pairs.time(pair);
            if (live().isLive(job, machine) && next <= live().windows().deadline(pair)) {
                column.add(job);
                end = next;
                setupClass = shop.classes().ofJob(job);
            }
        }
        return column.size() == jobs.length ? jobs : column.toIntArray();
    }

    @Override
    public boolean prepareEstimates() {
        return true;
    }

    @Override
    public boolean estimatesExactly() {
        return shortlistIsAll;
    }

    @Override
    public double estimate(double[] profits, Bundle bundle) {
        setProfits(profits);
        return pass(shortlistIsAll, bundle);
    }

    @Override
    public void confirm(Bundle bundle) {
        pass(true, bundle);
    }

    @Override
    public double evaluate(double[] profits, Bundle bundle) {

        setProfits(profits);
        return pass(true, bundle);
    }

    private double pass(boolean exact, Bundle bundle) {
        earned = 0;
        coarse = false;
        SequenceTable cells = table.get();
        for (int group = 0; group < groupCount(); group++) {
            int machine = leader(group);
            // A job without profit can still be the quickest way between two others.
            int least = exact && pairs.detoursPay(machine) ? 0 : 1;
            IntPredicate wanted = job -> profit[job] >= least
                    && live().isLive(job, machine)
                    && (exact || shortlisted[pairs.pair(job, machine)]);
            cells.candidates().gather(live().windows(), machine, wanted, profit, meter);
            cells.fill(widest, meter);
            earned += twins(group) * cells.best();
            coarse |= cells.isCoarse();
            addColumns(cells, group, bundle);
        }
        return (double) earned / Math.max(1, totalProfit);
    }

    /** One column a pass is too few for many twins, so each further one avoids the jobs of those before it. */
    private void addColumns(SequenceTable cells, int group, Bundle bundle) {
        bundle.dropIdleColumns(group);
        Arrays.fill(marked, false);
        for (int k = 0; k < Math.min(MOST_COLUMNS, 1 + twins(group)); k++) {
            int size = cells.trace(marked, column, meter);
            int[] jobs = column.elements();
            for (int at = 0; at < size; at++) {
                marked[jobs[at]] = true;
                jobs[at] = cells.candidates().job(jobs[at]);
                shortlisted[pairs.pair(jobs[at], leader(group))] = true;
            }
            bundle.add(group, jobs, size);
        }
    }

    @Override
    public boolean fellShort() {
        return earned < totalProfit;
    }
}
