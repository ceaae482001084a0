package org.lmaxsolver.engine.assignment.table;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.lagrangean.Bundle;
import org.lmaxsolver.engine.lagrangean.WholeProfits;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * The test of LR II, in whole numbers. Give each open job any profit that is not negative. A schedule that meets the
 * target collects all of it, and no machine collects more than its table's best. So if the tables' bests sum to less
 * than all profit, the target is impossible. The same holds for the first jobs alone, which the tables give for free.
 */
final class ProfitBound {

    /** A part needs enough jobs for this many columns to yield a good one. */
    private static final double COLUMNS_PER_PART = 3;

    private static final double ALL_PROFIT = 0x1p30;

    private final Knapsacks knapsacks;
    private final WorkMeter meter;
    private final Supplier<KnapsackTable> table;
    private final int[] profit;
    private final int[] margin;
    private final long[] surplusStep;
    private final long[] lossIfUnused;
    private final int[] items;
    private final int[] positions;
    private final int[] jobs;
    private final int[] partOf;
    private final int[] partItems;
    private final SplitMix rng = new SplitMix(0);
    private long total;
    private long surplus;
    private int refutedPrefix;

    ProfitBound(PairProblem problem, Knapsacks knapsacks, Supplier<KnapsackTable> table, WorkMeter meter) {
        this.knapsacks = knapsacks;
        this.table = table;
        this.meter = meter;
        profit = new int[problem.jobCount()];
        margin = new int[problem.pairCount()];
        surplusStep = new long[profit.length];
        lossIfUnused = new long[profit.length];
        items = new int[profit.length];
        positions = new int[profit.length];
        jobs = new int[profit.length];
        partOf = new int[profit.length];
        partItems = new int[profit.length];
    }

    void setProfits(double[] wanted, IntPredicate isOpen) {
        total = WholeProfits.round(wanted, isOpen, ALL_PROFIT, profit, meter);
    }

    /**
     * Solves the tables on the shortlisted items only, and hands their best sets to the bundle. Returns the machines'
     * profit as a share of all profit. It can be too low, so it proves nothing.
     */
    double estimate(boolean[] shortlisted, Bundle bundle) {
        return solveAll(shortlisted, bundle);
    }

    /** Solves the tables on all items. */
    void confirm(Bundle bundle) {
        solveAll(null, bundle);
    }

    private double solveAll(boolean @Nullable [] shortlisted, Bundle bundle) {
        Arrays.fill(surplusStep, 0);
        for (int group = 0; group < knapsacks.groupCount(); group++) {
            table.get().clear();
            int count = 0;
            for (int item = knapsacks.firstItem(group); item < knapsacks.firstItem(group + 1); item++) {
                if ((shortlisted == null || shortlisted[item]) && profit[knapsacks.job(item)] > 0) {
                    items[count++] = item;
                    addToTable(item);
                }
            }
            int columnSize = solve(group, count, bundle);
            addDisjointColumns(group, count, columnSize, bundle);
        }
        return share();
    }

    /**
     * One column a pass is too few for a group of many twins. This deals the items out at random and solves each part,
     * which for the price of one more table gives several good columns with no job in common.
     */
    private void addDisjointColumns(int group, int count, int columnSize, Bundle bundle) {
        int parts = Math.min(knapsacks.twins(group), (int) (count / (COLUMNS_PER_PART * columnSize + 6)));
        if (parts < 2) {
            return;
        }
        for (int k = 0; k < count; k++) {
            partOf[k] = rng.below(parts);
        }
        for (int part = 0; part < parts; part++) {
            table.get().clear();
            int held = 0;
            for (int k = 0; k < count; k++) {
                if (partOf[k] == part) {
                    partItems[held++] = items[k];
                    addToTable(items[k]);
                }
            }
            table.get().solve();
            addColumn(group, partItems, bundle);
            meter.spend(count);
        }
    }

    private void addToTable(int item) {
        table.get().add(knapsacks.size(item), knapsacks.room(item), profit[knapsacks.job(item)]);
    }

    /** Solves the tables on all items, with their margins. Returns the machines' profit as a share of all profit. */
    double evaluate(Bundle bundle) {
        Arrays.fill(surplusStep, 0);
        for (int group = 0; group < knapsacks.groupCount(); group++) {
            table.get().clear();
            int first = knapsacks.firstItem(group);
            int count = knapsacks.firstItem(group + 1) - first;
            for (int item = first; item < first + count; item++) {
                items[item - first] = item;
                addToTable(item);
            }
            solve(group, count, bundle);
            table.get().margins(positions);
            System.arraycopy(positions, 0, margin, first, count);
            meter.spend(table.get().takeEffort());
        }
        return share();
    }

    /** Returns the size of the best set. */
    private int solve(int group, int count, Bundle bundle) {
        table.get().solve();
        long twins = knapsacks.twins(group);
        for (int k = 0; k < count; k++) {
            surplusStep[knapsacks.job(items[k])] +=
                    twins * (table.get().bestOfFirst(k + 1) - table.get().bestOfFirst(k));
        }
        meter.spend(knapsacks.firstItem(group + 1) - knapsacks.firstItem(group));
        bundle.dropIdleColumns(group);
        return addColumn(group, items, bundle);
    }

    private int addColumn(int group, int[] tableItems, Bundle bundle) {
        int taken = table.get().trace(positions);
        for (int k = 0; k < taken; k++) {
            jobs[taken - 1 - k] = knapsacks.job(tableItems[positions[k]]);
        }
        bundle.add(group, jobs, taken);
        meter.spend(table.get().takeEffort());
        return taken;
    }

    private double share() {
        surplus = 0;
        refutedPrefix = 0;
        long least = 0;
        for (int job = 0; job < profit.length; job++) {
            surplus += surplusStep[job] - profit[job];
            if (surplus < least) {
                least = surplus;
                refutedPrefix = job + 1;
            }
        }
        return 1 + (double) surplus / Math.max(1, total);
    }

    /** How many of the first jobs the last pass found too much for the machines, or 0. */
    int refutedPrefix() {
        return refutedPrefix;
    }

    /** The profits of the jobs in {@link #refutedPrefix}, or of all if there is none. */
    int[] evidence() {
        return Arrays.copyOf(profit, refutedPrefix > 0 ? refutedPrefix : profit.length);
    }

    /** After {@link #evaluate}: the best profit of the item's machine with it, less the best without it. */
    int margin(int item) {
        return margin[item];
    }

    /**
     * After {@link #evaluate}, forbids each pair that would cost more than the surplus: its machine must take the job,
     * and all others must do without. Returns how many items went.
     */
    int filter(Domain domain) {
        Arrays.fill(lossIfUnused, 0);
        for (int group = 0; group < knapsacks.groupCount(); group++) {
            for (int item = knapsacks.firstItem(group); item < knapsacks.firstItem(group + 1); item++) {
                lossIfUnused[knapsacks.job(item)] += (long) knapsacks.twins(group) * Math.max(0, margin[item]);
            }
        }
        int forbidden = 0;
        for (int item = 0; item < knapsacks.itemCount(); item++) {
            if (lossIfUnused[knapsacks.job(item)] - margin[item] > surplus) {
                knapsacks.forbidOnTwins(item, domain);
                forbidden++;
            }
        }
        meter.spend(Cost.COMPARE * knapsacks.itemCount());
        return forbidden;
    }
}
