package org.lmaxsolver.engine.assignment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.engine.assignment.branch.AssignmentTree;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.tree.TreeSource;

/**
 * Settles one target after another by going through the prefixes. On the shortest prefix that is not known to meet the target, it
 * looks for a schedule and offers a tree to the explorers. A schedule leads to the next prefix, where it first tries to
 * keep the jobs that it has placed. A refuted tree raises the bound.
 */
final class TargetSearch extends AssignmentActivity implements TreeSource {
    private static final int DEAD_ENDS_WITH_KEPT_JOBS = 3;

    private final Prefixes prefixes;
    private final BoundSearch boundSearch;
    private final TargetPolicy policy;
    private final boolean anneals;
    private final SplitMix rng;
    private int[] placed = new int[0];
    private int level;
    private int kept;
    private @Nullable ScheduleFinder finder;
    private volatile @Nullable AssignmentTree tree;

    TargetSearch(
            AssignmentContext context, Prefixes prefixes, BoundSearch boundSearch, TargetPolicy policy, SplitMix rng) {
        super(context);
        this.prefixes = prefixes;
        this.boundSearch = boundSearch;
        this.policy = policy;
        this.rng = rng;
        anneals = context.settings().localSearch();
    }

    @Override
    public @Nullable AssignmentTree tree() {
        AssignmentTree current = tree;
        return current != null && policy.wantsTree(current.target()) ? current : null;
    }

    @Override
    public double treeShare() {
        return policy.treeShare();
    }

    @Override
    public double share() {
        if (!boundSearch.hasSlowed()) {
            return 0;
        }
        AssignmentTree current = tree;
        boolean settled = current != null && (current.isRefuted() || current.solution() != null);
        return settled || finder != null || policy.isDue(meter.spent()) ? policy.share() : 0;
    }

    @Override
    public void advance(long deadline) {
        while (meter.spent() < deadline && !bounds.isClosed()) {
            AssignmentTree current = tree;
            int[] solution = current == null ? null : current.solution();
            if (current != null && current.isRefuted()) {
                tree = null;
                bounds.offerBound(current.target() + 1, current::argument);
            } else if (solution != null) {
                goOnFrom(solution, solution.length);
            } else if (policy.moves(meter.spent())) {
                goOnFrom(placed, 0);
            } else if (finder != null) {
                find(finder, deadline);
            } else {
                return;
            }
        }
    }

    private void find(ScheduleFinder current, long deadline) {
        current.advance(deadline);
        int[] found = current.solution();
        if (found != null) {
            int[] machineOf = Arrays.copyOf(placed, kept + found.length);
            System.arraycopy(found, 0, machineOf, kept, found.length);
            goOnFrom(machineOf, current.isHard() || kept > 0 ? prefixes.length(level) : 0);
        } else if (kept > 0 && (current.isHopeless() || current.deadEnds() >= DEAD_ENDS_WITH_KEPT_JOBS)) {
            startPrefix(0);
        } else if (kept == 0 && current.isHard()) {
            policy.noteDives(current.deadEnds(), current.isHopeless());
            finder = current.isHopeless() ? null : current;
            plantTree();
        }
    }

    /** Moves to the first prefix that the schedule cannot simply be extended to. */
    private void goOnFrom(int[] machineOf, int worthKeeping) {
        tree = null;
        finder = null;
        Prefix longest = prefixes.longest(meter);
        var extension = new GreedyExtension(longest, machineOf, machineOf.length, policy.target(), meter);
        if (worthKeeping == 0) {
            var incumbent =
                    new GreedyExtension(longest, bounds.best(), longest.problem.jobCount(), policy.target(), meter);
            extension = incumbent.onTime > extension.onTime ? incumbent : extension;
        }
        if (policy.target() <= bounds.lower()) {
            boundSearch.skipPrefix(extension.onTime);
        }
        placed = extension.machineOf;
        level = prefixes.levelAbove(extension.onTime);
        if (level < prefixes.count()) {
            level = Math.max(level, boundSearch.decisiveLevel());
            startPrefix(worthKeeping);
        } else if (prefixes.reachesAllJobs()) {
            bounds.offerSchedule(placed, longest.problem.maxLateness(longest.problem.pairs(placed)));
        }
    }

    private void startPrefix(int jobsToKeep) {
        kept = jobsToKeep;
        // The jobs just beyond the prefix stop its last ones from being placed with no regard for what follows.
        Prefix prefix = prefixes.prefix(Math.min(level + 1, prefixes.count() - 1), meter);
        int[] start = Arrays.copyOfRange(placed, kept, prefix.problem.jobCount());
        finder = new ScheduleFinder(
                kept == 0 ? prefix : prefix.after(placed, kept, meter), policy.target(), tables.of(this), rng, meter);
        if (anneals) {
            finder.annealFrom(start);
        }
    }

    private void plantTree() {
        if (tree == null) {
            Prefix prefix = prefixes.prefix(level, meter);
            tree = new AssignmentTree(prefix.problem, policy.target(), prefix.start, tables, bounds.proofLimit());
        }
    }
}
