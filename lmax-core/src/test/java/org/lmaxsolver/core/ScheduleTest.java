package org.lmaxsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.lmaxsolver.core.Instance.MAX_VALUE;
import static org.lmaxsolver.core.Instance.NO_DUE_DATE;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static final Instant START = Instant.parse("2027-03-01T08:00:00Z");
    private static final Instance SHOP = Instance.builder()
            .unit(Duration.ofMinutes(1))
            .start(START)
            .machine("Lathe")
            .machine("Mill")
            .readyAt(4)
            .job("A")
            .due(8)
            .time(10)
            .job("B")
            .due(5)
            .time(0)
            .job("C")
            .time(3)
            .job("D")
            .due(2)
            .time("Mill", 1)
            .build();
    private static final int[] MACHINES = {0, 0, 0, 1};

    private static void assertRefused(ThrowingCallable call, String... words) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(words);
    }

    @Test
    void runsEachMachineInDueDateOrder() {
        Schedule schedule = Schedule.of(SHOP, MACHINES);
        assertThat(schedule.sequence(0)).containsExactly(1, 0, 2);
        assertThat(IntStream.range(0, 4).mapToLong(schedule::lateness)).containsExactly(2L, -5L, Long.MIN_VALUE, 3L);
        assertThat(schedule.maxLateness()).isEqualTo(3);
        assertThat(schedule.totalTardiness()).isEqualTo(5);
        assertThat(schedule.makespan()).isEqualTo(13);
        assertThat(Schedule.of(SHOP, MACHINES, new long[] {0, 0, 10, 4}))
                .isEqualTo(schedule)
                .hasSameHashCodeAs(schedule);
    }

    @Test
    void takesAnyOrderAndIdleTime() {
        Schedule schedule = Schedule.of(SHOP, MACHINES, new long[] {5, 15, 0, 4});
        assertThat(schedule.jobsOn("Lathe")).extracting(ScheduledJob::name).containsExactly("C", "A", "B");
        assertThat(schedule.maxLateness()).isEqualTo(10);
    }

    @Test
    void namesTheFaultInAPlan() {
        assertRefused(() -> Schedule.of(SHOP, new int[3]), "3 jobs", "has 4");
        assertRefused(() -> Schedule.of(SHOP, new int[4]), "job D", "Lathe");
        assertRefused(() -> Schedule.of(SHOP, new int[] {0, 2, 0, 1}), "job B", "0 to 1");
        assertRefused(() -> Schedule.of(SHOP, MACHINES, new long[] {0, 0, 9, 4}), "A and C overlap", "Lathe");
        assertRefused(() -> Schedule.of(SHOP, MACHINES, new long[] {0, 0, 10, 3}), "job D", "Mill", "ready");
        assertRefused(() -> Schedule.of(SHOP, MACHINES, new long[] {0, 0, Long.MAX_VALUE, 4}), "job C");
    }

    @Test
    void readsBackInTheBuildersTerms() {
        Schedule schedule = Schedule.of(SHOP, MACHINES);
        ScheduledJob job = schedule.job("D");
        assertThat(job.machine()).isEqualTo("Mill");
        assertThat(job.startInstant()).isEqualTo(START.plusSeconds(240));
        assertThat(job.endInstant()).isEqualTo(START.plusSeconds(300));
        assertThat(job.duration()).hasMinutes(1);
        assertThat(job.latenessDuration()).contains(Duration.ofMinutes(3));
        assertThat(schedule.job("C").lateness()).isEmpty();
        assertThat(schedule.jobs())
                .filteredOn(ScheduledJob::isLate)
                .extracting(ScheduledJob::name)
                .containsExactly("A", "D");
        Schedule bare = Schedule.of(Instance.identical(new long[1], new long[1], 1), new int[1]);
        assertThatIllegalStateException().isThrownBy(bare.job("1")::duration).withMessageContaining("unit");
    }

    @Test
    void withoutDueDatesNothingIsLate() {
        assertThat(Schedule.of(Instance.of(new long[0][], new long[0]), new int[0])
                        .maxLateness())
                .isZero();
        assertThat(Schedule.of(Instance.identical(new long[] {5}, new long[] {NO_DUE_DATE}, 1), new int[1])
                        .maxLateness())
                .isZero();
    }

    @Test
    void totalTardinessSaturates() {
        long[] due = new long[6];
        Arrays.fill(due, -MAX_VALUE);
        assertThat(Schedule.of(Instance.identical(new long[6], due, 1), new int[6])
                        .totalTardiness())
                .isEqualTo(Long.MAX_VALUE);
    }
}
