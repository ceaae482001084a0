package org.lmaxsolver.engine.table;

import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import org.lmaxsolver.engine.model.Pace;

/**
 * Mixes the bundle's plans so that they cover the jobs as evenly as they can, and from that proposes the next profits: a
 * job's profit rises from its centre if the mix covers it less than the others, and falls if more. This is the quadratic
 * subproblem of a proximal bundle method, solved by shifting machine time between two plans at a time.
 */
final class Mixer {
    /** Going a little past the balance of two plans converges faster, since later shifts partly undo each one. */
    private static final double OVERSHOOT = 1.3;

    private final Bundle bundle;
    private final Knapsacks knapsacks;
    private final Pace pace;
    private final double[] cover;
    private final int[] open;
    /** The proposed profits before negative ones are raised to zero. */
    private final double[] raw;

    private final long[] mark;
    private long stamp;
    private int openCount;
    private double step;

    Mixer(Bundle bundle, Knapsacks knapsacks, Pace pace) {
        this.bundle = bundle;
        this.knapsacks = knapsacks;
        this.pace = pace;
        cover = bundle.cover;
        open = bundle.open;
        raw = new double[cover.length];
        mark = new long[cover.length];
    }

    /**
     * Proposes profits near the centre, with a mean of 1 over the open jobs. Returns the mix's estimate of the
     * machines' profit there, as a share of all profit; the tables can only find more.
     */
    double propose(double[] centre, double newStep, int sweeps, double[] proposal) {
        step = newStep;
        openCount = bundle.openCount;
        for (int k = 0; k < openCount; k++) {
            raw[open[k]] = centre[open[k]] + step * (1 - cover[open[k]]);
        }
        for (int sweep = 0; sweep < sweeps; sweep++) {
            keepMeanAtOne();
            for (int group = 0; group < knapsacks.groupCount(); group++) {
                rebalance(bundle.plans(group), knapsacks.twins(group));
            }
        }
        keepMeanAtOne();
        if (pace.isChecking()) {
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
        pace.spend(2L * openCount);
    }

    /** Moves machine time from each plan that earns less than the mix to one that earns more. */
    private void rebalance(ObjectArrayList<Plan> list, int machines) {
        int count = list.size();
        if (count < 2) {
            return;
        }
        double mean = 0;
        int receiver = 0;
        long effort = 0;
        for (int p = 0; p < count; p++) {
            Plan plan = list.get(p);
            plan.profit = profitOf(plan);
            mean += plan.profit * plan.amount;
            receiver = plan.profit > list.get(receiver).profit ? p : receiver;
            effort += 10 + plan.jobs.length;
        }
        mean = mean / machines + 1e-12;
        for (int p = 0; p < count; p++) {
            Plan giver = list.get(p);
            if (giver.amount > 0 && giver.profit < mean) {
                if (!shift(giver, list.get(receiver))) {
                    for (int tries = 0; tries < count; tries++) {
                        receiver = receiver == 0 ? count - 1 : receiver - 1;
                        if (list.get(receiver).profit >= mean) {
                            break;
                        }
                    }
                }
                effort += 40 + 8L * giver.jobs.length;
            }
        }
        pace.spend(effort);
    }

    private double profitOf(Plan plan) {
        double sum = 0;
        for (int job : plan.jobs) {
            sum += positive(raw[job]);
        }
        return sum;
    }

    /** Shifts time until both plans earn the same. Returns true if the giver ran out first. */
    private boolean shift(Plan giver, Plan receiver) {
        stamp++;
        double gain = 0;
        for (int job : receiver.jobs) {
            mark[job] = stamp;
            gain += positive(raw[job]);
        }
        int differing = receiver.jobs.length;
        for (int job : giver.jobs) {
            differing += mark[job] == stamp ? -1 : 1;
            gain -= positive(raw[job]);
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
