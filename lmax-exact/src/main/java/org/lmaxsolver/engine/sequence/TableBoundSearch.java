package org.lmaxsolver.engine.sequence;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.lagrangean.BundleMethod;
import org.lmaxsolver.engine.lagrangean.BundleState;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.runtime.PerThread;
import org.lmaxsolver.engine.sequence.branch.PricingSpace;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.model.ShopPairs;
import org.lmaxsolver.engine.sequence.model.TimeWindows;
import org.lmaxsolver.engine.sequence.table.TablePricing;

/**
 * Raises the bound by LR II with tables, and no branching. It probes targets a stride above the bound; the stride
 * doubles while refutations come quickly, and shrinks when one fails. The tree starts from its profits.
 */
final class TableBoundSearch extends Activity {
    private static final int PROBE_STEPS = 8;
    private static final int STALLED_STEPS = 4;
    private static final int PATIENCE = 60;
    private static final int GRAINS_PER_JOB = 200;

    private final SequenceContext context;
    private final SequenceBounds bounds;
    private final PerThread<PricingSpace> spaces;
    private final ShopPairs pairs;
    private @Nullable TablePricing pricing;
    private @Nullable BundleMethod bundleMethod;
    private volatile BundleState state;
    private boolean probing;
    private long target;
    private long stride;
    private int steps;
    private volatile boolean slowed;
    private volatile boolean finished;

    TableBoundSearch(SequenceContext context, ShopPairs pairs, PerThread<PricingSpace> spaces) {
        super(context.newMeter());
        this.context = context;
        this.pairs = pairs;
        this.spaces = spaces;
        bounds = context.bounds();
        double[] profit = new double[context.shop().jobCount()];
        Arrays.setAll(
                profit,
                job -> context.prices().leastCost(context.shop(), job)
                        + 0.1 * context.prices().meanCost());
        state = BundleState.of(profit);
        stride = 1 + (bounds.upper() - bounds.lower()) / 8;
    }

    /** The best profits so far. */
    BundleState state() {
        return state;
    }

    boolean hasSlowed() {
        return slowed;
    }

    @Override
    public double share() {
        return finished || bounds.isClosed() ? 0 : slowed ? 0.5 : 2;
    }

    @Override
    public void advance(long deadline) {
        while (meter.spent() < deadline && !finished && !bounds.isClosed()) {
            if (bundleMethod == null || !probing || target < bounds.lower() || target >= bounds.upper()) {
                startProbe();
            } else {
                step(bundleMethod);
            }
        }
    }

    private void startProbe() {
        long lower = bounds.lower();
        long resolution = context.prices().resolution();
        if (resolution > 1 && bounds.upper() - lower <= resolution) {
            finished = true;
            slowed = true;
            return;
        }
        target = lower + Math.max(resolution - 1, Math.min(stride - 1, (bounds.upper() - 1 - lower) / 2));
        var live = new LivePairs(new TimeWindows(pairs, target, meter));
        if (pricing == null || bundleMethod == null) {
            Supplier<PricingSpace> space = spaces.of(this);
            pricing = new TablePricing(live, context.prices(), () -> space.get().table(), meter);
            bundleMethod = new BundleMethod(pricing, meter);
        } else if (probing) {
            state = bundleMethod.save();
        }
        steps = 0;
        probing = true;
        pricing.aim(live, pairs.tableWidth(GRAINS_PER_JOB));
        if (live.isContradictory()) {
            refuted();
        } else if (pricing.openJobs() == 0) {
            finished = true;
            slowed = true;
        } else if (bundleMethod.start(state)) {
            state = bundleMethod.save();
            refuted();
        }
    }

    private void step(BundleMethod search) {
        boolean refutes = search.step();
        steps++;
        boolean hopeless = search.isHopeless() || search.stalledSteps() >= STALLED_STEPS;
        boolean closest = target < bounds.lower() + context.prices().resolution();
        if (!refutes && !hopeless && steps % (closest ? PATIENCE : PROBE_STEPS) != 0) {
            return;
        }
        state = search.save();
        if (refutes) {
            refuted();
        } else if (closest) {
            slowed = true;
            finished = hopeless;
        } else {
            stride = Math.max(1, (target - bounds.lower() + 1) / 3);
            probing = false;
        }
    }

    private void refuted() {
        long gained = target + 1 - bounds.lower();
        bounds.offerBound(pairs.nextTarget(target, meter));
        stride = Math.max(1, steps <= PROBE_STEPS / 2 ? 2 * gained : gained);
        probing = false;
    }
}
