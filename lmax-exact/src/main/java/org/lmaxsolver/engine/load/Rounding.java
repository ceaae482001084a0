package org.lmaxsolver.engine.load;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import org.lmaxsolver.engine.model.MachineTypes;
import org.lmaxsolver.engine.model.Pace;
import org.lmaxsolver.engine.model.Reduction;

/**
 * Turns the split jobs of LR I into a schedule in one pass. Each job goes to the type that is furthest behind its
 * share of the work so far, so rounding errors cancel instead of adding up, and there to the machine that is free
 * first.
 */
public final class Rounding {
    private Rounding() {}

    /** Some schedule must meet the target, so that every job has a share somewhere. */
    public static Draft round(Reduction reduction, Weights weights, int doublings, long target, Pace pace) {
        MachineTypes types = reduction.types();
        long[] end = new long[reduction.machineCount()];
        var firstFree = new IntHeapPriorityQueue[types.count()];
        for (int type = 0; type < firstFree.length; type++) {
            firstFree[type] = new IntHeapPriorityQueue(
                    types.size(type), (a, b) -> end[a] != end[b] ? Long.compare(end[a], end[b]) : a - b);
        }
        for (int machine = 0; machine < end.length; machine++) {
            end[machine] = reduction.ready(machine);
            firstFree[types.typeOf(machine)].enqueue(machine);
        }
        var shares = new Shares(reduction);
        double[] owed = new double[types.count()];
        int[] machineOf = new int[reduction.jobCount()];
        long worst = Long.MIN_VALUE;
        for (int job = 0; job < machineOf.length; job++) {
            pace.spend(20 + shares.split(job, weights, doublings, target));
            int choice = 0;
            double mostOwed = Double.NEGATIVE_INFINITY;
            for (int s = 0; s < shares.count(); s++) {
                int type = shares.type(s);
                owed[type] += shares.share(s) * shares.time(s);
                double claim = (owed[type] - 0.5 * shares.time(s)) * weights.relative(job, type);
                if (claim > mostOwed && shares.share(s) * shares.count() > 0.02) {
                    mostOwed = claim;
                    choice = s;
                }
            }
            int type = shares.type(choice);
            int machine = firstFree[type].firstInt();
            owed[type] -= shares.time(choice);
            end[machine] += shares.time(choice);
            firstFree[type].changed();
            machineOf[job] = machine;
            worst = Math.max(worst, end[machine] - reduction.due(job));
        }
        return new Draft(doublings, weights, machineOf, worst);
    }
}
