package org.lmaxsolver.engine.sequence;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.function.Supplier;
import org.lmaxsolver.engine.lagrangean.BundleMethod;
import org.lmaxsolver.engine.lagrangean.BundleState;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.runtime.PerThread;
import org.lmaxsolver.engine.sequence.branch.PricingSpace;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.model.ShopPairs;
import org.lmaxsolver.engine.sequence.model.TimeWindows;
import org.lmaxsolver.engine.sequence.table.PairShortlist;
import org.lmaxsolver.engine.sequence.table.TablePricing;

/**
 * Raises the bound by LR II with tables, and no branching. The bundle method works on a shortlist of the pairs, at a
 * target that keeps just ahead of what it has refuted there. Now and then an exact pass turns that into a bound.
 */
final class TableBoundSearch extends Activity {
    private static final int STALLED_STEPS = 4;
    private static final int STEPS_PER_ROUND = 8;

    /** After so many rounds without a higher claim, trees and dives may start. */
    private static final int FRUITLESS_ROUNDS = 3;

    /** They start after so many in any case, since only a tree is sure to end in a proof. */
    private static final int MOST_ROUNDS_ALONE = 40;

    /** So much effort goes into the shortlist for each unit in exact passes. */
    private static final int EFFORT_PER_EXACT = 4;

    private static final int EXACT_PASSES = 2;

    /** The target moves this part of the way to where it is likely to be met, and further after each success. */
    private static final double FIRST_BOLDNESS = 0.6;

    private static final double BOLDER = 1.2;

    /** A job's first profit is its least cost, and this many mean jobs for its setup and waiting. */
    private static final double FIRST_SETUP_PROFIT = 0.5;

    private final SequenceContext context;
    private final SequenceBounds bounds;
    private final ShopPairs pairs;
    private final PairShortlist shortlist;
    private final TablePricing pricing;
    private final BundleMethod bundleMethod;
    private volatile BundleState state;
    private long target;
    private int steps = -1;
    private int groups;
    private int openJobs;
    private int rounds;
    private int fruitlessRounds;
    private long retreat;
    private double shareBefore;
    private double boldness = FIRST_BOLDNESS;
    /** The highest target that the shortlist cannot meet, by the profits in the evidence. */
    private long claim = Long.MIN_VALUE;

    private double[] evidence = {};
    private long nextExactPass;
    private volatile boolean slowed;
    private boolean finished;

    TableBoundSearch(
            SequenceContext context, ShopPairs pairs, PairShortlist shortlist, PerThread<PricingSpace> spaces) {
        super(context.newMeter());
        this.context = context;
        this.pairs = pairs;
        this.shortlist = shortlist;
        bounds = context.bounds();
        target = bounds.lower() + (bounds.upper() - bounds.lower()) / 4;
        Supplier<PricingSpace> space = spaces.of(this);
        pricing = new TablePricing(
                new LivePairs(new TimeWindows(pairs, target, meter)),
                shortlist,
                () -> space.get().table(),
                meter);
        bundleMethod = new BundleMethod(pricing, meter);
        double[] profit = new double[context.shop().jobCount()];
        Arrays.setAll(
                profit,
                job -> context.prices().leastCost(context.shop(), job)
                        + FIRST_SETUP_PROFIT * context.prices().meanCost());
        state = BundleState.of(profit);
    }

    /** The best profits so far. */
    BundleState state() {
        return state;
    }

    boolean hasSlowed() {
        return slowed;
    }

    /** Forbids the pairs that are neither on the shortlist nor in these sequences. */
    void keepShortlisted(LivePairs live, int[][] sequences) {
        for (int machine = 0; machine < sequences.length; machine++) {
            var used = new IntOpenHashSet(sequences[machine]);
            for (int job = 0; job < pairs.shop().jobCount(); job++) {
                if (!shortlist.contains(job, machine) && !used.contains(job) && live.choices(job) > 1) {
                    live.forbid(job, machine);
                }
            }
        }
    }

    @Override
    public double share() {
        return finished || bounds.isClosed() ? 0 : fruitlessRounds >= FRUITLESS_ROUNDS ? 0.5 : 2;
    }

    @Override
    public void advance(long deadline) {
        while (meter.spent() < deadline && !finished && !bounds.isClosed()) {
            if (steps < 0) {
                startRound(Long.MAX_VALUE);
            } else if (steps++ < STEPS_PER_ROUND && !bundleMethod.isHopeless()) {
                bundleMethod.step();
            } else {
                endRound();
            }
        }
    }

    /** The columns of a lower target all stay. */
    private void startRound(long previousTarget) {
        target = Math.max(bounds.lower(), Math.min(target, bounds.upper() - 1));
        steps = -1;
        if (!aim(target)) {
            return;
        }
        if (target >= previousTarget && groups == pricing.groupCount() && openJobs == pricing.openJobs()) {
            bundleMethod.resume();
        } else {
            bundleMethod.start(state);
        }
        groups = pricing.groupCount();
        openJobs = pricing.openJobs();
        shareBefore = 1 + bundleMethod.surplus() / openJobs;
        steps = 0;
    }

    /** Returns false if the target is settled without profits. */
    private boolean aim(long value) {
        var live = new LivePairs(new TimeWindows(pairs, value, meter));
        pricing.aim(live);
        if (live.isContradictory()) {
            bounds.offerBound(
                    pairs.nextTarget(value, meter),
                    () -> live.windows().proofHead(job -> false).line("close").toPieces());
            target = bounds.lower() + (bounds.upper() - bounds.lower()) / 4;
            return false;
        }
        finished |= pricing.openJobs() == 0;
        slowed |= finished;
        return !finished;
    }

    private void endRound() {
        state = bundleMethod.save();
        slowed |= ++rounds >= MOST_ROUNDS_ALONE;
        long previous = target;
        double share = 1 + bundleMethod.surplus() / pricing.openJobs();
        boolean refined = pricing.refine(share);
        fruitlessRounds = refined ? 0 : fruitlessRounds;
        if (share < 1) {
            claimTarget(share);
        } else if (!refined) {
            reconsiderTarget(share);
        }
        if (claim >= bounds.lower() && (meter.spent() >= nextExactPass || claim + 1 >= bounds.upper())) {
            confirm();
        } else if (!refined && target == previous && target >= bounds.lower()) {
            shareBefore = share;
            steps = 0;
            return;
        }
        startRound(refined ? Long.MAX_VALUE : previous);
    }

    /** The shortlist cannot meet the target, so it moves up. */
    private void claimTarget(double share) {
        claim = target;
        evidence = state.profits();
        fruitlessRounds = 0;
        retreat = 0;
        long advance = Math.max(context.prices().resolution(), (long) (boldness * distanceToBalance(share)));
        target = Math.max(target + advance, pairs.nextTarget(target, meter));
        boldness *= BOLDER;
    }

    /** The target stands. It moves down if another round like the last would not refute it, and there is room. */
    private void reconsiderTarget(double share) {
        long resolution = context.prices().resolution();
        long base = Math.max(bounds.lower(), claim + 1);
        boolean stalled = bundleMethod.isHopeless() || bundleMethod.stalledSteps() >= STALLED_STEPS;
        if (target >= base + resolution && (stalled || shareBefore - share < share - 1)) {
            long wanted = Math.max(-distanceToBalance(share), Math.max(resolution, stalled ? 2 * retreat : 0));
            retreat = Math.max(1, Math.min((target - base) / 4 * 3, wanted));
            target = Math.max(base + resolution - 1, target - retreat);
            boldness = FIRST_BOLDNESS;
        } else if (claim < bounds.lower() && target >= bounds.lower()) {
            slowed |= stalled || ++fruitlessRounds >= FRUITLESS_ROUNDS;
            finished = stalled;
        } else {
            nextExactPass = 0;
        }
    }

    /** About how far the target can rise, or must fall, for the machines to earn just all profit. */
    private long distanceToBalance(double share) {
        double gap = (double) (bounds.upper() - bounds.lower());
        return (long) Math.max(-gap, Math.min(gap, (1 - share) / (pricing.slope() + 1e-300)));
    }

    /** Tries the evidence on all pairs. If it fails, the shortlist has grown, and the claim must be earned again. */
    private void confirm() {
        long before = meter.spent();
        long wanted = claim;
        for (int pass = 0; pass < EXACT_PASSES && claim >= bounds.lower() && aim(claim); pass++) {
            if (pricing.refutes(evidence)) {
                bounds.offerBound(pairs.nextTarget(claim, meter), pricing::argument);
            } else {
                target = wanted;
                claim += Math.min(-1, distanceToBalance(pricing.share()));
            }
        }
        claim = Long.MIN_VALUE;
        nextExactPass = meter.spent() + EFFORT_PER_EXACT * (meter.spent() - before);
    }
}
