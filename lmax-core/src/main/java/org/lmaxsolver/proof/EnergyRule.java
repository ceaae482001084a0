package org.lmaxsolver.proof;

import org.lmaxsolver.core.Instance;

/** Between two moments, the jobs must do more work than the machines have time for. */
final class EnergyRule {
    private EnergyRule() {}

    static void check(StatedDeadlines deadlines, ProofTokens tokens) {
        Instance instance = deadlines.instance();
        long from = tokens.number("the first moment", 0, Instance.MAX_VALUE);
        long to = tokens.number("the second moment", from, 2 * Instance.MAX_VALUE);
        long work = 0;
        for (int job = 0; job < instance.jobCount(); job++) {
            long time = Long.MAX_VALUE;
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                time = Math.min(time, instance.eligibleTime(job, k));
            }
            // The overlap is least if the job runs as early as it can, or as late.
            long early = Math.min(time, instance.release(job) + time - from);
            long late = to - Math.max(from, deadlines.stated(job) - time);
            work += instance.hasDue(job) ? Math.max(0, Math.min(early, late)) : 0;
        }
        for (int machine = 0; machine < instance.machineCount() && work > 0; machine++) {
            work -= Math.max(0, to - Math.max(from, instance.readyTime(machine)));
        }
        InvalidStep.unless(work > 0, "the machines have time for the work between the two moments");
    }
}
