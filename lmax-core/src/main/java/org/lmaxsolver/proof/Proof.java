package org.lmaxsolver.proof;

import java.io.InputStream;

/**
 * A complete argument that no schedule of an instance has an objective below {@link #lowerBound()}. Unlike a
 * certificate, it can branch, and it knows releases and setups. Verify one with {@link ProofChecker}.
 */
public interface Proof {
    /** Returns the bound that this proof claims. */
    long lowerBound();

    /** Returns the length of the text, in bytes. */
    long size();

    /** Opens the text from its start. It is ASCII, in the format {@code lmax-proof}. */
    InputStream open();
}
