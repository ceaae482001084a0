package org.lmaxsolver.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** Each heuristic makes the very assignment that its plain definition makes. */
class DefinitionTest {
    private static final double[] R = {0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1};
    private static final double[] BETA = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1};

    @Test
    void earliestDueDate() {
        assertAgrees(new EarliestDueDate(), LiteralRules::edd, 1000);
    }

    @Test
    void longestProcessingTime() {
        assertAgrees(new LongestProcessingTime(), LiteralRules::lpt, 1000);
    }

    @Test
    void deMortonA() {
        assertAgrees(new DeMortonA(), rules -> rules.a(R), 200);
        for (double r : new double[] {0.3, 0.5, 1.0 / 3, 1e-18}) {
            assertAgrees(new DeMortonA(r), rules -> rules.a(r), 400);
        }
    }

    @Test
    void deMortonB() {
        assertAgrees(new DeMortonB(), rules -> rules.b(R), 150);
        assertAgrees(new DeMortonB(0.25), rules -> rules.b(0.25), 800);
    }

    @Test
    void opportunityCost() {
        assertAgrees(new OpportunityCost(), rules -> rules.s(BETA), 150);
        assertAgrees(new OpportunityCost(0.01), rules -> rules.s(0.01), 600);
        assertAgrees(new OpportunityCost(1.0 / 3, 0.7, 0.2), rules -> rules.s(1.0 / 3, 0.7, 0.2), 200);
    }

    @Test
    void combined() {
        assertAgrees(new Combined(), rules -> rules.sa(R, BETA), 100);
        double[] half = {0.5};
        assertAgrees(new Combined(half, half), rules -> rules.sa(half, half), 200);
    }

    @Test
    void deMortonC() {
        assertAgrees(new DeMortonC(), rules -> rules.c(rules.sa(R, BETA)), 100);
        for (int seed = 0; seed < 1000; seed++) {
            Instance instance = RandomInstances.of(seed, 30, 5);
            var random = new Random(seed);
            int[] start = IntStream.range(0, instance.jobCount())
                    .map(job -> instance.eligibleMachine(job, random.nextInt(instance.eligibleCount(job))))
                    .toArray();
            Schedule improved = new DeMortonC(given -> Schedule.of(given, start)).schedule(instance);
            assertThat(improved)
                    .as("seed %d", seed)
                    .isEqualTo(Schedule.of(instance, new LiteralRules(instance).c(start)));
        }
    }

    private static void assertAgrees(Heuristic heuristic, Function<LiteralRules, int[]> definition, int seeds) {
        for (int seed = 0; seed < seeds; seed++) {
            Instance instance = RandomInstances.of(seed, 20, 12);
            assertThat(heuristic.schedule(instance))
                    .as("%s, seed %d", heuristic.name(), seed)
                    .isEqualTo(Schedule.of(instance, definition.apply(new LiteralRules(instance))));
        }
    }
}
