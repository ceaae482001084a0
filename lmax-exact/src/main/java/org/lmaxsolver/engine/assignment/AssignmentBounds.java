package org.lmaxsolver.engine.assignment;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.assignment.model.PackingArgument;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.runtime.SharedBounds;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** The best assignment and bound so far, in reduced units. It passes them on in the caller's. */
final class AssignmentBounds extends SharedBounds<int[]> {
    private final Reduction reduction;
    private final Schedule start;
    private final Supervisor supervisor;
    private final boolean checking;
    private long certified;

    private AssignmentBounds(
            Reduction reduction, Schedule start, int[] machineOf, Supervisor supervisor, WorkMeter meter) {
        super(
                machineOf,
                reduction.isOnClocks()
                        ? reduction.maxLateness(machineOf, meter)
                        : reduction.lateness(start.maxLateness()),
                reduction.structuralBound());
        this.reduction = reduction;
        this.start = start;
        this.supervisor = supervisor;
        checking = meter.isChecking();
        certified = lower();
    }

    /** Off the clocks, the start runs each machine in due-date order. */
    static AssignmentBounds from(Reduction reduction, Schedule start, Supervisor supervisor, WorkMeter meter) {
        var bounds = new AssignmentBounds(reduction, start, reduction.assignment(start), supervisor, meter);
        // Below the structural bound, some job fits nowhere.
        bounds.prove(bounds.lower(), () -> PackingArgument.of(reduction.jobCount(), new ProofText().line("load")));
        bounds.publishBound(bounds.lower());
        supervisor
                .floor()
                .ifPresent(floor -> bounds.offerBound(Math.min(bounds.upper(), reduction.lateness(floor + 1) - 1)));
        return bounds;
    }

    @Override
    public synchronized void offerSchedule(int[] machineOf, long maxLateness) {
        if (checking && !reduction.isOnClocks()) {
            WorkMeter.check(
                    "a schedule's maximum lateness",
                    reduction.callerLateness(maxLateness),
                    schedule(machineOf).maxLateness());
        }
        // On the clocks, a schedule can be better than was asked.
        super.offerSchedule(machineOf, Math.max(0, maxLateness));
    }

    /** Records a bound with a certificate and an argument. Each is built only if the caller asked for it. */
    synchronized void offerBound(
            long bound, Supplier<Certificate> evidence, Supplier<@Nullable PackingArgument> argument) {
        if (bound > lower()) {
            prove(bound, argument);
        }
        if (bound > certified && reduction.allowsCertificate() && supervisor.wantsCertificate()) {
            certified = bound;
            supervisor.offerCertificate(evidence.get());
        }
        offerBound(bound);
    }

    /** Records a bound with an argument, which is null if a limit has cut it short. */
    synchronized void offerBound(long bound, Supplier<@Nullable PackingArgument> argument) {
        if (bound > lower()) {
            prove(bound, argument);
        }
        offerBound(bound);
    }

    private void prove(long bound, Supplier<@Nullable PackingArgument> argument) {
        PackingArgument built = proofLimit() > 0 && meansSomething(bound) ? argument.get() : null;
        if (built != null) {
            supervisor.offerProof(built.toRefutation(reduction, bound));
        }
    }

    long proofLimit() {
        return reduction.allowsProof() ? supervisor.proofLimit() : 0;
    }

    private boolean meansSomething(long bound) {
        return bound > 0 || !reduction.isOnClocks();
    }

    @Override
    protected void publishSchedule(int[] machineOf, long maxLateness) {
        supervisor.offerSchedule(
                reduction.isOnClocks()
                        ? new Incumbent(schedule(machineOf))
                        : new Incumbent(reduction.callerLateness(maxLateness), () -> schedule(machineOf)));
    }

    @Override
    protected void publishBound(long bound) {
        if (meansSomething(bound)) {
            supervisor.offerBound(reduction.cappedBound(reduction.callerLateness(bound)));
        }
    }

    private Schedule schedule(int[] machineOf) {
        return Schedule.of(start.instance(), reduction.callerAssignment(machineOf, start));
    }
}
