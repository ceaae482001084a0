package org.lmaxsolver.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.GoalResult;
import org.lmaxsolver.Result;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.internal.Schedules;

/** Lists of goals on shops with every feature, against brute force. Set {@code lmax.goals.rounds} to soak. */
class GoalListTest {
    private static final int ROUNDS = Integer.getInteger("lmax.goals.rounds", 1);

    private static Shop maybeWeighted(Shop shop) {
        return shop.seed % 3 == 0 ? RandomShops.weighted(shop) : shop;
    }

    private static List<Goal> drawGoals(Shop shop, Random random) {
        List<Goal> all = new ArrayList<>(GoalBruteForce.GOALS);
        all.removeIf(goal -> !goal.fitsIn(shop.instance()));
        Collections.shuffle(all, random);
        return all.subList(0, 1 + random.nextInt(3)).stream()
                .map(goal -> switch (random.nextInt(5)) {
                    case 0 -> goal.withTolerance(1 + random.nextInt(6));
                    case 1 -> goal.withTolerancePercent(25);
                    default -> goal;
                })
                .toList();
    }

    /** Checks all that must hold of any result, and returns whether each goal reached its optimum. */
    private static boolean isBest(Shop shop, long workLimit, boolean mustProve) {
        Random random = RandomShops.random(shop.seed + 77);
        int[][] earlier = RandomShops.sequences(shop, random);
        List<Goal> goals = drawGoals(shop, random);
        var options = SolverOptions.builder()
                .goals(goals.toArray(Goal[]::new))
                .checking(true)
                .workLimit(workLimit)
                .timeLimit(Duration.ofHours(1));
        if (random.nextBoolean() || goals.stream().anyMatch(Goal.MOVED_JOBS::hasSameValueAs)) {
            options.warmStart(Schedule.ofSequences(shop.instance(), earlier));
        }
        Result result = Solver.solve(shop.instance(), options.build());

        var bruteForce = new GoalBruteForce(shop, earlier);
        long[] optima = bruteForce.optima(goals);
        boolean isBest = true;
        for (int index = 0; index < goals.size(); index++) {
            GoalResult reached = result.goals().get(index);
            String subject = reached + " of " + goals + " on " + shop;
            assertThat(reached.goal()).isEqualTo(goals.get(index));
            assertThat(reached.value())
                    .as(subject)
                    .isEqualTo(bruteForce.value(reached.goal(), Schedules.sequencesOf(result.schedule())))
                    .isGreaterThanOrEqualTo(reached.lowerBound());
            if (isBest) {
                assertThat(reached.lowerBound())
                        .as(subject)
                        .isBetween(mustProve ? optima[index] : Long.MIN_VALUE, optima[index]);
            }
            boolean isLast = index == goals.size() - 1;
            isBest &=
                    reached.value() <= (isLast ? optima[index] : reached.goal().limit(shop.instance(), optima[index]));
        }
        return isBest;
    }

    @Test
    void upToSevenJobsEveryGoalOfAnyListIsBestAndProved() {
        for (int seed = 0; seed < 120 * ROUNDS; seed++) {
            Shop shop = maybeWeighted(RandomShops.tiny(seed));
            assertThat(isBest(shop, Long.MAX_VALUE, true)).as("%s", shop).isTrue();
        }
    }

    @Test
    void onEightJobsAnnealingNearlyAlwaysFindsTheBestAndNoBoundIsAboveIt() {
        int missed = 0;
        for (int seed = 0; seed < 15 * ROUNDS; seed++) {
            missed += isBest(maybeWeighted(RandomShops.of(seed, 8, 2, RandomShops.features(seed))), 15_000, false)
                    ? 0
                    : 1;
        }
        assertThat(missed).isLessThanOrEqualTo(2 * ROUNDS);
    }

    @Test
    void theDefaultListIsBestToo() {
        List<Goal> goals = List.of(Goal.MAX_LATENESS, Goal.TOTAL_TARDINESS, Goal.SETUP_TIME);
        for (int seed = 0; seed < 40 * ROUNDS; seed++) {
            Shop shop = maybeWeighted(RandomShops.tiny(seed));
            Result result = Solver.solve(shop.instance());
            long[] optima = new GoalBruteForce(shop, new int[shop.machineCount()][0]).optima(goals);

            assertThat(result.goals()).map(GoalResult::goal).isEqualTo(goals);
            assertThat(result.objective()).as("%s", shop).isEqualTo(optima[0]);
            if (Goal.TOTAL_TARDINESS.fitsIn(shop.instance())) {
                assertThat(result.goals().stream().mapToLong(GoalResult::value).toArray())
                        .as("%s", shop)
                        .isEqualTo(optima);
            }
        }
    }
}
