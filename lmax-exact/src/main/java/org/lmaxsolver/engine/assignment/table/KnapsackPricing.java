package org.lmaxsolver.engine.assignment.table;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.lagrangean.Bundle;
import org.lmaxsolver.engine.lagrangean.BundleMethod;
import org.lmaxsolver.engine.lagrangean.Column;
import org.lmaxsolver.engine.lagrangean.Pricing;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** LR II's subproblems on a {@link Domain}: one knapsack table for each group of twins. Estimates use a shortlist. */
public final class KnapsackPricing implements Pricing {
    private static final int SWEEPS_PER_PROPOSAL = 3;

    private final Domain domain;
    private final IntPredicate isOpen;
    private final Knapsacks knapsacks;
    private final ProfitBound bound;
    private final Shortlist shortlist;
    private final WorkMeter meter;
    /** Each job's item in the group that was indexed last, if the job's mark is the present stamp. */
    private final int[] itemOf;

    private final long[] mark;
    private final int[] kept;
    private long stamp;

    public KnapsackPricing(Domain domain, RoundingDirection rounding, Supplier<KnapsackTable> table, WorkMeter meter) {
        PairProblem problem = domain.problem();
        this.domain = domain;
        this.meter = meter;
        isOpen = domain::isOpen;
        knapsacks = new Knapsacks(problem, rounding, meter);
        bound = new ProfitBound(problem, knapsacks, table, meter);
        shortlist = new Shortlist(problem, knapsacks);
        itemOf = new int[problem.jobCount()];
        mark = new long[itemOf.length];
        kept = new int[itemOf.length];
    }

    /** Reads the domain as it is now, propagated, into tables of at most the given width. */
    public void build(int widest) {
        knapsacks.build(domain, widest);
    }

    public Knapsacks knapsacks() {
        return knapsacks;
    }

    @Override
    public int jobCount() {
        return itemOf.length;
    }

    @Override
    public int machineCount() {
        return domain.problem().machineCount();
    }

    @Override
    public boolean isOpen(int job) {
        return domain.isOpen(job);
    }

    @Override
    public int openJobs() {
        return domain.openJobs();
    }

    @Override
    public int groupCount() {
        return knapsacks.groupCount();
    }

    @Override
    public int groupOf(int machine) {
        return knapsacks.groupOf(machine);
    }

    @Override
    public int leader(int group) {
        return knapsacks.leader(group);
    }

    @Override
    public int twins(int group) {
        return knapsacks.twins(group);
    }

    @Override
    public int[][] trimmed(int group, int[][] columns) {
        indexItems(group);
        int[][] trimmed = new int[columns.length][];
        for (int k = 0; k < columns.length; k++) {
            trimmed[k] = trimmed(columns[k]);
        }
        return trimmed;
    }

    private void indexItems(int group) {
        stamp++;
        for (int item = knapsacks.firstItem(group); item < knapsacks.firstItem(group + 1); item++) {
            mark[knapsacks.job(item)] = stamp;
            itemOf[knapsacks.job(item)] = item;
        }
    }

    private int[] trimmed(int[] jobs) {
        int count = 0;
        int used = 0;
        for (int job : jobs) {
            if (mark[job] == stamp && used + knapsacks.size(itemOf[job]) <= knapsacks.room(itemOf[job])) {
                used += knapsacks.size(itemOf[job]);
                kept[count++] = job;
            }
        }
        return count == jobs.length ? jobs : Arrays.copyOf(kept, count);
    }

    @Override
    public boolean prepareEstimates() {
        return shortlist.adapt(domain.openJobs());
    }

    @Override
    public int sweepsPerProposal() {
        return SWEEPS_PER_PROPOSAL;
    }

    @Override
    public boolean estimatesExactly() {
        return shortlist.isComplete();
    }

    @Override
    public double estimate(double[] profits, Bundle bundle) {
        bound.setProfits(profits, isOpen);
        return bound.estimate(shortlist.listed(), bundle);
    }

    @Override
    public void confirm(Bundle bundle) {
        bound.confirm(bundle);
    }

    @Override
    public double evaluate(double[] profits, Bundle bundle) {
        bound.setProfits(profits, isOpen);
        double share = bound.evaluate(bundle);
        if (!shortlist.isComplete()) {
            shortlist.choose(bound);
            meter.spend(Cost.RANK * knapsacks.itemCount());
        }
        return share;
    }

    @Override
    public boolean fellShort() {
        return bound.refutedPrefix() > 0;
    }

    /** After an {@link #evaluate} that did not refute: forbids the pairs that the margins rule out, and counts them. */
    public int filter() {
        return bound.filter(domain);
    }

    /** Writes down the last pass as a step of a proof. */
    public void writeStep(ProofText steps) {
        steps.profits(evidence()).line("grain").number(knapsacks.grain());
    }

    /** The whole-number profits of the last pass. After a refutation, only those of the first jobs, which prove it. */
    public int[] evidence() {
        return bound.evidence();
    }

    /** Writes how much of each item's job the mix of columns gives to the item's group. */
    public void usage(BundleMethod mix, double[] usageOfItem) {
        Arrays.fill(usageOfItem, 0, knapsacks.itemCount(), 0);
        for (int group = 0; group < knapsacks.groupCount(); group++) {
            indexItems(group);
            for (Column column : mix.columns(group)) {
                for (int k = 0; k < column.size(); k++) {
                    usageOfItem[itemOf[column.job(k)]] += column.amount();
                }
            }
        }
        meter.spend(Cost.LOOKUP * knapsacks.itemCount());
    }
}
