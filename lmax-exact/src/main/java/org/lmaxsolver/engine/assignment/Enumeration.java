package org.lmaxsolver.engine.assignment;

import java.util.Arrays;
import org.lmaxsolver.engine.assignment.model.MachineTypes;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.model.Thresholds;
import org.lmaxsolver.engine.runtime.Cost;

/**
 * Tries every assignment, depth first, dropping a branch as soon as a job is as late as the best schedule. It serves
 * small instances with fine-grained times: tables must round those and cannot tell near-ties apart, while a node here
 * costs a few nanoseconds and is exact.
 */
final class Enumeration extends AssignmentActivity {

    /** Its share has halved after this many ticks. */
    private static final double HALF_LIFE = 2e7;

    private final Prefix whole;
    private final PairProblem problem;
    private final long[] end;
    private final int[] pairOf;
    private final int[] tried;
    /** The maximum lateness of the jobs before each one. */
    private final long[] worstBefore;

    private int job;

    Enumeration(AssignmentContext context, Prefix whole) {
        super(context);
        this.whole = whole;
        problem = whole.problem;
        end = new long[problem.machineCount()];
        pairOf = new int[problem.jobCount()];
        tried = new int[pairOf.length + 1];
        worstBefore = new long[pairOf.length + 1];
        Arrays.fill(worstBefore, Long.MIN_VALUE);
    }

    static boolean suits(Prefix whole) {
        return whole.problem.jobCount() <= Thresholds.MOST_ENUMERATED_JOBS
                && whole.prices.meanTime() >= Thresholds.LEAST_TIME_FOR_ENUMERATION;
    }

    @Override
    public double share() {
        return job < 0 ? 0 : 0.3 + 10 / (1 + meter.spent() / HALF_LIFE);
    }

    @Override
    public void advance(long deadline) {
        while (job >= 0 && meter.spent() < deadline) {
            meter.spend(2 * Cost.TEST);
            if (job == pairOf.length) {
                bounds.offerSchedule(problem.machines(pairOf), worstBefore[job]);
                stepBack();
            } else if (tried[job] == problem.optionCount(job) || worstBefore[job] >= bounds.upper()) {
                stepBack();
            } else {
                tryPair(whole.prices.choice(job, tried[job]++));
            }
        }
        if (job < 0) {
            bounds.offerBound(bounds.upper());
        }
    }

    private void tryPair(int pair) {
        int machine = problem.machine(pair);
        long lateness = end[machine] + problem.time(pair) - problem.due(pair);
        if (lateness < bounds.upper() && !hasEarlierTwin(machine)) {
            end[machine] += problem.time(pair);
            pairOf[job] = pair;
            worstBefore[job + 1] = Math.max(worstBefore[job], lateness);
            tried[++job] = 0;
        }
    }

    /** Equal machines with equal loads have the same futures, so the first of them stands for all. */
    private boolean hasEarlierTwin(int machine) {
        MachineTypes types = reduction.types();
        int type = types.typeOf(machine);
        for (int k = 0; types.member(type, k) != machine; k++) {
            if (end[types.member(type, k)] == end[machine]) {
                return true;
            }
        }
        return false;
    }

    private void stepBack() {
        if (--job >= 0) {
            end[problem.machine(pairOf[job])] -= problem.time(pairOf[job]);
        }
    }
}
