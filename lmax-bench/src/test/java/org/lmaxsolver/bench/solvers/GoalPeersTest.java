package org.lmaxsolver.bench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.oracle.ShopFeature;

/** The peers' objectives against every schedule of a tiny shop with weights, each from a random schedule. */
class GoalPeersTest {
    static final List<Goal> GOALS = List.of(Goal.MAX_LATENESS, Goal.TOTAL_TARDINESS, Goal.LATE_JOBS, Goal.SETUP_TIME);

    private static final int SEEDS = Integer.getInteger("lmax.peer.seeds", 12);

    @ParameterizedTest
    @FieldSource("GOALS")
    void cpSatProvesTheOptimum(Goal goal) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Schedule start = randomSchedule(seed);

            Answer answer = new CpSat(goal, instance -> start).solve(start.instance(), Duration.ofMinutes(1));

            long least = least(goal, start.instance(), new int[start.instance().machineCount()][0], 0);
            assertThat(least).as("seed %d", seed).isBetween(answer.lowerBound(), goal.value(answer.schedule()));
            // With setups, the model of the late jobs runs them last, which need not be best.
            if (!goal.equals(Goal.LATE_JOBS) || !start.instance().hasSetups()) {
                assertThat(goal.value(answer.schedule())).as("seed %d", seed).isEqualTo(answer.lowerBound());
            }
        }
    }

    @ParameterizedTest
    @FieldSource("GOALS")
    void theHintIsACompleteSolutionOfItsOwnValue(Goal goal) {
        Loader.loadNativeLibraries();
        for (int seed = 0; seed < SEEDS; seed++) {
            var shop = new ShopModel(randomSchedule(seed), goal);
            var solver = new CpSolver();
            solver.getParameters()
                    .setFixVariablesToTheirHintedValue(true)
                    .setNumWorkers(1)
                    .setCatchSigintSignal(false);

            assertThat(solver.solve(shop.model)).as("seed %d", seed).isEqualTo(CpSolverStatus.OPTIMAL);
            assertThat(shop.objective.valueOf(solver.objectiveValue())).isEqualTo(goal.value(shop.hint));
            assertThat(shop.model.model().getSolutionHint().getVarsCount())
                    .isEqualTo(shop.model.model().getVariablesCount());
        }
    }

    @ParameterizedTest
    @FieldSource("GOALS")
    void timefoldKeepsItsScoreAndImprovesOnItsStart(Goal goal) {
        boolean improved = false;
        for (int seed = 0; seed < SEEDS && !improved; seed++) {
            Schedule start = randomSchedule(seed);

            Answer answer = new Timefold(goal, instance -> start, EnvironmentMode.FULL_ASSERT)
                    .solve(start.instance(), Duration.ofMillis(50));

            improved = goal.value(answer.schedule()) < goal.value(start);
        }
        assertThat(improved).isTrue();
    }

    private static Schedule randomSchedule(int seed) {
        Set<ShopFeature> features = RandomShops.features(seed);
        features.removeAll(EnumSet.of(ShopFeature.LARGE_VALUES, ShopFeature.LARGE_OFFSET));
        Shop shop = RandomShops.of(seed, 5, 1 + seed % 3, features);
        var random = new Random(seed);
        int[][] sequences = RandomShops.sequences(shop, random);
        Instance instance = shop.instance();
        long[] weights = random.ints(instance.jobCount(), 1, 4).asLongStream().toArray();
        return Schedule.ofSequences(instance.withWeights(weights), sequences);
    }

    /** Tries this job, and then each later one, at every place of every machine. */
    private static long least(Goal goal, Instance instance, int[][] sequences, int job) {
        if (job == instance.jobCount()) {
            return goal.value(Schedule.ofSequences(instance, sequences));
        }
        long least = Long.MAX_VALUE;
        for (int machine = 0; machine < sequences.length; machine++) {
            int[] before = sequences[machine];
            for (int at = 0; at <= before.length && instance.canRun(job, machine); at++) {
                sequences[machine] = Arrays.copyOf(before, before.length + 1);
                System.arraycopy(before, at, sequences[machine], at + 1, before.length - at);
                sequences[machine][at] = job;
                least = Math.min(least, least(goal, instance, sequences, job + 1));
            }
            sequences[machine] = before;
        }
        return least;
    }
}
