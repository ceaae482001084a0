package org.lmaxsolver.solve;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** An assignment and its claimed value. Most are soon beaten, so the schedule is built and verified only on demand. */
final class Incumbent {
    private final Instance instance;
    private final int[] machineOfJob;
    private final long maxLateness;
    private volatile @Nullable Schedule schedule;

    Incumbent(Instance instance, int[] machineOfJob, long maxLateness) {
        this.instance = instance;
        this.machineOfJob = machineOfJob;
        this.maxLateness = maxLateness;
    }

    Incumbent(Schedule schedule) {
        this(schedule.instance(), new int[0], schedule.maxLateness());
        this.schedule = schedule;
    }

    static int[] assignmentOf(Schedule schedule) {
        int[] machineOfJob = new int[schedule.instance().jobCount()];
        for (int job = 0; job < machineOfJob.length; job++) {
            machineOfJob[job] = schedule.machineOf(job);
        }
        return machineOfJob;
    }

    long maxLateness() {
        return maxLateness;
    }

    Schedule schedule() {
        Schedule built = schedule;
        if (built == null) {
            built = Schedule.of(instance, machineOfJob);
            if (built.maxLateness() != maxLateness) {
                throw new IllegalStateException("solver fault: a schedule was claimed to have maximum lateness "
                        + maxLateness + ", but has " + built.maxLateness());
            }
            schedule = built;
        }
        return built;
    }
}
