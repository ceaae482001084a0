package org.lmaxsolver.search;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.runtime.ActivityRunner;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkControl;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.internal.LookupTables;
import org.lmaxsolver.replan.WarmStart;

/** The way into this package: the values, bounds and search of each goal in one solve's list. */
public final class GoalSearch {
    /** What it takes to set the search up and to build its last schedule. Each job is a miss of the cache, several times. */
    public static final long OVERHEAD_NANOS_PER_JOB = 1_500;

    private static final long BYTES_PER_JOB_AND_THREAD = 300;
    private static final long ENUMERATION_TICKS = 50 * WorkMeter.MILLISECOND;

    /** Below this, the search is over before a second thread would pay for its start. */
    private static final long LEAST_TICKS_FOR_THREADS = 12 * WorkMeter.MILLISECOND;

    private final Instance instance;
    private final List<GoalModel> goals = new ArrayList<>();
    private final EngineSettings settings;
    private int heldMachine = -1;
    private int heldJobs;
    private int searches;
    private @Nullable LookupTables tables;
    private @Nullable QuickMachines machines;

    public GoalSearch(Instance instance, List<Goal> goals, @Nullable WarmStart warmStart, EngineSettings settings) {
        this.instance = instance;
        this.settings = settings;
        for (Goal goal : goals) {
            this.goals.add(new GoalModel(goal, instance, warmStart));
        }
    }

    public long value(int goal, Schedule schedule) {
        return goals.get(goal).value(schedule);
    }

    /**
     * A bound for the first goal that has no limit, given the limits and bounds of those before it and a schedule within
     * the limits. If told to stop, it is weaker but still true.
     */
    public long lowerBound(LongList limits, LongList bounds, Schedule schedule, BooleanSupplier stop) {
        GoalModel model = goals.get(limits.size());
        long implied = Long.MIN_VALUE;
        for (int earlier = 0; earlier < limits.size(); earlier++) {
            if (goals.get(earlier).leavesOnePlan(limits.getLong(earlier))) {
                return model.value(schedule);
            }
            implied = Math.max(implied, model.boundFrom(goals.get(earlier), bounds.getLong(earlier)));
        }
        return Math.max(implied, model.lowerBound(schedule, stop));
    }

    /**
     * Refuses a cost of the user's that is seen to fall with time. It takes a quick look up to the schedule's end, and
     * in checking mode a close one up to twice that.
     */
    public void checkOwnCosts(Schedule schedule, BooleanSupplier stop) {
        long horizon = Math.min(schedule.makespan() * (settings.checking() ? 2 : 1), Instance.MAX_VALUE);
        long samples = settings.checking() ? Math.max(4_000_000, 1_000L * instance.jobCount()) : 5_000;
        for (GoalModel model : goals) {
            if (!model.goal().isBuiltIn() && !model.followsWarmStart()) {
                CostCheck.requireRising(instance, model.goal(), horizon, samples, stop);
            }
        }
    }

    /** From now on, leaves the latest job of this schedule and those before it alone, so that the objective cannot fall. */
    public void holdObjective(Schedule schedule) {
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            int[] jobs = schedule.sequence(machine);
            for (int at = 0; at < jobs.length; at++) {
                if (schedule.weightedLateness(jobs[at]) == schedule.objective() && (heldMachine < 0 || at < heldJobs)) {
                    heldMachine = machine;
                    heldJobs = at + 1;
                }
            }
        }
    }

    /** Whether the schedule keeps each goal that has a limit within it. */
    public boolean isWithin(LongList limits, Schedule schedule) {
        for (int goal = 0; goal < limits.size(); goal++) {
            if (value(goal, schedule) > limits.getLong(goal)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Lowers the first goal that has no limit, and offers the supervisor each better schedule, and the bound if it is
     * proved. The start is within the limits.
     */
    public void lower(LongList limits, Schedule start, Effort effort, Supervisor supervisor) {
        if (threadsFor(effort) == 0 || supervisor.shouldStop()) {
            return;
        }
        tables = tables == null ? new LookupTables(instance, start.makespan()) : tables;
        var task = new Task(
                tables, goals.get(limits.size()), goals.subList(0, limits.size()), limits, heldMachine, heldJobs);
        var standings = new Standings(task, start, effort.enough(), supervisor);
        try {
            if (!isEnumerated(task, standings, effort, supervisor)) {
                anneal(task, standings, effort, threadsFor(effort), supervisor);
            }
        } catch (WorkMeter.Stop stop) {
            // The supervisor already has all that was found.
        }
    }

    /** How many threads a search would have; none if the heap is too small for one. */
    public int threadsFor(Effort effort) {
        long heapForEach = BYTES_PER_JOB_AND_THREAD * Math.max(1, instance.jobCount());
        int wanted =
                effort.ticks() < LEAST_TICKS_FOR_THREADS ? 1 : ActivityRunner.affordableThreads(settings.threads());
        return (int) Math.min(wanted, Runtime.getRuntime().maxMemory() / 3 / heapForEach);
    }

    private boolean isEnumerated(Task task, Standings standings, Effort effort, Supervisor supervisor) {
        if (heldMachine >= 0
                || instance.jobCount() > Enumeration.MOST_JOBS
                || !goals.stream().allMatch(model -> model.goal().fitsIn(instance))) {
            return false;
        }
        long ticks =
                effort.endsWithoutGain() ? ENUMERATION_TICKS : Math.min(effort.totalTicks(), effort.nanosLeft()) / 2;
        boolean isComplete = new Enumeration(task, standings, new WorkMeter(supervisor, false), ticks).run();
        if (isComplete) {
            supervisor.offerBound(standings.best().value());
        }
        return isComplete;
    }

    private void anneal(Task task, Standings standings, Effort effort, int threads, WorkControl control) {
        machines = machines == null ? new QuickMachines(instance) : machines;
        var seeds = new SplitMix(settings.seed() + searches++);
        Effort ofEach =
                task.pursued().followsWarmStart() ? effort.sharedBy(threads).inRounds(6) : effort.sharedBy(threads);
        List<Annealer> annealers = new ArrayList<>();
        for (int thread = 0; thread < threads && !control.shouldStop(); thread++) {
            var meter = new WorkMeter(control, settings.checking());
            annealers.add(new Annealer(task, standings, machines, ofEach, seeds.nextLong(), meter));
        }
        new ActivityRunner(List.copyOf(annealers), control).run(threads, 0);
        annealers.forEach(Annealer::offerBest);
    }
}
