package org.lmaxsolver.engine.sequence.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.lmaxsolver.engine.runtime.SharedBounds;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.MachinePrices;
import org.lmaxsolver.engine.sequence.model.ShopModel;

/**
 * Anneals a {@link PenalisedSchedule} against a target below the best schedule. A machine's rate grows while it is
 * late, and shrinks while it is not.
 */
public final class SequenceAnnealer {
    private static final double HOT = 0.5;
    private static final double COLD = 0.05;
    private static final double RATE_GROWTH = 1.1;
    private static final double RATE_DECAY = 0.95;
    private static final double LEAST_RATE = 0.3;
    private static final double MOST_RATE = 100;
    private static final double FIRST_CAP = 100;
    private static final int ROUND = 10;

    private final ShopModel shop;
    private final MachinePrices prices;
    private final SharedBounds<int[][]> bounds;
    private final SplitMix rng;
    private final WorkMeter meter;
    private final PenalisedSchedule schedule;
    private final Insertion insertion;
    private final RuinAndRecreate ruinAndRecreate;
    private final IntArrayList leftOut = new IntArrayList();
    private long target;
    private long stride;
    private long runStart;
    private long runLength;
    private long nextMeasure;

    public SequenceAnnealer(
            ShopModel shop, MachinePrices prices, SharedBounds<int[][]> bounds, SplitMix rng, WorkMeter meter) {
        this.shop = shop;
        this.prices = prices;
        this.bounds = bounds;
        this.rng = rng;
        this.meter = meter;
        schedule = new PenalisedSchedule(shop, prices, meter);
        insertion = new Insertion(shop, schedule, rng, meter);
        ruinAndRecreate = new RuinAndRecreate(shop, schedule, insertion, rng, meter);
    }

    /** Plans to cool from these sequences within so much effort. */
    public void start(int[][] sequences, long ticks) {
        runStart = meter.spent();
        runLength = ticks;
        stride = 1;
        aim(sequences);
    }

    public boolean isCold() {
        return meter.spent() - runStart >= runLength;
    }

    private void aim(int[][] sequences) {
        target = Math.max(bounds.lower(), bounds.upper() - stride);
        leftOut.clear();
        schedule.load(sequences, target, leftOut);
        for (int k = 0; k < leftOut.size(); k++) {
            insertion.insert(leftOut.getInt(k), Double.POSITIVE_INFINITY);
            schedule.keep();
        }
    }

    /** Makes some moves at one temperature. */
    public void round() {
        double progress = Math.min(1, (double) (meter.spent() - runStart) / runLength);
        double temperature = prices.meanCost() * HOT * StrictMath.pow(COLD / HOT, progress);
        for (int moves = ROUND * schedule.machineCount(); moves > 0 && schedule.lateMachines() > 0; moves--) {
            ruinAndRecreate.attempt(temperature * rng.exponential());
        }
        adaptRates(progress);
        if (schedule.lateMachines() == 0 || meter.spent() >= nextMeasure) {
            measure();
        }
    }

    private void adaptRates(double progress) {
        double cap = FIRST_CAP * StrictMath.pow(MOST_RATE / FIRST_CAP, progress);
        for (int machine = 0; machine < schedule.machineCount(); machine++) {
            double price = prices.of(machine);
            double rate = schedule.rate(machine) * (schedule.sequence(machine).warp() > 0 ? RATE_GROWTH : RATE_DECAY);
            schedule.setWeights(machine, price, Math.max(LEAST_RATE * price, Math.min(cap * price, rate)));
        }
    }

    private void measure() {
        long before = meter.spent();
        int[][] sequences = schedule.jobs();
        long value = shop.maxLateness(sequences, meter);
        boolean met = schedule.lateMachines() == 0;
        bounds.offerSchedule(sequences, value);
        if (met && value > target) {
            // Only the clocks are fooled, by a job of zero length.
            ruinAndRecreate.attempt(prices.meanCost());
        }
        if (bounds.upper() <= target || bounds.lower() > target) {

            stride = 1;
            aim(sequences);
        }
        nextMeasure = meter.spent() + 30 * (meter.spent() - before);
    }
}
