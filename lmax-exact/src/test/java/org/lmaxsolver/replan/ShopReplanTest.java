package org.lmaxsolver.replan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.ScheduledJob;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.internal.EditableSequences;
import org.lmaxsolver.internal.Feature;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.oracle.ShopBruteForce;
import org.lmaxsolver.polish.Polish;

class ShopReplanTest {
    private static Schedule closest(WarmStart start, Schedule found) {
        var polish = new Polish(found, 0, Deadline.after(Duration.ofHours(1), () -> false));
        return StabilitySearch.closestTo(start, found, polish, 1);
    }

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
    void nearlyAlwaysMovesAsFewJobsAsBruteForce() {
        int needMoves = 0;
        int missed = 0;
        for (int seed = 0; seed < 300; seed++) {
            Shop shop = RandomShops.tiny(seed);
            Instance instance = shop.instance();
            if (Feature.endsAreSums(instance)) {
                continue;
            }
            var bruteForce = new ShopBruteForce(shop);
            var start = new WarmStart(instance, randomPlan(shop, seed), () -> false);
            Schedule closest = closest(start, Schedule.ofSequences(instance, bruteForce.optimalSequences()));
            assertThat(shop.time(EditableSequences.sequencesOf(closest)).maxLateness())
                    .as("%s", shop)
                    .isEqualTo(bruteForce.optimum());
            int fewest = fewestMoves(bruteForce, start, new int[shop.machineCount()], shop.jobCount() - 1);
            needMoves += fewest > 0 ? 1 : 0;
            missed += start.countMoved(Incumbent.assignmentOf(closest)) > fewest ? 1 : 0;
        }
        assertThat(missed).isLessThan(needMoves / 30);
    }

    private static int fewestMoves(ShopBruteForce bruteForce, WarmStart start, int[] sets, int job) {
        int fewest = 100;
        if (job < 0) {
            boolean optimal = IntStream.range(0, sets.length)
                    .allMatch(machine -> bruteForce.leastLateness(machine, sets[machine]) <= bruteForce.optimum());
            return optimal ? 0 : fewest;
        }
        for (int machine = 0; machine < sets.length; machine++) {
            sets[machine] ^= 1 << job;
            fewest = Math.min(fewest, start.away(job, machine) + fewestMoves(bruteForce, start, sets, job - 1));
            sets[machine] ^= 1 << job;
        }
        return fewest;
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
        int[] scrambled = {6, 0, 1, 2, 3, 4, 5, 7, 8};
        Schedule closest = closest(
                new WarmStart(later, earlier, () -> false), Schedule.ofSequences(later, new int[][] {scrambled}));
        assertThat(Arrays.toString(closest.sequence(0))).isEqualTo("[4, 6, 0, 7, 2, 8, 1, 3, 5]");
    }
}
