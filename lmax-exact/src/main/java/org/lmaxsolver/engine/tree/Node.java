package org.lmaxsolver.engine.tree;

import org.lmaxsolver.engine.table.WarmStart;

/**
 * A part of the search that nobody has explored yet. It is complete in itself, so any thread can take it.
 *
 * @param livePairs a snapshot of the domain; empty at the root
 * @param promise how likely the part is to hold a schedule; higher goes first
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Node(long[] livePairs, WarmStart start, int depth, double promise) {
    long bytes() {
        return 8L * livePairs.length + start.bytes();
    }
}
