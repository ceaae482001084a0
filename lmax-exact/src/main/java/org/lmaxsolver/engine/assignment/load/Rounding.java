package org.lmaxsolver.engine.assignment.load;

import org.lmaxsolver.engine.assignment.model.MachineTypes;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Turns the split jobs of LR I into a schedule in one pass. Each job goes to the type that is furthest behind its
 * share of the work so far, so rounding errors cancel instead of adding up, and there to the machine that is free
 * first. Machines that come near the bound give way to the others.
 */
public final class Rounding {
    /** Within this many mean jobs of the bound, a machine starts to give way to others. */
    private static final double MARGIN = 16;
    /** How many units of work owed one unit of lateness then outweighs. */
    private static final double CAUTION = 4;

    /** A type with less than this part of an even share is too dear, whatever it is owed. */
    private static final double LEAST_SHARE = 0.02;

    private Rounding() {}

    /** Some schedule must meet the target, so that every job has a share somewhere. */
    public static RoundedSchedule round(
            Reduction reduction, LoadWeights weights, int doublings, long target, long bound, WorkMeter meter) {
        MachineTypes types = reduction.types();
        var schedule = new FirstFree(reduction);
        var shares = new Shares(reduction);
        double[] owed = new double[types.count()];
        double totalTime = 0;
        for (int job = 0; job < reduction.jobCount(); job++) {
            meter.spend(Cost.FETCH + shares.split(job, weights, doublings, target));
            int choice = 0;
            double mostOwed = Double.NEGATIVE_INFINITY;
            for (int s = 0; s < shares.count(); s++) {
                int type = shares.type(s);
                owed[type] += shares.share(s) * shares.time(s);
                double lateness =
                        (double) schedule.start(type) + shares.time(s) - reduction.due(job, types.leader(type));
                double danger = Math.max(0, lateness - bound + MARGIN * totalTime / (job + 1));
                double claim = (owed[type] - 0.5 * shares.time(s) - CAUTION * danger) * weights.relative(job, type);
                if (claim > mostOwed && shares.share(s) * shares.count() > LEAST_SHARE) {
                    mostOwed = claim;
                    choice = s;
                }
            }
            int type = shares.type(choice);
            owed[type] -= shares.time(choice);
            totalTime += shares.time(choice);
            schedule.append(job, type, shares.time(choice));
        }
        return schedule.finish(doublings, weights);
    }
}
