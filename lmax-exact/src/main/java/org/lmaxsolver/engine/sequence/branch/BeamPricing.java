package org.lmaxsolver.engine.sequence.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.lmaxsolver.engine.lagrangean.Bundle;
import org.lmaxsolver.engine.lagrangean.BundleState;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.table.GroupPricing;
import org.lmaxsolver.engine.sequence.table.SequenceTable;

/** The test of LR II over true sequences, in which no job repeats and every fixed job runs. */
final class BeamPricing extends GroupPricing {
    /** Columns this close to the best, in mean profits of a job, are kept for estimates. */
    private static final double MARGIN = 0.3;

    private static final int SWEEPS_PER_PROPOSAL = 3;
    private static final int[] NO_JOBS = {};

    private final Supplier<PricingSpace> space;
    private final List<GroupColumns> groups = new ArrayList<>();
    private final boolean proves;
    private final int[] guided;
    private final int[] pricedAt;
    private final int[] column;
    private double[] guide = {};
    private boolean priced;
    private boolean shortfall;

    /** Unless it {@code proves}, it takes the columns that it finds for the best. */
    BeamPricing(LivePairs live, boolean proves, Supplier<PricingSpace> space, WorkMeter meter) {
        super(live, meter);
        this.proves = proves;
        this.space = space;
        guided = new int[jobCount()];
        pricedAt = new int[jobCount()];
        column = new int[jobCount()];
    }

    /** Turns to the live pairs as they are now. */
    void enter(Inheritance inherited) {
        enter(live(), 2);
        guide = inherited.guide().clone();
        priced = false;
        groups.clear();
        for (int group = 0; group < groupCount(); group++) {
            groups.add(new GroupColumns(this, leader(group), inherited.columns()[leader(group)]));
        }
    }

    Inheritance save(BundleState bundle) {
        var columns = new MachineColumns[machineCount()];
        Arrays.setAll(columns, machine -> groups.get(groupOf(machine)).save());
        return new Inheritance(bundle, columns, guide);
    }

    /** The profits of the present pass. The array stays the same. */
    int[] profits() {
        return profit;
    }

    /** The same, with a profit for the fixed jobs too. */
    int[] guidedProfits() {
        return guided;
    }

    Supplier<PricingSpace> space() {
        return space;
    }

    WorkMeter meter() {
        return meter;
    }

    GroupColumns group(int group) {
        return groups.get(group);
    }

    @Override
    public int[][] trimmed(int group, int[][] columns) {
        int[][] trimmed = new int[columns.length][];
        Arrays.setAll(trimmed, k -> groups.get(group).isPossible(columns[k]) ? columns[k] : NO_JOBS);
        return trimmed;
    }

    @Override
    public boolean prepareEstimates() {
        return groups.stream().allMatch(group -> group.working().count() > 0);
    }

    @Override
    public int sweepsPerProposal() {
        return SWEEPS_PER_PROPOSAL;
    }

    @Override
    public boolean estimatesExactly() {
        return false;
    }

    @Override
    public double estimate(double[] profits, Bundle bundle) {
        setProfits(profits);
        return addBestColumns(bundle);
    }

    private double addBestColumns(Bundle bundle) {
        long earned = 0;
        for (int group = 0; group < groups.size(); group++) {
            ColumnPool working = groups.get(group).working();
            int best = -1;
            long most = -1;
            for (int k = 0; k < working.count(); k++) {
                long columnProfit = working.profit(k, profit);
                if (columnProfit > most) {
                    most = columnProfit;
                    best = k;
                }
            }
            meter.spend(working.passCost());
            int size = 0;
            for (int at = best < 0 ? 0 : working.first(best); best >= 0 && at < working.first(best + 1); at++) {
                column[size++] = working.job(at);
            }
            bundle.dropIdleColumns(group);
            bundle.add(group, column, size);
            earned += twins(group) * Math.max(0, most);
        }
        shortfall = earned < totalProfit;
        return (double) earned / Math.max(1, totalProfit);
    }

    @Override
    public void confirm(Bundle bundle) {
        exactPass(bundle);
    }

    @Override
    public double evaluate(double[] profits, Bundle bundle) {
        setProfits(profits);
        return exactPass(bundle);
    }

    private double exactPass(Bundle bundle) {
        if (!priced || !Arrays.equals(profit, pricedAt)) {
            price();
        }
        double share = addBestColumns(bundle);
        shortfall = proves ? surplus() < 0 : shortfall || surplus() < 0;
        return share;
    }

    /** With no open job, whether every machine may have a column. */
    boolean priceFixedJobs() {
        Arrays.fill(profit, 0);
        totalProfit = 0;
        price();
        if (proves) {
            sharpen();
        }
        return surplus() >= 0;
    }

    private void price() {
        setGuided();
        System.arraycopy(profit, 0, pricedAt, 0, profit.length);
        priced = true;
        long found = 0;
        for (int group = 0; group < groups.size(); group++) {
            groups.get(group).price((long) (MARGIN * meanProfit()));
            found += twins(group) * Math.max(0, groups.get(group).best);
        }
        if (found < totalProfit && proves) {
            sharpen();
        }
    }

    /** Widens the beams until each has found its best column for certain, or is as wide as it can be. */
    void sharpen() {
        for (GroupColumns group : groups) {
            while (surplus() >= 0 && group.widen()) {
                group.price(0);
            }
        }
    }

    private void setGuided() {
        double openGuide = 1e-9;
        double allGuide = 1e-9;
        for (int job = 0; job < guide.length; job++) {
            openGuide += isOpen(job) ? guide[job] : 0;
            allGuide += guide[job];
        }
        // The fixed jobs' share is limited, so that all profit stays below the tables' ceiling.
        double scale = Math.min(ALL_PROFIT / openGuide, 0.5 * SequenceTable.CEILING / allGuide);
        for (int job = 0; job < guide.length; job++) {
            guided[job] = live().isFixed(job) ? (int) (guide[job] * scale) : profit[job];
            guide[job] = isOpen(job) ? profit[job] / scale : guide[job];
        }
    }

    double meanProfit() {
        return ALL_PROFIT / Math.max(1, openJobs());
    }

    /** After an exact pass: the most that the machines can earn beyond all profit. */
    long surplus() {
        long earned = 0;
        for (int group = 0; group < groups.size(); group++) {
            if (groups.get(group).upper() < 0) {
                return -1;
            }
            earned += twins(group) * groups.get(group).upper();
        }
        return earned - totalProfit;
    }

    /** Writes down the last exact pass as a step of a proof. */
    void writeStep(ProofText steps) {
        steps.profits(guided);
        for (int group = 0; group < groups.size(); group++) {
            writeGroup(group, groups.get(group).grain(), groups.get(group).floor(), steps);
        }
    }

    /** Writes down that a machine has no column. With no profits, a floor of 1 spares the others their search. */
    void writeNoColumn(int machine, ProofText steps) {
        steps.profits(NO_JOBS);
        for (int group = 0; group < groups.size(); group++) {
            writeGroup(group, Long.MAX_VALUE, group == groupOf(machine) ? 0 : 1, steps);
        }
    }

    boolean hasCompleteList() {
        return groups.stream().anyMatch(GroupColumns::isComplete);
    }

    /** After an exact pass: lists what it can of the columns that a schedule could use. */
    void listUsableColumns() {
        for (GroupColumns group : groups) {
            if (surplus() >= 0) {
                group.listWithin(surplus(), meanProfit());
            }
        }
    }

    @Override
    public boolean fellShort() {
        return shortfall;
    }
}
