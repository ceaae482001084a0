package org.lmaxsolver.engine.sequence.search;

import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.SetupClasses;
import org.lmaxsolver.engine.sequence.model.ShopModel;

/** Puts a job at its cheapest place. Each place takes constant time, and now and then one is skipped, for variety. */
final class Insertion {
    private static final int SKIP_ONE_IN = 50;

    private final SetupClasses classes;
    private final PenalisedSchedule schedule;
    private final SplitMix rng;
    private final WorkMeter meter;
    private double bestCost;
    private int bestPlacement;
    private int bestPosition;

    Insertion(ShopModel shop, PenalisedSchedule schedule, SplitMix rng, WorkMeter meter) {
        classes = shop.classes();
        this.schedule = schedule;
        this.rng = rng;
        this.meter = meter;
    }

    /** Returns false, and changes nothing, if no place costs less than the limit. */
    boolean insert(int job, double limit) {
        long[] list = schedule.placements().of(job);
        int setupClass = classes.ofJob(job);
        bestCost = limit;
        bestPlacement = -1;
        long effort = Cost.VISIT;
        // Of equally good places, the first or the last.
        double tie = rng.below(2) * 1e-7 - 0.5e-7;
        boolean skips = limit < Double.POSITIVE_INFINITY;
        for (int k = 0; k < Placements.count(list); k++) {
            int machine = Placements.machine(list, k);
            long least = Placements.time(list, k) + schedule.sequence(machine).likelyChangeover(setupClass);
            if (schedule.price(machine) * least < bestCost || (!skips && bestPlacement < 0)) {
                effort += Cost.VISIT + Cost.VISIT * tryMachine(list, k, setupClass, tie, skips);
            }
        }
        if (bestPlacement >= 0) {
            int k = bestPlacement;
            Sequence sequence = schedule.edit(Placements.machine(list, k));
            sequence.splice(bestPosition, 0, 1);
            sequence.set(
                    bestPosition,
                    job,
                    setupClass,
                    Placements.time(list, k),
                    Placements.release(list, k),
                    Placements.lastStart(list, k));
            effort += sequence.retime(bestPosition, 1);
        }
        meter.spend(effort + Placements.count(list));
        return bestPlacement >= 0;
    }

    /** Returns how many places it tried. */
    private int tryMachine(long[] list, int k, int setupClass, double tie, boolean skips) {
        int machine = Placements.machine(list, k);
        Sequence sequence = schedule.sequence(machine);
        double price = schedule.price(machine);
        double rate = schedule.rate(machine);
        long time = Placements.time(list, k);
        long release = Placements.release(list, k);
        long lastStart = Placements.lastStart(list, k);
        long warpNow = sequence.warp();
        int first = release == 0 ? 1 : Math.max(1, sequence.positionAt(release) - 1);
        int position = first;
        for (long free = 0; position <= sequence.size() + 1 && (free <= lastStart || position == first); position++) {
            free = sequence.end(position - 1);
            long setupIn = sequence.between(sequence.setupClass(position - 1), setupClass);
            long setupOut = sequence.between(setupClass, sequence.setupClass(position));
            double busyCost = price * (time + setupIn + setupOut - sequence.setup(position));
            if (busyCost >= bestCost) {
                continue;
            }
            long start = Times.later(free + setupIn, release);
            long late = Times.positive(start - lastStart);
            long warp = sequence.warpUpTo(position - 1)
                    + late
                    + sequence.warpIfSetUpAt(position, start - late + time + setupOut);
            double cost = busyCost + rate * (warp - warpNow);
            if (cost < bestCost && !(skips && rng.below(SKIP_ONE_IN) == 0)) {
                bestCost = cost + tie;
                bestPlacement = k;
                bestPosition = position;
            }
        }
        return position - first;
    }
}
