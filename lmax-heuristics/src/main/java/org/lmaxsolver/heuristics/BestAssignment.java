package org.lmaxsolver.heuristics;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.internal.Feature;

/** The best of several complete placements. Unless the instance is a shop, only that one is made into a schedule. */
final class BestAssignment {
    private final Instance instance;
    private final int[] jobsByDueDate;
    private final int[] machineOfJob;
    private final StopSignal stop;
    private @Nullable Schedule shopSchedule;
    private long maxLateness = Long.MAX_VALUE;
    private int rank;

    BestAssignment(Instance instance, int[] jobsByDueDate, StopSignal stop) {
        this.stop = stop;
        this.instance = instance;
        this.jobsByDueDate = jobsByDueDate;
        this.machineOfJob = new int[instance.jobCount()];
    }

    /** The lower rank wins a tie, whatever the order of the offers. */
    void offer(Placement placement, int offeredRank) {
        Schedule ordered = !Feature.endsAreSums(instance) ? MachineOrders.best(instance, placement, stop) : null;
        long offered = ordered == null ? placement.maxLateness(jobsByDueDate) : ordered.maxLateness();
        if (offered < maxLateness || (offered == maxLateness && offeredRank < rank)) {
            maxLateness = offered;
            rank = offeredRank;
            shopSchedule = ordered;
            placement.copyAssignmentTo(machineOfJob);
        }
    }

    /** The best offer or, if a stop came before the first, the unfinished placement finished in the given order. */
    Schedule scheduleOrFinish(Placement unfinished, int[] order) {
        if (maxLateness == Long.MAX_VALUE) {
            unfinished.finishQuickly(order);
            return MachineOrders.best(instance, unfinished, stop);
        }
        return shopSchedule == null ? Schedule.of(instance, machineOfJob) : shopSchedule;
    }
}
