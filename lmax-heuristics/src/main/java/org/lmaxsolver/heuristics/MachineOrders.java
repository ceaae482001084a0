package org.lmaxsolver.heuristics;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.internal.PartialSchedule;

/**
 * Orders the machines of a complete placement. With releases or setups no one order is best, so each machine gets the
 * best of due-date order, the order of placing, and those of the dispatch rules.
 */
final class MachineOrders {
    private final int[][] best;
    private final long[] least;

    private MachineOrders(int machines) {
        best = new int[machines][];
        least = new long[machines];
        Arrays.fill(least, Long.MAX_VALUE);
    }

    static Schedule best(Instance instance, Placement placement, StopSignal stop) {
        int[] machineOfJob = new int[instance.jobCount()];
        placement.copyAssignmentTo(machineOfJob);
        if (Feature.deadlineOrderIsBest(instance)) {
            return Schedule.of(instance, machineOfJob);
        }
        var orders = new MachineOrders(instance.machineCount());
        var byDueDate = new PartialSchedule(instance);
        for (int job : instance.jobsByDueDate()) {
            byDueDate.append(job, machineOfJob[job]);
        }
        orders.offer(byDueDate);
        orders.offer(placement.timed());
        if (!stop.raisedNow()) {
            var dispatcher = new Dispatcher(instance, machineOfJob, stop);
            if (instance.hasReleases() && dispatcher.run(Dispatcher.NO_BATCHES)) {
                orders.offer(dispatcher.placement().timed());
            }
            for (long window : dispatcher.windows()) {
                if (instance.hasSetups() && dispatcher.run(window)) {
                    orders.offer(dispatcher.placement().timed());
                }
            }
        }
        return Schedule.ofSequences(instance, orders.best);
    }

    private void offer(PartialSchedule offered) {
        for (int machine = 0; machine < best.length; machine++) {
            if (offered.maxLateness(machine) < least[machine]) {
                least[machine] = offered.maxLateness(machine);
                best[machine] = offered.sequence(machine);
            }
        }
    }
}
