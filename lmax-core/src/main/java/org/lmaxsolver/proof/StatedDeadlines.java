package org.lmaxsolver.proof;

import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.WorkingTime;

/**
 * The deadlines that a proof shows cannot all be met. They may be later than those of a schedule below the bound, which
 * are the <em>true</em> ones.
 */
final class StatedDeadlines {
    private final Instance given;
    private final Instance instance;
    private final long target;
    private final long lateness;

    /** Each machine's working time before it is ready. */
    private final long[] unused;

    StatedDeadlines(Instance given, long bound, ProofTokens tokens) {
        this.given = given;
        target = bound - 1;
        tokens.expect("deadlines");
        long allowance = tokens.number("the allowance", 0, 2 * Instance.MAX_VALUE);
        lateness = tokens.number("the lateness", -2 * Instance.MAX_VALUE, 2 * Instance.MAX_VALUE);
        long[] due = new long[given.jobCount()];
        for (int job = 0; job < due.length; job++) {
            due[job] = given.hasDue(job) ? allowing(job, allowance) : Instance.NO_DUE_DATE;
        }
        instance = given.withoutWeights().withDueDates(due);
        unused = new long[given.machineCount()];
        for (int machine = 0; machine < unused.length; machine++) {
            unused[machine] = given.workingTime(machine).before(given.readyTime(machine));
        }
    }

    /** Without needless waiting, no job ends after the greatest value. */
    private long allowing(int job, long objective) {
        return Math.min(Instance.MAX_VALUE, given.due(job) + objective / given.weight(job));
    }

    /** The instance without weights, whose due dates are in the order of the stated deadlines. */
    Instance instance() {
        return instance;
    }

    long stated(int job) {
        return instance.hasDue(job) ? instance.due(job) + lateness : Instance.MAX_VALUE;
    }

    /** For a job with a due date. */
    long truly(int job) {
        return target > 0 ? allowing(job, target) : given.due(job) + target;
    }

    void requireNoEarlier() {
        for (int job = 0; job < instance.jobCount(); job++) {
            InvalidStep.unless(
                    !instance.hasDue(job) || stated(job) >= truly(job), "the deadlines are too early for the bound");
        }
    }

    /** The machine's working time from when it is ready up to a moment, or -1 before then. */
    long reading(int machine, long moment) {
        return moment < instance.readyTime(machine)
                ? -1
                : instance.workingTime(machine).before(moment) - unused[machine];
    }

    /** When the machine has worked for so long. */
    long moment(int machine, long reading) {
        WorkingTime clock = instance.workingTime(machine);
        return Math.max(instance.readyTime(machine), clock.endOf(unused[machine] + reading));
    }

    /** Whether the job has a due date, and misses its deadline even after the least setup that it can have. */
    boolean isAlwaysLate(int job) {
        return instance.hasDue(job)
                && CertificateChecker.check(instance, new JobCertificate(lateness + 1, job))
                        .valid();
    }
}
