package org.lmaxsolver.bench.solvers;

import java.time.Duration;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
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

    /** The schedule that Lmax gives when it has no time. */
    public static Schedule firstSchedule(Instance instance) {
        var options = SolverOptions.builder().timeLimit(Duration.ZERO).polish(false);
        return Solver.solve(instance, options.build()).schedule();
    }

    /** The greatest weighted lateness of a job that has the shop to itself and needs no setup; 0 without due dates. */
    static long singleJobBound(Instance instance) {
        long bound = Long.MIN_VALUE;
        for (int job = 0; job < instance.jobCount(); job++) {
            long end = Long.MAX_VALUE;
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                end = Math.min(end, earliestEnd(instance, job, instance.eligibleMachine(job, k)));
            }
            bound = instance.hasDue(job) ? Math.max(bound, weighted(instance, job, end - instance.due(job))) : bound;
        }
        return bound == Long.MIN_VALUE ? 0 : bound;
    }

    static long weighted(Instance instance, int job, long lateness) {
        return lateness > 0 ? lateness * instance.weight(job) : lateness;
    }

    static long earliestEnd(Instance instance, int job, int machine) {
        WorkingTime clock = instance.workingTime(machine);
        long from = Math.max(instance.readyTime(machine), instance.release(job));
        long time = instance.time(job, machine);
        return time == 0 ? from : clock.endOf(clock.before(from) + time);
    }
}
