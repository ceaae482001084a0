package org.lmaxsolver.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.model.Rng;
import org.lmaxsolver.engine.tree.Tree;

/**
 * Settles one target after another by going up the ladder. On the lowest rung that is not known to meet the target, it
 * looks for a schedule and offers a tree to the explorers. A schedule leads to the next rung, where it first tries to
 * keep the jobs that it has placed. A refuted tree raises the bound.
 */
final class Attempt extends Activity {
    private static final int DEAD_ENDS_WITH_KEPT_JOBS = 3;

    private final Ladder ladder;
    private final Climb climb;
    private final Aim aim;
    private final boolean anneals;
    private final Rng rng;
    private int[] placed = new int[0];
    private int level;
    private int kept;
    private @Nullable Finder finder;
    private volatile @Nullable Tree tree;

    Attempt(Context context, Ladder ladder, Climb climb, Aim aim, Rng rng) {
        super(context);
        this.ladder = ladder;
        this.climb = climb;
        this.aim = aim;
        this.rng = rng;
        anneals = context.settings().localSearch();
    }

    /** The tree that is worth exploring now, if any. */
    @Nullable
    Tree tree() {
        Tree current = tree;
        return current != null && aim.wantsTree(current.target()) ? current : null;
    }

    double treeShare() {
        return aim.treeShare();
    }

    @Override
    double share() {
        if (!climb.hasSlowed()) {
            return 0;
        }
        Tree current = tree;
        boolean settled = current != null && (current.isRefuted() || current.solution() != null);
        return settled || finder != null || aim.isDue(pace.spent()) ? aim.share() : 0;
    }

    @Override
    void advance(long deadline) {
        while (pace.spent() < deadline && !board.isClosed()) {
            Tree current = tree;
            int[] solution = current == null ? null : current.solution();
            if (current != null && current.isRefuted()) {
                tree = null;
                board.offerBound(current.target() + 1);
            } else if (solution != null) {
                goOnFrom(solution, solution.length);
            } else if (aim.moves(pace.spent())) {
                goOnFrom(placed, 0);
            } else if (finder != null) {
                find(finder, deadline);
            } else {
                return;
            }
        }
    }

    private void find(Finder current, long deadline) {
        current.advance(deadline);
        int[] found = current.solution();
        if (found != null) {
            int[] machineOf = Arrays.copyOf(placed, kept + found.length);
            System.arraycopy(found, 0, machineOf, kept, found.length);
            goOnFrom(machineOf, current.isHard() || kept > 0 ? ladder.length(level) : 0);
        } else if (kept > 0 && (current.isHopeless() || current.deadEnds() >= DEAD_ENDS_WITH_KEPT_JOBS)) {
            startRung(0);
        } else if (kept == 0 && current.isHard()) {
            aim.noteDives(current.deadEnds(), current.isHopeless());
            finder = current.isHopeless() ? null : current;
            plantTree();
        }
    }

    /** Moves to the first rung that the schedule cannot simply be extended to. */
    private void goOnFrom(int[] machineOf, int worthKeeping) {
        tree = null;
        finder = null;
        Rung top = ladder.top(pace);
        var witness = new Witness(top, machineOf, machineOf.length, aim.target(), pace);
        if (worthKeeping == 0) {
            var incumbent = new Witness(top, board.best(), top.problem.jobCount(), aim.target(), pace);
            witness = incumbent.onTime > witness.onTime ? incumbent : witness;
        }
        if (aim.target() <= board.lower()) {
            climb.skipPrefix(witness.onTime);
        }
        placed = witness.machineOf;
        level = ladder.levelAbove(witness.onTime);
        if (level < ladder.height()) {
            level = Math.max(level, climb.decisiveLevel());
            startRung(worthKeeping);
        } else if (ladder.reachesAllJobs()) {
            board.offerSchedule(placed, top.problem.maxLateness(top.problem.pairs(placed)));
        }
    }

    private void startRung(int jobsToKeep) {
        kept = jobsToKeep;
        // The jobs just beyond the rung stop its last ones from being placed with no regard for what follows.
        Rung rung = ladder.rung(Math.min(level + 1, ladder.height() - 1), pace);
        int[] start = Arrays.copyOfRange(placed, kept, rung.problem.jobCount());
        finder = new Finder(kept == 0 ? rung : rung.after(placed, kept, pace), aim.target(), this::table, rng, pace);
        if (anneals) {
            finder.annealFrom(start);
        }
    }

    private void plantTree() {
        if (tree == null) {
            Rung rung = ladder.rung(level, pace);
            tree = new Tree(rung.problem, aim.target(), rung.start);
        }
    }
}
