package org.lmaxsolver.engine.weighted;

import java.util.function.BiConsumer;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.SideSolve;
import org.lmaxsolver.engine.StructuralBound;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.heuristics.EarliestDueDate;
import org.lmaxsolver.internal.Weights;

/** Bisects for the highest target whose deadlines some method refutes with a certificate. */
public final class WeightedCertificates {
    private WeightedCertificates() {}

    /** The method offers certificates for an instance without weights. At least one job must have a due date. */
    public static void search(Instance instance, BiConsumer<Instance, Supervisor> method, Supervisor supervisor) {
        var search = SideSolve.under(supervisor).certifyingUpTo(Long.MAX_VALUE);
        search.offerCertificate(StructuralBound.of(instance, search::shouldStop));
        var anySchedule = new EarliestDueDate().schedule(instance.withoutWeights(), search::shouldStop);
        long hopeless = Math.min(
                supervisor.wantedBound(),
                Weights.carriedTo(instance, anySchedule).objective());
        // A wanted bound has been proved, and mostly has a certificate.
        boolean atTop = hopeless == supervisor.wantedBound();
        while (Math.max(search.certified(), 0) < hopeless && !search.shouldStop()) {
            long from = Math.max(search.certified(), 0);
            long target = atTop ? hopeless - 1 : from + (hopeless - 1 - from) / 2;
            var deadlines = new Deadlines(instance, target);
            ask(
                    method,
                    deadlines,
                    SideSolve.under(search, deadlines)
                            .withFloor(0)
                            .until(probe -> probe.upper() <= 0 || search.certified() > target));
            hopeless = search.certified() > target ? hopeless : target;
            atTop = false;
        }
        if (search.certified() < hopeless && !search.shouldStop()) {
            var dueDates = new Deadlines(instance, 0);
            ask(method, dueDates, SideSolve.under(search, dueDates));
        }
    }

    private static void ask(BiConsumer<Instance, Supervisor> method, Deadlines deadlines, SideSolve probe) {
        probe.offerCertificate(StructuralBound.of(deadlines.restated(), probe::shouldStop));
        if (!probe.shouldStop()) {
            method.accept(deadlines.restated(), probe);
        }
    }
}
