package org.lmaxsolver.certificate;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.WorkingTime;

/** The terms of {@link Certificate} for one maximum lateness, which is within twice {@link Instance#MAX_VALUE}. */
record Target(Instance instance, long lateness) {
    /** With weights and a positive target, each due date gives way to the job's deadline, and the target to 0. */
    static Target of(Instance instance, long objective) {
        if (!instance.hasWeights() || objective <= 0) {
            return new Target(instance, objective);
        }
        long[] deadline = new long[instance.jobCount()];
        for (int job = 0; job < deadline.length; job++) {
            // Without needless waiting, no job ends after the greatest value.
            deadline[job] = instance.hasDue(job)
                    ? Math.min(Instance.MAX_VALUE, instance.due(job) + objective / instance.weight(job))
                    : Instance.NO_DUE_DATE;
        }
        return new Target(instance.withoutWeights().withDueDates(deadline), 0);
    }

    boolean fits(int job, int machine, long time) {
        long earliest = Math.max(instance.readyTime(machine), instance.release(job));
        long deadline = instance.due(job) + lateness;
        return earliest <= deadline && time <= workingTime(machine, earliest, deadline);
    }

    boolean fitsNowhere(int job) {
        if (!instance.hasDue(job)) {
            return false;
        }
        for (int k = 0; k < instance.eligibleCount(job); k++) {
            if (fits(job, instance.eligibleMachine(job, k), instance.eligibleTime(job, k))) {
                return false;
            }
        }
        return true;
    }

    long room(int machine, long dueDate, long grain) {
        return Math.max(0, workingTime(machine, instance.readyTime(machine), dueDate + lateness)) / grain;
    }

    long workingTime(int machine, long from, long to) {
        if (!instance.hasBreaks()) {
            return to - from;
        }
        WorkingTime clock = instance.workingTime(machine);
        return clock.before(to) - clock.before(from);
    }
}
