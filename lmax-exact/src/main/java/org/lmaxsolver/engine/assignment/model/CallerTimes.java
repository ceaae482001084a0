package org.lmaxsolver.engine.assignment.model;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.CommonDivisor;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** The caller's times, read a job at a time with equal machines grouped. It is a view, and copies no times. */
final class CallerTimes {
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
        if (eligible == instance.machineCount()) {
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

    /** Makes the unit divide every time of the jobs with a due date, and returns the sum of their longest times. */
    long measure(CommonDivisor unit, WorkMeter meter) {
        var options = new JobChoices(types);
        long total = 0;
        for (int job = 0; job < instance.jobCount(); job++) {
            if (instance.hasDue(job)) {
                read(job, options);
                long longest = 0;
                for (int k = 0; k < options.count; k++) {
                    unit.include(options.time[k]);
                    longest = Math.max(longest, options.time[k]);
                }
                total += longest;
            }
            meter.spend(Cost.LOOKUP + Cost.READ * options.count);
        }
        return total;
    }
}
