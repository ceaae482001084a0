package org.lmaxsolver.engine.tree;

import org.lmaxsolver.engine.proof.TreeProof;

/**
 * A part of the search that nobody has explored yet. It is complete in itself, so any thread can take it.
 *
 * @param choices one bit for each choice that is still possible; empty at the root
 * @param start what the node inherits from its parent, to start its bound from
 * @param promise how likely the part is to hold a schedule; higher goes first
 * @param descent where its steps are written down
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Node<W>(long[] choices, W start, long startBytes, int depth, double promise, TreeProof.Descent descent) {
    public boolean isRoot() {
        return choices.length == 0;
    }

    long bytes() {
        return 8L * choices.length + startBytes;
    }
}
