package org.lmaxsolver.engine.weighted;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.certificate.LoadCertificate;
import org.lmaxsolver.certificate.ProfitCertificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.Transformation;
import org.lmaxsolver.engine.proof.Refutation;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.internal.Weights;

/**
 * Restates a weighted instance, at one target that is not negative, as one without weights in which each job is due at
 * its deadline. A lateness there is a <em>miss</em>. A bound on the miss says something of the objective only if it is
 * positive, or if the target is 0 and the deadlines are the due dates.
 */
public final class Deadlines implements Transformation {
    private final Instance weighted;
    private final long target;
    private final Instance unweighted;

    public Deadlines(Instance weighted, long target) {
        this.weighted = weighted;
        this.target = target;
        unweighted = Weights.deadlinesAt(weighted, target);
    }

    @Override
    public Instance restated() {
        return unweighted;
    }

    @Override
    public Schedule restate(Schedule original) {
        return Feature.deadlineOrderIsBest(unweighted)
                ? Schedule.of(unweighted, Incumbent.assignmentOf(original))
                : Weights.carriedTo(unweighted, original);
    }

    @Override
    public Schedule scheduleBack(Schedule restated) {
        return Weights.carriedTo(weighted, restated);
    }

    @Override
    public OptionalLong boundBack(long miss) {
        return miss > 0 || target == 0 ? OptionalLong.of(leastCost(miss)) : OptionalLong.empty();
    }

    @Override
    public Optional<Refutation> proofBack(Refutation proof) {
        return proof.bound() > 0 || target == 0
                ? Optional.of(proof.weighted(target, leastCost(proof.bound())))
                : Optional.empty();
    }

    /** Below the bound that it gives, no deadline is later than those that the certificate refutes. */
    @Override
    public Optional<Certificate> certificateBack(Certificate evidence) {
        long miss = evidence.lowerBound();
        if (miss <= 0) {
            return Optional.of(evidence).filter(same -> target == 0);
        }
        Certificate moved = withClaim(evidence, leastCost(miss), miss - 1);
        // With fewer pairs that fit, the machines' last jobs can seem to waste less.
        boolean holds = !(moved instanceof LoadCertificate)
                || CertificateChecker.check(weighted, moved).valid();
        return holds ? Optional.of(moved) : Optional.empty();
    }

    /**
     * If some job must miss its deadline by this much, the objective is at least what that costs the job for which it
     * costs least. The amount is positive, unless the target is 0.
     */
    private long leastCost(long miss) {
        long bound = Long.MAX_VALUE;
        for (int job = 0; job < weighted.jobCount(); job++) {
            if (weighted.hasDue(job)) {
                long weight = weighted.weight(job);
                bound = Math.min(bound, Weights.weighted(weight, Weights.allowance(weight, target) + miss));
            }
        }
        return bound;
    }

    /** The same evidence for another claim, with its dates so much later. */
    public static Certificate withClaim(Certificate evidence, long claim, long later) {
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
