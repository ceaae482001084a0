package org.lmaxsolver.engine;

import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.table.KnapsackTable;
import org.lmaxsolver.engine.tree.Explorer;
import org.lmaxsolver.engine.tree.Tree;

/** Explores whichever tree an attempt offers. There is one for each thread, so all threads can work on one proof. */
final class Exploration extends Activity {
    private final Attempt attempt;
    private final double share;
    private final KnapsackTable table = new KnapsackTable();
    private @Nullable Explorer explorer;

    Exploration(Context context, Attempt attempt, double share) {
        super(context);
        this.attempt = attempt;
        this.share = share;
    }

    @Override
    double share() {
        Tree tree = attempt.tree();
        if (tree == null || tree.solution() != null) {
            return 0;
        }
        boolean hasWork = (explorer != null && explorer.tree() == tree) ? explorer.hasWork() : tree.hasOpenNodes();
        return hasWork ? share : 0;
    }

    @Override
    void advance(long deadline) {
        Tree tree = attempt.tree();
        if (tree == null) {
            return;
        }
        if (explorer == null || explorer.tree() != tree) {
            explorer = new Explorer(tree, table, pace);
        }
        while (pace.spent() < deadline && explorer.hasWork() && attempt.tree() == tree) {
            explorer.step();
        }
    }
}
