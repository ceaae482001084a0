package org.lmaxsolver.engine.runtime;

/** A bounded effort, in steps of a few nanoseconds. Counting steps keeps runs repeatable; the clock only cuts in. */
public final class StepBudget {
    private static final long STEPS_BETWEEN_POLLS = 1 << 14;

    private final Deadline deadline;
    private long left;
    private long nextPoll;

    public StepBudget(long steps, Deadline deadline) {
        this.deadline = deadline;
        left = steps;
        nextPoll = steps;
    }

    public void spend(long steps) {
        left -= steps;
    }

    public long left() {
        return left;
    }

    public boolean isSpent() {
        if (left <= nextPoll) {
            nextPoll = left - STEPS_BETWEEN_POLLS;
            left = deadline.isOver() ? 0 : left;
        }
        return left <= 0;
    }
}
