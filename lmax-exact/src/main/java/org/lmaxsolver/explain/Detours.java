package org.lmaxsolver.explain;

import java.util.Arrays;
import java.util.HashMap;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.SetupTable;
import org.lmaxsolver.engine.runtime.StepBudget;

/**
 * The least setups that a subset of the jobs can have on one machine, if any of the other jobs may run in between.
 *
 * <p>Take any schedule of all jobs, and strike out the others. The working time between two jobs that remain is at least
 * the shortest way between their families, through the others' changeovers and times. So with these setups none ends
 * later, and a bound for the subset holds for its jobs in every schedule.
 */
final class Detours {
    /** In place of a family: the machine is set up for none. */
    static final int INITIAL = -1;

    private static final long NO_JOB = Long.MAX_VALUE;

    private final SetupTable table;
    /** For each family of the table, the least time of a job that is left out. */
    private final long[] leastTime;

    Detours(SetupTable table) {
        this.table = table;
        leastTime = new long[table.families().size()];
        Arrays.fill(leastTime, NO_JOB);
    }

    void addJobLeftOut(String family, long time) {
        int index = table.indexOf(family);
        leastTime[index] = Math.min(leastTime[index], time);
    }

    /** The shortest ways from a family to the wanted ones, by Dijkstra's method. Void once the budget is spent. */
    long[] from(int family, int[] wanted, StepBudget budget) {
        long[] setUp = new long[leastTime.length];
        Arrays.setAll(setUp, to -> family == INITIAL ? table.initial(to) : table.time(family, to));
        boolean[] passed = new boolean[setUp.length];
        while (!budget.isSpent()) {
            budget.spend(2L * setUp.length);
            // A job that ends after every wanted family has been reached leads to none of them sooner.
            long soonest = 0;
            for (int to : wanted) {
                soonest = Math.max(soonest, setUp[to]);
            }
            int via = INITIAL;
            for (int other = 0; other < setUp.length; other++) {
                if (!passed[other] && leastTime[other] < soonest - setUp[other]) {
                    soonest = setUp[other] + leastTime[other];
                    via = other;
                }
            }
            if (via == INITIAL) {
                break;
            }
            passed[via] = true;
            for (int to = 0; to < setUp.length; to++) {
                setUp[to] = Math.min(setUp[to], soonest + table.time(via, to));
            }
        }
        return Arrays.stream(wanted).mapToLong(to -> setUp[to]).toArray();
    }

    /**
     * Each job's own setup, lowered to the least that another job of its family takes with its own setup: running that
     * one just before spares this job's.
     */
    static long[] ownSetups(Instance instance, int[] jobs, boolean[] inSubset) {
        var leastOfFamily = new HashMap<String, Long>();
        for (int job = 0; job < instance.jobCount(); job++) {
            if (!inSubset[job] && instance.family(job).isPresent()) {
                long least = Explainer.leastTime(instance, job) + instance.ownSetup(job);
                leastOfFamily.merge(instance.family(job).orElseThrow(), least, Math::min);
            }
        }
        return Arrays.stream(jobs)
                .mapToLong(job -> Math.min(
                        instance.ownSetup(job),
                        instance.family(job).map(leastOfFamily::get).orElse(NO_JOB)))
                .toArray();
    }
}
