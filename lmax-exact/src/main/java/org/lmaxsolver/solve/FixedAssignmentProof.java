package org.lmaxsolver.solve;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.proof.Refutation;
import org.lmaxsolver.internal.Weights;

/** Proves a schedule optimal where no job has a choice of machine, and due-date order is the best. */
final class FixedAssignmentProof {
    private FixedAssignmentProof() {}

    /** At the deadlines for one less, some machine has too much work up to some job. A job must have a due date. */
    static Refutation of(Schedule optimal) {
        long target = optimal.objective() - 1;
        long allowance = optimal.instance().hasWeights() ? Math.max(0, target) : 0;
        Instance unweighted = Weights.deadlinesAt(optimal.instance(), allowance);
        Schedule byDeadline = Schedule.of(unweighted, Incumbent.assignmentOf(optimal));
        int[] jobs = unweighted.jobsByDueDate();
        int late = 0;
        while (byDeadline.lateness(jobs[late]) <= target - allowance) {
            late++;
        }
        var argument = new ProofText();
        argument.line("packing").number(0).number(1).number(0).number(late + 1);
        argument.line("load")
                .line("row")
                .number(late)
                .number(byDeadline.machineOf(jobs[late]))
                .number(1);
        return Refutation.of(target - allowance + 1, argument).weighted(allowance, optimal.objective());
    }
}
