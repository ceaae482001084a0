package org.lmaxsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class GoalTest {
    private static final Instance IN_MINUTES = Instance.builder()
            .unit(Duration.ofMinutes(1))
            .machines("Saw")
            .job("A")
            .time(5)
            .build();

    @Test
    void whatIsPrintedReadsBack() {
        for (String text :
                List.of("late-jobs", "max-lateness+3", "makespan+2h", "setup-time+90min", "total-tardiness+2.5%")) {
            assertThat(Goal.parse(text)).hasToString(text);
        }
        assertThat(Goal.parse(" Max-Lateness + 1.5 h"))
                .isEqualTo(Goal.MAX_LATENESS.withTolerance(Duration.ofMinutes(90)));
        assertThat(Goal.parse("late-jobs+0")).isEqualTo(Goal.LATE_JOBS);
    }

    @Test
    void aLimitIsTheBestValuePlusTheToleranceRoundedDown() {
        assertThat(Goal.parse("max-lateness+3").limit(IN_MINUTES, -5)).isEqualTo(-2);
        assertThat(Goal.parse("max-lateness+150s").limit(IN_MINUTES, 10)).isEqualTo(12);
        assertThat(Goal.parse("total-tardiness+10%").limit(IN_MINUTES, 30)).isEqualTo(33);
        assertThat(Goal.parse("max-lateness+10%").limit(IN_MINUTES, -39)).isEqualTo(-36);
        assertThat(Goal.MAKESPAN.withTolerance(Long.MAX_VALUE).limit(IN_MINUTES, 1))
                .isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void aBadGoalOrToleranceIsRefusedWithItsCause() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Goal.parse("fastest"))
                .withMessageContainingAll("'fastest'", "total-tardiness", "late-jobs", "moved-jobs");
        for (String tolerance : List.of("", "-1", "1.5", "2 weeks", "1+1")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Goal.parse("makespan+" + tolerance))
                    .withMessageContainingAll("makespan", "+2h");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Goal.parse("late-jobs+2h"))
                .withMessageContaining("counts jobs");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Goal.MAKESPAN.withTolerance(-1))
                .withMessageContaining("zero or more");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Goal.parse("makespan+2h").limit(Instance.identical(new long[1], new long[1], 1), 0))
                .withMessageContaining("no time unit");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Goal.of("makespan", (job, machine, end) -> end))
                .withMessageContaining("name of its own");
    }

    @Test
    void movedJobsCountsOtherMachinesAndTheFewestOutOfOrderButNoNewJob() {
        InstanceBuilder builder = Instance.builder().machines("Saw", "Mill");
        List.of("A", "B", "C", "D", "Gone").forEach(name -> builder.job(name).time(1));
        Schedule earlier = Schedule.ofSequences(builder.build(), new int[][] {{0, 1, 2, 3, 4}, {}});
        Instance later = builder.removeJob("Gone").job("New").time(1).build();

        assertThat(Goal.MOVED_JOBS.value(Schedule.ofSequences(later, new int[][] {{0, 4, 1, 2, 3}, {}}), earlier))
                .isZero();
        assertThat(Goal.MOVED_JOBS.value(Schedule.ofSequences(later, new int[][] {{3, 0, 1}, {2, 4}}), earlier))
                .isEqualTo(2);
    }
}
