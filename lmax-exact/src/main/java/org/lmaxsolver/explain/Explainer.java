package org.lmaxsolver.explain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import org.lmaxsolver.Explanation;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.certificate.LoadCertificate;
import org.lmaxsolver.certificate.ProfitCertificate;
import org.lmaxsolver.core.Instance;

/**
 * Finds a small set of jobs that alone forces the lower bound.
 *
 * <p>It starts from a set that is known to: the jobs that the certificate needs, or else all. It drops jobs only when
 * solving the rest proves the bound again, so the set is a true explanation whenever the effort runs out. With setups the
 * rest is solved with those of {@link Detours}, as a job that is dropped might have shortened one.
 */
public final class Explainer {
    /** The structural bound has ruled out a single job. */
    private static final int FEWEST_JOBS = 2;

    private Explainer() {}

    /** The trial is made only if one job does not explain the bound. */
    public static Explanation explain(
            Instance instance,
            long bound,
            JobCertificate structural,
            Certificate certificate,
            Supplier<SubsetTrial> newTrial) {
        if (structural.lowerBound() == bound) {
            return SubsetExplanation.of(
                    instance, structural.job() < 0 ? new int[0] : new int[] {structural.job()}, bound);
        }
        SubsetTrial trial = newTrial.get();
        int[] jobs = knownToForce(instance, bound, certificate);
        jobs = shortestPrefix(jobs, trial);
        return SubsetExplanation.of(
                instance, trial.canTry(jobs.length) ? dropJobs(instance, jobs, trial) : jobs, bound);
    }

    /** In due-date order. A certificate's sums are the same without the jobs that add nothing to them. */
    private static int[] knownToForce(Instance instance, long bound, Certificate certificate) {
        int[] jobs = instance.jobsByDueDate();
        long lastDue = Instance.MAX_VALUE;
        if (certificate.lowerBound() == bound && certificate instanceof LoadCertificate load) {
            lastDue = load.rows().stream()
                    .filter(row -> row.weight() > 0)
                    .mapToLong(LoadCertificate.Row::dueDate)
                    .max()
                    .orElse(lastDue);
        }
        int count = jobs.length;
        while (instance.due(jobs[count - 1]) > lastDue) {
            count--;
        }
        if (certificate.lowerBound() == bound && certificate instanceof ProfitCertificate profit) {
            long[] profits = profit.profitOfJob();
            return Arrays.stream(jobs, 0, count).filter(job -> profits[job] > 0).toArray();
        }
        return Arrays.copyOf(jobs, count);
    }

    /** Doubles the length until it is enough, then bisects. */
    private static int[] shortestPrefix(int[] jobs, SubsetTrial trial) {
        int tooFew = FEWEST_JOBS - 1;
        int enough = jobs.length;
        while (enough - tooFew > 1) {
            int length = Math.min(Math.max(1, 2 * tooFew), (tooFew + enough) / 2);
            if (!trial.canTry(length)) {
                break;
            }
            if (trial.forcesBound(Arrays.copyOf(jobs, length))) {
                enough = length;
            } else {
                tooFew = length;
            }
        }
        return Arrays.copyOf(jobs, enough);
    }

    /** Tries to drop the quickest jobs first, in runs that double after a success and halve after a failure. */
    private static int[] dropJobs(Instance instance, int[] start, SubsetTrial trial) {
        int[] jobs = Arrays.stream(start)
                .boxed()
                .sorted(Comparator.comparingLong(job -> leastTime(instance, job)))
                .mapToInt(Integer::intValue)
                .toArray();
        int kept = 0;
        int run = 1;
        while (kept < jobs.length && jobs.length > FEWEST_JOBS && trial.canTry(jobs.length)) {
            run = Math.min(run, Math.min(jobs.length - kept, jobs.length - FEWEST_JOBS));
            int[] rest = Arrays.copyOf(jobs, jobs.length - run);
            System.arraycopy(jobs, kept + run, rest, kept, rest.length - kept);
            if (trial.forcesBound(rest)) {
                jobs = rest;
                run *= 2;
            } else if (run > 1) {
                run /= 2;
            } else {
                kept++;
            }
        }
        return jobs;
    }

    static long leastTime(Instance instance, int job) {
        long least = Long.MAX_VALUE;
        for (int k = 0; k < instance.eligibleCount(job); k++) {
            least = Math.min(least, instance.eligibleTime(job, k));
        }
        return least;
    }
}
