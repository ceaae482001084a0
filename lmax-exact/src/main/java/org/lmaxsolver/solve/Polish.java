package org.lmaxsolver.solve;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/**
 * The last step of a solve: makes the schedule easier to accept without raising its maximum lateness.
 *
 * <p>Jobs change machines first, judged in due-date order. Then each machine is reordered under the maximum of that
 * assignment, so the result has exactly the value that the assignment has in due-date order.
 */
final class Polish {
    private static final long TARDINESS_STEPS_PER_JOB = 200;
    private static final long TARDINESS_STEPS_PER_WORK = 10;
    private static final long MAX_BASE_STEPS = 1_000_000;
    private static final long MAX_TARDINESS_STEPS = 6_000_000;
    private static final long STABILITY_STEPS_PER_JOB_PAIR = 1_000;
    private static final long MAX_STABILITY_STEPS = 60_000_000;
    private static final long REORDERING_NANOS_PER_JOB = 150;

    private final Schedule found;
    private final Instance instance;
    private final long tardinessSteps;
    private final Deadline deadline;
    private final Deadline endOfMoves;

    /** The effort grows with the work of the search, so that it stays a small share of it. */
    Polish(Schedule found, long work, Deadline deadline) {
        this.found = found;
        this.deadline = deadline;
        instance = found.instance();
        long base = Math.min(MAX_BASE_STEPS, TARDINESS_STEPS_PER_JOB * instance.jobCount());
        tardinessSteps = Math.min(MAX_TARDINESS_STEPS, base + TARDINESS_STEPS_PER_WORK * work);
        endOfMoves = deadline.earlierBy(REORDERING_NANOS_PER_JOB * instance.jobCount());
    }

    /** With {@code keepValue}, the maximum lateness does not fall either. */
    Schedule forTardiness(boolean keepValue) {
        if (found.totalTardiness() == 0) {
            return found;
        }
        var lines = new Lines(instance, Incumbent.assignmentOf(found), deadline);
        int untouched = Line.NONE;
        for (int machine = 0; keepValue && machine < instance.machineCount(); machine++) {
            untouched = lines.on(machine).worst() == found.maxLateness() ? machine : untouched;
        }
        new TardinessDescent(lines, found.maxLateness(), untouched, new Allowance(tardinessSteps, endOfMoves)).run();
        Schedule polished = resequenced(lines);
        // The steps compare sums in floating point, which huge times can fool.
        return polished.totalTardiness() <= found.totalTardiness() ? polished : found;
    }

    Schedule forStability(WarmStart start, long seed) {
        int[] assignment = Incumbent.assignmentOf(found);
        if (start.countMoved(assignment) > 0) {
            long jobs = instance.jobCount();
            long steps = Math.min(MAX_STABILITY_STEPS, STABILITY_STEPS_PER_JOB_PAIR * jobs * jobs);
            assignment = Homecoming.run(found, start, seed, steps, endOfMoves);
        } else if (start.earlier().maxLateness() == found.maxLateness()
                && start.earlier().instance().equals(instance)) {
            return start.earlier();
        }
        return deadline.isCancelled() ? found : resequenced(new Lines(instance, assignment, deadline));
    }

    private Schedule resequenced(Lines lines) {
        long cap = lines.maxLateness();
        long[] starts = new long[instance.jobCount()];
        var allowance = new Allowance(tardinessSteps, deadline);
        for (int machine = 0; machine < instance.machineCount() && !deadline.isCancelled(); machine++) {
            var resequencer = new Resequencer(lines.on(machine), instance.readyTime(machine), cap);
            if (lines.on(machine).worst() > 0 && !deadline.isOver()) {
                resequencer.improve(allowance, deadline);
            }
            resequencer.writeStarts(starts);
        }
        return deadline.isCancelled() ? found : Schedule.of(instance, lines.assignment(), starts);
    }
}
