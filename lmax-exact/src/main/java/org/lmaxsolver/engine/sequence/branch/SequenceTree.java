package org.lmaxsolver.engine.sequence.branch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.runtime.PerThread;
import org.lmaxsolver.engine.sequence.model.TimeWindows;
import org.lmaxsolver.engine.tree.Explorer;
import org.lmaxsolver.engine.tree.Tree;

/** The question whether a shop can meet one target. Its branches put a job on a machine, or keep it off. */
public final class SequenceTree extends Tree<int[][], Inheritance> {
    private final TimeWindows windows;
    private final PerThread<PricingSpace> spaces;
    private volatile double[] rootProfits;

    public SequenceTree(TimeWindows windows, double[] profits, PerThread<PricingSpace> spaces, long proofLimit) {
        super(
                windows.target(),
                Inheritance.atRoot(profits, windows.pairs().shop().machineCount()),
                proofLimit);
        this.windows = windows;
        this.spaces = spaces;
        rootProfits = profits;
    }

    @Override
    public Explorer<int[][], Inheritance> newExplorer(Activity owner) {
        return new SequenceExplorer(this, windows, spaces.of(owner), owner.meter());
    }

    /** Once the target is refuted, unless the steps were not kept. */
    public @Nullable List<byte[]> argument() {
        return proof().after(windows.proofHead(job -> false));
    }

    void noteRoot(double[] profits) {
        rootProfits = profits;
    }

    /** The root's best profits so far, for the next target to start from. */
    public double[] rootProfits() {
        return rootProfits.clone();
    }
}
