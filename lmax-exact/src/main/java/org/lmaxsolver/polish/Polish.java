package org.lmaxsolver.polish;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.engine.runtime.StepBudget;
import org.lmaxsolver.internal.EditableSequences;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.internal.TimedSequence;

/**
 * The last step of a solve: makes the schedule easier to accept without raising its objective.
 *
 * <p>Jobs change machines first, judged in due-date order. Then each machine is reordered under the maximum of that
 * assignment, so the result has exactly the value that the assignment has in due-date order. On a shop, or with weights,
 * {@link ShopTardinessDescent} changes machines and orders together.
 */
public final class Polish {
    private static final long TARDINESS_STEPS_PER_JOB = 200;
    private static final long TARDINESS_STEPS_PER_WORK = 10;
    private static final long MAX_BASE_STEPS = 1_000_000;
    private static final long MAX_TARDINESS_STEPS = 6_000_000;

    /** A shop's moves are dearer, and there are more of them to try. */
    private static final int SHOP_EFFORT = 50;

    private static final long REORDERING_NANOS_PER_JOB = 150;

    private final Schedule found;
    private final Instance instance;
    private final long tardinessSteps;
    private final Deadline deadline;
    private final Deadline endOfMoves;

    /** The effort grows with the work of the search, so that it stays a small share of it. */
    public Polish(Schedule found, long work, Deadline deadline) {
        this.found = found;
        this.deadline = deadline;
        instance = found.instance();
        long base = Math.min(MAX_BASE_STEPS, TARDINESS_STEPS_PER_JOB * instance.jobCount());
        base *= Feature.anyIn(instance) ? SHOP_EFFORT : 1;
        tardinessSteps = Math.min(MAX_TARDINESS_STEPS, base + TARDINESS_STEPS_PER_WORK * work);
        endOfMoves = deadline.earlierBy(REORDERING_NANOS_PER_JOB * instance.jobCount());
    }

    /** With {@code keepValue}, the objective does not fall either. */
    public Schedule forTardiness(boolean keepValue) {
        if (found.weightedTardiness() == 0 && !instance.hasSetups()) {
            return found;
        }
        if (Feature.anyIn(instance)) {
            return shopForTardiness(keepValue);
        }
        var sequences = new EditableAssignment(instance, Incumbent.assignmentOf(found), deadline);
        int untouched = Exchanges.NONE;
        for (int machine = 0; keepValue && machine < instance.machineCount(); machine++) {
            untouched = sequences.on(machine).maxLateness() == found.maxLateness() ? machine : untouched;
        }
        new TardinessDescent(sequences, found.maxLateness(), untouched, new StepBudget(tardinessSteps, endOfMoves))
                .run();
        Schedule polished = resequenced(sequences);
        // The steps compare sums in floating point, which huge times can fool.
        return polished.weightedTardiness() <= found.weightedTardiness() ? polished : found;
    }

    private Schedule shopForTardiness(boolean keepValue) {
        long cap = found.objective();
        var sequences = new EditableSequences(found, cap);
        int critical = TimedSequence.NONE;
        for (int machine = 0; keepValue && machine < instance.machineCount(); machine++) {
            critical = sequences.on(machine).objective() == cap ? machine : critical;
        }
        new ShopTardinessDescent(sequences, cap, critical, new StepBudget(tardinessSteps, endOfMoves)).run();
        Schedule polished = deadline.isCancelled() ? found : sequences.toSchedule();
        return polished.weightedTardiness() <= found.weightedTardiness() ? polished : found;
    }

    /** When jobs must stop changing machines, to leave time for {@link #reordered}. */
    public Deadline endOfMoves() {
        return endOfMoves;
    }

    /**
     * Keeps each job on the given machine, and reorders for less tardiness. After a cancellation, the schedule found. Not
     * for shops.
     */
    public Schedule reordered(int[] machineOfJob) {
        return deadline.isCancelled() ? found : resequenced(new EditableAssignment(instance, machineOfJob, deadline));
    }

    private Schedule resequenced(EditableAssignment sequences) {
        long cap = sequences.maxLateness();
        long[] starts = new long[instance.jobCount()];
        var budget = new StepBudget(tardinessSteps, deadline);
        for (int machine = 0; machine < instance.machineCount() && !deadline.isCancelled(); machine++) {
            var resequencer = new Resequencer(sequences.on(machine), instance.readyTime(machine), cap);
            if (sequences.on(machine).maxLateness() > 0 && !deadline.isOver()) {
                resequencer.improve(budget, deadline);
            }
            resequencer.writeStarts(starts);
        }
        return deadline.isCancelled() ? found : Schedule.of(instance, sequences.assignment(), starts);
    }
}
