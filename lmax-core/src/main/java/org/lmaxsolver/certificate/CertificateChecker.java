package org.lmaxsolver.certificate;

import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;

/**
 * Verifies a {@link Certificate} against an instance, in exact arithmetic and without any of the solver's code.
 *
 * <p>A load certificate takes one pass over the times. A job certificate takes a shortest path over the families on each
 * of the job's machines, and is rejected as too large to check beyond a billion steps. A profit certificate takes a
 * knapsack for each machine, and is rejected beyond a million partial sets at once or four billion steps in all.
 */
public final class CertificateChecker {
    private CertificateChecker() {}

    /** Returns whether the certificate proves its bound for this instance, and why. */
    public static Verdict check(Instance instance, Certificate certificate) {
        long claim = certificate.lowerBound();
        if (IntStream.range(0, instance.jobCount()).noneMatch(instance::hasDue)) {
            return new Verdict(claim <= 0, "no job has a due date, so the maximum lateness is 0");
        }
        if (claim <= -Instance.MAX_VALUE || claim > 2 * Instance.MAX_VALUE) {
            return new Verdict(claim < 0, "the claim is beyond the range of any lateness");
        }
        var target = Target.of(instance, claim - 1);
        if (certificate instanceof JobCertificate single) {
            return SingleJobCheck.check(target, single.job());
        }
        for (int job = 0; job < instance.jobCount(); job++) {
            if (target.fitsNowhere(job)) {
                return SingleJobCheck.check(target, job);
            }
        }
        return certificate instanceof LoadCertificate load
                ? LoadCheck.check(target, load)
                : ProfitCheck.check(target, (ProfitCertificate) certificate);
    }
}
