package org.lmaxsolver.engine.assignment.model;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.CommonDivisor;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** The caller's times, read a job at a time with equal machines grouped. It is a view, and copies no times. */
final class CallerTimes {
    private static final int JOBS_BETWEEN_POLLS = 256;

    private final Instance instance;
    private final MachineTypes types;
    private final @Nullable Surcharges surcharges;

    /** With surcharges, no two machines count as equal. */
    CallerTimes(Instance instance, @Nullable Surcharges surcharges, WorkMeter meter) {
        this.instance = instance;
        this.surcharges = surcharges;
        types = surcharges == null ? MachineTypes.of(instance, meter) : MachineTypes.apart(instance.machineCount());
    }

    long time(int job, int machine) {
        return instance.time(job, machine) + (surcharges == null ? 0 : surcharges.on(job, machine));
    }

    Instance instance() {
        return instance;
    }

    MachineTypes types() {
        return types;
    }

    void read(int job, JobChoices options) {
        int eligible = instance.eligibleCount(job);
        int count = 0;
        if (eligible == options.type.length && eligible == instance.machineCount()) {
            for (; count < eligible; count++) {
                options.type[count] = count;
                options.time[count] = instance.eligibleTime(job, count);
            }
        } else if (eligible == instance.machineCount()) {
            for (; count < options.type.length; count++) {
                options.type[count] = count;
                options.time[count] = instance.eligibleTime(job, types.leader(count));
            }
        } else {
            for (int k = 0; k < eligible; k++) {
                int machine = instance.eligibleMachine(job, k);
                if (types.leader(types.typeOf(machine)) == machine) {
                    options.type[count] = types.typeOf(machine);
                    options.time[count++] = instance.eligibleTime(job, k);
                }
            }
        }
        options.count = count;
        for (int k = 0; surcharges != null && k < count; k++) {
            options.time[k] += surcharges.ofEligible(job, k);
        }
    }

    /**
     * Makes the unit divide every time of the jobs with a due date. Returns the sum of their longest times, or any part
     * of it that is {@code enough}.
     */
    long measure(CommonDivisor unit, long enough, WorkMeter meter) {
        var options = new JobChoices(types);
        long total = 0;
        for (int job = 0; job < instance.jobCount() && (total < enough || unit.divisor() != 1); job++) {
            if (instance.hasDue(job)) {
                read(job, options);
                long longest = 0;
                for (int k = 0; k < options.count; k++) {
                    unit.include(options.time[k]);
                    longest = Math.max(longest, options.time[k]);
                }
                total += longest;
            }
            // The effort that is counted must not depend on the unit.
            if (total < enough) {
                meter.spend(Cost.LOOKUP + Cost.READ * options.count);
            } else if (job % JOBS_BETWEEN_POLLS == 0) {
                meter.throwIfStopped();
            }
        }
        return total;
    }
}
