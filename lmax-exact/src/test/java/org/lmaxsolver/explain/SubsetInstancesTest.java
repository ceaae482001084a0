package org.lmaxsolver.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.engine.runtime.StepBudget;
import org.lmaxsolver.oracle.RandomShops;
import org.lmaxsolver.oracle.Shop;
import org.lmaxsolver.oracle.ShopFeature;
import org.lmaxsolver.oracle.TimedJobs;

class SubsetInstancesTest {
    private static final Instance DETOUR = Instance.builder()
            .machine("Mixer")
            .family("black")
            .setupTable("black", "grey", "pale", "white")
            .times(new long[][] {{0, 1, 50, 90}, {9, 0, 2, 50}, {9, 9, 0, 3}, {9, 9, 9, 0}})
            .job("Grey")
            .family("grey")
            .time(4)
            .job("Pale")
            .family("pale")
            .time(5)
            .job("White")
            .family("white")
            .time(6)
            .setup(30)
            .due(0)
            .job("Sample")
            .family("white")
            .time(2)
            .setup(1)
            .build();

    private static StepBudget steps(long count) {
        return new StepBudget(count, Deadline.after(Duration.ofHours(1), () -> false));
    }

    private static Instance subset(Instance instance, int... jobs) {
        return SubsetInstances.of(instance, jobs, steps(Long.MAX_VALUE)).orElseThrow();
    }

    @Test
    void aSetupIsTheShortestWayThroughTheJobsLeftOut() {
        assertThat(subset(DETOUR, 2).setupTime(0, -1, 0)).isEqualTo(1 + 4 + 2 + 5 + 3 + 1 + 2);
        assertThat(subset(DETOUR, 2, 0, 3).setupTime(0, -1, 0)).isEqualTo(50 + 5 + 3 + 30);
        assertThat(subset(DETOUR, 2, 0, 1, 3).setupTime(0, -1, 0)).isEqualTo(90 + 30);
    }

    @Test
    void unfinishedWaysAreNeverUsed() {
        for (int count = 0; count < 400; count++) {
            SubsetInstances.of(DETOUR, new int[] {2}, steps(count))
                    .ifPresent(made -> assertThat(made).isEqualTo(subset(DETOUR, 2)));
        }
        assertThat(SubsetInstances.of(DETOUR, new int[] {2}, steps(400))).isPresent();
    }

    @Test
    void strikingJobsOutOfAScheduleMakesNoneEndLater() {
        int laterWithoutDetours = 0;
        for (int seed = 0; seed < 600; seed++) {
            Set<ShopFeature> features = RandomShops.features(seed);
            if (seed % 3 > 0) {
                features.add(seed % 3 == 1 ? ShopFeature.SHORTCUTS : ShopFeature.OWN_SETUPS);
            }
            Shop shop = RandomShops.of(seed, 8, 1 + seed % 2, features);
            Random random = RandomShops.random(seed);
            int[] jobs = IntStream.range(0, 8)
                    .filter(job -> job == 3 || random.nextBoolean())
                    .toArray();
            Instance subset = subset(shop.instance(), jobs);
            Instance whole = subset(shop.instance(), IntStream.range(0, 8).toArray());
            for (int plan = 0; plan < 10; plan++) {
                int[][] sequences = RandomShops.sequences(shop, random);
                TimedJobs real = shop.time(sequences);
                int[][] kept = Arrays.stream(sequences)
                        .map(order -> IntStream.of(order)
                                .filter(job -> Arrays.binarySearch(jobs, job) >= 0)
                                .toArray())
                        .toArray(int[][]::new);
                Schedule relaxed = Schedule.ofSequences(
                        subset,
                        Arrays.stream(kept)
                                .map(order -> IntStream.of(order)
                                        .map(job -> Arrays.binarySearch(jobs, job))
                                        .toArray())
                                .toArray(int[][]::new));
                TimedJobs alone = shop.time(kept);
                Schedule copied = Schedule.ofSequences(whole, sequences);
                for (int index = 0; index < jobs.length; index++) {
                    int job = jobs[index];
                    assertThat(relaxed.end(index))
                            .as("%s", shop)
                            .isLessThanOrEqualTo(Math.min(real.end(job), alone.end(job)));
                    assertThat(copied.end(job)).as("%s", shop).isEqualTo(real.end(job));
                    laterWithoutDetours += alone.end(job) > real.end(job) ? 1 : 0;
                }
            }
        }
        assertThat(laterWithoutDetours).isGreaterThan(50);
    }
}
