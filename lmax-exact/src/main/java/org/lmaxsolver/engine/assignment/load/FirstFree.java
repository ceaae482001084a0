package org.lmaxsolver.engine.assignment.load;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import org.lmaxsolver.engine.assignment.model.MachineTypes;
import org.lmaxsolver.engine.assignment.model.Reduction;

/** Builds a schedule in due-date order. A job that is given to a type goes to its machine that is free first. */
final class FirstFree {
    private final Reduction reduction;
    private final long[] end;
    private final IntHeapPriorityQueue[] queues;
    private final int[] machineOf;
    private long maxLateness = Long.MIN_VALUE;

    FirstFree(Reduction reduction) {
        this.reduction = reduction;
        MachineTypes types = reduction.types();
        long[] ends = new long[reduction.machineCount()];
        queues = new IntHeapPriorityQueue[types.count()];
        for (int type = 0; type < queues.length; type++) {
            queues[type] = new IntHeapPriorityQueue(
                    types.size(type), (a, b) -> ends[a] != ends[b] ? Long.compare(ends[a], ends[b]) : a - b);
        }
        for (int machine = 0; machine < ends.length; machine++) {
            ends[machine] = reduction.ready(machine);
            queues[types.typeOf(machine)].enqueue(machine);
        }
        end = ends;
        machineOf = new int[reduction.jobCount()];
    }

    long start(int type) {
        return end[queues[type].firstInt()];
    }

    void append(int job, int type, long time) {
        int machine = queues[type].firstInt();
        end[machine] += time;
        queues[type].changed();
        machineOf[job] = machine;
        maxLateness = Math.max(maxLateness, end[machine] - reduction.due(job, machine));
    }

    RoundedSchedule finish(int stage, LoadWeights weights) {
        return new RoundedSchedule(stage, weights, machineOf, maxLateness);
    }
}
