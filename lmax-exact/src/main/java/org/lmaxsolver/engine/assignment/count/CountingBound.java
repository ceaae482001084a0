package org.lmaxsolver.engine.assignment.count;

import org.lmaxsolver.engine.assignment.model.JobChoices;
import org.lmaxsolver.engine.assignment.model.PackingArgument;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * The best of the counting arguments, over every prefix of the jobs. They let any machine run a job in its least time,
 * which can only make a schedule earlier, and loses little where the machines are equal or similar.
 *
 * @param value at least the known bound
 * @param argument the reason for a value above the known bound
 */
public record CountingBound(long value, PackingArgument argument) {

    /** The known bound is at least the structural one. The reduction is not on the clocks. */
    public static CountingBound of(Reduction reduction, long known, WorkMeter meter) {
        long[] time = leastTimes(reduction, meter);
        var lastJobs = new DistinctLastJobs(reduction, time, meter);
        var pigeonhole = new Pigeonhole(reduction, time, meter);
        long first = lastJobs.bound(known);
        long second = pigeonhole.bound(first);
        return new CountingBound(second, second > first ? pigeonhole.argument() : lastJobs.argument());
    }

    static long[] leastTimes(Reduction reduction, WorkMeter meter) {
        var options = new JobChoices(reduction);
        long[] time = new long[reduction.callerJobCount()];
        for (int number = 0; number < time.length; number++) {
            reduction.readCallerJob(number, options);
            time[number] = Long.MAX_VALUE;
            for (int k = 0; k < options.count(); k++) {
                time[number] = Math.min(time[number], options.time(k));
            }
            meter.spend(Cost.VISIT + Cost.READ * options.count());
        }
        return reduction.byJob(time);
    }
}
