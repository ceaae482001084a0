package org.lmaxsolver.io.summary;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.Explanation;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.io.Problem;

/**
 * What is known about a schedule besides itself.
 *
 * @param goals in order, at least one
 * @param objective what JSON's status, objective and bound speak of. It is the first goal, except where the makespan was
 *     the aim without being listed: there those keys have always spoken of the lateness
 * @param explanation of the first goal's bound
 * @param makespanBound only if the makespan came first or no job has a due date
 */
public record Claims(
        List<GoalClaim> goals,
        GoalClaim objective,
        String stopReason,
        boolean targetMissed,
        Duration elapsed,
        @Nullable Explanation explanation,
        @Nullable Long makespanBound) {

    public Claims withElapsed(Duration time) {
        return new Claims(goals, objective, stopReason, targetMissed, time, explanation, makespanBound);
    }

    /** Words an explanation of the first goal's bound in the file's own unit. */
    public String sentence(Explanation why, Problem problem) {
        GoalClaim first = goals.get(0);
        return (first.isOf(Goal.MAKESPAN) ? "The makespan is the lateness if every job is due at 0. " : "")
                + why.sentence(problem.scaleOf(first.goal(), why.lowerBound())::formatLength);
    }
}
