package org.lmaxsolver.search;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.internal.Change;
import org.lmaxsolver.internal.LookupTables;

/**
 * What one search is for.
 *
 * @param tables the instance
 * @param pursued the goal to lower
 * @param earlier the goals before it
 * @param limits the highest value that each of those may have
 * @param heldMachine a machine whose first jobs must stay as they are, or -1
 * @param heldJobs how many those are
 */
record Task(
        LookupTables tables,
        GoalModel pursued,
        List<GoalModel> earlier,
        LongList limits,
        int heldMachine,
        int heldJobs) {
    boolean allows(@Nullable Change change) {
        return change == null || change.sequence().machine() != heldMachine || change.kept() >= heldJobs;
    }
}
