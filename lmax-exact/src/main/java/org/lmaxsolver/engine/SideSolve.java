package org.lmaxsolver.engine;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.proof.Refutation;
import org.lmaxsolver.engine.runtime.Deadline;

/**
 * Supervises a solve that answers one question for a larger one, within a budget and until a condition holds.
 *
 * <pre>{@code
 * var probe = SideSolve.under(supervisor, deadlines).withBudget(5_000).until(SideSolve::isClosed);
 * engine.run(deadlines.restate(best), settings, probe);
 * }</pre>
 *
 * <p>It keeps the best that was found, in the terms of the instance that is solved. If it has an outer supervisor, it
 * passes on its effort and its findings, and stops when that one does. Set it up before any other thread sees it.
 */
public final class SideSolve implements Supervisor {
    /** No objective is further from 0, and the gap between the two ends fits a long. */
    private static final long FURTHEST = 2 * Instance.MAX_VALUE;

    private final @Nullable Supervisor outer;
    private final @Nullable Transformation transformation;
    private final BooleanSupplier outerStop;
    private long budget = Long.MAX_VALUE;
    private Predicate<SideSolve> answered = solve -> false;
    private OptionalLong floor = OptionalLong.empty();
    private boolean certifying;
    private long wantedBound = Long.MAX_VALUE;

    private final AtomicLong work = new AtomicLong();
    private volatile long lower = -FURTHEST;
    private volatile @Nullable Incumbent best;
    private volatile @Nullable Certificate certificate;
    private volatile @Nullable Refutation proof;

    private SideSolve(@Nullable Supervisor outer, @Nullable Transformation transformation, BooleanSupplier outerStop) {
        this.outer = outer;
        this.transformation = transformation;
        this.outerStop = outerStop;
    }

    /** Keeps its findings to itself. */
    public static SideSolve alone(Deadline deadline) {
        return new SideSolve(null, null, deadline::isOver);
    }

    /** Is about the outer supervisor's own instance. */
    public static SideSolve under(Supervisor outer) {
        return new SideSolve(outer, null, outer::shouldStop);
    }

    /** Is about the restated instance. */
    public static SideSolve under(Supervisor outer, Transformation transformation) {
        return new SideSolve(outer, transformation, outer::shouldStop);
    }

    /** In units of work. */
    public SideSolve withBudget(long units) {
        budget = units;
        return this;
    }

    /** Every thread asks the condition often, so it must be quick. */
    public SideSolve until(Predicate<SideSolve> condition) {
        answered = condition;
        return this;
    }

    /** Sets the {@link #floor}. Bounds that are not above it are dropped. */
    public SideSolve withFloor(long value) {
        floor = OptionalLong.of(value);
        return this;
    }

    /** Asks for certificates, and stops once one reaches this bound, which may be {@code Long.MAX_VALUE}. */
    public SideSolve certifyingUpTo(long bound) {
        certifying = true;
        wantedBound = bound;
        return this;
    }

    public long lower() {
        return lower;
    }

    public long upper() {
        Incumbent known = best;
        return known == null ? FURTHEST : known.objective();
    }

    public long gap() {
        return upper() - lower;
    }

    public boolean isClosed() {
        return lower >= upper();
    }

    /** Whether it is still unknown if a schedule can meet the target. */
    public boolean isOpen(long target) {
        return target >= lower && target < upper();
    }

    /** A schedule must have been offered. */
    public Schedule best() {
        return Objects.requireNonNull(best).schedule();
    }

    public Optional<Certificate> certificate() {
        return Optional.ofNullable(certificate);
    }

    /** The highest bound that has a certificate. */
    public long certified() {
        Certificate known = certificate;
        return known == null ? -FURTHEST : known.lowerBound();
    }

    public Optional<Refutation> proof() {
        return Optional.ofNullable(proof);
    }

    public long work() {
        return work.get();
    }

    public boolean isOutOfBudget() {
        return work.get() >= budget;
    }

    @Override
    public boolean shouldStop() {
        return answered.test(this) || certified() >= wantedBound || isOutOfBudget() || outerStop.getAsBoolean();
    }

    @Override
    public OptionalLong floor() {
        return floor;
    }

    @Override
    public long wantedBound() {
        return wantedBound;
    }

    @Override
    public boolean wantsCertificate() {
        return certifying || (outer != null && outer.wantsCertificate());
    }

    @Override
    public long proofLimit() {
        return outer == null ? 0 : outer.proofLimit();
    }

    @Override
    public void addWork(long units) {
        work.addAndGet(units);
        if (outer != null) {
            outer.addWork(units);
        }
    }

    @Override
    public void addNodes(long nodes) {
        if (outer != null) {
            outer.addNodes(nodes);
        }
    }

    @Override
    public synchronized void offerSchedule(Incumbent offered) {
        if (best == null || offered.objective() < upper()) {
            if (outer != null) {
                outer.offerSchedule(
                        transformation == null
                                ? offered
                                : new Incumbent(transformation.scheduleBack(offered.schedule())));
            }
            best = offered;
        }
    }

    @Override
    public synchronized void offerBound(long offered) {
        if (offered > lower && offered > floor.orElse(Long.MIN_VALUE)) {
            if (outer != null) {
                (transformation == null ? OptionalLong.of(offered) : transformation.boundBack(offered))
                        .ifPresent(outer::offerBound);
            }
            lower = offered;
        }
    }

    @Override
    public synchronized void offerCertificate(Certificate offered) {
        if (outer != null) {
            (transformation == null ? Optional.of(offered) : transformation.certificateBack(offered))
                    .ifPresent(outer::offerCertificate);
        }
        if (offered.lowerBound() > certified()) {
            certificate = offered;
        }
    }

    @Override
    public synchronized void offerProof(Refutation offered) {
        if (outer != null) {
            (transformation == null ? Optional.of(offered) : transformation.proofBack(offered))
                    .ifPresent(outer::offerProof);
        }
        if (proof == null || offered.bound() > proof.bound()) {
            proof = offered;
        }
    }
}
