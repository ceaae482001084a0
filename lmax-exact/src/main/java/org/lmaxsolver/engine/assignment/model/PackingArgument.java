package org.lmaxsolver.engine.assignment.model;

import java.util.List;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.proof.Refutation;

/**
 * The text which shows that the first jobs of a {@link Reduction} cannot meet a target.
 *
 * @param divisor how many of the reduction's units it counts as one, which on the clocks is 1
 */
public record PackingArgument(int jobs, long divisor, List<byte[]> text) {
    public static PackingArgument of(int jobs, ProofText text) {
        return new PackingArgument(jobs, 1, text.toPieces());
    }

    /** For the target just below a bound. On the clocks that is positive, and the target is extra room. */
    public Refutation toRefutation(Reduction reduction, long bound) {
        long extra = reduction.isOnClocks() ? bound - 1 : 0;
        var head = new ProofText();
        head.line("packing").number(reduction.from()).number(reduction.callerAmount(divisor));
        head.number(extra).number(jobs);
        return Refutation.of(reduction.callerLateness(bound), reduction.callerLateness(bound - extra) - 1, head, text);
    }
}
