package org.lmaxsolver.replan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.ScheduledJob;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;

class ShopReplanTest {
    private static Schedule randomPlan(Shop shop, long seed) {
        return Schedule.ofSequences(shop.instance(), RandomShops.sequences(shop, RandomShops.random(seed)));
    }

    /** The machine's jobs in order, but for those that the other instance lacks. */
    private static List<String> shared(Schedule schedule, int machine, Instance other) {
        return schedule.jobsOn(schedule.instance().machineName(machine)).stream()
                .map(ScheduledJob::name)
                .filter(name -> other.jobIndex(name) >= 0)
                .toList();
    }

    private static void assertKeepsOrder(Schedule earlier, Instance later) {
        var start = new WarmStart(later, earlier, () -> false);
        for (int machine = 0; machine < later.machineCount(); machine++) {
            assertThat(shared(start.inEarlierOrder(), machine, earlier.instance()))
                    .isEqualTo(shared(earlier, machine, later));
        }
        assertThat(start.schedule().maxLateness())
                .isLessThanOrEqualTo(start.inEarlierOrder().maxLateness());
    }

    @Test
    void aWarmStartKeepsItsOrderWhenJobsAreRemovedOrAdded() {
        for (int seed = 0; seed < 400; seed++) {
            Shop shop = RandomShops.of(seed, 12, 3, RandomShops.features(seed));
            Instance all = shop.instance();
            Instance fewer = all.toBuilder()
                    .removeJob(all.jobName(seed % 5))
                    .removeJob(all.jobName(7))
                    .build();
            if (!Feature.endsAreSums(fewer)) {
                Schedule plan = randomPlan(shop, seed);
                assertThat(new WarmStart(all, plan, () -> false).inEarlierOrder())
                        .isEqualTo(plan);
                assertKeepsOrder(plan, fewer);
                assertKeepsOrder(new WarmStart(fewer, plan, () -> false).inEarlierOrder(), all);
            }
        }
    }

    @Test
    void thousandsOfNewJobsAreMergedInWithoutDisturbingTheOrder() {
        var random = new Random(1);
        InstanceBuilder builder = Instance.builder().machines("A", "B");
        for (int job = 0; job < 100; job++) {
            builder.job("Old" + job).time(2).release(random.nextInt(50)).due(random.nextInt(200));
        }
        Schedule earlier = Schedule.ofSequences(builder.build(), new int[][] {
            IntStream.range(0, 50).toArray(), IntStream.range(50, 100).toArray()
        });
        for (int job = 0; job < 3000; job++) {
            builder.job("New" + job).time(2).due(3200 - job);
        }
        assertKeepsOrder(earlier, builder.build());
        assertThat(new WarmStart(builder.build(), earlier, () -> false)
                        .schedule()
                        .maxLateness())
                .isEqualTo(earlier.maxLateness());
    }

    @Test
    void aNewJobJoinsItsFamilysBatch() {
        InstanceBuilder builder = Instance.builder()
                .machines("Press")
                .setupTable("red", "blue")
                .times(new long[][] {{0, 10}, {10, 0}})
                .job("R")
                .family("red")
                .time(2)
                .due(30)
                .job("B")
                .family("blue")
                .time(2)
                .due(20);
        Schedule earlier = Schedule.ofSequences(builder.build(), new int[][] {{0, 1}});
        Instance later = builder.job("New").family("red").time(2).due(22).build();
        assertThat(new WarmStart(later, earlier, () -> false).schedule().sequence(0))
                .containsExactly(0, 2, 1);
    }

    @Test
    void onlyTheJobThatMustChangesItsPlace() {
        InstanceBuilder builder = Instance.builder().machines("Saw");
        for (int job = 0; job < 9; job++) {
            builder.job("J" + job).time(1).release(1).due(10);
        }
        int[] order = {4, 0, 7, 2, 8, 1, 6, 3, 5};
        Schedule earlier = Schedule.ofSequences(builder.build(), new int[][] {order});
        Instance later = builder.editJob("J6").due(3).build();
        Schedule closest = Solver.solve(
                        later, SolverOptions.builder().warmStart(earlier).build())
                .schedule();

        assertThat(Arrays.toString(closest.sequence(0))).isEqualTo("[4, 6, 0, 7, 2, 8, 1, 3, 5]");
    }

    @Test
    void equalMachinesGetTheirOwnJobsBack() {
        long[] times = LongStream.range(0, 30).map(job -> 10 + job / 3).toArray();
        Instance instance = Instance.identical(times, new long[30], 3);
        int[] home = IntStream.range(0, 30).map(job -> job % 3).toArray();
        int[] relabelled = IntStream.range(0, 30).map(job -> (job + 1) % 3).toArray();
        // The first job has the wrong home, so that the heuristic's plan wins.
        home[0] = 1;
        var options = SolverOptions.builder()
                .warmStart(Schedule.of(instance, home))
                .addHeuristic("relabelled", same -> Schedule.of(instance, relabelled));

        assertThat(Solver.solve(instance, options.build()).goals().get(1).value())
                .isEqualTo(1);
    }
}
