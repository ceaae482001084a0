package org.lmaxsolver.engine.sequence.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.lagrangean.Bundle;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.model.ShopModel;

/**
 * The test of LR II by {@link SequenceTable}s. A schedule that meets the target collects all profit, and no machine
 * collects more than its table's best. So if those sum to less, the target is impossible.
 */
public final class TablePricing extends GroupPricing {
    /** A table is dear and a column from it cheap, so each gives several, and one more for each twin. */
    private static final int COLUMNS = 8;

    private static final int MOST_COLUMNS_FOR_TWINS = 8;

    /** A further column avoids this share of the jobs in those before it. */
    private static final double AVOIDED_SHARE = 0.3;

    private static final int SWEEPS_PER_PROPOSAL = 20;

    /** Grains for a typical job. Tables start coarse, while the profits are far off anyway. */
    private static final int FIRST_GRAINS = 25;

    private static final int MOST_GRAINS = 200;

    private final SplitMix rng = new SplitMix(0);

    private final Supplier<SequenceTable> table;
    private final PairShortlist shortlist;
    private final IntArrayList column = new IntArrayList();
    private final boolean[] marked;

    // By group, in the last pass.
    private final long[] grain;
    private final long[] best;

    private int grainsPerJob = FIRST_GRAINS;
    private boolean coarse;
    private long earned;
    private double slope;

    public TablePricing(LivePairs live, PairShortlist shortlist, Supplier<SequenceTable> table, WorkMeter meter) {
        super(live, meter);
        this.table = table;
        this.shortlist = shortlist;
        marked = new boolean[jobCount()];
        grain = new long[machineCount()];
        best = new long[grain.length];
    }

    /** Turns to the pairs of another target. */
    public void aim(LivePairs live) {
        enter(live, 1);
    }

    /** About how much more the machines earn for each unit that the target rises, as a share of all profit. */
    public double slope() {
        return slope / Math.max(1, totalProfit);
    }

    /** After a pass: what the machines earn, as a share of all profit. */
    public double share() {
        return (double) earned / Math.max(1, totalProfit);
    }

    /** Makes the tables finer if their rounding is what matters at this share, and says whether it did. */
    public boolean refine(double share) {
        boolean pays = coarse && grainsPerJob < MOST_GRAINS && Math.abs(share - 1) * grainsPerJob < 1;
        grainsPerJob *= pays ? 2 : 1;
        return pays;
    }

    /** An exact pass, which also lengthens the shortlist. */
    public boolean refutes(double[] profits) {
        setProfits(profits);
        startPass();
        for (int group = 0; group < groupCount(); group++) {
            SequenceTable cells = fill(group, true);
            cells.markLeaders(marked);
            for (int k = 0; k < cells.candidates().count(); k++) {
                if (marked[k]) {
                    shortlist.add(cells.candidates().job(k), leader(group));
                }
            }
            addColumns(cells, group, null);
        }
        return earned < totalProfit;
    }

    /** After {@link #refutes} has said so. */
    public List<byte[]> argument() {
        ProofText text = live().windows().proofHead(job -> profit[job] == 0).profits(profit);
        for (int group = 0; group < groupCount(); group++) {
            writeGroup(group, grain[group], best[group] + 1, text);
        }
        return text.line("close").toPieces();
    }

    private void startPass() {
        earned = 0;
        slope = 0;
        coarse = false;
    }

    private SequenceTable fill(int group, boolean exact) {
        int machine = leader(group);
        // A job without profit can still be the quickest way between two others.
        int least = pairs.detoursPay(machine) ? 0 : 1;
        IntPredicate wanted = job ->
                profit[job] >= least && (exact || shortlist.contains(job, machine)) && live().isLive(job, machine);
        SequenceTable cells = table.get();
        cells.candidates().gather(live().windows(), leader(group), wanted, profit, meter);
        cells.fill(pairs.tableWidth(grainsPerJob), meter);
        coarse |= cells.isCoarse();
        grain[group] = cells.grain();
        best[group] = cells.best();
        earned += twins(group) * best[group];
        slope += twins(group) * cells.profitPerTime();
        return cells;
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
    public int sweepsPerProposal() {
        return SWEEPS_PER_PROPOSAL;
    }

    /** To the bundle method, the shortlist is all there is. */
    @Override
    public boolean estimatesExactly() {
        return true;
    }

    @Override
    public double estimate(double[] profits, Bundle bundle) {
        setProfits(profits);
        confirm(bundle);
        return share();
    }

    @Override
    public void confirm(Bundle bundle) {
        startPass();
        for (int group = 0; group < groupCount(); group++) {
            bundle.dropIdleColumns(group);
            addColumns(fill(group, false), group, bundle);
        }
    }

    @Override
    public double evaluate(double[] profits, Bundle bundle) {
        return estimate(profits, bundle);
    }

    /** One column a pass is too few for many twins, so each further one avoids the jobs of those before it. */
    private void addColumns(SequenceTable cells, int group, @Nullable Bundle bundle) {
        Arrays.fill(marked, false);
        for (int k = 0; k < COLUMNS + Math.min(MOST_COLUMNS_FOR_TWINS, twins(group)); k++) {
            for (int at = 0; at < cells.candidates().count(); at++) {
                marked[at] = marked[at] && (k < twins(group) || rng.fraction() < AVOIDED_SHARE);
            }
            int size = cells.trace(marked, column, meter);
            int[] jobs = column.elements();
            for (int at = 0; at < size; at++) {
                marked[jobs[at]] = true;
                jobs[at] = cells.candidates().job(jobs[at]);
                shortlist.add(jobs[at], leader(group));
            }
            if (bundle != null) {
                bundle.add(group, jobs, size);
            }
        }
    }

    /** The bundle method is to go on below 1, which serves higher targets. */
    @Override
    public boolean fellShort() {
        return false;
    }
}
