package org.lmaxsolver.heuristics;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** The best of several complete placements. Only that one is ever made into a schedule. */
final class BestAssignment {
    private final Instance instance;
    private final int[] jobsByDueDate;
    private final int[] machineOfJob;
    private long maxLateness = Long.MAX_VALUE;
    private int rank;

    BestAssignment(Instance instance, int[] jobsByDueDate) {
        this.instance = instance;
        this.jobsByDueDate = jobsByDueDate;
        this.machineOfJob = new int[instance.jobCount()];
    }

    /** The lower rank wins a tie, whatever the order of the offers. */
    void offer(Placement placement, int offeredRank) {
        long offered = placement.maxLateness(jobsByDueDate);
        if (offered < maxLateness || (offered == maxLateness && offeredRank < rank)) {
            maxLateness = offered;
            rank = offeredRank;
            placement.copyAssignmentTo(machineOfJob);
        }
    }

    /** The best offer or, if a stop came before the first, the unfinished placement finished in the given order. */
    Schedule scheduleOrFinish(Placement unfinished, int[] order) {
        if (maxLateness == Long.MAX_VALUE) {
            unfinished.finishQuickly(order);
            unfinished.copyAssignmentTo(machineOfJob);
        }
        return Schedule.of(instance, machineOfJob);
    }
}
