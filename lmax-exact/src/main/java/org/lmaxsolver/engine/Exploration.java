package org.lmaxsolver.engine;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.tree.Explorer;
import org.lmaxsolver.engine.tree.Tree;

/** Explores whichever tree an attempt offers. There is one for each thread, so all threads can work on one proof. */
final class Exploration extends Activity {
    private final Attempt attempt;
    private final int threads;
    private @Nullable Explorer explorer;

    Exploration(Context context, Attempt attempt, int threads) {
        super(context);
        this.attempt = attempt;
        this.threads = threads;
    }

    @Override
    double share() {
        Tree tree = attempt.tree();
        if (tree == null || tree.solution() != null) {
            return 0;
        }
        boolean hasWork = (explorer != null && explorer.tree() == tree) ? explorer.hasWork() : tree.hasOpenNodes();
        return hasWork ? attempt.treeShare() / threads : 0;
    }

    @Override
    void advance(long deadline) {
        Tree tree = attempt.tree();
        if (tree == null) {
            return;
        }
        if (explorer == null || explorer.tree() != tree) {
            explorer = new Explorer(tree, this::table, pace);
        }
        while (pace.spent() < deadline && explorer.hasWork() && attempt.tree() == tree) {
            explorer.step();
        }
    }
}
