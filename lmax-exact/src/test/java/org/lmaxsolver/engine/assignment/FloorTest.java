package org.lmaxsolver.engine.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.Solver;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.heuristics.LongestProcessingTime;

/** With weights the engine takes 0 for its bound, which need not be a lateness that its common unit can express. */
class FloorTest {
    @Test
    void aFloorBetweenTwoMultiplesOfTheUnitProvesNothing() {
        for (int seed = 0; seed < 300; seed++) {
            var random = new Random(seed * 31L);
            long[][] times = new long[7][];
            Arrays.setAll(
                    times, job -> random.longs(2, 1, 10).map(time -> 5 * time).toArray());
            long[] due = random.longs(times.length, 0, 20).map(date -> 5 * date).toArray();
            var unshifted = Instance.of(times, due);
            long optimum = Solver.solve(unshifted).lowerBound();
            // Now every job can just be on time.
            Instance instance = unshifted.withDueDates(
                    Arrays.stream(due).map(date -> date + optimum + 2).toArray());
            var supervisor = new Trials(OptionalLong.of(0));

            AssignmentBounds.from(
                    new Reduction(instance, Trials.meter()),
                    new LongestProcessingTime().schedule(instance),
                    supervisor,
                    Trials.meter());

            assertThat(supervisor.highestBound()).as("seed %d", seed).isNotPositive();
        }
    }
}
