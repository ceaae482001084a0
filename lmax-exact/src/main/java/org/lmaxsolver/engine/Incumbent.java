package org.lmaxsolver.engine;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Schedule;

/** A schedule and its claimed value. Most are soon beaten, so the schedule is built and verified only on demand. */
public final class Incumbent {
    private final long maxLateness;
    private final Supplier<Schedule> builder;
    private volatile @Nullable Schedule schedule;

    /** Any thread may call the builder, at any later time. */
    public Incumbent(long maxLateness, Supplier<Schedule> builder) {
        this.maxLateness = maxLateness;
        this.builder = builder;
    }

    public Incumbent(Schedule schedule) {
        this(schedule.maxLateness(), () -> schedule);
    }

    public static int[] assignmentOf(Schedule schedule) {
        int[] machineOfJob = new int[schedule.instance().jobCount()];
        Arrays.setAll(machineOfJob, schedule::machineOf);
        return machineOfJob;
    }

    public long maxLateness() {
        return maxLateness;
    }

    public Schedule schedule() {
        Schedule built = schedule;
        if (built == null) {
            built = builder.get();
            if (built.maxLateness() != maxLateness) {
                throw new IllegalStateException("solver fault: a schedule was claimed to have maximum lateness "
                        + maxLateness + ", but has " + built.maxLateness());
            }
            schedule = built;
        }
        return built;
    }
}
