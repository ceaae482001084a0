package org.lmaxsolver.certificate;

import org.lmaxsolver.core.Instance;

/** The terms of {@link Certificate} for one maximum lateness, which is within twice {@link Instance#MAX_VALUE}. */
record Target(Instance instance, long lateness) {
    boolean fits(int job, int machine, long time) {
        return instance.readyTime(machine) + time <= instance.due(job) + lateness;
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
        return Math.max(0, dueDate + lateness - instance.readyTime(machine)) / grain;
    }
}
