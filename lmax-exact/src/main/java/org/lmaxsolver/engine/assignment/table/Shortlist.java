package org.lmaxsolver.engine.assignment.table;

import java.util.Arrays;
import org.lmaxsolver.engine.assignment.model.PairProblem;

/**
 * The items that are likely to enter a best set soon: each job's few best machines, and each machine's best jobs. Most
 * passes solve the tables on these alone, which on many machines is ten times less work.
 */
final class Shortlist {
    private static final int MACHINES_PER_JOB = 4;
    /** A machine lists this many times the jobs that it takes. */
    private static final double SPARE_JOBS_FACTOR = 2.5;

    /** Tables with fewer items than this many shortlists are solved whole. */
    private static final double WORTH_LISTING = 1.3;

    private final PairProblem problem;
    private final Knapsacks knapsacks;
    private final boolean[] listed;
    /** For each job, its best items so far, best first. */
    private final int[] favourites;

    private final int[] margins;
    private final int[] listings;
    private final boolean[] chosenPairs;
    private boolean hasChosen;
    private boolean complete;

    Shortlist(PairProblem problem, Knapsacks knapsacks) {
        this.problem = problem;
        this.knapsacks = knapsacks;
        listings = new int[problem.jobCount()];
        chosenPairs = new boolean[problem.pairCount()];
        listed = new boolean[problem.pairCount()];
        favourites = new int[problem.jobCount() * MACHINES_PER_JOB];
        margins = new int[problem.jobCount()];
    }

    boolean[] listed() {
        return listed;
    }

    boolean isComplete() {
        return complete;
    }

    /**
     * Fits the list to newly built knapsacks: everything, if that is little more than a shortlist would hold, or else
     * the last choice. Returns false if there has been none.
     */
    boolean adapt(int openJobs) {
        complete = knapsacks.itemCount() <= WORTH_LISTING * MACHINES_PER_JOB * openJobs;
        if (complete) {
            Arrays.fill(listed, 0, knapsacks.itemCount(), true);
            return true;
        }
        Arrays.fill(listings, 0);
        for (int item = 0; item < knapsacks.itemCount(); item++) {
            listed[item] = chosenPairs[knapsacks.pair(item)];
            listings[knapsacks.job(item)] += listed[item] ? 1 : 0;
        }
        for (int item = 0; item < knapsacks.itemCount(); item++) {
            listed[item] |= listings[knapsacks.job(item)] == 0;
        }
        return hasChosen;
    }

    void choose(ProfitBound bound) {
        Arrays.fill(favourites, -1);
        for (int group = 0; group < knapsacks.groupCount(); group++) {
            int first = knapsacks.firstItem(group);
            int count = knapsacks.firstItem(group + 1) - first;
            int taken = 0;
            for (int k = 0; k < count; k++) {
                margins[k] = bound.margin(first + k);
                taken += margins[k] > 0 ? 1 : 0;
                rank(first + k, bound);
            }
            Arrays.sort(margins, 0, count);
            int wanted = (int) Math.min(count, (SPARE_JOBS_FACTOR * taken + 4) * knapsacks.twins(group));
            for (int item = first; item < first + count; item++) {
                listed[item] = bound.margin(item) >= margins[count - wanted];
            }
        }
        for (int item : favourites) {
            if (item >= 0) {
                listed[item] = true;
            }
        }
        remember();
    }

    /** Item numbers change from node to node, and twins part, so the choice is kept by pair. */
    private void remember() {
        hasChosen = true;
        for (int machine = 0; machine < problem.machineCount(); machine++) {
            int group = knapsacks.groupOf(machine);
            int pair = problem.firstPair(machine);
            for (int item = knapsacks.firstItem(Math.max(0, group)); item < knapsacks.firstItem(group + 1); item++) {
                while (problem.job(pair) < knapsacks.job(item)) {
                    pair++;
                }
                chosenPairs[pair] = listed[item];
            }
        }
    }

    private void rank(int item, ProfitBound bound) {
        int first = knapsacks.job(item) * MACHINES_PER_JOB;
        int carried = item;
        for (int slot = first; slot < first + MACHINES_PER_JOB && carried >= 0; slot++) {
            int holder = favourites[slot];
            if (holder < 0 || bound.margin(carried) > bound.margin(holder)) {
                favourites[slot] = carried;
                carried = holder;
            }
        }
    }
}
