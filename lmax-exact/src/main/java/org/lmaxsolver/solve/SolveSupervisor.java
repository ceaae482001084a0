package org.lmaxsolver.solve;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.Statistics;
import org.lmaxsolver.StopReason;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.proof.Refutation;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.proof.Proof;

/** Keeps the best schedule and bound for one goal of a solve, reports each gain, and applies the stop rules. */
final class SolveSupervisor implements Supervisor {
    /** Hears of each better schedule or bound, one at a time. What it throws ends the solve. */
    interface Reporter {
        void report(Incumbent incumbent, long bound);
    }

    private volatile StopRules rules;
    private volatile Deadline deadline;
    private final Reporter reporter;

    /** Null unless an exact engine has the goal. */
    private final @Nullable BestEvidence evidence;

    private final AtomicLong work = new AtomicLong();
    private final AtomicLong nodes = new AtomicLong();
    private final long firstNanos;
    private volatile long bestNanos;
    private volatile Incumbent incumbent;
    private volatile long bound;

    /** The first rule that fired. */
    private volatile @Nullable StopReason reason;

    /** Kept for the solving thread, since it may arise on another. */
    private volatile @Nullable Throwable failure;

    /** Begins with a schedule and a bound, so that there is never a moment without either. */
    SolveSupervisor(Incumbent first, long bound, StopRules rules, @Nullable BestEvidence evidence, Reporter reporter) {
        this.rules = rules;
        this.evidence = evidence;
        this.reporter = reporter;
        this.bound = bound;
        deadline = rules.deadline();
        incumbent = first;
        firstNanos = deadline.elapsedNanos();
        bestNanos = firstNanos;
        improved();
    }

    @Override
    public boolean shouldStop() {
        if (reason != null || failure != null) {
            return true;
        }
        if (work.get() >= rules.workLimit()) {
            stop(StopReason.WORK_LIMIT);
        } else if (deadline.isOver()) {
            stop(deadline.isCancelled() ? StopReason.CANCELLED : StopReason.TIME_LIMIT);
        } else if (rules.stallNanos() < Long.MAX_VALUE && deadline.elapsedNanos() - bestNanos >= rules.stallNanos()) {
            stop(StopReason.TIME_LIMIT);
        }
        return reason != null;
    }

    /** Lets a search that the clock has ended go on, under other rules. */
    synchronized void resume(StopRules later) {
        rules = later;
        deadline = later.deadline();
        reason = reason == StopReason.TIME_LIMIT ? null : reason;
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

    @Override
    public boolean wantsCertificate() {
        return evidence != null && evidence.wantsCertificate();
    }

    @Override
    public synchronized void offerCertificate(Certificate offered) {
        if (evidence != null && evidence.offer(offered)) {
            offerBound(offered.lowerBound());
        }
    }

    @Override
    public long proofLimit() {
        return evidence == null ? 0 : evidence.proofLimit();
    }

    @Override
    public synchronized void offerProof(Refutation offered) {
        if (evidence != null && evidence.offer(offered)) {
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
        } else if (rules.target().isPresent() && value <= rules.target().getAsLong()) {
            stop(StopReason.TARGET_REACHED);
        } else if (value - bound <= rules.gap()) {
            stop(StopReason.GAP_REACHED);
        }
        if (failure == null) {
            try {
                reporter.report(incumbent, bound);
            } catch (Throwable thrown) {
                fail(thrown);
            }
        }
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

    long value() {
        return incumbent.objective();
    }

    long bound() {
        return bound;
    }

    Certificate certificate() {
        return Objects.requireNonNull(evidence).certificate();
    }

    Proof proof() {
        return Objects.requireNonNull(evidence).proof();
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

    synchronized Statistics statistics(long workOfAllGoals, Map<String, Long> heuristicValues) {
        return new SolveStatistics(
                Duration.ofNanos(deadline.elapsedNanos()),
                Duration.ofNanos(firstNanos),
                Duration.ofNanos(bestNanos),
                workOfAllGoals,
                nodes.get(),
                heuristicValues);
    }
}
