package org.lmaxsolver.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.runtime.Deadline;

/** A fault in the engine must end in an exception, never in a false claim. */
class SolveSupervisorTest {
    private static final Instance THREE = Instance.identical(new long[] {4, 4, 4}, new long[3], 2);

    private final SolveSupervisor supervisor = new SolveSupervisor(
            new Incumbent(Schedule.of(THREE, new int[3])),
            4,
            StopRules.ofFirstGoal(
                    SolverOptions.builder().build(), Deadline.after(Duration.ofDays(1), () -> false), Long.MAX_VALUE),
            null,
            (incumbent, bound) -> {});

    @Test
    void aBoundAboveAScheduleThrows() {
        supervisor.offerBound(13);
        assertThat(supervisor.shouldStop()).isTrue();
        assertThatIllegalStateException().isThrownBy(supervisor::throwIfFailed).withMessageContainingAll("13", "12");
    }

    @Test
    void aScheduleBelowABoundThrows() {
        supervisor.offerBound(12);
        supervisor.offerSchedule(new Incumbent(Schedule.of(THREE, new int[] {0, 0, 1})));
        assertThatIllegalStateException().isThrownBy(supervisor::throwIfFailed).withMessageContainingAll("12", "8");
    }

    @Test
    void aScheduleWithAFalseValueThrows() {
        supervisor.offerSchedule(new Incumbent(4, () -> Schedule.of(THREE, new int[] {0, 0, 1})));
        assertThatIllegalStateException().isThrownBy(supervisor::schedule).withMessageContainingAll("4", "8");
    }
}
