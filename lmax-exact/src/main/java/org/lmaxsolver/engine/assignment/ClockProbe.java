package org.lmaxsolver.engine.assignment;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.MachineClocks;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.assignment.model.Surcharges;
import org.lmaxsolver.engine.proof.Refutation;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Asks whether one target can be met {@linkplain Reduction#onClocks on the machines' clocks}, within a budget. It
 * supervises that search, and passes on what also holds for the shop.
 */
final class ClockProbe implements Supervisor {
    private static final long LEAST_BUDGET = 2_000;
    private static final long BUDGET_PER_JOB = 20;

    private final long target;
    private final long from;
    private final @Nullable Surcharges surcharges;
    private final long budget;
    private final Supervisor outer;
    private final WorkMeter outerMeter;
    private final AtomicLong work = new AtomicLong();
    private volatile Schedule best;
    private volatile long bound = Long.MIN_VALUE;
    private volatile @Nullable AssignmentBounds bounds;
    private volatile @Nullable Refutation proof;

    ClockProbe(
            Schedule start,
            long target,
            long from,
            @Nullable Surcharges surcharges,
            long budget,
            Supervisor outer,
            WorkMeter outerMeter) {
        best = start;
        this.target = target;
        this.from = from;
        this.surcharges = surcharges;
        this.budget = budget;
        this.outer = outer;
        this.outerMeter = outerMeter;
    }

    /** In units of work: enough for LR I to open. */
    static long firstBudget(Instance instance) {
        return LEAST_BUDGET + (BUDGET_PER_JOB + instance.machineCount() / 2) * instance.jobCount();
    }

    /** Looks for a schedule that meets the target, and for a proof that none does. */
    void decide(EngineSettings settings) {
        run(settings, context -> ReductionSearch.close(context, context.newMeter()));
    }

    /** Looks for the proof alone. */
    void refute() {
        run(EngineSettings.BOUND_ONLY, ReductionSearch::raiseBound);
    }

    /** Looks for the proof by the opening of LR I alone. */
    void refuteByOpening() {
        run(EngineSettings.BOUND_ONLY, ReductionSearch::openLoadSearch);
    }

    private void run(EngineSettings settings, Consumer<AssignmentContext> search) {
        var reduction = Reduction.onClocks(best.instance(), target, from, surcharges, outerMeter);
        try {
            var meter = new WorkMeter(this, settings.checking());
            var found = AssignmentBounds.from(reduction, best, this, meter);
            bounds = found;
            meter.poll();
            search.accept(new AssignmentContext(reduction, found, settings, this));
        } catch (WorkMeter.Stop stop) {
            // All that was found has been passed on.
        }
        outerMeter.credit(work.get() * WorkMeter.MICROSECOND);
        outerMeter.poll();
        if (bound > target) {
            long unit = reduction.callerAmount(1);
            long next = new MachineClocks(best.instance(), from).nextTarget(bound - 1, machine -> unit, outerMeter);
            Refutation last = proof;
            if (last != null && last.bound() == bound) {
                outer.offerProof(last.claiming(next));
            }
            offerBound(next);
        }
    }

    /** The best schedule of the shop, in due-date order on each machine unless it is the first. */
    Schedule best() {
        return best;
    }

    /** Above the target if that is refuted. */
    long bound() {
        return bound;
    }

    /** Whether more effort might have decided the target. */
    boolean ranOut() {
        return work.get() >= budget;
    }

    @Override
    public boolean shouldStop() {
        AssignmentBounds found = bounds;
        return bound > target || (found != null && found.isClosed()) || ranOut() || outerMeter.shouldStop();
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
    public synchronized void offerSchedule(Incumbent schedule) {
        if (schedule.objective() < best.maxLateness()) {
            best = schedule.schedule();
            outer.offerSchedule(schedule);
        }
    }

    @Override
    public synchronized void offerBound(long offered) {
        // Surcharges say nothing of higher targets than their own.
        long proved = surcharges == null ? offered : Math.min(offered, surcharges.target() + 1);
        bound = Math.max(bound, proved);
        outer.offerBound(proved);
    }

    /** A proof knows no surcharges. */
    @Override
    public long proofLimit() {
        return surcharges == null ? outer.proofLimit() : 0;
    }

    @Override
    public void offerProof(Refutation offered) {
        proof = offered;
        outer.offerProof(offered);
    }

    /** A certificate knows no surcharges, and no machines that start later than the instance's. */
    @Override
    public boolean wantsCertificate() {
        return from == 0 && surcharges == null && outer.wantsCertificate();
    }

    @Override
    public void offerCertificate(Certificate certificate) {
        outer.offerCertificate(certificate);
    }
}
