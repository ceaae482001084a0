package org.lmaxsolver.heuristics;

import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.internal.PartialSchedule;

/**
 * The dispatch rule BATCH: a machine stays with its family while that has a job which is nearly as urgent as any.
 *
 * <p>A free machine takes a released job of the family that it is set up for, if the job is due within a window after
 * the most urgent one, and loses no more time here than the changeover would cost. Otherwise it follows {@link
 * EarliestDueReleased}, which this rule is without setups. A wide window saves setups and a narrow one keeps to the due
 * dates, so it tries six, from the span of all due dates down to one job's time, and keeps the best schedule.
 *
 * <p>Takes the time of {@link EarliestDueReleased} for each window.
 */
public final class FamilyBatching implements Heuristic {
    /** Creates the rule, which has no parameters. */
    public FamilyBatching() {}

    @Override
    public Schedule schedule(Instance instance) {
        return schedule(instance, StopSignal.NEVER);
    }

    @Override
    public Schedule schedule(Instance instance, BooleanSupplier stop) {
        if (instance.hasWeights()) {
            return Retargeting.best(this, instance, stop);
        }
        if (!instance.hasSetups()) {
            return new EarliestDueReleased().schedule(instance, stop);
        }
        var dispatcher = new Dispatcher(instance, null, new StopSignal(stop));
        PartialSchedule tried = dispatcher.placement().timed();
        var best = new PartialSchedule(instance);
        long least = Long.MAX_VALUE;
        for (long window : dispatcher.windows()) {
            if (!dispatcher.run(window)) {
                break;
            }
            long lateness = Long.MIN_VALUE;
            for (int machine = 0; machine < instance.machineCount(); machine++) {
                lateness = Math.max(lateness, tried.maxLateness(machine));
            }
            if (lateness < least) {
                least = lateness;
                best.copyFrom(tried);
            }
        }
        if (least == Long.MAX_VALUE) {
            dispatcher.placement().finishQuickly(instance.jobsByDueDate());
            return tried.toSchedule();
        }
        return best.toSchedule();
    }

    @Override
    public String name() {
        return "BATCH";
    }
}
