package org.lmaxsolver.engine.weighted;

import java.util.List;
import java.util.Optional;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.certificate.LoadCertificate;
import org.lmaxsolver.certificate.ProfitCertificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.internal.Weights;

/** A weighted instance at one target that is not negative, and what a bound on missing its deadlines proves. */
public final class Deadlines {
    private final Instance weighted;
    private final long target;
    private final Instance unweighted;

    public Deadlines(Instance weighted, long target) {
        this.weighted = weighted;
        this.target = target;
        unweighted = Weights.deadlinesAt(weighted, target);
    }

    Instance weighted() {
        return weighted;
    }

    /** Each job is due at its deadline. */
    public Instance unweighted() {
        return unweighted;
    }

    long target() {
        return target;
    }

    /**
     * If some job must miss its deadline by this much, the objective is at least what that costs the job for which it
     * costs least. The amount is positive, unless the target is 0.
     */
    long boundFrom(long miss) {
        long bound = Long.MAX_VALUE;
        for (int job = 0; job < weighted.jobCount(); job++) {
            if (weighted.hasDue(job)) {
                long weight = weighted.weight(job);
                bound = Math.min(bound, Weights.weighted(weight, Weights.allowance(weight, target) + miss));
            }
        }
        return bound;
    }

    /** Below the bound that it gives, no deadline is later than those that the certificate refutes. */
    Optional<Certificate> certificateFrom(Certificate evidence) {
        long miss = evidence.lowerBound();
        if (miss <= 0) {
            return Optional.of(evidence).filter(same -> target == 0);
        }
        Certificate moved = restated(evidence, boundFrom(miss), miss - 1);
        // With fewer pairs that fit, the machines' last jobs can seem to waste less.
        boolean holds = !(moved instanceof LoadCertificate)
                || CertificateChecker.check(weighted, moved).valid();
        return holds ? Optional.of(moved) : Optional.empty();
    }

    /** The same evidence for another claim, with its dates so much later. */
    public static Certificate restated(Certificate evidence, long claim, long later) {
        if (evidence instanceof LoadCertificate load) {
            List<LoadCertificate.Row> rows = load.rows().stream()
                    .map(row -> new LoadCertificate.Row(row.machine(), row.dueDate() + later, row.weight()))
                    .toList();
            return new LoadCertificate(claim, load.grain(), rows);
        }
        return evidence instanceof ProfitCertificate profit
                ? new ProfitCertificate(claim, profit.grain(), profit.profitOfJob())
                : new JobCertificate(claim, ((JobCertificate) evidence).job());
    }
}
