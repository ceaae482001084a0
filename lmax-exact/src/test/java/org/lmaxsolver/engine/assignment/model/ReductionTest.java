package org.lmaxsolver.engine.assignment.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.Samples;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.assignment.Trials;

class ReductionTest {
    @Test
    void theReducedOptimumTranslatesToTheCallers() {
        for (int seed = 0; seed < 1500; seed++) {
            Instance instance = seed % 2 == 0 ? Samples.tiny(seed) : Trials.crowded(seed, 7);
            if (IntStream.range(0, instance.jobCount()).anyMatch(instance::hasDue)) {
                var reduction = new Reduction(instance, Trials.meter());
                long optimum = Trials.optimum(Trials.problem(instance));
                assertThat(reduction.callerLateness(optimum))
                        .as("seed %d", seed)
                        .isEqualTo(Samples.optimum(instance));
                assertThat(reduction.structuralBound()).as("seed %d", seed).isBetween(0L, optimum);
            }
        }
    }

    @Test
    void machinesShareATypeExactlyWhenTheyAreAlike() {
        for (int seed = 0; seed < 1500; seed++) {
            Instance instance = seed % 2 == 0 ? Samples.tiny(seed) : Trials.crowded(seed, 7);
            MachineTypes types = MachineTypes.of(instance, Trials.meter());
            for (int a = 0; a < instance.machineCount(); a++) {
                for (int b = 0; b < a; b++) {
                    boolean sameSpeed = !instance.hasSpeeds() || instance.speed(a) == instance.speed(b);
                    assertThat(types.typeOf(a) == types.typeOf(b))
                            .as("seed %d", seed)
                            .isEqualTo(sameSpeed && areAlike(instance, a, b));
                }
            }
        }
    }

    @Test
    void aFalseMatchOfFingerprintsIsCaught() {
        for (int seed = 0; seed < 1500; seed++) {
            Instance instance = seed % 2 == 0 ? Samples.tiny(seed) : Trials.crowded(seed, 7);
            if (instance.machineCount() > 1 && !areAlike(instance, 0, 1)) {
                int[] leaderOf = IntStream.range(0, instance.machineCount()).toArray();
                leaderOf[1] = 0;
                assertThat(MachineTypes.of(instance, leaderOf, Trials.meter()).count())
                        .as("seed %d", seed)
                        .isEqualTo(instance.machineCount());
            }
        }
    }

    private static boolean areAlike(Instance instance, int a, int b) {
        return instance.readyTime(a) == instance.readyTime(b)
                && IntStream.range(0, instance.jobCount())
                        .allMatch(job -> instance.canRun(job, a) == instance.canRun(job, b)
                                && (!instance.canRun(job, a) || instance.time(job, a) == instance.time(job, b)));
    }
}
