package org.lmaxsolver.engine.assignment;

import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.assignment.table.KnapsackTable;
import org.lmaxsolver.engine.runtime.PerThread;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** What all activities of one run have in common. */
record AssignmentContext(
        Reduction reduction,
        AssignmentBounds bounds,
        EngineSettings settings,
        Supervisor supervisor,
        PerThread<KnapsackTable> tables) {
    AssignmentContext(Reduction reduction, AssignmentBounds bounds, EngineSettings settings, Supervisor supervisor) {
        this(reduction, bounds, settings, supervisor, new PerThread<>(settings.threads(), KnapsackTable::new));
    }

    WorkMeter newMeter() {
        return new WorkMeter(supervisor, settings.checking());
    }
}
