package org.lmaxsolver.search;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.internal.Change;
import org.lmaxsolver.internal.TimedPlan;
import org.lmaxsolver.internal.TimedSequence;

/**
 * Tries every plan of a tiny instance, which proves any goal. Tight limits can leave good plans that no short series of
 * moves connects, so annealing alone might miss the best.
 *
 * <p>It fills one machine after another. Appending a job changes no other job, so a partial plan is dropped once its
 * value, plus the least that the remaining jobs cost, passes a limit or fails to beat the best.
 */
final class Enumeration {
    static final int MOST_JOBS = 7;

    private static final long TICKS_PER_NODE = 150;

    private final Instance instance;
    private final Standings standings;
    private final Measures measures;
    private final TimedPlan plan;
    private final Change change;
    private final WorkMeter meter;
    private final long mostTicks;

    /** By measure, the pursued one last, and by job. */
    private final long[][] leastCost;

    Enumeration(Task task, Standings standings, WorkMeter meter, long mostTicks) {
        instance = task.tables().instance();
        this.standings = standings;
        this.meter = meter;
        this.mostTicks = mostTicks;
        measures = new Measures(task, new int[instance.machineCount()][0]);
        measures.setBest(standings.best().value());
        plan = measures.plan();
        change = new Change(plan);
        leastCost = new long[measures.limitCount() + 1][instance.jobCount()];
        for (int index = 0; index < leastCost.length; index++) {
            EndCost cost = (index < measures.limitCount() ? task.earlier().get(index) : task.pursued()).endCost();
            for (int job = 0; cost != null && job < instance.jobCount(); job++) {
                leastCost[index][job] = GoalBounds.leastCost(instance, cost, job);
            }
        }
    }

    /** Returns whether every plan was covered, so that the best is optimal. */
    boolean run() {
        extend(0, (1 << instance.jobCount()) - 1);
        return meter.spent() < mostTicks;
    }

    /** Places the remaining jobs, given as bits, on this machine and those after it. */
    private void extend(int firstMachine, int remaining) {
        if (remaining == 0 && measures.noteIfBest()) {
            standings.offer(plan.toSchedule());
        }
        for (int job = 0; job < instance.jobCount(); job++) {
            int others = remaining & ~(1 << job);
            for (int k = 0; others != remaining && k < instance.eligibleCount(job) && meter.spent() < mostTicks; k++) {
                int machine = instance.eligibleMachine(job, k);
                if (machine >= firstMachine && canAllRunFrom(machine, others)) {
                    TimedSequence sequence = plan.on(machine);
                    change.keep(sequence, sequence.size()).add(job);
                    measures.make(change);
                    if (isPromising(others)) {
                        extend(machine, others);
                    }
                    measures.make(change.keep(sequence, sequence.size() - 1));
                    meter.spend(TICKS_PER_NODE);
                }
            }
        }
    }

    private boolean canAllRunFrom(int machine, int jobs) {
        for (int rest = jobs; rest != 0; rest &= rest - 1) {
            int job = Integer.numberOfTrailingZeros(rest);
            if (instance.eligibleMachine(job, instance.eligibleCount(job) - 1) < machine) {
                return false;
            }
        }
        return true;
    }

    private boolean isPromising(int remaining) {
        for (int index = 0; index < measures.limitCount(); index++) {
            if (!measures.isWithinLimitWith(index, leastCostOf(index, remaining))) {
                return false;
            }
        }
        return measures.beatsBestWith(leastCostOf(measures.limitCount(), remaining));
    }

    private long leastCostOf(int measure, int jobs) {
        long sum = 0;
        for (int rest = jobs; rest != 0; rest &= rest - 1) {
            // Too low a sum merely prunes less.
            sum = Math.min(Instance.MAX_VALUE, sum + leastCost[measure][Integer.numberOfTrailingZeros(rest)]);
            if (sum < -2 * Instance.MAX_VALUE) {
                return -3 * Instance.MAX_VALUE;
            }
        }
        return sum;
    }
}
