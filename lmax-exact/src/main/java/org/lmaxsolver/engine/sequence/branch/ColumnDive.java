package org.lmaxsolver.engine.sequence.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.lagrangean.BundleMethod;
import org.lmaxsolver.engine.lagrangean.Column;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.LivePairs;

/**
 * Looks for a schedule that meets a target by giving one machine after another a column from LR II's mix, and mixing the
 * rest anew. With job-to-job setups this finds far cheaper chains than local search can. At a dead end it takes back the
 * last few columns, and now and then many. It proves nothing.
 */
public final class ColumnDive {
    private static final int STEPS_PER_LEVEL = 60;
    private static final int ROOT_STEPS = 180;

    /** How much chance adds to a column's score, before the first dead end and after it. */
    private static final double FIRST_NOISE = 0.1;

    private static final double NOISE = 1;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record ColumnLevel(long[] livePairs, Inheritance start) {}

    private final LivePairs live;
    private final BeamPricing pricing;
    private final BundleMethod bundleMethod;
    private final SplitMix rng;
    private final WorkMeter meter;
    private final List<ColumnLevel> path = new ArrayList<>();
    private final double[] usage;
    private Inheritance inherited;
    private int stepsLeft = -1;
    private int deadEnds;
    private boolean hopeless;
    private int @Nullable [][] solution;

    /** Starts from these profits, and uses only the pairs that are live. */
    public ColumnDive(LivePairs live, double[] profits, Supplier<PricingSpace> space, SplitMix rng, WorkMeter meter) {
        this.live = live;
        this.rng = rng;
        this.meter = meter;
        pricing = new BeamPricing(live, false, space, meter);
        bundleMethod = new BundleMethod(pricing, meter);
        inherited = Inheritance.atRoot(profits, pricing.machineCount());
        usage = new double[pricing.jobCount()];
    }

    /** Whether the dive has failed before fixing anything, so that going on is useless. */
    public boolean isHopeless() {
        return hopeless;
    }

    public int deadEnds() {
        return deadEnds;
    }

    public int @Nullable [][] solution() {
        return solution;
    }

    /** Does a little work. */
    public void step() {
        if (stepsLeft < 0) {
            enterLevel();
        } else if (stepsLeft == 0 || bundleMethod.isHopeless()) {
            fillMachine();
        } else if (bundleMethod.step()) {
            backtrack();
        } else {
            stepsLeft--;
        }
    }

    private void enterLevel() {
        if (live.isContradictory()) {
            backtrack();
            return;
        }
        pricing.enter(inherited);
        if (pricing.openJobs() == 0) {
            finish();
        } else if (bundleMethod.start(inherited.bundle())) {
            backtrack();
        } else {
            stepsLeft = path.isEmpty() ? ROOT_STEPS : STEPS_PER_LEVEL;
        }
    }

    private void finish() {
        for (int job = 0; job < usage.length; job++) {
            for (int machine = 0; live.choices(job) > 1; machine++) {
                live.forbid(job, machine);
            }
        }
        pricing.enter(inherited);
        if (pricing.priceFixedJobs()) {
            var leaf = new Leaf(live, pricing, meter);
            if (leaf.advance() == MachineSequencer.Answer.FOUND) {
                solution = leaf.schedule();
                return;
            }
        }
        backtrack();
    }

    private void fillMachine() {
        inherited = pricing.save(bundleMethod.save());
        path.add(new ColumnLevel(live.snapshot(), inherited));
        Column best = null;
        int machine = -1;
        double bestScore = 0;
        for (int group = 0; group < live.groupCount(); group++) {
            PairBranching.measureUsage(bundleMethod, group, usage);
            for (Column column : bundleMethod.columns(group)) {
                double score = column.amount()
                        * agreement(column)
                        * (1 + (deadEnds > 0 ? NOISE : FIRST_NOISE) * rng.fraction());
                if (score > bestScore) {
                    bestScore = score;
                    best = column;
                    machine = live.leader(group);
                }
            }
        }
        if (best == null) {
            backtrack();
            return;
        }
        Arrays.fill(usage, 0);
        for (int k = 0; k < best.size(); k++) {
            live.fix(best.job(k), machine);
            usage[best.job(k)] = 1;
        }
        for (int job = 0; job < usage.length; job++) {
            if (usage[job] == 0) {
                live.forbid(job, machine);
            }
        }
        stepsLeft = -1;
    }

    /** The mean usage of the column's open jobs by its machine, weighted by profit. */
    private double agreement(Column column) {
        double used = 0;
        double all = 1e-9;
        for (int k = 0; k < column.size(); k++) {
            double weight = pricing.isOpen(column.job(k)) ? 0.01 + bundleMethod.profit(column.job(k)) : 0;
            used += weight * usage[column.job(k)];
            all += weight;
        }
        return used / all;
    }

    /** Takes back 2, 4, 2, 8, 2, 4, 2, 16 ... columns. */
    private void backtrack() {
        stepsLeft = -1;
        hopeless = path.isEmpty();
        if (!hopeless) {
            int depth = Math.max(0, path.size() - 2 * Integer.lowestOneBit(++deadEnds));
            ColumnLevel level = path.get(depth);
            path.subList(depth, path.size()).clear();
            live.restore(level.livePairs);
            inherited = level.start;
        }
    }
}
