package org.lmaxsolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.ScheduledJob;
import org.lmaxsolver.heuristics.EarliestDueDate;
import org.lmaxsolver.heuristics.Heuristic;

class SolverTest {
    private static final Instance PAPER = Instance.of(
            new long[][] {{13, 18, 15}, {3, 6, 9}, {18, 11, 8}, {5, 9, 4}, {10, 8, 9}},
            new long[] {15, 16, 19, 21, 25});

    private static void assertOptimum(Instance instance, long optimum) {
        Result result = Solver.solve(instance);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.schedule().maxLateness()).isEqualTo(optimum);
    }

    private static Result solveWith(String name, Heuristic heuristic) {
        return Solver.solve(
                PAPER, SolverOptions.builder().addHeuristic(name, heuristic).build());
    }

    @Test
    void provesThePapersExample() {
        assertOptimum(PAPER, -2);
    }

    @Test
    void anInstanceWithoutJobsIsOptimalAtZero() {
        assertOptimum(Instance.builder().build(), 0);
    }

    @Test
    void aJobThatTakesNoTimeIsListed() {
        Instance instance = Instance.builder()
                .machines("M")
                .job("A")
                .due(10)
                .time(10)
                .job("B")
                .due(5)
                .time(0)
                .build();
        assertOptimum(instance, 0);
        assertThat(Solver.solve(instance).schedule().jobsOn("M"))
                .extracting(ScheduledJob::name)
                .containsExactly("B", "A");
    }

    @Test
    void aBusyMachineThatIsNotNeededCostsNothing() {
        assertOptimum(
                Instance.builder()
                        .machine("Free")
                        .machine("Busy")
                        .readyAt(1000)
                        .job("A")
                        .due(5)
                        .time(3)
                        .build(),
                -2);
    }

    @Test
    void withEveryJobPinnedThereIsNothingToSearch() {
        Instance free = Samples.endless();
        InstanceBuilder builder = free.toBuilder();
        for (int job = 0; job < free.jobCount(); job++) {
            builder.editJob(free.jobName(job)).pin(free.machineName(job % 3));
        }
        Result result = Solver.solve(
                builder.build(),
                SolverOptions.builder().timeLimit(Duration.ofSeconds(60)).build());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.statistics().work()).isZero();
    }

    @Test
    void twentySeedsGiveOneOptimum() {
        Instance instance = Samples.tight(1, 18, 3);
        List<Result> results = IntStream.range(0, 20)
                .mapToObj(seed -> Solver.solve(
                        instance, SolverOptions.builder().seed(seed).build()))
                .toList();
        assertThat(results).extracting(Result::status).containsOnly(Status.OPTIMAL);
        assertThat(results)
                .extracting(Result::lowerBound)
                .containsOnly(results.get(0).lowerBound());
    }

    @Test
    void unitAndEpochChangeTheAnswerButNotTheEffort() {
        Instance instance = Samples.tight(2, 20, 4);
        Instance inDays = instance.toBuilder()
                .unit(Duration.ofDays(1))
                .start(Instant.EPOCH)
                .build();
        Result plain = Solver.solve(instance);
        Result scaled =
                Solver.solve(inDays.toBuilder().unit(Duration.ofMillis(1)).build());
        Result shifted = Solver.solve(inDays.toBuilder()
                .start(Instant.EPOCH.minus(Duration.ofDays(1_700_000)))
                .editMachine("M1")
                .readyAt(0)
                .editMachine("M2")
                .readyAt(0)
                .editMachine("M3")
                .readyAt(0)
                .editMachine("M4")
                .readyAt(0)
                .build());
        assertThat(scaled.lowerBound()).isEqualTo(plain.lowerBound() * 86_400_000);
        assertThat(shifted.lowerBound()).isEqualTo(plain.lowerBound() - 1_700_000);
        assertThat(List.of(scaled, shifted))
                .extracting(result -> result.statistics().work())
                .containsOnly(plain.statistics().work());
    }

    @Test
    void anAddedHeuristicIsEvaluatedAndCanWin() {
        Instance instance = Samples.tight(3, 14, 3);
        Schedule best = Solver.solve(instance).schedule();
        Result result = Solver.solve(
                instance,
                SolverOptions.builder()
                        .addHeuristic(same -> Schedule.of(same, new int[same.jobCount()]))
                        .addHeuristic(same -> best)
                        .addHeuristic(new EarliestDueDate())
                        .workLimit(1)
                        .build());
        assertThat(result.statistics().heuristicValues())
                .containsKeys("EDD", "custom", "EDD #2")
                .containsEntry("custom #2", best.maxLateness());
        assertThat(result.schedule().maxLateness()).isEqualTo(best.maxLateness());
    }

    @Test
    void aFaultyHeuristicIsNamed() {
        Schedule foreign = Solver.solve(Samples.tiny(1)).schedule();
        assertThatIllegalStateException()
                .isThrownBy(() -> solveWith("empty", same -> null))
                .withMessageContainingAll("'empty'", "null");
        assertThatIllegalStateException()
                .isThrownBy(() -> solveWith("foreign", same -> foreign))
                .withMessageContainingAll("'foreign'", "another instance");
        assertThatIllegalStateException()
                .isThrownBy(() -> solveWith("short", same -> Schedule.of(same, new int[1])))
                .withMessageContaining("'short'")
                .withCauseInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void explainsInOneSentence() {
        SolverOptions explain = SolverOptions.builder().explain(true).build();
        assertThat(Solver.solve(PAPER, explain).explanation().orElseThrow().sentence())
                .isEqualTo("Even if it goes first on M1, M2 or M3, job 1 ends at most 2 early.");
        Instance shop = Instance.builder()
                .unit(Duration.ofMinutes(1))
                .machines("Saw", "Oven")
                .job("A")
                .due(10)
                .time("Oven", 50)
                .job("B")
                .due(10)
                .time(5)
                .job("C")
                .due(10)
                .time("Oven", 50)
                .build();
        Explanation explanation = Solver.solve(shop, explain).explanation().orElseThrow();
        assertThat(explanation.machines()).containsExactly(1);
        assertThat(explanation.sentence())
                .isEqualTo(
                        "Jobs A and C compete for Oven, and however they are arranged, one of them ends at least 1 h 30 min late.");
        assertThat(explanation.sentence(amount -> amount + " minutes")).endsWith("90 minutes late.");
        assertThat(Solver.solve(shop).explanation()).isEmpty();
    }

    @Test
    void refusesOptionsOutOfRange() {
        SolverOptions.Builder builder = SolverOptions.builder();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.threads(0))
                .withMessageContaining("threads");
        assertThatIllegalArgumentException().isThrownBy(() -> builder.gap(-1)).withMessageContaining("gap");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.workLimit(-1))
                .withMessageContaining("work");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.timeLimit(Duration.ofNanos(-1)))
                .withMessageContaining("time");
    }

    @Test
    void optionsDoNotFollowTheirBuilder() {
        SolverOptions.Builder builder = SolverOptions.builder().seed(5);
        SolverOptions options = builder.build();
        builder.seed(6).addHeuristic(new EarliestDueDate());
        assertThat(options.heuristics()).isEmpty();
        assertThat(options.toBuilder().build().seed()).isEqualTo(5);
    }
}
