package org.lmaxsolver.engine.sequence.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.MachinePrices;
import org.lmaxsolver.engine.sequence.model.ShopModel;

/**
 * A sequence for each machine, whose cost is the busy time at the machine's price plus the time warp at its rate. A
 * trial change can be taken back.
 */
final class PenalisedSchedule {
    private final ShopModel shop;
    private final WorkMeter meter;
    private final Placements placements;
    private final Sequence[] sequences;
    private final Sequence[] before;
    private final boolean[] changed;
    private final int[] changedMachines;
    private final double[] price;
    private final double[] rate;
    private final int[] machineOf;
    private final int[] positionOf;
    private final double meanCost;
    private int changes;
    private int lateMachines;

    PenalisedSchedule(ShopModel shop, MachinePrices prices, WorkMeter meter) {
        this.shop = shop;
        this.meter = meter;
        placements = new Placements(shop, prices, meter);
        sequences = new Sequence[shop.machineCount()];
        before = new Sequence[sequences.length];
        Arrays.setAll(sequences, machine -> new Sequence(shop, machine));
        Arrays.setAll(before, machine -> new Sequence(shop, machine));
        changed = new boolean[sequences.length];
        changedMachines = new int[sequences.length];
        price = new double[sequences.length];
        Arrays.setAll(price, prices::of);
        rate = price.clone();
        machineOf = new int[GoodSuccessors.suit(shop) ? shop.jobCount() : 0];
        positionOf = new int[machineOf.length];
        meanCost = prices.meanCost();
    }

    /** Takes these sequences and this target. The jobs that cannot meet it on their machine are left out, and listed. */
    void load(int[][] jobs, long target, IntArrayList leftOut) {
        placements.aim(target);
        lateMachines = 0;
        for (int machine = 0; machine < sequences.length; machine++) {
            Sequence sequence = sequences[machine];
            sequence.splice(1, sequence.size(), 0);
            for (int job : jobs[machine]) {
                long time = shop.time(job, machine);
                long release = shop.release(job, machine);
                long lastStart = shop.deadline(job, machine, target) - time;
                if (release <= lastStart) {
                    sequence.append(job, shop.classes().ofJob(job), time, release, lastStart);
                } else {
                    leftOut.add(job);
                }
                meter.spend(shop.instance().hasBreaks() ? 2 * Cost.MOVE : Cost.RANK);
            }
            sequence.retime(1, sequence.size());
            locate(machine);
            lateMachines += sequence.warp() > 0 ? 1 : 0;
        }
    }

    /** Gives the machine another sequence, such as a {@linkplain TimeSlice slice} of its own, and returns the old one. */
    Sequence replace(int machine, Sequence sequence) {
        Sequence old = sequences[machine];
        sequences[machine] = sequence;
        lateMachines += (sequence.warp() > 0 ? 1 : 0) - (old.warp() > 0 ? 1 : 0);
        return old;
    }

    int machineCount() {
        return sequences.length;
    }

    Placements placements() {
        return placements;
    }

    /** To read; see {@link #edit}. */
    Sequence sequence(int machine) {
        return sequences[machine];
    }

    /** The machine's sequence, for a change that the next {@link #keep} or {@link #undo} decides on. */
    Sequence edit(int machine) {
        if (!changed[machine]) {
            changed[machine] = true;
            changedMachines[changes++] = machine;
            before[machine].copyFrom(sequences[machine]);
        }
        return sequences[machine];
    }

    /** Sets a position that was spliced into a sequence that is being edited. */
    void place(int machine, int position, int job) {
        long[] list = placements.of(job);
        int k = placements.indexOf(job, machine);
        long time = k < 0 ? shop.time(job, machine) : Placements.time(list, k);
        long lastStart =
                k < 0 ? shop.deadline(job, machine, placements.target()) - time : Placements.lastStart(list, k);
        long release = k < 0 ? Math.min(lastStart, shop.release(job, machine)) : Placements.release(list, k);
        sequences[machine].set(position, job, shop.classes().ofJob(job), time, release, lastStart);
    }

    /** The first position on a machine that ends after a reading of another machine's clock. */
    int positionAt(int machine, int otherMachine, long otherReading) {
        if (!shop.instance().hasBreaks()) {
            long shift =
                    shop.instance().readyTime(otherMachine) - shop.instance().readyTime(machine);
            return sequences[machine].positionAt(otherReading + shift);
        }
        meter.spend(2 * Cost.MOVE);
        long moment = shop.clocks().moment(otherMachine, Times.positive(otherReading));
        return sequences[machine].positionAt(shop.clocks().reading(machine, moment));
    }

    /** What the changes so far add to the cost. */
    double extraCost() {
        double extra = 0;
        for (int k = 0; k < changes; k++) {
            int machine = changedMachines[k];
            extra += price[machine] * (sequences[machine].busy() - before[machine].busy())
                    + rate[machine] * (sequences[machine].warp() - before[machine].warp());
        }
        return extra;
    }

    void keep() {
        while (changes > 0) {
            int machine = changedMachines[--changes];
            changed[machine] = false;
            lateMachines += (sequences[machine].warp() > 0 ? 1 : 0) - (before[machine].warp() > 0 ? 1 : 0);
            locate(machine);
            if (meter.isChecking()) {
                sequences[machine].check();
            }
        }
    }

    void undo() {
        while (changes > 0) {
            int machine = changedMachines[--changes];
            changed[machine] = false;
            Sequence trial = sequences[machine];
            sequences[machine] = before[machine];
            before[machine] = trial;
        }
    }

    private void locate(int machine) {
        if (machineOf.length == 0) {
            return;
        }
        Sequence sequence = sequences[machine];
        for (int position = 1; position <= sequence.size(); position++) {
            machineOf[sequence.job(position)] = machine;
            positionOf[sequence.job(position)] = position;
        }
        meter.spend(Cost.READ * sequence.size());
    }

    /** Before the present changes. Kept only for shops with {@link GoodSuccessors}. */
    int machineOf(int job) {
        return machineOf[job];
    }

    int positionOf(int job) {
        return positionOf[job];
    }

    double meanCost() {
        return meanCost;
    }

    int lateMachines() {
        return lateMachines;
    }

    double price(int machine) {
        return price[machine];
    }

    double rate(int machine) {
        return rate[machine];
    }

    void setRate(int machine, double newRate) {
        rate[machine] = newRate;
    }

    int[][] jobs() {
        int[][] jobs = new int[sequences.length][];
        Arrays.setAll(jobs, machine -> sequences[machine].jobs());
        return jobs;
    }
}
