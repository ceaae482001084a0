package org.lmaxsolver.engine.sequence.branch;

import org.jspecify.annotations.Nullable;

/**
 * What a node of the tree knows about one machine's columns.
 *
 * @param working good columns, for quick estimates
 * @param complete every column that a schedule in this node can use, once they are few enough to list
 * @param reach how far below the best column a list is likely to be complete, in mean profits of a job
 * @param width the width of the beam that pricing needed last
 */
record MachineColumns(ColumnPool working, @Nullable ColumnPool complete, double reach, int width) {
    static final MachineColumns NONE = new MachineColumns(ColumnPool.EMPTY, null, Double.POSITIVE_INFINITY, 0);

    long bytes() {
        return working.bytes() + (complete == null ? 0 : complete.bytes());
    }
}
