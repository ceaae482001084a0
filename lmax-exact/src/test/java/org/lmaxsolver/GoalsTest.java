package org.lmaxsolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.ShopFeature;
import org.lmaxsolver.proof.ProofChecker;

class GoalsTest {
    private static final Instance SHOP = RandomShops.of(
                    3, 40, 3, EnumSet.of(ShopFeature.RELEASES, ShopFeature.SHARED_TABLE, ShopFeature.BREAKS))
            .instance();

    private static SolverOptions.Builder briefly(Goal... goals) {
        return SolverOptions.builder().goals(goals).workLimit(30_000).timeLimit(Duration.ofHours(1));
    }

    private static Instance alternatingColours() {
        InstanceBuilder builder = Instance.builder().machines("Press");
        builder.setupTable("red", "blue").times(new long[][] {{0, 10}, {10, 0}});
        for (int job = 0; job < 12; job++) {
            builder.job("J" + job).family(job % 2 == 0 ? "red" : "blue").time(2).due(200 + job);
        }
        return builder.job("Early").family("red").time(1).due(1).build();
    }

    @Test
    void theDefaultSavesChangeoversEvenIfNoJobIsLate() {
        Result result = Solver.solve(alternatingColours());

        assertThat(result.goals()).map(GoalResult::value).containsExactly(0L, 0L, 10L);
        assertThat(result.goals()).map(GoalResult::status).containsOnly(Status.OPTIMAL);
    }

    @Test
    void withoutPolishOnlyTheFirstGoalIsPursued() {
        var options = SolverOptions.builder().polish(false);
        assertThat(Solver.solve(alternatingColours(), options.build()).goals()).hasSize(1);

        Result listed = Solver.solve(
                alternatingColours(),
                options.goals(Goal.MAX_LATENESS, Goal.SETUP_TIME).build());
        assertThat(listed.goals().get(1).value())
                .isGreaterThan(listed.goals().get(1).lowerBound());
    }

    @Test
    void theResultTheTargetAndTheListenerSpeakOfTheFirstGoal() {
        List<Progress> heard = new ArrayList<>();
        Result result = Solver.solve(
                SHOP,
                briefly(Goal.TOTAL_TARDINESS, Goal.MAKESPAN)
                        .listener(heard::add)
                        .build());

        assertThat(result.objective()).isEqualTo(result.schedule().totalTardiness());
        assertThat(heard).hasSizeGreaterThan(1).allSatisfy(progress -> {
            assertThat(progress.objective()).isEqualTo(progress.schedule().totalTardiness());
            assertThat(progress.maxLateness()).isEqualTo(progress.schedule().maxLateness());
        });
        assertThat(heard.get(heard.size() - 1).objective()).isEqualTo(result.objective());

        long target = (heard.get(0).objective() + result.objective()) / 2;
        Result early =
                Solver.solve(SHOP, briefly(Goal.TOTAL_TARDINESS).target(target).build());
        assertThat(early.stopReason()).isEqualTo(StopReason.TARGET_REACHED);
        assertThat(early.objective()).isLessThanOrEqualTo(target);
    }

    @Test
    void oneThreadRepeatsExactlyAndSeveralKeepTheLimits() {
        var options = briefly(Goal.parse("late-jobs+1"), Goal.SETUP_TIME, Goal.MAX_LATENESS);
        assertThat(Solver.solve(SHOP, options.build()).schedule())
                .isEqualTo(Solver.solve(SHOP, options.build()).schedule());

        List<Long> heard = new ArrayList<>();
        options.threads(3).workLimit(200_000).checking(true).listener(progress -> heard.add(progress.objective()));
        assertThat(Solver.solve(SHOP, options.build()).objective())
                .isBetween(heard.get(heard.size() - 1), heard.get(heard.size() - 1) + 1);
    }

    @Test
    void aToleranceStopsAtATargetThatIsMet() {
        Instance instance = Instance.identical(new long[] {5, 1}, new long[] {5, 6}, 1);
        var options = briefly(Goal.parse("max-lateness+1"), Goal.of("flow", (job, machine, end) -> end));

        assertThat(Solver.solve(instance, options.build()).objective()).isEqualTo(1);
        assertThat(Solver.solve(instance, options.target(0).build()).objective())
                .isZero();
    }

    @Test
    void theStallLimitEndsASearchThatWouldRunForAnHour() {
        var options = SolverOptions.builder()
                .goals(Goal.TOTAL_TARDINESS, Goal.SETUP_TIME)
                .timeLimit(Duration.ofHours(1))
                .stallLimit(Duration.ofMillis(30));

        assertThat(Solver.solve(SHOP, options.build()).stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    }

    @Test
    void aHeuristicsOwnOrderCountsForEveryGoal() {
        Instance instance = Instance.identical(new long[] {9, 8, 7, 6, 5, 4, 3, 2, 1}, new long[9], 1);
        Schedule shortestFirst = Schedule.ofSequences(instance, new int[][] {{8, 7, 6, 5, 4, 3, 2, 1, 0}});
        for (Goal first : List.of(Goal.MAX_LATENESS, Goal.MAKESPAN, Goal.LATE_JOBS)) {
            var options = briefly(first, Goal.TOTAL_TARDINESS).workLimit(1).addHeuristic("SPT", same -> shortestFirst);

            assertThat(Solver.solve(instance, options.build()).schedule())
                    .as("%s", first)
                    .isEqualTo(shortestFirst);
        }
    }

    @Test
    void theMakespanKeepsAWarmStartsOrderAndHasAProof() {
        Instance instance = Instance.identical(
                new long[] {4, 1, 3, 2, 2, 3, 1, 4, 5, 5}, new long[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}, 2);
        Schedule earlier = Schedule.ofSequences(instance, new int[][] {{8, 3, 0, 2, 1}, {7, 4, 9, 6, 5}});
        for (boolean polish : List.of(true, false)) {
            var options = SolverOptions.builder().warmStart(earlier).polish(polish);
            assertThat(Solver.solveMakespan(instance, options.build()).schedule())
                    .isEqualTo(earlier);
        }
        Result result =
                Solver.solve(instance, briefly(Goal.MAKESPAN).proof(true).build());
        assertThat(result.schedule().instance()).isSameAs(instance);
        assertThat(result.objective()).isEqualTo(15);
        assertThat(ProofChecker.check(
                                instance.withDueDates(new long[10]),
                                result.proof().orElseThrow())
                        .valid())
                .isTrue();
    }

    @Test
    void aListThatCannotBeServedIsRefusedBeforeSolving() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> briefly(Goal.LATE_JOBS, Goal.parse("late-jobs+1")))
                .withMessageContaining("late-jobs is listed twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> briefly(Goal.MOVED_JOBS).build())
                .withMessageContaining("warm start");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> briefly(Goal.LATE_JOBS).proof(true).build())
                .withMessageContainingAll("proof", "late-jobs");
    }

    @Test
    void aSumThatCouldOverflowIsRefusedByNameUnlessItIsADefault() {
        long[] times = new long[20];
        Arrays.setAll(times, job -> Instance.MAX_VALUE / 40 + job);
        Instance huge = Instance.identical(times, new long[20], 1);

        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Solver.solve(huge, briefly(Goal.TOTAL_TARDINESS).build()))
                .withMessageContainingAll("total-tardiness", "overflow");
        assertThat(Solver.solve(huge).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aCostThatFallsNeverGivesAFalseBoundEvenWithoutChecking() {
        Goal earliness = Goal.of("earliness", (job, machine, end) -> Math.max(0, 500 - end));

        assertThatIllegalStateException()
                .isThrownBy(() -> Solver.solve(
                        alternatingColours(),
                        briefly(Goal.MAX_LATENESS, earliness).build()))
                .withMessageContainingAll("goal 'earliness'", "falls with time");
    }

    @Test
    void aFaultyCostNamesItsGoalAndJob() {
        Instance instance = alternatingColours();
        int early = instance.jobIndex("Early");
        List<Goal.JobCost> faulty = List.of(
                (job, machine, end) -> job == early && end > 5 ? Math.floorDiv(1, 0) : end,
                (job, machine, end) -> job == early ? Long.MAX_VALUE : end,
                (job, machine, end) -> job >= early - 1 ? Instance.MAX_VALUE : 0,
                (job, machine, end) -> job == early && end > 30 ? 0 : end);
        for (Goal.JobCost cost : faulty) {
            var options = briefly(Goal.of("fees", cost)).threads(2).checking(true);
            assertThatIllegalStateException()
                    .isThrownBy(() -> Solver.solve(instance, options.build()))
                    .withMessageContainingAll("goal 'fees'", "job Early");
        }
    }
}
