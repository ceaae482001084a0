package org.lmaxsolver.engine.assignment.load;

import java.util.Arrays;
import java.util.Optional;
import org.lmaxsolver.engine.assignment.model.MachineTypes;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Searches for the multipliers of LR I. All of it is floating point and only guides: {@link LoadBound} proves.
 *
 * <p>Each step splits every job over the machines by price, compares each machine's load with its room block by block,
 * and moves the logarithms of the weights by a damped Newton step. Pooling adjacent blocks keeps the weights from
 * rising along a machine. The same pass estimates the bound for every prefix of the jobs.
 */
public final class LoadRelaxation {
    /** All types move at once, so each takes only a part of its own Newton step. */
    private static final double DAMPING = 0.6;
    /** Stands in for the curvature where no job is split, and so limits the step. */
    private static final double LEAST_CURVATURE = 0.1;

    private static final double MOMENTUM = 0.5;

    private final Reduction reduction;
    private final MachineTypes types;
    private final WorkMeter meter;
    private final LoadWeights weights;
    private final Shares shares;
    private final double[] load;
    private final double[] curvature;
    private final double[] sampleError;
    private final double[] lastMove;
    private final double[] poolValue;
    private final double[] poolMass;
    private final int[] poolEnd;
    private LoadWeights best;
    private double bestEstimate = Double.NEGATIVE_INFINITY;
    private int bestPrefix = 1;
    private double splitLateness;

    public LoadRelaxation(Reduction reduction, int jobsPerBlock, WorkMeter meter) {
        this.reduction = reduction;
        this.meter = meter;
        types = reduction.types();
        splitLateness = reduction.structuralBound();
        weights = new LoadWeights(reduction, jobsPerBlock);
        best = weights.copy();
        shares = new Shares(reduction);
        load = new double[weights.blockCount() * types.count()];
        curvature = new double[load.length];
        sampleError = new double[load.length];
        lastMove = new double[load.length];
        poolValue = new double[weights.blockCount()];
        poolMass = new double[poolValue.length];
        poolEnd = new int[poolValue.length];
    }

    public void startFromSpeeds() {
        weights.setFromSpeeds(reduction, meter);
    }

    /** Measures the loads at sharpness {@code 2^doublings}, with the pairs that fit the target, and the bound. */
    public void evaluate(int doublings, long target) {
        measure(doublings, target, 1);
        findSplitLateness();
    }

    /**
     * Like {@link #evaluate}, but looks at one job in {@code every}, and corrects for that sample's error at the last
     * {@link #calibrate}. The weights do not compete for the bound.
     */
    public void evaluateSample(int doublings, long target, int every) {
        measure(doublings, target, every);
        for (int cell = 0; cell < load.length; cell++) {
            load[cell] += sampleError[cell];
        }
        findSplitLateness();
    }

    /** Evaluates all jobs, and notes how far the sample is off. That changes little with the weights. */
    public void calibrate(int doublings, long target, int every) {
        measure(doublings, target, every);
        System.arraycopy(load, 0, sampleError, 0, load.length);
        evaluate(doublings, target);
        for (int cell = 0; cell < load.length; cell++) {
            sampleError[cell] = load[cell] - sampleError[cell];
        }
    }

    private void measure(int doublings, long target, int every) {
        Arrays.fill(load, 0);
        Arrays.fill(curvature, 0);
        var room = new WeightedRoom(reduction, weights, splitLateness);
        double leastWork = 0;
        double peak = Double.NEGATIVE_INFINITY;
        int peakPrefix = 1;
        for (int block = 0, job = 0; block < weights.blockCount(); block++) {
            room.enter(block);
            for (; job < weights.firstJob(block + 1); job += every) {
                meter.spend(shares.split(job, weights, doublings, target));
                addLoad(block, every);
                leastWork += weights.level(block) * shares.leastPrice();
                double lateness = room.latenessFor(leastWork, job);
                if (lateness > peak) {
                    peak = lateness;
                    peakPrefix = job + 1;
                }
            }
            meter.spend(Cost.LOOKUP * types.count());
        }
        if (every == 1 && peak > bestEstimate) {
            bestEstimate = peak;
            bestPrefix = peakPrefix;
            best = weights.copy();
        }
    }

    /** The least lateness at which, prefix by prefix, the weighted loads fit the weighted room. */
    private void findSplitLateness() {
        var room = new WeightedRoom(reduction, weights, splitLateness);
        double work = 0;
        splitLateness = 0;
        for (int block = 0; block < weights.blockCount(); block++) {
            room.enter(block);
            for (int cell = weights.cell(block, 0); cell < weights.cell(block + 1, 0); cell++) {
                work += weights.level(block) * weights.relative(cell) * load[cell];
            }
            splitLateness = Math.max(splitLateness, room.latenessFor(work, weights.firstJob(block + 1) - 1));
            meter.spend(Cost.LOOKUP * types.count());
        }
    }

    private void addLoad(int block, int jobsPerSample) {
        for (int s = 0; s < shares.count(); s++) {
            int cell = weights.cell(block, shares.type(s));
            double work = jobsPerSample * shares.share(s) * shares.time(s);
            load[cell] += work;
            curvature[cell] += work * (1 - shares.share(s));
        }
    }

    /** Moves the weights towards balancing the loads of the last {@link #evaluate}, which had the same sharpness. */
    public void adjust(int doublings) {
        for (int type = 0; type < types.count(); type++) {
            adjustType(type, DAMPING / (1 << doublings));
            meter.spend(Cost.FETCH * weights.blockCount());
        }
        weights.refresh();
    }

    private void adjustType(int type, double step) {
        double ready = reduction.ready(types.leader(type));
        double roomBefore = 0;
        int pools = 0;
        for (int block = 0; block < weights.blockCount(); block++) {
            int cell = weights.cell(block, type);
            double deadline = reduction.due(weights.firstJob(block + 1) - 1, types.leader(type)) + splitLateness;
            double roomSoFar = types.size(type) * Math.max(0, deadline - ready);
            double room = roomSoFar - roomBefore;
            roomBefore = roomSoFar;
            double mass = curvature[cell] + LEAST_CURVATURE * (Math.abs(load[cell]) + room) + 1e-9;
            double value = weights.logarithm(cell) + step * (load[cell] - room) / mass + MOMENTUM * lastMove[cell];
            while (pools > 0 && poolValue[pools - 1] <= value) {
                pools--;
                value = (value * mass + poolValue[pools] * poolMass[pools]) / (mass + poolMass[pools]);
                mass += poolMass[pools];
            }
            poolValue[pools] = value;
            poolMass[pools] = mass;
            poolEnd[pools++] = block + 1;
        }
        for (int pool = 0, block = 0; pool < pools; pool++) {
            for (; block < poolEnd[pool]; block++) {
                int cell = weights.cell(block, type);
                lastMove[cell] = poolValue[pool] - weights.logarithm(cell);
                weights.setLogarithm(cell, poolValue[pool]);
            }
        }
    }

    /** How many of the first jobs gave the best bound lately. */
    public int decisivePrefix() {
        return bestPrefix;
    }

    /** The latest weights, which balance the loads best. */
    public LoadWeights current() {
        return weights.copy();
    }

    /**
     * The exact bound of the best weights since the last call, from the pairs that fit the target. Skips the work if
     * their estimate is not above the known bound.
     */
    public Optional<LoadBound> takeBound(long known, long target) {
        boolean promising = bestEstimate > known - 1;
        bestEstimate = Double.NEGATIVE_INFINITY;
        return promising ? Optional.of(new LoadBound(reduction, best, bestPrefix, target, meter)) : Optional.empty();
    }

    /** The same weights' bound with the machines' last jobs counted, if that is above the known bound. */
    public Optional<LastJobBound> lastJobBound(long known, long target) {
        return reduction.isOnClocks()
                ? Optional.empty()
                : LastJobBound.of(reduction, best, bestPrefix, known, target, meter);
    }
}
