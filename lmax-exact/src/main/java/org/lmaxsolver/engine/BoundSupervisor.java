package org.lmaxsolver.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.engine.runtime.Deadline;

/** Supervises a side task that is only after a bound: it ends once a goal is proved or refuted, or at a limit. */
public final class BoundSupervisor implements Supervisor {
    /** The goal of a task that wants the highest bound that it can get. */
    public static final long NO_GOAL = Long.MAX_VALUE;

    private final Deadline deadline;
    private final long workLimit;
    private final long goal;
    private final boolean wantsCertificate;
    private long work;
    private long bound = Long.MIN_VALUE;
    private boolean refuted;
    private @Nullable Certificate certificate;

    /** With {@code wantsCertificate}, only a certificate counts as reaching the goal. */
    public BoundSupervisor(Deadline deadline, long workLimit, long goal, boolean wantsCertificate) {
        this.deadline = deadline;
        this.workLimit = workLimit;
        this.goal = goal;
        this.wantsCertificate = wantsCertificate;
    }

    public synchronized boolean reachedGoal() {
        return wantsCertificate ? certificate != null && certificate.lowerBound() >= goal : bound >= goal;
    }

    public synchronized long work() {
        return work;
    }

    public synchronized Optional<Certificate> certificate() {
        return Optional.ofNullable(certificate);
    }

    @Override
    public synchronized boolean shouldStop() {
        return refuted || reachedGoal() || work >= workLimit || deadline.isOver();
    }

    @Override
    public synchronized void addWork(long units) {
        work += units;
    }

    @Override
    public void addNodes(long nodes) {
        // Only the main search's nodes are reported.
    }

    @Override
    public synchronized void offerSchedule(Incumbent schedule) {
        refuted |= goal != NO_GOAL && schedule.objective() < goal;
    }

    @Override
    public synchronized void offerBound(long offered) {
        bound = Math.max(bound, offered);
    }

    @Override
    public long goal() {
        return goal;
    }

    @Override
    public boolean wantsCertificate() {
        return wantsCertificate;
    }

    @Override
    public synchronized void offerCertificate(Certificate offered) {
        if (certificate == null || offered.lowerBound() > certificate.lowerBound()) {
            certificate = offered;
        }
    }
}
