package org.lmaxsolver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.engine.weighted.Deadlines;

class SideSolveTest {
    /** At a target of 6, the deadlines are 3 and 2. */
    private static final Instance WEIGHTED =
            Instance.identical(new long[] {4, 4}, new long[] {0, 0}, 1).withWeights(new long[] {2, 3});

    private final SideSolve outer = SideSolve.alone(Deadline.after(Duration.ofDays(1), () -> false));

    @Test
    void itKeepsItsOwnTermsAndPassesOnTheOriginals() {
        var deadlines = new Deadlines(WEIGHTED, 6);
        var probe = SideSolve.under(outer, deadlines);

        probe.offerSchedule(new Incumbent(deadlines.restate(Schedule.of(WEIGHTED, new int[2]))));
        probe.offerBound(5);
        probe.offerCertificate(new JobCertificate(2, 1));

        assertThat(new long[] {probe.upper(), probe.lower(), probe.certified()}).containsExactly(5, 5, 2);
        assertThat(new long[] {outer.upper(), outer.lower(), outer.certified()}).containsExactly(16, 16, 10);
    }

    @Test
    void aBoundAtTheFloorIsNotPassedOn() {
        long before = outer.lower();

        SideSolve.under(outer).withFloor(0).offerBound(0);

        assertThat(outer.lower()).isEqualTo(before);
    }

    @Test
    void itStopsAtItsOwnBudgetOrTheOuterOne() {
        outer.withBudget(15);
        var first = SideSolve.under(outer).withBudget(10);
        var second = SideSolve.under(outer).withBudget(10);

        first.addWork(10);
        assertThat(first.shouldStop()).isTrue();
        assertThat(second.shouldStop()).isFalse();
        second.addWork(5);
        assertThat(second.shouldStop()).isTrue();
    }
}
