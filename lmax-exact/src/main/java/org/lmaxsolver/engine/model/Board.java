package org.lmaxsolver.engine.model;

import java.util.function.Supplier;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Supervisor;

/** The best schedule and bound so far, in reduced units: what all threads share, and pass on to the caller. */
public final class Board {
    private final Reduction reduction;
    private final Schedule start;
    private final Supervisor supervisor;
    private final boolean checking;
    private volatile int[] best;
    private volatile long upper;
    private volatile long lower;
    private long certified;

    public Board(Reduction reduction, Schedule start, Supervisor supervisor, Pace pace) {
        this.reduction = reduction;
        this.start = start;
        this.supervisor = supervisor;
        checking = pace.isChecking();
        best = reduction.assignment(start);
        upper = reduction.maxLateness(best, pace);
        lower = reduction.structuralBound();
        certified = lower;
        if (upper < reduction.lateness(start.maxLateness())) {
            supervisor.offerSchedule(reduction.callerAssignment(best, start), reduction.callerLateness(upper));
        }
        supervisor.offerBound(reduction.callerLateness(lower));
    }

    public long lower() {
        return lower;
    }

    public long upper() {
        return upper;
    }

    public boolean isClosed() {
        return lower >= upper;
    }

    /** Each job's machine in the best schedule. Nobody may change the array. */
    public int[] best() {
        return best;
    }

    /** Keeps the assignment, and the array, if it is the best so far. */
    public synchronized void offerSchedule(int[] machineOf, long maxLateness) {
        if (checking) {
            long recomputed = Schedule.of(start.instance(), reduction.callerAssignment(machineOf, start))
                    .maxLateness();
            Pace.check("a schedule's maximum lateness", reduction.callerLateness(maxLateness), recomputed);
        }
        if (maxLateness < upper) {
            best = machineOf;
            upper = maxLateness;
            supervisor.offerSchedule(
                    reduction.callerAssignment(machineOf, start), reduction.callerLateness(maxLateness));
        }
    }

    /** Records that no schedule is less late than the bound. */
    public synchronized void offerBound(long bound) {
        if (bound > lower) {
            lower = bound;
            supervisor.offerBound(reduction.callerLateness(bound));
        }
    }

    /** Records a bound that has evidence, which is built only if the caller asked for it. */
    public synchronized void offerBound(long bound, Supplier<Certificate> evidence) {
        if (bound > certified && supervisor.wantsCertificate()) {
            certified = bound;
            supervisor.offerCertificate(evidence.get());
        }
        offerBound(bound);
    }
}
