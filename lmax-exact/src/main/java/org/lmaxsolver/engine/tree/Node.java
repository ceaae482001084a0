package org.lmaxsolver.engine.tree;

import org.lmaxsolver.engine.lagrangean.BundleState;

/**
 * A part of the search that nobody has explored yet. It is complete in itself, so any thread can take it.
 *
 * @param choices one bit for each choice that is still possible; empty at the root
 * @param promise how likely the part is to hold a schedule; higher goes first
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Node(long[] choices, BundleState start, int depth, double promise) {
    public boolean isRoot() {
        return choices.length == 0;
    }

    long bytes() {
        return 8L * choices.length + start.bytes();
    }
}
