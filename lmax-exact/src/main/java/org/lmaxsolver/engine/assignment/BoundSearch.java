package org.lmaxsolver.engine.assignment;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.ProfitCertificate;
import org.lmaxsolver.engine.assignment.model.PackingArgument;
import org.lmaxsolver.engine.assignment.model.Thresholds;
import org.lmaxsolver.engine.assignment.table.Domain;
import org.lmaxsolver.engine.assignment.table.KnapsackPricing;
import org.lmaxsolver.engine.assignment.table.RoundingDirection;
import org.lmaxsolver.engine.lagrangean.BundleMethod;
import org.lmaxsolver.engine.proof.ProofText;

/**
 * Raises the bound by LR II alone, with no branching, on one prefix after another. It probes targets a
 * stride above the bound; the stride doubles while refutations come quickly, and shrinks when one fails.
 */
final class BoundSearch extends AssignmentActivity {
    /** Steps on a prefix before it moves to the next; doubled after each round of the prefixes. */
    private static final int FIRST_PATIENCE = 18;

    private static final int LAST_PATIENCE = 2_000;
    /** Steps on a target above the bound, before it tries a nearer one. */
    private static final int PROBE_STEPS = 6;

    private static final int STALLED_STEPS = 4;
    private static final double FULL_SHARE = 3;

    private final Prefixes prefixes;
    /** Levels that cannot refute the present bound, nor any higher one, at the present width. */
    private final boolean[] exhausted;

    /** LR II on one prefix. */
    private record PrefixRelaxation(Domain domain, KnapsackPricing pricing, BundleMethod bundleMethod) {}

    private @Nullable PrefixRelaxation relaxation;
    private int level = -1;
    private boolean probing;
    private long stride = 1;
    private int steps;
    private int patience = FIRST_PATIENCE;
    private int widest = Thresholds.NARROW_TABLE;
    private boolean coarse;
    private int fruitlessVisits;
    private volatile int decisiveLevel;
    private volatile boolean slowed;
    private volatile boolean finished;
    private final AtomicInteger onTime = new AtomicInteger();

    BoundSearch(AssignmentContext context, Prefixes prefixes) {
        super(context);
        this.prefixes = prefixes;
        exhausted = new boolean[prefixes.count()];
    }

    /** Tells that this many of the first jobs can meet the bound. */
    void skipPrefix(int jobs) {
        onTime.accumulateAndGet(jobs, Math::max);
    }

    /** The level that raised the bound last. */
    int decisiveLevel() {
        return decisiveLevel;
    }

    /** Whether the bound has stopped rising fast. */
    boolean hasSlowed() {
        return slowed || finished;
    }

    @Override
    public double share() {
        return finished || bounds.isClosed() ? 0 : FULL_SHARE / (1 + 0.5 * fruitlessVisits);
    }

    @Override
    public void advance(long deadline) {
        while (meter.spent() < deadline && !finished && !bounds.isClosed()) {
            if (relaxation == null) {
                enterNextLevel();
            } else if (!probing || relaxation.domain.target() < bounds.lower()) {
                startProbe(relaxation.domain, relaxation.pricing, relaxation.bundleMethod);
            } else {
                step(relaxation.domain, relaxation.pricing, relaxation.bundleMethod);
            }
        }
    }

    private void enterNextLevel() {
        GreedyExtension greedy = new GreedyExtension(prefixes.longest(meter), bounds.best(), 0, bounds.lower(), meter);
        skipPrefix(greedy.onTime);
        int lowest = prefixes.levelAbove(onTime.get());
        int next = Math.max(level + 1, lowest);
        while (next < exhausted.length && exhausted[next]) {
            next++;
        }
        if (next < exhausted.length) {
            level = next;
            Domain domain = Domain.withoutFixing(prefixes.prefix(level, meter).problem, meter);
            var pricing = new KnapsackPricing(domain, RoundingDirection.DOWN, tables.of(this), meter);
            relaxation = new PrefixRelaxation(domain, pricing, new BundleMethod(pricing, meter));
            probing = false;
            stride = 1;
        } else if (level >= 0) {
            level = -1;
            patience *= 2;
        } else if (coarse && widest < Thresholds.WIDE_TABLE) {
            widest *= 4;
            coarse = false;
            patience = FIRST_PATIENCE;
            Arrays.fill(exhausted, false);
        } else {
            finished = true;
        }
    }

    private void startProbe(Domain probed, KnapsackPricing pricing, BundleMethod search) {
        long target = bounds.lower() + Math.min(stride - 1, (bounds.upper() - 1 - bounds.lower()) / 2);
        probed.reset(target);
        steps = 0;
        probing = true;
        if (!probed.propagate()) {
            throw new IllegalStateException("solver fault: a job fits no machine at or above the structural bound");
        }
        pricing.build(widest);
        if (search.start(prefixes.prefix(level, meter).start)) {
            prefixes.prefix(level, meter).start = search.save();
            refuted(target, pricing);
        }
    }

    private void step(Domain probed, KnapsackPricing pricing, BundleMethod search) {
        boolean refutes = search.step();
        steps++;
        boolean hopeless = search.isHopeless() || search.stalledSteps() >= STALLED_STEPS;
        long grain = pricing.knapsacks().grain();
        // Targets less than half a grain apart look alike to the tables.
        long finest = grain > reduction.timeDivisor() ? grain / 2 : 1;
        boolean closest = stride <= finest || probed.target() == bounds.lower();
        if (!refutes
                && !hopeless
                && steps < (closest ? patience + pricing.knapsacks().mostTwins() : PROBE_STEPS)) {
            return;
        }
        prefixes.prefix(level, meter).start = search.save();
        if (refutes) {
            refuted(probed.target(), pricing);
            stride = Math.max(stride, finest);
        } else if (!closest) {
            stride = Math.max(finest, (probed.target() - bounds.lower() + 1) / 3);
            probing = false;
        } else {
            exhausted[level] = hopeless || patience > LAST_PATIENCE;
            coarse |= finest > 1;
            fruitlessVisits++;
            slowed = true;
            relaxation = null;
        }
    }

    private void refuted(long target, KnapsackPricing pricing) {
        bounds.offerBound(target + 1, () -> certificate(target + 1, pricing), () -> argument(pricing));
        long gained = Math.min(stride, bounds.upper());
        stride = steps <= PROBE_STEPS / 2 ? 2 * gained : gained;
        probing = false;
        decisiveLevel = level;
        fruitlessVisits = 0;
        slowed = false;
    }

    private static PackingArgument argument(KnapsackPricing pricing) {
        ProofText text = new ProofText().line("tree");
        pricing.writeStep(text);
        return PackingArgument.of(pricing.evidence().length, text.line("close"));
    }

    private Certificate certificate(long bound, KnapsackPricing pricing) {
        int[] profits = pricing.evidence();
        long[] profitOfJob = new long[reduction.callerJobCount()];
        for (int job = 0; job < profits.length; job++) {
            profitOfJob[reduction.callerJob(job)] = profits[job];
        }
        long grain = pricing.knapsacks().grain();
        return new ProfitCertificate(reduction.callerLateness(bound), reduction.callerAmount(grain), profitOfJob);
    }
}
