package org.lmaxsolver.engine.assignment.kind;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.assignment.model.PackingArgument;
import org.lmaxsolver.engine.proof.ProofText;

/** Writes down a refuted {@link KindProblem} and its profits. The checker searches the tree anew, so that is left out. */
public final class KindArgument {
    /** The checker's limit. */
    private static final long MOST_TRIALS = 1L << 27;

    private static final long SPARE_TRIALS = 1 << 20;

    private KindArgument() {}

    /** Null if the tree took so many trials that the checker would give up. */
    public static @Nullable PackingArgument of(KindBound bound, long timeDivisor, long treeTrials) {
        // The checker goes in another order, and so may forget other states.
        long trials = SPARE_TRIALS + treeTrials + treeTrials / 2;
        if (trials > MOST_TRIALS) {
            return null;
        }
        KindProblem problem = bound.problem();
        Kinds kinds = problem.kinds();
        var text = new ProofText();
        text.line("kinds")
                .number(kinds.fluidJobs())
                .number(kinds.count())
                .number(bound.shift())
                .number(trials);
        int[] kindOfJob = new int[kinds.jobCount()];
        for (int kind = 0; kind < kinds.count(); kind++) {
            text.line("kind").number(kinds.kind(kind).dueJob()).number(bound.profit(kind));
            for (int job : kinds.kind(kind).jobs().toIntArray()) {
                kindOfJob[job] = kind;
            }
        }
        text.line("members");
        for (int job = kinds.fluidJobs(); job < kindOfJob.length; job++) {
            text.number(kindOfJob[job]);
        }
        text.line("rates");
        for (int machine = 0; machine < problem.machineCount(); machine++) {
            text.number(problem.weight(problem.types().typeOf(machine)));
        }
        problem.wholeWeights().writeRows(kinds.fluidJobs(), true, text);
        problem.wholeWeights().writeRows(kinds.jobCount(), false, text.line("prices"));
        return new PackingArgument(kinds.jobCount(), timeDivisor, text.toPieces());
    }
}
