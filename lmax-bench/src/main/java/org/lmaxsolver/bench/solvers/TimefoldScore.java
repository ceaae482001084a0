package org.lmaxsolver.bench.solvers;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import java.util.List;
import java.util.Objects;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.WorkingTime;

/**
 * A goal that is a sum is its own score. Few moves change the number of late jobs, so there the machines' working time
 * breaks ties. For the maximum lateness, the score is the sum of a power of each machine's
 * lateness, which unlike the maximum also rewards relief of the second-latest. Only a changed machine is timed again, and only from its first changed place.
 */
public final class TimefoldScore implements IncrementalScoreCalculator<TimefoldPlan, HardSoftLongScore> {
    private static final int UNCHANGED = Integer.MAX_VALUE;
    private static final int POWER = 4;
    private static final double COST_OF_THE_START = 1e12;

    private TimefoldPlan plan = new TimefoldPlan();
    private Timer[] timers = {};
    private boolean isMaximum;
    private boolean breaksTies;

    @Override
    public void resetWorkingSolution(TimefoldPlan working) {
        plan = working;
        TimefoldPlan.Best best = Objects.requireNonNull(plan.best);
        Instance instance = best.start.instance();
        long bound = Instances.singleJobBound(instance);
        isMaximum = best.goal.equals(Goal.MAX_LATENESS);
        breaksTies = best.goal.equals(Goal.LATE_JOBS);
        timers = plan.queues.stream()
                .map(queue -> new Timer(instance, best.goal, queue, bound, Math.max(1, best.start.objective() - bound)))
                .toArray(Timer[]::new);
    }

    @Override
    public void afterListVariableChanged(Object entity, String variable, int from, int to) {
        Timer timer = timers[((TimefoldPlan.Queue) entity).machine];
        timer.changedFrom = Math.min(timer.changedFrom, from);
    }

    @Override
    public HardSoftLongScore calculateScore() {
        long cost = 0;
        long worst = Long.MIN_VALUE;
        long worked = 0;
        int placed = 0;
        for (Timer timer : timers) {
            timer.update();
            cost += timer.cost;
            worked += timer.worked[timer.queue.tasks.size()];
            worst = Math.max(worst, timer.value[timer.queue.tasks.size()]);
            placed += timer.queue.tasks.size();
        }
        if (placed == plan.tasks.size() && worst > Long.MIN_VALUE) {
            Objects.requireNonNull(plan.best).offer(isMaximum ? worst : cost, plan.queues);
        }
        return HardSoftLongScore.of(-cost, breaksTies ? -worked : 0);
    }

    /** The state of one machine after each number of its jobs. */
    private static final class Timer {
        final Instance instance;
        final boolean isMaximum;
        final boolean countsSetups;
        final boolean countsJobs;
        final TimefoldPlan.Queue queue;
        final WorkingTime clock;
        final long bound;
        final double scale;
        final long[] free;
        final long[] worked;
        final long[] value;
        int changedFrom;
        long cost;

        Timer(Instance instance, Goal goal, TimefoldPlan.Queue queue, long bound, long scale) {
            this.instance = instance;
            isMaximum = goal.equals(Goal.MAX_LATENESS);
            countsSetups = goal.equals(Goal.SETUP_TIME);
            countsJobs = goal.equals(Goal.LATE_JOBS);
            this.queue = queue;
            this.bound = bound;
            this.scale = (double) scale;
            clock = instance.workingTime(queue.machine);
            free = new long[queue.eligible.size() + 1];
            worked = new long[free.length];
            value = new long[free.length];
            free[0] = instance.readyTime(queue.machine);
            worked[0] = clock.before(free[0]);
            value[0] = isMaximum ? Long.MIN_VALUE : 0;
        }

        void update() {
            if (changedFrom == UNCHANGED) {
                return;
            }
            List<TimefoldPlan.Task> tasks = queue.tasks;
            for (int at = changedFrom; at < tasks.size(); at++) {
                int job = tasks.get(at).job();
                int previous = at == 0 ? -1 : tasks.get(at - 1).job();
                long time = instance.time(job, queue.machine);
                long release = instance.release(job);
                long setup = instance.setupTime(queue.machine, previous, job);
                long setUp = worked[at] + setup;
                worked[at + 1] = Math.max(setUp, clock.before(release)) + time;
                long end = time > 0
                        ? clock.endOf(worked[at + 1])
                        : Math.max(Math.max(free[at], release), clock.endOf(setUp));
                free[at + 1] = end;
                value[at + 1] = valueAfter(value[at], job, setup, end);
            }
            changedFrom = UNCHANGED;
            cost = isMaximum ? powerOf(value[tasks.size()]) : value[tasks.size()];
        }

        private long valueAfter(long before, int job, long setup, long end) {
            if (countsSetups) {
                return before + setup;
            }
            if (!instance.hasDue(job)) {
                return before;
            }
            long lateness = Instances.weighted(instance, job, end - instance.due(job));
            if (isMaximum) {
                return Math.max(before, lateness);
            }
            return lateness <= 0 ? before : before + (countsJobs ? instance.weight(job) : lateness);
        }

        private long powerOf(long lateness) {
            double power = Math.pow((double) (Math.max(bound, lateness) - bound) / scale, POWER);
            return (long) Math.min(COST_OF_THE_START * power, 0.5 * (double) Long.MAX_VALUE / instance.machineCount());
        }
    }

    @Override
    public void beforeEntityAdded(Object entity) {}

    @Override
    public void afterEntityAdded(Object entity) {}

    @Override
    public void beforeVariableChanged(Object entity, String variable) {}

    @Override
    public void afterVariableChanged(Object entity, String variable) {}

    @Override
    public void beforeEntityRemoved(Object entity) {}

    @Override
    public void afterEntityRemoved(Object entity) {}
}
