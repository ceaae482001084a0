package org.lmaxsolver.engine.lagrangean;

import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Mixes the bundle's columns so that they cover the jobs as evenly as they can, and from that proposes the next profits: a
 * job's profit rises from its centre if the mix covers it less than the others, and falls if more. This is the quadratic
 * subproblem of a proximal bundle method, solved by shifting machine time between two columns at a time.
 */
final class MasterProblem {
    /** Going a little past the balance of two columns converges faster, since later shifts partly undo each one. */
    private static final double OVERSHOOT = 1.3;

    private final Bundle bundle;
    private final Pricing pricing;
    private final WorkMeter meter;
    private final double[] cover;
    private final int[] open;
    /** The proposed profits before negative ones are raised to zero. */
    private final double[] raw;

    /** How much more often a job is in one column than in another. All zero between shifts. */
    private final int[] excess;

    private int openCount;
    private double step;

    MasterProblem(Bundle bundle, Pricing pricing, WorkMeter meter) {
        this.bundle = bundle;
        this.pricing = pricing;
        this.meter = meter;
        cover = bundle.cover;
        open = bundle.open;
        raw = new double[cover.length];
        excess = new int[cover.length];
    }

    /**
     * Proposes profits near the centre, with a mean of 1 over the open jobs. Returns the mix's estimate of the
     * machines' profit there, as a share of all profit; pricing can only find more.
     */
    double propose(double[] centre, double newStep, int sweeps, double[] proposal) {
        step = newStep;
        openCount = bundle.openCount;
        for (int k = 0; k < openCount; k++) {
            raw[open[k]] = centre[open[k]] + step * (1 - cover[open[k]]);
        }
        for (int sweep = 0; sweep < sweeps; sweep++) {
            keepMeanAtOne();
            for (int group = 0; group < pricing.groupCount(); group++) {
                rebalance(bundle.columns(group), pricing.twins(group));
            }
        }
        keepMeanAtOne();
        if (meter.isChecking()) {
            bundle.checkCover();
        }
        double total = 0;
        double earned = 0;
        for (int k = 0; k < openCount; k++) {
            int job = open[k];
            proposal[job] = positive(raw[job]);
            total += proposal[job];
            earned += proposal[job] * cover[job];
        }
        return earned / total;
    }

    private static double positive(double value) {
        return 0.5 * (value + Math.abs(value));
    }

    private void keepMeanAtOne() {
        double total = 0;
        int profitable = 0;
        for (int k = 0; k < openCount; k++) {
            total += positive(raw[open[k]]);
            profitable += raw[open[k]] > 0 ? 1 : 0;
        }
        double shift = (openCount - total) / (profitable == 0 ? openCount : profitable);
        for (int k = 0; k < openCount; k++) {
            raw[open[k]] += shift;
        }
        meter.spend(Cost.READ * openCount);
    }

    /** Moves machine time from each column that earns less than the mix to one that earns more. */
    private void rebalance(ObjectArrayList<Column> list, int machines) {
        int count = list.size();
        if (count < 2) {
            return;
        }
        double mean = 0;
        int receiver = 0;
        long effort = 0;
        for (int p = 0; p < count; p++) {
            Column column = list.get(p);
            column.profit = profitOf(column);
            mean += column.profit * column.amount;
            receiver = column.profit > list.get(receiver).profit ? p : receiver;
            effort += Cost.VISIT + column.jobs.length;
        }
        mean = mean / machines + 1e-12;
        for (int p = 0; p < count; p++) {
            Column giver = list.get(p);
            if (giver.amount > 0 && giver.profit < mean) {
                if (!shift(giver, list.get(receiver))) {
                    for (int tries = 0; tries < count; tries++) {
                        receiver = receiver == 0 ? count - 1 : receiver - 1;
                        if (list.get(receiver).profit >= mean) {
                            break;
                        }
                    }
                }
                effort += Cost.TRIAL + 2 * Cost.COMPARE * giver.jobs.length;
            }
        }
        meter.spend(effort);
    }

    private double profitOf(Column column) {
        double sum = 0;
        for (int job : column.jobs) {
            sum += positive(raw[job]);
        }
        return sum;
    }

    /** Shifts time until both columns earn the same. Returns true if the giver ran out first. */
    private boolean shift(Column giver, Column receiver) {
        double gain = 0;
        // The squared distance between the columns, in which a job may repeat.
        int differing = 0;
        for (int job : receiver.jobs) {
            differing += 1 + 2 * excess[job]++;
            gain += positive(raw[job]);
        }
        for (int job : giver.jobs) {
            differing += 1 - 2 * excess[job]--;
            gain -= positive(raw[job]);
        }
        for (int job : receiver.jobs) {
            excess[job] = 0;
        }
        for (int job : giver.jobs) {
            excess[job] = 0;
        }
        double amount = differing == 0 ? giver.amount : Math.min(giver.amount, OVERSHOOT * gain / (step * differing));
        if (amount <= 0) {
            return false;
        }
        giver.amount -= amount;
        receiver.amount += amount;
        double change = step * amount;
        for (int job : receiver.jobs) {
            cover[job] += amount;
            raw[job] -= change;
        }
        for (int job : giver.jobs) {
            cover[job] -= amount;
            raw[job] += change;
        }
        return giver.amount == 0;
    }
}
