package org.lmaxsolver;

import java.time.Duration;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.solve.SolveProgress;

/** The state of a solve just after it found a better schedule or bound for its first goal. It is immutable and may be kept. */
public sealed interface Progress permits SolveProgress {
    /** Returns the first goal's value for the best schedule so far; by default its {@link Schedule#objective}. */
    default long objective() {
        return schedule().objective();
    }

    /** Returns the maximum lateness of that schedule. With weights or another goal it is not what the bound bounds, and may rise. */
    long maxLateness();

    /** Returns the best lower bound so far. */
    long lowerBound();

    /** Returns the time since the solve began. */
    Duration elapsed();

    /** Returns the best schedule so far. It is built on first use, in time linear in the number of jobs. */
    Schedule schedule();
}
