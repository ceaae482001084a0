package org.lmaxsolver.proof;

import java.util.OptionalLong;

/**
 * What {@link ProofChecker} found. An invalid proof shows nothing, though its claim may still be true.
 *
 * @param lowerBound the bound that is proved, or nothing if the proof is invalid
 * @param reason why, in plain words
 */
public record ProofVerdict(OptionalLong lowerBound, String reason) {
    /** Returns whether the proof holds for the instance. */
    public boolean valid() {
        return lowerBound.isPresent();
    }
}
