package org.lmaxsolver.solve;

/** A bounded effort, in steps of a few nanoseconds. Counting steps keeps runs repeatable; the clock only cuts in. */
final class Allowance {
    private static final long STEPS_BETWEEN_POLLS = 1 << 14;

    private final Deadline deadline;
    private long left;
    private long nextPoll;

    Allowance(long steps, Deadline deadline) {
        this.deadline = deadline;
        left = steps;
        nextPoll = steps;
    }

    void spend(long steps) {
        left -= steps;
    }

    long left() {
        return left;
    }

    boolean isSpent() {
        if (left <= nextPoll) {
            nextPoll = left - STEPS_BETWEEN_POLLS;
            left = deadline.isOver() ? 0 : left;
        }
        return left <= 0;
    }
}
