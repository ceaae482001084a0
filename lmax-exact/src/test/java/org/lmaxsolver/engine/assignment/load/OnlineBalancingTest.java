package org.lmaxsolver.engine.assignment.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.assignment.Trials;
import org.lmaxsolver.engine.assignment.model.Reduction;

class OnlineBalancingTest {
    @Test
    void theOptimumLiesBetweenItsBoundAndTheTrueValueOfItsSchedule() {
        for (int seed = 0; seed < 1000; seed++) {
            Instance instance = Trials.mixed(seed, 10);
            var reduction = new Reduction(instance, Trials.meter());
            var balancing = new OnlineBalancing(reduction, Trials.meter());

            RoundedSchedule schedule = balancing.schedule();

            assertThat(schedule.maxLateness()).isEqualTo(reduction.maxLateness(schedule.machineOf(), Trials.meter()));
            assertThat(Trials.optimum(Trials.problem(instance)))
                    .as("seed %d", seed)
                    .isBetween(balancing.bound(schedule.maxLateness()).value(), schedule.maxLateness());
        }
    }

    @Test
    void aTableThatIsSortedByProductIsBalancedAllTheSame() {
        var random = new Random(5);
        long[][] times = new long[60_000][5];
        for (int job = 0; job < times.length; job++) {
            int favourite = 3 * job / times.length;
            Arrays.setAll(times[job], machine -> 10L + random.nextInt(machine == favourite ? 30 : 40 * (machine + 1)));
        }
        var reduction = new Reduction(Instance.of(times, new long[times.length]), Trials.meter());
        var balancing = new OnlineBalancing(reduction, Trials.meter());

        long makespan = balancing.schedule().maxLateness();

        assertThat(balancing.bound(makespan).value()).isBetween(makespan - makespan / 50, makespan);
    }
}
