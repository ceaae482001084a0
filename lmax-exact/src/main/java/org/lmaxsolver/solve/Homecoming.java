package org.lmaxsolver.solve;

import java.util.SplittableRandom;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/**
 * Looks for a plan that is as good as the one found and moves fewer jobs from where a warm start had them.
 *
 * <p>It works from both ends in turn: it repairs the old plan, which succeeds when a few moves are enough, and it pulls
 * the best plan so far back towards the old one, which always has something to show.
 */
final class Homecoming {
    private static final int ROUNDS = 4;

    private Homecoming() {}

    static int[] run(Schedule found, WarmStart start, long seed, long steps, Deadline deadline) {
        Instance instance = found.instance();
        long cap = found.maxLateness();
        var lines = new Lines(instance, Incumbent.assignmentOf(found), deadline);
        Relabelling.apply(lines, start, cap, new Allowance(steps / 10, deadline));
        int[] best = lines.assignment();
        var random = new SplittableRandom(seed);
        for (int round = 0; round < ROUNDS && start.countMoved(best) > 0 && !deadline.isOver(); round++) {
            int[] from = round % 2 == 0 ? Incumbent.assignmentOf(start.schedule()) : best.clone();
            var search = new RepairSearch(new Lines(instance, from, deadline), start, cap, random);
            best = search.improve(best, new Allowance(steps / ROUNDS, deadline));
        }
        return best;
    }
}
