package org.lmaxsolver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.Result;
import org.lmaxsolver.Samples;
import org.lmaxsolver.Status;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.heuristics.LongestProcessingTime;

class ExactMethodsTest {
    @Test
    void boundsStayAtOrBelowTheOptimumAndTheTreeMeetsIt() {
        for (int seed = 0; seed < 600; seed++) {
            Instance instance = Samples.tiny(seed);
            long optimum = Samples.optimum(instance);
            for (var bound : new LagrangeanBound[] {
                LagrangeanBound.relaxDueDates(instance), LagrangeanBound.relaxAssignments(instance)
            }) {
                assertThat(bound.value()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
                assertThat(CertificateChecker.check(instance, bound.certificate())
                                .valid())
                        .as("seed %d", seed)
                        .isTrue();
            }
            Result result = BranchAndBound.solve(instance);
            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(result.schedule().maxLateness()).as("seed %d", seed).isEqualTo(optimum);
        }
    }

    @Test
    void theFirstRelaxationApproachesTheLinearProgram() {
        // Splitting jobs, the machines work at rates 1 and 1/2, so 40 units of work take 80/3.
        long[][] times = {{10, 20}, {10, 20}, {10, 20}, {10, 20}};
        var bound = LagrangeanBound.relaxDueDates(Instance.of(times, new long[4]));
        assertThat(bound.unrounded()).isCloseTo(80 / 3.0, within(0.01)).isLessThanOrEqualTo(80 / 3.0 + 1e-9);
        assertThat(bound.value()).isEqualTo(30);
    }

    @Test
    void theSecondRelaxationUsuallyMeetsTheOptimumWhereTheFirstDoesNot() {
        int first = 0;
        int second = 0;
        for (int seed = 0; seed < 30; seed++) {
            Instance instance = Samples.tight(seed, 24, 3);
            long optimum = BranchAndBound.solve(instance).schedule().maxLateness();
            first += LagrangeanBound.relaxDueDates(instance).value() == optimum ? 1 : 0;
            second += LagrangeanBound.relaxAssignments(instance).value() == optimum ? 1 : 0;
        }
        assertThat(first).isLessThan(10);
        assertThat(second).isGreaterThan(24);
    }

    @Test
    void withNoTimeTheResultsAreStillValid() {
        Instance instance = Samples.tight(1, 10, 3);
        long optimum = Samples.optimum(instance);
        Schedule incumbent = new LongestProcessingTime().schedule(instance);
        assertThat(LagrangeanBound.relaxDueDates(instance, Duration.ZERO).value())
                .isLessThanOrEqualTo(optimum);
        assertThat(LagrangeanBound.relaxAssignments(instance, Duration.ZERO).value())
                .isLessThanOrEqualTo(optimum);
        assertThat(BranchAndBound.solve(instance, incumbent, Duration.ofNanos(1))
                        .schedule()
                        .maxLateness())
                .isBetween(optimum, incumbent.maxLateness());
        assertThatThrownBy(() -> LagrangeanBound.relaxDueDates(instance, Duration.ofSeconds(-1)))
                .hasMessageContaining("must not be negative");
    }
}
