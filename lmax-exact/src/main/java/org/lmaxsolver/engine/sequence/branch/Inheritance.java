package org.lmaxsolver.engine.sequence.branch;

import java.util.Arrays;
import org.lmaxsolver.engine.lagrangean.BundleState;

/**
 * What a node of a {@link SequenceTree} takes over from its parent. Never changed.
 *
 * @param guide each job's profit when it was last open, which steers the beam towards fixed jobs
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Inheritance(BundleState bundle, MachineColumns[] columns, double[] guide) {
    static Inheritance atRoot(double[] profits, int machines) {
        var columns = new MachineColumns[machines];
        Arrays.fill(columns, MachineColumns.NONE);
        return new Inheritance(BundleState.of(profits), columns, profits);
    }

    long bytes() {
        long bytes = bundle.bytes() + 8L * guide.length;
        for (MachineColumns machine : columns) {
            bytes += machine.bytes();
        }
        return bytes;
    }
}
