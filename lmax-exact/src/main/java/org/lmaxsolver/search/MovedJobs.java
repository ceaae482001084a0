package org.lmaxsolver.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.internal.Change;
import org.lmaxsolver.internal.TimedPlan;
import org.lmaxsolver.internal.TimedSequence;
import org.lmaxsolver.replan.WarmStart;

/**
 * The jobs that have moved from where a warm start had them. On each machine, those that have not are the longest rising
 * subsequence of the earlier positions, which patience sorting finds.
 */
final class MovedJobs extends Measure {
    /** Of two plans with as many moves, that is better which keeps more jobs on their machines. */
    private static final double EXTRA_FOR_ANOTHER_MACHINE = 0.2;

    private final WarmStart start;
    private final boolean countsOrder;
    private final double extraIfAway;
    private final int[] awayOnMachine;

    /** By length, the lowest earlier position on which a rising subsequence can end. */
    private final int[] lastOfRun;

    private int longest;
    private int counted;
    private int away;

    MovedJobs(TimedPlan plan, WarmStart start, boolean countsOrder, boolean isPursued) {
        super(plan);
        this.start = start;
        this.countsOrder = countsOrder;
        extraIfAway = isPursued && countsOrder ? EXTRA_FOR_ANOTHER_MACHINE : 0;
        awayOnMachine = new int[plan.machineCount()];
        lastOfRun = new int[plan.tables().instance().jobCount()];
    }

    @Override
    protected long evaluate(TimedSequence sequence, int from) {
        begin(sequence, sequence.size());
        awayOnMachine[sequence.machine()] = away;
        return (long) counted - longest;
    }

    @Override
    protected double price(Change change) {
        TimedSequence sequence = change.sequence();
        begin(sequence, change.kept());
        for (int step = 0; step < change.steps(); step++) {
            count(change.job(step), sequence.machine());
            for (int at = change.runFrom(step); at < change.runTo(step); at++) {
                count(sequence.job(at), sequence.machine());
            }
        }
        return (double) (counted - longest - valueOf(sequence))
                + extraIfAway * (away - awayOnMachine[sequence.machine()]);
    }

    @Override
    double price(Change first, @Nullable Change second, double budget) {
        // The pass over the machines is spared if the jobs that would be away from home are too many already.
        double least = second == null ? 0 : leastPrice(first) + leastPrice(second);
        return second != null && least > budget ? least : super.price(first, second, budget);
    }

    private double leastPrice(Change change) {
        TimedSequence sequence = change.sequence();
        int arriving = 0;
        for (int step = 0; step < change.steps(); step++) {
            int job = change.job(step);
            arriving += start.isAway(job, sequence.machine()) && plan.of(job).machine() != sequence.machine() ? 1 : 0;
        }
        return (double) (arriving - valueOf(sequence)) - extraIfAway * awayOnMachine[sequence.machine()];
    }

    private void begin(TimedSequence sequence, int jobs) {
        longest = 0;
        counted = 0;
        away = 0;
        for (int at = 0; at < jobs; at++) {
            count(sequence.job(at), sequence.machine());
        }
        visits += sequence.size();
    }

    private void count(int job, int machine) {
        if (countsOrder && start.home(job) == machine) {
            int rank = start.rank(job);
            int length = longest == 0 || lastOfRun[longest - 1] < rank
                    ? longest++
                    : -Arrays.binarySearch(lastOfRun, 0, longest, rank) - 1;
            lastOfRun[length] = rank;
            counted++;
        } else if (start.isAway(job, machine)) {
            counted++;
            away++;
        }
    }
}
