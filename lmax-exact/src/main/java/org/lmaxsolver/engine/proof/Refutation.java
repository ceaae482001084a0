package org.lmaxsolver.engine.proof;

import java.util.ArrayList;
import java.util.List;

/**
 * An argument that some deadlines cannot all be met, and the bound that follows. Each job's deadline is its due date,
 * plus the allowance divided by its weight, plus the lateness.
 *
 * @param argument the text, in pieces that are never changed
 */
public record Refutation(long bound, long allowance, long lateness, List<byte[]> argument) {
    /** For an instance without weights, and an argument that is a head and a rest. */
    public static Refutation of(long bound, long lateness, ProofText head, List<byte[]> rest) {
        List<byte[]> argument = new ArrayList<>(head.toPieces());
        argument.addAll(rest);
        return new Refutation(bound, 0, lateness, argument);
    }

    /** For an instance without weights, and an argument about the target just below the bound. */
    public static Refutation of(long bound, ProofText argument) {
        return of(bound, bound - 1, argument, List.of());
    }

    /** The same argument, for a higher bound below which no job has more room. */
    public Refutation claiming(long higher) {
        return new Refutation(higher, allowance, lateness, argument);
    }

    /** Turns an argument about the deadlines of a weighted instance at a target into one about that instance. */
    public Refutation weighted(long target, long claim) {
        return new Refutation(claim, target, lateness, argument);
    }

    public long size() {
        return argument.stream().mapToLong(piece -> piece.length).sum();
    }
}
