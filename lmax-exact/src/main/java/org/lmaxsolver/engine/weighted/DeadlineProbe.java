package org.lmaxsolver.engine.weighted;

import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Engine;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.proof.Refutation;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.internal.Weights;

/** Supervises an engine on one target's {@link Deadlines}, and passes on what its findings mean for the objective. */
final class DeadlineProbe implements Supervisor {
    /** What a probe is after. */
    enum Aim {
        /** By how much the deadlines must be missed, until that is known well for the gap that is left. */
        ESTIMATE,
        /** Only whether they can be met. */
        DECIDE,
        /** The least miss, exactly. */
        SOLVE
    }

    /** An estimate is good enough once its range, in the objective, is this part of the gap. */
    private static final double PRECISION = 0.125;

    private final Deadlines deadlines;
    private final Aim aim;
    private final long budget;
    private final double slope;
    private final WeightedBounds bounds;
    private final Supervisor outer;
    private final AtomicLong work = new AtomicLong();
    private volatile long leastMiss = -2 * Instance.MAX_VALUE;
    private volatile long bestMiss = 2 * Instance.MAX_VALUE;

    /** The slope is about how much the target must rise for the miss to fall by one. */
    DeadlineProbe(Deadlines deadlines, Aim aim, long budget, double slope, WeightedBounds bounds, Supervisor outer) {
        this.deadlines = deadlines;
        this.aim = aim;
        this.budget = budget;
        this.slope = slope;
        this.bounds = bounds;
        this.outer = outer;
    }

    void run(Engine engine, EngineSettings settings) {
        Instance instance = deadlines.unweighted();
        Schedule start = !Feature.deadlineOrderIsBest(instance)
                ? Weights.carriedTo(instance, bounds.best())
                : Schedule.of(instance, Incumbent.assignmentOf(bounds.best()));
        offerSchedule(new Incumbent(start));
        outer.addWork(1 + instance.jobCount() / 4);
        if (!shouldStop()) {
            engine.run(start, settings, this);
        }
    }

    /** The highest bound on the miss so far. */
    long leastMiss() {
        return leastMiss;
    }

    /** The least miss of any schedule so far. */
    long bestMiss() {
        return bestMiss;
    }

    @Override
    public OptionalLong floor() {
        return aim == Aim.DECIDE ? OptionalLong.of(0) : OptionalLong.empty();
    }

    @Override
    public boolean shouldStop() {
        boolean answered =
                switch (aim) {
                    case ESTIMATE -> slope * (bestMiss - leastMiss) <= PRECISION * bounds.gap();
                    case DECIDE -> !bounds.isOpen(deadlines.target());
                    case SOLVE -> false;
                };
        return answered || leastMiss >= bestMiss || bounds.isClosed() || work.get() >= budget || outer.shouldStop();
    }

    @Override
    public void addWork(long units) {
        work.addAndGet(units);
        outer.addWork(units);
    }

    @Override
    public void addNodes(long nodes) {
        outer.addNodes(nodes);
    }

    @Override
    public synchronized void offerSchedule(Incumbent offered) {
        if (offered.objective() < bestMiss) {
            bounds.offer(Weights.carriedTo(deadlines.weighted(), offered.schedule()));
            bestMiss = offered.objective();
        }
    }

    @Override
    public synchronized void offerBound(long miss) {
        if (miss > leastMiss && (miss > 0 || aim != Aim.DECIDE)) {
            if (miss > 0 || deadlines.target() == 0) {
                bounds.offerBound(deadlines.boundFrom(miss));
            }
            leastMiss = miss;
        }
    }

    @Override
    public long proofLimit() {
        return outer.proofLimit();
    }

    @Override
    public void offerProof(Refutation proof) {
        if (proof.bound() > 0 || deadlines.target() == 0) {
            outer.offerProof(proof.weighted(deadlines.target(), deadlines.boundFrom(proof.bound())));
        }
    }

    @Override
    public boolean wantsCertificate() {
        return outer.wantsCertificate();
    }

    @Override
    public void offerCertificate(Certificate certificate) {
        deadlines.certificateFrom(certificate).ifPresent(outer::offerCertificate);
    }
}
