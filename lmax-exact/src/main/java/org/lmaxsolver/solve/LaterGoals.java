package org.lmaxsolver.solve;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import org.lmaxsolver.GoalResult;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.StopReason;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.search.Effort;
import org.lmaxsolver.search.GoalSearch;

/** Gives each goal after the first its turn, within the limits that those before it have set. */
final class LaterGoals {
    private final SolverOptions options;
    private final GoalList list;
    private final Shares shares;
    private final GoalSearch search;
    private final Deadline end;

    /** Of the goals that have had their turn. */
    private final LongList limits = new LongArrayList();

    private final LongList bounds = new LongArrayList();
    private Schedule best;
    private long ticksLeft;
    private long work;
    private boolean wantsMoreTime;

    /** Starts from the first goal's best schedule and bound, and the work that they took. */
    LaterGoals(
            SolverOptions options,
            GoalList list,
            GoalSearch search,
            Deadline end,
            Schedule first,
            long bound,
            long work) {
        this.options = options;
        this.list = list;
        this.search = search;
        this.end = end;
        this.work = work;
        shares = new Shares(first.instance(), options, list);
        best = first;
        ticksLeft = shares.laterTicks();
        endTurn(bound);
    }

    /** The candidates are schedules that lost on the first goal or tied, and may be good starts for a later one. */
    void run(List<Schedule> candidates) {
        for (int goal = 1; goal < list.goals().size(); goal++) {
            long value = search.value(goal, best);
            for (int index = 0; options.polish() && index < candidates.size() && !end.isCancelled(); index++) {
                Schedule candidate = candidates.get(index);
                if (search.isWithin(limits, candidate) && search.value(goal, candidate) < value) {
                    best = candidate;
                    value = search.value(goal, candidate);
                }
            }
            long bound = search.lowerBound(limits, bounds, best, end::isOver);
            endTurn(options.polish() && bound < value ? lower(goal, value, bound) : bound);
        }
    }

    /** Returns the bound. */
    private long lower(int goal, long value, long bound) {
        long overhead = GoalSearch.OVERHEAD_NANOS_PER_JOB * best.instance().jobCount();
        // A sum that has stopped at the largest number shows no gain.
        if (end.nanosLeft() <= overhead || ticksLeft == 0 || value == Long.MAX_VALUE) {
            return bound;
        }
        Deadline deadline = end.earlierBy(shares.leftBy(goal, end.nanosLeft()) + overhead / 2);
        long workLeft =
                options.workLimit() == Long.MAX_VALUE ? Long.MAX_VALUE : Math.max(0, options.workLimit() - work);
        var rules = StopRules.ofLaterGoal(options, deadline, shares.workOf(goal, workLeft));
        long ticks = ticksLeft - shares.leftBy(goal, ticksLeft);
        var supervisor = new SolveSupervisor(Incumbent.of(best, value), bound, rules, null, (schedule, below) -> {});
        Effort effort = rules.effort(ticks, 0, bound);
        search.lower(limits, best, effort, supervisor);
        supervisor.throwIfFailed();
        best = supervisor.schedule();
        wantsMoreTime |= supervisor.stopReason() == StopReason.TIME_LIMIT;
        work += supervisor.work();
        if (list.isDefault()) {
            ticksLeft -= Math.min(ticks, supervisor.work() * 1_000 / Math.max(1, search.threadsFor(effort)));
        }
        return supervisor.bound();
    }

    private void endTurn(long bound) {
        long value = search.value(limits.size(), best);
        long limit = list.goals().get(limits.size()).limit(best.instance(), value);
        long target = limits.isEmpty() ? options.target().orElse(limit) : limit;
        // No tolerance gives away a target that has been met.
        limits.add(value <= target ? Math.min(limit, target) : limit);
        bounds.add(bound);
    }

    /** Takes a schedule in place of the best, if it is as good on every goal. */
    void prefer(Schedule schedule) {
        for (int goal = 0; goal < list.goals().size(); goal++) {
            if (search.value(goal, schedule) > search.value(goal, best)) {
                return;
            }
        }
        best = schedule;
    }

    Schedule best() {
        return best;
    }

    /** Whether some goal's turn was ended by the clock. */
    boolean wantsMoreTime() {
        return wantsMoreTime;
    }

    /** Of all goals. */
    long work() {
        return work;
    }

    /** The first goal's bound may have risen since its turn. */
    List<GoalResult> results(long firstBound) {
        List<GoalResult> results = new ArrayList<>();
        for (Goal goal : list.goals()) {
            int index = results.size();
            results.add(new SolveGoalResult(
                    goal, search.value(index, best), index == 0 ? firstBound : bounds.getLong(index)));
        }
        return List.copyOf(results);
    }
}
