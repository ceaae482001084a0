package org.lmaxsolver.engine.assignment;

import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.assignment.table.KnapsackTable;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.runtime.PerThread;

/** An activity with the parts of its context that all of them use. */
abstract class AssignmentActivity extends Activity {
    final Reduction reduction;
    final AssignmentBounds bounds;
    final PerThread<KnapsackTable> tables;

    AssignmentActivity(AssignmentContext context) {
        super(context.newMeter());
        reduction = context.reduction();
        bounds = context.bounds();
        tables = context.tables();
    }
}
