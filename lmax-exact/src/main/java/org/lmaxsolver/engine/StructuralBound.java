package org.lmaxsolver.engine;

import java.util.function.BooleanSupplier;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.WorkingTime;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.proof.Refutation;
import org.lmaxsolver.internal.Weights;

/** The bound of a single job: it is at least as late as if it went first on the machine that would end it soonest. */
public final class StructuralBound {
    private static final int LOOKS_BETWEEN_POLLS = 1 << 22;

    private static final int LOOKS_PER_CLOCK_READING = 64;

    private StructuralBound() {}

    /** On a huge instance this may give up when told to stop; the jobs seen by then still give a true bound. */
    public static JobCertificate of(Instance instance, BooleanSupplier stop) {
        long bound = Long.MIN_VALUE;
        int culprit = -1;
        int looks = 0;
        for (int job = 0; job < instance.jobCount(); job++) {
            if (!instance.hasDue(job)) {
                continue;
            }
            long least = Long.MAX_VALUE;
            int count = instance.eligibleCount(job);
            for (int k = 0; k < count && least > bound; k++, looks++) {
                long end = earliestEnd(instance, job, instance.eligibleMachine(job, k), instance.eligibleTime(job, k));
                least = Math.min(least, Weights.weighted(instance.weight(job), end - instance.due(job)));
            }
            if (least > bound) {
                bound = least;
                culprit = job;
            }
            if (looks >= LOOKS_BETWEEN_POLLS / (instance.hasBreaks() ? LOOKS_PER_CLOCK_READING : 1)) {
                looks = 0;
                if (stop.getAsBoolean()) {
                    break;
                }
            }
        }
        return new JobCertificate(culprit < 0 ? 0 : bound, culprit);
    }

    /** Offers the bound with its proof, and returns it. */
    public static long offer(Instance instance, Supervisor supervisor, BooleanSupplier stop) {
        JobCertificate bound = of(instance, stop);
        supervisor.offerProof(proof(instance, bound));
        supervisor.offerBound(bound.lowerBound());
        return bound.lowerBound();
    }

    public static Refutation proof(Instance instance, JobCertificate evidence) {
        long bound = evidence.lowerBound();
        if (evidence.job() < 0) {
            return Refutation.of(bound, new ProofText().line("no-due-dates"));
        }
        ProofText argument = new ProofText().line("job").number(evidence.job());
        return instance.hasWeights() && bound > 0
                ? Refutation.of(1, argument).weighted(bound - 1, bound)
                : Refutation.of(bound, argument);
    }

    /** Setups are left out: a job before this one could make its setup shorter. */
    private static long earliestEnd(Instance instance, int job, int machine, long time) {
        long start = Math.max(instance.readyTime(machine), instance.release(job));
        if (time == 0 || !instance.hasBreaks()) {
            return start + time;
        }
        WorkingTime clock = instance.workingTime(machine);
        return clock.endOf(clock.before(start) + time);
    }
}
