package org.lmaxsolver.bench.solvers;

import java.time.Duration;
import java.util.stream.IntStream;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.WorkingTime;

/** What the peers are told of an instance before they start. */
public final class Instances {
    private Instances() {}

    /** Whether the instance has releases, setups or breaks. */
    public static boolean isShop(Instance instance) {
        return instance.hasReleases() || instance.hasSetups() || instance.hasBreaks();
    }

    /** The schedule that Lmax gives for the goal when it has no time. */
    public static Schedule firstSchedule(Instance instance, Goal goal) {
        var options = SolverOptions.builder().timeLimit(Duration.ZERO).goals(goal);
        return Solver.solve(instance, options.build()).schedule();
    }

    /** The greatest weighted lateness of a job that has the shop to itself and needs no setup; 0 without due dates. */
    static long singleJobBound(Instance instance) {
        return IntStream.of(datedJobs(instance))
                .mapToLong(job -> weighted(instance, job, earliestEnd(instance, job) - instance.due(job)))
                .max()
                .orElse(0);
    }

    static int[] datedJobs(Instance instance) {
        return IntStream.range(0, instance.jobCount()).filter(instance::hasDue).toArray();
    }

    static long weighted(Instance instance, int job, long lateness) {
        return lateness > 0 ? lateness * instance.weight(job) : lateness;
    }

    static long earliestEnd(Instance instance, int job) {
        return IntStream.range(0, instance.eligibleCount(job))
                .mapToLong(k -> earliestEnd(instance, job, instance.eligibleMachine(job, k)))
                .min()
                .orElseThrow();
    }

    static long earliestEnd(Instance instance, int job, int machine) {
        WorkingTime clock = instance.workingTime(machine);
        long from = Math.max(instance.readyTime(machine), instance.release(job));
        long time = instance.time(job, machine);
        return time == 0 ? from : clock.endOf(clock.before(from) + time);
    }
}
