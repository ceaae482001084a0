package org.lmaxsolver.engine;

import java.util.Arrays;
import org.lmaxsolver.engine.model.MachineTypes;
import org.lmaxsolver.engine.model.Problem;

/**
 * Tries every assignment, depth first, dropping a branch as soon as a job is as late as the best schedule. It serves
 * small instances with fine-grained times: tables must round those and cannot tell near-ties apart, while a node here
 * costs a few nanoseconds and is exact.
 */
final class Enumeration extends Activity {
    private static final int MOST_JOBS = 40;
    private static final double LEAST_MEAN_TIME = 1_000;
    /** Its share has halved after this many ticks. */
    private static final double HALF_LIFE = 2e7;

    private final Rung whole;
    private final Problem problem;
    private final long[] end;
    private final int[] pairOf;
    private final int[] tried;
    /** The maximum lateness of the jobs before each one. */
    private final long[] worstBefore;

    private int job;

    Enumeration(Context context, Rung whole) {
        super(context);
        this.whole = whole;
        problem = whole.problem;
        end = new long[problem.machineCount()];
        pairOf = new int[problem.jobCount()];
        tried = new int[pairOf.length + 1];
        worstBefore = new long[pairOf.length + 1];
        Arrays.fill(worstBefore, Long.MIN_VALUE);
    }

    static boolean suits(Rung whole) {
        return whole.problem.jobCount() <= MOST_JOBS && whole.prices.meanTime() >= LEAST_MEAN_TIME;
    }

    @Override
    double share() {
        return job < 0 ? 0 : 0.3 + 10 / (1 + pace.spent() / HALF_LIFE);
    }

    @Override
    void advance(long deadline) {
        while (job >= 0 && pace.spent() < deadline) {
            pace.spend(12);
            if (job == pairOf.length) {
                board.offerSchedule(problem.machines(pairOf), worstBefore[job]);
                stepBack();
            } else if (tried[job] == problem.optionCount(job) || worstBefore[job] >= board.upper()) {
                stepBack();
            } else {
                tryPair(whole.prices.choice(job, tried[job]++));
            }
        }
        if (job < 0) {
            board.offerBound(board.upper());
        }
    }

    private void tryPair(int pair) {
        int machine = problem.machine(pair);
        long lateness = end[machine] + problem.time(pair) - problem.due(pair);
        if (lateness < board.upper() && !hasEarlierTwin(machine)) {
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
