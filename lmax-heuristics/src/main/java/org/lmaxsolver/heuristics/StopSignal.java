package org.lmaxsolver.heuristics;

import java.util.Objects;
import java.util.function.BooleanSupplier;

/** Polls the caller's stop request seldom enough for a hot loop, and remembers a yes. */
final class StopSignal {
    static final BooleanSupplier NEVER = () -> false;

    /** A step is about one look at a job on a machine, so polls are some tens of microseconds apart. */
    private static final long STEPS_PER_POLL = 1 << 14;

    private final BooleanSupplier request;
    private long stepsSincePoll;
    private boolean raised;

    StopSignal(BooleanSupplier request) {
        this.request = Objects.requireNonNull(request, "stop");
    }

    boolean raisedNow() {
        stepsSincePoll = 0;
        raised = raised || request.getAsBoolean();
        return raised;
    }

    boolean raisedAfter(long steps) {
        stepsSincePoll += steps;
        return stepsSincePoll >= STEPS_PER_POLL ? raisedNow() : raised;
    }
}
