package org.lmaxsolver.engine.sequence.search;

import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.ShopModel;

/**
 * Removes a few short runs of jobs, from a late machine and from machines that suit the removed jobs, near in time.
 * Then it puts each job back at its cheapest place. After Christiaens and Vanden Berghe's string removals.
 */
final class RuinAndRecreate {
    private static final int MOST_RUNS = 3;
    private static final int LONGEST_RUN = 3;

    /** How far down a job's list of machines, cheapest first, the next run is taken from. */
    private static final double MEAN_MACHINE_RANK = 2;

    private final ShopModel shop;
    private final PenalisedSchedule schedule;
    private final Insertion insertion;
    private final SplitMix rng;
    private final WorkMeter meter;
    private final int[] removed = new int[MOST_RUNS * LONGEST_RUN];
    private final int[] removedFrom = new int[removed.length];
    private final long[] removedAt = new long[removed.length];
    private final double[] leastCost = new double[removed.length];
    private int count;

    RuinAndRecreate(ShopModel shop, PenalisedSchedule schedule, Insertion insertion, SplitMix rng, WorkMeter meter) {
        this.shop = shop;
        this.schedule = schedule;
        this.insertion = insertion;
        this.rng = rng;
        this.meter = meter;
    }

    /** Makes a change that adds less than the allowance to the cost, or none. */
    void attempt(int machine, int position, double allowance) {
        ruin(machine, position);
        if (!recreate(allowance)) {
            schedule.undo();
        }
    }

    private void ruin(int firstMachine, int position) {
        count = 0;
        remove(firstMachine, position);
        for (int runs = rng.below(MOST_RUNS); runs > 0 && count > 0; runs--) {
            int related = rng.below(count);
            long[] list = schedule.placements().of(removed[related]);
            int k = (int) (MEAN_MACHINE_RANK * rng.exponential()) % Placements.count(list);
            int machine = Placements.machine(list, k);
            int job = removed[related];
            remove(
                    machine,
                    rng.below(3) == 0
                            ? schedule.positionAt(machine, removedFrom[related], removedAt[related] - 1)
                            : positionInWindow(schedule.sequence(machine), list, k, job));
        }
        meter.spend(Cost.MOVE + Cost.FETCH * count);
    }

    /** The better for the job's setup of two places in its window. */
    private int positionInWindow(Sequence sequence, long[] list, int k, int job) {
        int first = sequence.positionAt(Placements.release(list, k));
        int span =
                Math.max(1, Math.min(sequence.size(), sequence.positionAt(Placements.lastStart(list, k))) - first + 1);
        int best = first + rng.below(span);
        int other = first + rng.below(span);
        int setupClass = shop.classes().ofJob(job);
        return sequence.between(sequence.setupClass(other - 1), setupClass)
                        < sequence.between(sequence.setupClass(best - 1), setupClass)
                ? other
                : best;
    }

    private void remove(int machine, int around) {
        int size = schedule.sequence(machine).size();
        if (size == 0) {
            return;
        }
        Sequence sequence = schedule.edit(machine);
        int length = 1 + rng.below(Math.min(size, LONGEST_RUN));
        int first = Math.max(1, Math.min(size - length + 1, around - rng.below(length)));
        for (int position = first; position < first + length; position++) {
            removedFrom[count] = machine;
            removedAt[count] = sequence.end(position);
            removed[count++] = sequence.job(position);
        }
        sequence.splice(first, length, 0);
        meter.spend(sequence.retime(first, 0));
    }

    /** Gives up as soon as the jobs that are left cannot be placed cheaply enough. */
    private boolean recreate(double allowance) {
        double stillToPay = 0;
        for (int k = 0; k < count; k++) {
            int other = k + rng.below(count - k);
            int job = removed[other];
            removed[other] = removed[k];
            removed[k] = job;
            long[] list = schedule.placements().of(job);
            leastCost[k] = schedule.price(Placements.machine(list, 0)) * Placements.time(list, 0);
            stillToPay += leastCost[k];
        }
        for (int k = 0; k < count; k++) {
            stillToPay -= leastCost[k];
            if (!insertion.insert(removed[k], allowance - schedule.extraCost() - stillToPay)) {
                return false;
            }
        }
        return true;
    }
}
