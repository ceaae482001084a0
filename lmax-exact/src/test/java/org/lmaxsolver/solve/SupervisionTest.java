package org.lmaxsolver.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** A fault in the engine must end in an exception, never in a false claim. */
class SupervisionTest {
    private static final Instance THREE = Instance.identical(new long[] {4, 4, 4}, new long[3], 2);

    private final Supervision supervision = new Supervision(
            Schedule.of(THREE, new int[3]),
            new JobCertificate(4, 0),
            SolverOptions.builder().build(),
            Deadline.after(Duration.ofDays(1), () -> false));

    @Test
    void aBoundAboveAScheduleThrows() {
        supervision.offerBound(13);
        assertThat(supervision.shouldStop()).isTrue();
        assertThatIllegalStateException().isThrownBy(supervision::throwIfFailed).withMessageContainingAll("13", "12");
    }

    @Test
    void aScheduleBelowABoundThrows() {
        supervision.offerBound(12);
        supervision.offerSchedule(new int[] {0, 0, 1}, 8);
        assertThatIllegalStateException().isThrownBy(supervision::throwIfFailed).withMessageContainingAll("12", "8");
    }

    @Test
    void aScheduleWithAFalseValueThrows() {
        supervision.offerSchedule(new int[] {0, 0, 1}, 4);
        assertThatIllegalStateException().isThrownBy(supervision::schedule).withMessageContainingAll("4", "8");
    }
}
