package org.lmaxsolver.engine;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Schedule;

/** A schedule and its claimed value. Most are soon beaten, so the schedule is built and verified only on demand. */
public final class Incumbent {
    private final long objective;
    private final Supplier<Schedule> builder;
    private volatile @Nullable Schedule schedule;

    /** Any thread may call the builder, at any later time. */
    public Incumbent(long objective, Supplier<Schedule> builder) {
        this.objective = objective;
        this.builder = builder;
    }

    public Incumbent(Schedule schedule) {
        this(schedule.objective(), () -> schedule);
    }

    /** A schedule with its value for any goal, which the caller has worked out from it. */
    public static Incumbent of(Schedule schedule, long value) {
        var incumbent = new Incumbent(value, () -> schedule);
        incumbent.schedule = schedule;
        return incumbent;
    }

    public static int[] assignmentOf(Schedule schedule) {
        int[] machineOfJob = new int[schedule.instance().jobCount()];
        Arrays.setAll(machineOfJob, schedule::machineOf);
        return machineOfJob;
    }

    public long objective() {
        return objective;
    }

    public Schedule schedule() {
        Schedule built = schedule;
        if (built == null) {
            built = builder.get();
            if (built.objective() != objective) {
                throw new IllegalStateException("solver fault: a schedule was claimed to have the objective "
                        + objective + ", but has " + built.objective());
            }
            schedule = built;
        }
        return built;
    }
}
