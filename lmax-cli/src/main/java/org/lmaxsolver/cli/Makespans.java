package org.lmaxsolver.cli;

import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** With no due dates at all, the commands aim at the least makespan: the lateness if every job were due at 0. */
final class Makespans {
    private Makespans() {}

    static boolean isTheAim(Instance instance) {
        return instance.jobCount() > 0
                && IntStream.range(0, instance.jobCount()).noneMatch(instance::hasDue);
    }

    /** Returns the instance whose maximum lateness is what the commands minimise for this one. */
    static Instance toMinimise(Instance instance) {
        return isTheAim(instance) ? instance.withoutWeights().withDueDates(new long[instance.jobCount()]) : instance;
    }

    /** Returns the same plan for the instance that {@link #toMinimise} was given. */
    static Schedule restore(Instance instance, Schedule schedule) {
        return isTheAim(instance)
                ? Schedule.ofSequences(
                        instance,
                        IntStream.range(0, instance.machineCount())
                                .mapToObj(schedule::sequence)
                                .toArray(int[][]::new))
                : schedule;
    }
}
