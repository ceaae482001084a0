package org.lmaxsolver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.heuristics.EarliestDueDate;

class WarmStartTest {
    private static long moved(Schedule before, Schedule after) {
        return after.jobs().stream()
                .filter(job -> before.instance().jobIndex(job.name()) >= 0)
                .filter(job -> !before.job(job.name()).machine().equals(job.machine()))
                .count();
    }

    @Test
    void isNeverWorseThanTheStartHoweverShortTheLimit() {
        Instance instance = Samples.endless();
        Schedule start = Solver.solve(
                        instance, SolverOptions.builder().workLimit(20_000).build())
                .schedule();
        assertThat(start.maxLateness())
                .isLessThan(new EarliestDueDate().schedule(instance).maxLateness());
        for (Duration limit : List.of(Duration.ZERO, Duration.ofMillis(1))) {
            Result result = Solver.solve(
                    instance,
                    SolverOptions.builder().warmStart(start).timeLimit(limit).build());
            assertThat(result.schedule().maxLateness()).isLessThanOrEqualTo(start.maxLateness());
        }
    }

    @Test
    void anOptimalStartComesBackUnchanged() {
        Instance instance = Samples.tight(5, 16, 3);
        Schedule start = Solver.solve(instance).schedule();
        assertThat(Solver.solve(
                                instance,
                                SolverOptions.builder().warmStart(start).seed(9).build())
                        .schedule())
                .isEqualTo(start);
    }

    @Test
    void matchesByNameNotByIndex() {
        Instance before = Instance.builder()
                .machines("X", "Y", "Gone")
                .job("A")
                .due(99)
                .time(1)
                .job("B")
                .due(99)
                .time(1)
                .job("C")
                .due(99)
                .time(1)
                .job("Rush")
                .due(0)
                .time(1)
                .build();
        Instance after = Instance.builder()
                .machines("New", "Y", "X")
                .job("Rush")
                .due(0)
                .time(1)
                .job("C")
                .due(99)
                .time(1)
                .job("B")
                .due(99)
                .time(1)
                .job("A")
                .due(99)
                .time(1)
                .build();
        Schedule start = Schedule.of(before, new int[] {0, 1, 2, 1});
        Schedule result = Solver.solve(
                        after, SolverOptions.builder().warmStart(start).build())
                .schedule();
        assertThat(List.of("A", "B", "Rush"))
                .extracting(name -> result.job(name).machine())
                .containsExactly("X", "Y", "Y");
    }

    @Test
    void anUnrelatedStartDoesNoHarm() {
        for (int seed = 0; seed < 150; seed++) {
            Instance instance = Samples.tiny(seed);
            Schedule start = new EarliestDueDate().schedule(Samples.tiny(seed + 1));
            Result result = Solver.solve(
                    instance,
                    SolverOptions.builder().warmStart(start).checking(true).build());
            assertThat(result.schedule().maxLateness()).as("seed %d", seed).isEqualTo(Samples.optimum(instance));
        }
    }

    @Test
    void afterAnAddedJobMovesAsFewAsAnyOptimalSchedule() {
        long total = 0;
        for (int seed = 0; seed < 60; seed++) {
            Instance full = Samples.tight(seed, 9, 3);
            Schedule start =
                    Solver.solve(full.toBuilder().removeJob("5").build()).schedule();
            Schedule result = Solver.solve(
                            full, SolverOptions.builder().warmStart(start).build())
                    .schedule();
            long[] fewest = {Long.MAX_VALUE};
            Samples.forEachSchedule(full, schedule -> {
                if (schedule.maxLateness() <= result.maxLateness()) {
                    fewest[0] = Math.min(fewest[0], moved(start, schedule));
                }
            });
            assertThat(moved(start, result)).as("seed %d", seed).isEqualTo(fewest[0]);
            total += fewest[0];
        }
        assertThat(total).isPositive();
    }
}
