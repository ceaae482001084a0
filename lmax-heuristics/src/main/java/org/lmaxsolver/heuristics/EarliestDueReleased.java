package org.lmaxsolver.heuristics;

import java.util.function.BooleanSupplier;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/**
 * The dispatch rule EDD-R: the earliest due date among the released jobs.
 *
 * <p>Whenever a machine is free and open, it calls up the most urgent released job that it can run, and that job goes
 * to the machine that would finish it first. Unlike {@link EarliestDueDate}, which it is without releases, it keeps no
 * machine waiting for an urgent job. On one machine it is Schrage's rule.
 *
 * <p>Takes O(n log n + nm log m) time for n jobs and m machines.
 */
public final class EarliestDueReleased implements Heuristic {
    /** Creates the rule, which has no parameters. */
    public EarliestDueReleased() {}

    @Override
    public Schedule schedule(Instance instance) {
        return schedule(instance, StopSignal.NEVER);
    }

    @Override
    public Schedule schedule(Instance instance, BooleanSupplier stop) {
        if (instance.hasWeights()) {
            return Retargeting.best(this, instance, stop);
        }
        if (!instance.hasReleases()) {
            return new EarliestDueDate().schedule(instance, stop);
        }
        var dispatcher = new Dispatcher(instance, null, new StopSignal(stop));
        if (!dispatcher.run(Dispatcher.NO_BATCHES)) {
            dispatcher.placement().finishQuickly(instance.jobsByDueDate());
        }
        return dispatcher.placement().timed().toSchedule();
    }

    @Override
    public String name() {
        return "EDD-R";
    }
}
