package org.lmaxsolver.exact;

import java.time.Duration;
import java.util.Objects;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.SideSolve;
import org.lmaxsolver.engine.StructuralBound;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.assignment.LinearBound;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.engine.weighted.WeightedCertificates;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.solve.Engines;

/**
 * A lower bound on the maximum lateness from one of the two Lagrangean relaxations in Ahn, Lee and Shim, "A study on
 * minimizing maximum lateness on parallel processors". Floating point searches for the multipliers, and whole-number
 * arithmetic confirms the bound. Neither bound is below the structural one, the lateness of the worst job alone.
 *
 * <p>Each method runs on the calling thread until the bound stops rising, the limit is reached (ten seconds unless one
 * is given) or the thread is interrupted. The result is valid in every case, and immutable.
 */
public final class LagrangeanBound {
    private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(10);

    private final Certificate certificate;
    private final double unrounded;

    private LagrangeanBound(Certificate certificate, double unrounded) {
        this.certificate = certificate;
        this.unrounded = unrounded;
    }

    /** LR I with the default limit. */
    public static LagrangeanBound relaxDueDates(Instance instance) {
        return relaxDueDates(instance, DEFAULT_LIMIT);
    }

    /**
     * LR I: puts prices on the machines' time instead of enforcing due dates, and gives each job its cheapest machine.
     * It approaches the linear relaxation. A step takes O(nm) time.
     */
    public static LagrangeanBound relaxDueDates(Instance instance, Duration limit) {
        Deadline deadline = deadline(instance, limit);
        JobCertificate structural = StructuralBound.of(instance, deadline::isOver);
        var best = new LagrangeanBound(structural, (double) structural.lowerBound());
        if (structural.job() < 0) {
            return best;
        }
        if (instance.hasWeights()) {
            var supervisor = SideSolve.alone(deadline).certifyingUpTo(Long.MAX_VALUE);
            WeightedCertificates.search(instance, LagrangeanBound::offerLinearBound, supervisor);
            Certificate found = supervisor.certificate().orElseThrow();
            return new LagrangeanBound(found, (double) found.lowerBound());
        }
        // What bounds a shop without its releases, setups and breaks bounds it with them.
        Instance plain = Feature.anyIn(instance) ? instance.relaxed() : instance;
        return LinearBound.of(plain, SideSolve.alone(deadline))
                .filter(linear -> linear.certificate().lowerBound() > structural.lowerBound())
                .map(linear -> new LagrangeanBound(linear.certificate(), linear.unrounded()))
                .orElse(best);
    }

    private static void offerLinearBound(Instance instance, Supervisor supervisor) {
        LinearBound.of(instance.relaxed(), supervisor)
                .ifPresent(linear -> supervisor.offerCertificate(linear.certificate()));
    }

    /** LR II with the default limit. */
    public static LagrangeanBound relaxAssignments(Instance instance) {
        return relaxAssignments(instance, DEFAULT_LIMIT);
    }

    /**
     * LR II: puts profits on the jobs instead of making each run once, and lets each machine pick its most profitable
     * set that is on time. It is stronger than LR I, and usually meets the optimum. A step takes O(nmH) time for a
     * horizon H, which is coarsened if it is long. Of many thousands of jobs, it uses those that are due first.
     */
    public static LagrangeanBound relaxAssignments(Instance instance, Duration limit) {
        Deadline deadline = deadline(instance, limit);
        JobCertificate structural = StructuralBound.of(instance, deadline::isOver);
        var supervisor = SideSolve.alone(deadline).certifyingUpTo(Long.MAX_VALUE);
        supervisor.offerCertificate(structural);
        if (structural.job() >= 0) {
            Engines.of(instance).certify(instance, supervisor);
        }
        Certificate best = supervisor.certificate().orElseThrow();
        return new LagrangeanBound(best, (double) best.lowerBound());
    }

    private static Deadline deadline(Instance instance, Duration limit) {
        Objects.requireNonNull(instance, "instance");
        if (Objects.requireNonNull(limit, "limit").isNegative()) {
            throw new IllegalArgumentException("the time limit is " + limit + ", but must not be negative");
        }
        return Deadline.after(limit, () -> false);
    }

    /** No schedule has a smaller objective. It is 0 if no job has a due date. */
    public long value() {
        return certificate.lowerBound();
    }

    /**
     * LR I's value before it was rounded up to one that a schedule can have, for comparison with a linear program. It is
     * floating point, and no proof. For LR II, and with weights, it equals {@link #value}.
     */
    public double unrounded() {
        return unrounded;
    }

    /** The evidence for {@link #value}, which {@link org.lmaxsolver.certificate.CertificateChecker} accepts. */
    public Certificate certificate() {
        return certificate;
    }

    @Override
    public String toString() {
        return "LagrangeanBound[" + value() + "]";
    }
}
