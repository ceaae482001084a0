package org.lmaxsolver.engine.sequence.table;

import org.lmaxsolver.engine.lagrangean.Pricing;
import org.lmaxsolver.engine.lagrangean.WholeProfits;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.model.ShopPairs;

/** What both of the engine's forms of LR II tell the bundle method about a node's machines and jobs. */
public abstract class GroupPricing implements Pricing {
    /** Far below the tables' ceiling, to leave room for jobs that repeat. */
    protected static final double ALL_PROFIT = 0x1p24;

    protected final ShopPairs pairs;
    protected final WorkMeter meter;
    protected final int[] profit;
    protected long totalProfit;

    private final boolean[] open;
    private int openJobs;
    private LivePairs live;

    protected GroupPricing(LivePairs live, WorkMeter meter) {
        this.live = live;
        this.meter = meter;
        pairs = live.windows().pairs();
        profit = new int[pairs.shop().jobCount()];
        open = new boolean[profit.length];
    }

    /** Groups the machines. The jobs that must run take part if they have at least so many machines left. */
    protected final void enter(LivePairs node, int fewestChoices) {
        live = node;
        live.regroup(meter);
        openJobs = 0;
        for (int job = 0; job < open.length; job++) {
            open[job] = !live.windows().isOptional(job) && live.choices(job) >= fewestChoices;
            openJobs += open[job] ? 1 : 0;
        }
    }

    public final LivePairs live() {
        return live;
    }

    /** Writes down how the checker is to search a group's columns. */
    protected final void writeGroup(int group, long grain, long floor, ProofText steps) {
        steps.line("machine").number(leader(group)).number(grain).number(floor);
        steps.numbers(leader(group) + 1, machineCount(), machine -> groupOf(machine) == group);
    }

    protected final void setProfits(double[] wanted) {
        totalProfit = WholeProfits.round(wanted, this::isOpen, ALL_PROFIT, profit, meter);
    }

    @Override
    public final int jobCount() {
        return open.length;
    }

    @Override
    public final int machineCount() {
        return pairs.shop().machineCount();
    }

    @Override
    public final boolean isOpen(int job) {
        return open[job];
    }

    @Override
    public final int openJobs() {
        return openJobs;
    }

    @Override
    public final int groupCount() {
        return live.groupCount();
    }

    @Override
    public final int groupOf(int machine) {
        return live.groupOf(machine);
    }

    @Override
    public final int leader(int group) {
        return live.leader(group);
    }

    @Override
    public final int twins(int group) {
        return live.twins(group);
    }
}
