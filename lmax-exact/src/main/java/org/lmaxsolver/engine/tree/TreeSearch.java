package org.lmaxsolver.engine.tree;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.runtime.WorkMeter;

/** Explores whichever tree a source offers. There is one for each thread, so all threads can work on one proof. */
public final class TreeSearch extends Activity {
    private final TreeSource source;
    private final int threads;
    private @Nullable Explorer<?, ?> explorer;

    public TreeSearch(TreeSource source, int threads, WorkMeter meter) {
        super(meter);
        this.source = source;
        this.threads = threads;
    }

    @Override
    public double share() {
        Tree<?, ?> tree = source.tree();
        if (tree == null || tree.solution() != null) {
            return 0;
        }
        boolean hasWork = (explorer != null && explorer.tree() == tree) ? explorer.hasWork() : tree.hasOpenNodes();
        return hasWork ? source.treeShare() / threads : 0;
    }

    @Override
    public void advance(long deadline) {
        Tree<?, ?> tree = source.tree();
        if (tree == null) {
            return;
        }
        if (explorer == null || explorer.tree() != tree) {
            explorer = tree.newExplorer(this);
        }
        while (meter.spent() < deadline && explorer.hasWork() && source.tree() == tree) {
            explorer.step();
        }
    }
}
