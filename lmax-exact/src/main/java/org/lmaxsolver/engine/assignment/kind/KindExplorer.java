package org.lmaxsolver.engine.assignment.kind;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.tree.Explorer;
import org.lmaxsolver.engine.tree.Node;

/**
 * Shares out the kinds from the last to the first, depth first, one lot at a time. A lot is tried only if the tables
 * leave a surplus after it, which takes a few look-ups. A state that has been reached before is in hand already.
 */
final class KindExplorer extends Explorer<long[], KindBound> {
    private static final int LOTS_PER_STEP = 256;
    /** Below so few kinds, searching again is quicker than remembering. */
    private static final int LEAST_REMEMBERED_STAGE = 3;
    /** Look-ups in the tables mostly miss the fastest caches. */
    private static final int SLOWDOWN = 2;

    private final KindTree tree;
    private final KindBound bound;
    private final KindProblem problem;
    private final WorkMeter meter;
    private final FreeTimes free;
    private final VisitedStates visited;
    private final int machines;
    /** For each kind and slot: what the machine earns if it takes none of the kind. */
    private final long[][] without;
    /** For each kind and slot: the most that the machines from there on gain by the kind, and the most that they take. */
    private final long[][] gainFrom;

    private final long[][] roomFrom;
    // For each depth: the lot taken there, and the state before it.
    private final long[] path;
    private final int[] kindAt;
    private final int[] jobsLeft;
    /** The surplus at the next stage, if the rest of the kind took no time. */
    private final long[] surplusAt;

    private final int[] firstUntried;
    /** The lots still to try at each depth, with the most promising last. */
    private long[] untried = new long[0];

    private long[] promise = new long[0];
    private int untriedCount;
    private int level;
    private int shallowest;
    private long effort;
    private long trials;

    KindExplorer(KindTree tree, KindBound bound, WorkMeter meter) {
        super(tree);
        this.tree = tree;
        this.bound = bound;
        this.meter = meter;
        problem = bound.problem();
        machines = problem.machineCount();
        free = new FreeTimes(problem);
        visited = new VisitedStates(machines);
        without = new long[problem.kindCount()][machines];
        gainFrom = new long[without.length][machines + 1];
        roomFrom = new long[without.length][machines + 1];
        int deepest = 1;
        for (int kind = 0; kind < without.length; kind++) {
            deepest += Math.min(machines, problem.jobsOf(kind));
        }
        path = new long[deepest];
        kindAt = new int[deepest];
        jobsLeft = new int[deepest];
        surplusAt = new long[deepest];
        firstUntried = new int[deepest];
    }

    @Override
    protected void enter(Node<KindBound> node) {
        level = 0;
        untriedCount = 0;
        startKind(problem.kindCount() - 1);
        for (long lot : node.choices()) {
            take(lot, false);
        }
        shallowest = level;
        if (kindAt[level] >= 0) {
            listLots();
        }
    }

    @Override
    protected void explore() {
        meter.countNode();
        for (int step = 0; step < LOTS_PER_STEP && kindAt[level] >= 0; step++) {
            while (untriedCount == firstUntried[level] && level > shallowest) {
                level--;
            }
            if (untriedCount == firstUntried[level]) {
                charge();
                close();
                return;
            }
            if (take(untried[--untriedCount], true) && kindAt[level] >= 0) {
                listLots();
            }
        }
        charge();
        if (kindAt[level] < 0) {
            solve(Arrays.copyOf(path, level));
        } else if (!tree.hasOpenNodes()) {
            handOver();
        }
    }

    private void charge() {
        tree.addEffort(SLOWDOWN * effort, trials);
        meter.spend(SLOWDOWN * effort);
        effort = 0;
        trials = 0;
    }

    /** Leaves the largest untried part to any thread. */
    private void handOver() {
        int at = shallowest;
        while (at < level && firstUntried[at] == firstUntried[at + 1]) {
            at++;
        }
        if (at < level) {
            int index = firstUntried[at + 1] - 1;
            long[] lots = Arrays.copyOf(path, at + 1);
            lots[at] = untried[index];
            branch(lots, bound, 0, 0);
            System.arraycopy(untried, index + 1, untried, index, --untriedCount - index);
            for (int deeper = at + 1; deeper <= level; deeper++) {
                firstUntried[deeper]--;
            }
        }
    }

    /** Goes one level down. Returns false if that state needs no search. */
    private boolean take(long lot, boolean mayBeKnown) {
        int kind = kindAt[level];
        int left = jobsLeft[level] - Lots.jobs(lot);
        path[level++] = lot;
        firstUntried[level] = untriedCount;
        kindAt[level] = kind;
        if (left > 0) {
            jobsLeft[level] = left;
            surplusAt[level] = surplusAt[level - 1] + change(kind, Lots.slot(lot), Lots.jobs(lot));
            return true;
        }
        int first = level - 1;
        while (first > 0 && kindAt[first - 1] == kind) {
            first--;
        }
        free.descend(kind, path, first, level);
        effort += Cost.TRIAL + Cost.TEST * machines;
        if (mayBeKnown && kind >= LEAST_REMEMBERED_STAGE && !visited.add(kind, free.at(kind))) {
            return false;
        }
        startKind(kind - 1);
        return true;
    }

    private void startKind(int kind) {
        kindAt[level] = kind;
        if (kind < 0) {
            return;
        }
        long[] until = free.at(kind + 1);
        long surplus = -bound.demand(kind);
        for (int slot = machines - 1; slot >= 0; slot--) {
            int type = free.type(slot);
            without[kind][slot] = bound.earnings(kind, type, until[slot]);
            surplus += without[kind][slot];
            if (problem.jobsOf(kind) > 1) {
                long gain = bound.earnings(kind + 1, type, until[slot]) - without[kind][slot];
                gainFrom[kind][slot] = gainFrom[kind][slot + 1] + gain;
                roomFrom[kind][slot] = roomFrom[kind][slot + 1]
                        + KindProblem.fitting(problem.most(kind, type), problem.time(kind, type), until[slot]);
            }
        }
        jobsLeft[level] = problem.jobsOf(kind);
        surplusAt[level] = surplus;
        effort += Cost.TEST * machines;
    }

    /** What a machine earns less from the earlier kinds if it takes so many jobs of this one. */
    private long change(int kind, int slot, int jobs) {
        int type = free.type(slot);
        return bound.earnings(kind, type, free.at(kind + 1)[slot] - jobs * problem.time(kind, type))
                - without[kind][slot];
    }

    /** A kind's lots go by rising slot. Of two machines with the same future, the first takes at least as many jobs. */
    private void listLots() {
        int kind = kindAt[level];
        int left = jobsLeft[level];
        int previous = left < problem.jobsOf(kind) ? Lots.slot(path[level - 1]) : -1;
        long[] until = free.at(kind + 1);
        trials += machines - previous - 1;
        for (int slot = previous + 1; slot < machines; slot++) {
            int most = Math.min(left, problem.most(kind, free.type(slot)));
            if (free.followsTwin(kind + 1, slot)) {
                most = slot - 1 == previous ? Math.min(most, Lots.jobs(path[level - 1])) : 0;
            }
            long time = problem.time(kind, free.type(slot));
            int fewest = (int) Math.max(1, left - roomFrom[kind][slot + 1]);
            for (int jobs = fewest; jobs <= most && jobs * time <= until[slot]; jobs++) {
                long rest = jobs == left ? 0 : gainFrom[kind][slot + 1] - (left - jobs) * bound.profit(kind);
                long surplus = surplusAt[level] + change(kind, slot, jobs) + rest;
                if (surplus >= 0) {
                    list(Lots.of(slot, jobs), surplus);
                }
                effort += Cost.VISIT;
                trials++;
            }
        }
    }

    private void list(long lot, long surplus) {
        if (untriedCount == untried.length) {
            untried = LongArrays.grow(untried, untriedCount + 1);
            promise = LongArrays.grow(promise, untriedCount + 1);
        }
        int place = untriedCount++;
        for (; place > firstUntried[level] && promise[place - 1] >= surplus; place--) {
            untried[place] = untried[place - 1];
            promise[place] = promise[place - 1];
        }
        effort += Cost.READ * (untriedCount - place);
        untried[place] = lot;
        promise[place] = surplus;
    }
}
