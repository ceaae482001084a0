package org.lmaxsolver.solve;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.Progress;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.Statistics;
import org.lmaxsolver.StopReason;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.certificate.Verdict;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.StructuralBound;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.proof.Refutation;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.proof.Proof;
import org.lmaxsolver.proof.ProofChecker;
import org.lmaxsolver.proof.ProofVerdict;

/** Keeps a solve's best schedule, bound, certificate and proof, tells the listener, and applies the stop rules. */
final class SolveSupervisor implements Supervisor {
    /** The best proof is held beside those of up to two trees, and all cost more than their text. */
    private static final int HEAP_PER_PROOF_BYTE = 8;

    private final Instance instance;
    private final SolverOptions options;
    private final Deadline deadline;
    private final @Nullable Consumer<? super Progress> listener;
    private final AtomicLong work = new AtomicLong();
    private final AtomicLong nodes = new AtomicLong();
    private final long firstNanos;

    private long bestNanos;
    private volatile Incumbent incumbent;
    private volatile long bound;
    private volatile Certificate certificate;
    private volatile Refutation proof;
    /** The first rule that fired. */
    private volatile @Nullable StopReason reason;
    /** Kept for the solving thread, since it may arise on another. */
    private volatile @Nullable Throwable failure;

    /** Begins with a schedule and a bound, so that there is never a moment without either. */
    SolveSupervisor(Schedule first, JobCertificate evidence, SolverOptions options, Deadline deadline) {
        instance = first.instance();
        this.options = options;
        this.deadline = deadline;
        listener = options.listener().orElse(null);
        incumbent = new Incumbent(first);
        certificate = evidence;
        proof = StructuralBound.proof(instance, evidence);
        bound = evidence.lowerBound();
        firstNanos = deadline.elapsedNanos();
        bestNanos = firstNanos;
        improved();
    }

    @Override
    public boolean shouldStop() {
        if (reason != null || failure != null) {
            return true;
        }
        if (work.get() >= options.workLimit()) {
            stop(StopReason.WORK_LIMIT);
        } else if (deadline.isOver()) {
            stop(deadline.isCancelled() ? StopReason.CANCELLED : StopReason.TIME_LIMIT);
        }
        return reason != null;
    }

    private synchronized void stop(StopReason cause) {
        if (reason == null) {
            reason = cause;
        }
    }

    @Override
    public void addWork(long units) {
        work.addAndGet(units);
    }

    @Override
    public void addNodes(long count) {
        nodes.addAndGet(count);
    }

    /** The caller asked for the first schedule that meets the target, so later ones are dropped. */
    @Override
    public synchronized void offerSchedule(Incumbent offered) {
        if (offered.objective() < incumbent.objective() && reason != StopReason.TARGET_REACHED) {
            replace(offered);
        }
    }

    /** Takes a schedule that is at least as good, whatever has stopped the search. */
    synchronized void replace(Incumbent offered) {
        boolean better = offered.objective() < incumbent.objective();
        incumbent = offered;
        if (better) {
            bestNanos = deadline.elapsedNanos();
            improved();
        }
    }

    @Override
    public synchronized void offerBound(long offered) {
        if (offered > bound) {
            bound = offered;
            improved();
        }
    }

    /** An explanation starts from the jobs that the certificate needs. */
    @Override
    public boolean wantsCertificate() {
        return options.certificate() || options.explain();
    }

    @Override
    public synchronized void offerCertificate(Certificate offered) {
        if (offered.lowerBound() > certificate.lowerBound()) {
            Verdict verdict = options.checking() ? CertificateChecker.check(instance, offered) : null;
            if (verdict != null && !verdict.valid()) {
                fail(new IllegalStateException("solver fault: " + offered + " is invalid: " + verdict.reason()));
            }
            certificate = offered;
            offerBound(offered.lowerBound());
        }
    }

    @Override
    public long proofLimit() {
        long bytes = Math.min(options.proofSizeLimit(), Runtime.getRuntime().maxMemory() / HEAP_PER_PROOF_BYTE);
        return options.proof() ? Math.max(1, bytes - SolveProof.FRAME_BYTES) : 0;
    }

    @Override
    public synchronized void offerProof(Refutation offered) {
        if (offered.bound() > proof.bound() && offered.size() <= proofLimit()) {
            proof = offered;
            ProofVerdict verdict = options.checking() ? ProofChecker.check(instance, proof()) : null;
            if (verdict != null && !verdict.valid()) {
                fail(new IllegalStateException("solver fault: " + proof() + " is invalid: " + verdict.reason()));
            }
            offerBound(offered.bound());
        }
    }

    private void improved() {
        long value = incumbent.objective();
        if (bound > value) {
            fail(new IllegalStateException(
                    "solver fault: the lower bound " + bound + " is above a schedule's objective, " + value));
        } else if (bound == value) {
            stop(StopReason.PROVED);
        } else if (options.target().isPresent() && value <= options.target().getAsLong()) {
            stop(StopReason.TARGET_REACHED);
        } else if (value - bound <= options.gap()) {
            stop(StopReason.GAP_REACHED);
        }
        if (failure == null) {
            try {
                report();
            } catch (Throwable thrown) {
                fail(thrown);
            }
        }
    }

    private void report() {
        if (options.checking()) {
            incumbent.schedule();
        }
        if (Log.LOGGER.isDebugEnabled()) {
            Log.LOGGER.debug("Reached {}", snapshot());
        }
        if (listener != null) {
            listener.accept(snapshot());
        }
    }

    private SolveProgress snapshot() {
        return new SolveProgress(incumbent, bound, Duration.ofNanos(deadline.elapsedNanos()), instance.hasWeights());
    }

    private void fail(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
    }

    void throwIfFailed() {
        Throwable thrown = failure;
        if (thrown instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (thrown instanceof Error error) {
            throw error;
        } else if (thrown != null) {
            throw new IllegalStateException("the listener failed: " + thrown, thrown);
        }
    }

    Schedule schedule() {
        return incumbent.schedule();
    }

    long bound() {
        return bound;
    }

    Certificate certificate() {
        return certificate;
    }

    Proof proof() {
        return new SolveProof(instance, proof);
    }

    long work() {
        return work.get();
    }

    boolean isProved() {
        return bound == incumbent.objective();
    }

    /** An engine that returns with no rule fired has done all the work that it can. */
    StopReason stopReason() {
        StopReason fired = reason;
        if (isProved()) {
            return StopReason.PROVED;
        }
        return fired == null ? StopReason.WORK_LIMIT : fired;
    }

    synchronized Statistics statistics(Map<String, Long> heuristicValues) {
        return new SolveStatistics(
                Duration.ofNanos(deadline.elapsedNanos()),
                Duration.ofNanos(firstNanos),
                Duration.ofNanos(bestNanos),
                work.get(),
                nodes.get(),
                heuristicValues);
    }
}
