package org.lmaxsolver.solve;

import java.util.List;
import java.util.Optional;
import org.lmaxsolver.Explanation;
import org.lmaxsolver.GoalResult;
import org.lmaxsolver.Result;
import org.lmaxsolver.Statistics;
import org.lmaxsolver.Status;
import org.lmaxsolver.StopReason;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.proof.Proof;

/** The one implementation of {@link Result}, kept out of the API so that results can grow. */
public record SolveResult(
        StopReason stopReason,
        Schedule schedule,
        List<GoalResult> goals,
        boolean targetMissed,
        Statistics statistics,
        Optional<Explanation> explanation,
        Optional<Certificate> certificate,
        Optional<Proof> proof)
        implements Result {
    @Override
    public long objective() {
        return goals.get(0).value();
    }

    @Override
    public long lowerBound() {
        return goals.get(0).lowerBound();
    }

    @Override
    public Status status() {
        return gap() == 0 ? Status.OPTIMAL : Status.FEASIBLE;
    }

    @Override
    public long gap() {
        return objective() - lowerBound();
    }

    /** The result of a solve for the makespan, restated for the instance with every job due at time 0. */
    public static Result dueAtStart(Result ofMakespan) {
        Schedule schedule = ofMakespan.schedule();
        return new SolveResult(
                ofMakespan.stopReason(),
                new FirstGoal(Goal.MAKESPAN, schedule.instance()).toSearched(schedule),
                List.of(new SolveGoalResult(Goal.MAX_LATENESS, ofMakespan.objective(), ofMakespan.lowerBound())),
                ofMakespan.targetMissed(),
                ofMakespan.statistics(),
                ofMakespan.explanation(),
                ofMakespan.certificate(),
                ofMakespan.proof());
    }

    @Override
    public String toString() {
        return status() + " (" + stopReason + "): "
                + FirstGoal.nameOfValue(goals.get(0).goal(), schedule.instance()) + " " + objective() + ", lower bound "
                + lowerBound();
    }
}
