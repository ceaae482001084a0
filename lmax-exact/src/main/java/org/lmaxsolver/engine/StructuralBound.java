package org.lmaxsolver.engine;

import java.util.function.BooleanSupplier;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.core.Instance;

/** The bound of a single job: it is at least as late as if it went first on the machine that would end it soonest. */
public final class StructuralBound {
    private static final int LOOKS_BETWEEN_POLLS = 1 << 22;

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
                long end = instance.readyTime(instance.eligibleMachine(job, k)) + instance.eligibleTime(job, k);
                least = Math.min(least, end - instance.due(job));
            }
            if (least > bound) {
                bound = least;
                culprit = job;
            }
            if (looks >= LOOKS_BETWEEN_POLLS) {
                looks = 0;
                if (stop.getAsBoolean()) {
                    break;
                }
            }
        }
        return new JobCertificate(culprit < 0 ? 0 : bound, culprit);
    }
}
