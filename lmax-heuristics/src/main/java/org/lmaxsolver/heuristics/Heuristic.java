package org.lmaxsolver.heuristics;

import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/**
 * A rule that builds a schedule without proving anything about it.
 *
 * <p>A lambda will do: {@code instance -> Schedule.of(instance, machineOfJob)}. The heuristics of this package are
 * immutable, safe to share between threads and repeatable. All of them honour ready times, pins, machines that
 * cannot run a job, releases, setups and breaks.
 *
 * <p>Without releases and setups they leave each machine in due-date order, which is then the best. With them the order
 * is part of the answer, so build yours with a {@link org.lmaxsolver.core.ScheduleBuilder}. LPT, A, B and S then choose
 * the machines by their rules, and run each in the best of due-date order, the order of placing and those of the
 * dispatch rules.
 *
 * <p>With weights, a rule runs four times, with the deadlines of some targets as due dates, and the least objective wins.
 * Without releases and setups each machine then gets its best order, as the solver gives it to a schedule of yours.
 */
@FunctionalInterface
public interface Heuristic {
    /**
     * Builds a schedule.
     *
     * @param instance the jobs and machines
     * @return a schedule of that instance
     */
    Schedule schedule(Instance instance);

    /**
     * Builds a schedule, giving up early on request.
     *
     * <p>The default ignores the request. The heuristics of this package poll it on the calling thread and then return
     * their best schedule so far, finishing one greedily if they have none.
     *
     * @param instance the jobs and machines
     * @param stop answers true once the caller wants to wait no longer
     * @return a schedule of that instance
     */
    default Schedule schedule(Instance instance, BooleanSupplier stop) {
        return schedule(instance);
    }

    /**
     * Names this heuristic in statistics and error messages.
     *
     * @return by default the simple name of the class, or "custom" for a lambda or an anonymous class
     */
    default String name() {
        Class<?> type = getClass();
        return type.isSynthetic() || type.isAnonymousClass() ? "custom" : type.getSimpleName();
    }
}
