package org.lmaxsolver.replan;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.StepBudget;
import org.lmaxsolver.internal.EditableSequences;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.polish.EditableAssignment;
import org.lmaxsolver.polish.Polish;

/**
 * Looks for a plan that is as good as the one found and moves fewer jobs from where a warm start had them.
 *
 * <p>It works from both ends in turn: it repairs the old plan, which succeeds when a few moves are enough, and it pulls
 * the best plan so far back towards the old one, which always has something to show.
 */
public final class StabilitySearch {
    private static final int ROUNDS = 4;
    private static final long STEPS_PER_JOB_PAIR = 1_000;
    private static final long SHOP_STEPS_PER_JOB_PAIR = 10_000;
    private static final long MOST_STEPS = 60_000_000;

    private StabilitySearch() {}

    /** Polishes a schedule that was found from a warm start. */
    public static Schedule closestTo(WarmStart start, Schedule found, Polish polish, long seed) {
        Instance instance = found.instance();
        if (Feature.anyIn(instance)) {
            return closestInShop(start, found, seed, polish.endOfMoves());
        }
        int[] assignment = Incumbent.assignmentOf(found);
        if (start.countMoved(assignment) > 0) {
            long jobs = instance.jobCount();
            long steps = Math.min(MOST_STEPS, STEPS_PER_JOB_PAIR * jobs * jobs);
            assignment = search(found, start, seed, steps, polish.endOfMoves());
        } else if (start.earlier().objective() == found.objective()
                && start.earlier().instance().equals(instance)) {
            return start.earlier();
        }
        return polish.reordered(assignment);
    }

    /** A shop keeps the earlier order too, as far as it can, and so is not reordered for tardiness. */
    private static Schedule closestInShop(WarmStart start, Schedule found, long seed, Deadline deadline) {
        Instance instance = found.instance();
        long cap = found.objective();
        if (start.earlier().objective() == cap && start.earlier().instance().equals(instance)) {
            return start.earlier();
        }
        if (start.inEarlierOrder().objective() <= cap) {
            return start.inEarlierOrder();
        }
        long jobs = instance.jobCount();
        long steps = Math.min(MOST_STEPS, SHOP_STEPS_PER_JOB_PAIR * Math.min(MOST_STEPS, jobs * jobs));
        int[][] sequences = EditableSequences.sequencesOf(found);
        var firstBudget = new StepBudget(steps / 10, deadline);
        ShopRelabelling.apply(instance, sequences, start, cap, firstBudget);
        RevisedPlan.Snapshot best = new RevisedPlan(instance, sequences, start, cap, firstBudget).snapshot();
        var random = new SplitMix(seed);
        for (int round = 0; round < ROUNDS && best.moved() + best.inversions() > 0 && !deadline.isOver(); round++) {
            int[][] from = round % 2 == 0 ? EditableSequences.sequencesOf(start.inEarlierOrder()) : best.sequences();
            var budget = new StepBudget(steps / ROUNDS, deadline);
            var plan = new RevisedPlan(instance, from, start, cap, budget);
            best = new ShopRepairSearch(plan, start, cap, random, budget).improve(best);
        }
        return deadline.isCancelled() ? found : Schedule.ofSequences(instance, best.sequences());
    }

    private static int[] search(Schedule found, WarmStart start, long seed, long steps, Deadline deadline) {
        Instance instance = found.instance();
        long cap = found.objective();
        var sequences = new EditableAssignment(instance, Incumbent.assignmentOf(found), deadline);
        Relabelling.apply(sequences, start, cap, new StepBudget(steps / 10, deadline));
        int[] best = sequences.assignment();
        var random = new SplitMix(seed);
        for (int round = 0; round < ROUNDS && start.countMoved(best) > 0 && !deadline.isOver(); round++) {
            int[] from = round % 2 == 0 ? Incumbent.assignmentOf(start.schedule()) : best.clone();
            var search = new RepairSearch(new EditableAssignment(instance, from, deadline), start, cap, random);
            best = search.improve(best, new StepBudget(steps / ROUNDS, deadline));
        }
        return best;
    }
}
