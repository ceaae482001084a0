package org.lmaxsolver.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

class HeuristicTest {
    static final List<Heuristic> ALL = List.of(
            new EarliestDueDate(),
            new LongestProcessingTime(),
            new DeMortonA(),
            new DeMortonB(),
            new DeMortonC(),
            new OpportunityCost(),
            new Combined(),
            new EarliestDueReleased(),
            new FamilyBatching());

    private static final Instance EXAMPLE = Instance.of(
            new long[][] {{13, 18, 15}, {3, 6, 9}, {18, 11, 8}, {5, 9, 4}, {10, 8, 9}},
            new long[] {15, 16, 19, 21, 25});

    @Test
    void earliestDueDateGivesThePublishedLatenesses() {
        Schedule schedule = new EarliestDueDate().schedule(EXAMPLE);
        assertThat(IntStream.range(0, 5).map(schedule::machineOf)).containsExactly(0, 1, 2, 2, 1);
        assertThat(IntStream.range(0, 5).mapToLong(schedule::lateness)).containsExactly(-2L, -10L, -11L, -9L, -11L);
    }

    @Test
    void noneBeatsBruteForce() {
        for (int seed = 0; seed < 400; seed++) {
            Instance instance = RandomInstances.of(seed, 7, 3);
            long optimum = new LiteralRules(instance).optimum();
            for (Heuristic heuristic : ALL) {
                assertThat(heuristic.schedule(instance).maxLateness())
                        .as("%s, seed %d", heuristic.name(), seed)
                        .isGreaterThanOrEqualTo(optimum);
            }
        }
    }

    @Test
    void meansThatDifferByAThirdAtTheLargestScaleAreToldApart() {
        long huge = Instance.MAX_VALUE / 2 - 1;
        Instance instance = Instance.of(new long[][] {{huge, huge, huge}, {huge, huge, huge + 1}}, new long[2]);
        Schedule schedule = new LongestProcessingTime().schedule(instance);
        assertThat(schedule.machineOf(1)).isZero();
        assertThat(schedule.machineOf(0)).isOne();
    }

    @Test
    void anInstanceWithoutJobsGetsAnEmptySchedule() {
        Instance empty = Instance.of(new long[0][], new long[0]);
        for (Heuristic heuristic : ALL) {
            assertThat(heuristic.schedule(empty)).isEqualTo(Schedule.of(empty, new int[0]));
        }
    }

    @Test
    void aStopAtAnyPollEndsThePollingAndStillGivesASchedule() {
        assertStopsAtAnyPoll(RandomInstances.dense(900, 20));
    }

    static void assertStopsAtAnyPoll(Instance instance) {
        for (Heuristic heuristic : ALL) {
            var polls = new AtomicInteger();
            heuristic.schedule(instance, () -> polls.incrementAndGet() < 0);
            int pollsOfFullRun = polls.get();
            assertThat(pollsOfFullRun).as(heuristic.name()).isPositive();
            for (int allowed = 0; allowed < pollsOfFullRun; allowed += 1 + allowed / 3) {
                int limit = allowed;
                polls.set(0);
                Schedule stopped = heuristic.schedule(instance, () -> polls.incrementAndGet() > limit);
                assertThat(stopped.instance()).isSameAs(instance);
                // C, SA and its part each see the request once.
                assertThat(polls.get()).as(heuristic.name()).isBetween(limit + 1, limit + 3);
            }
        }
    }

    @Test
    void aStoppedSearchKeepsItsBestSoFar() {
        Instance instance = RandomInstances.dense(200, 5);
        long previous = new EarliestDueDate().schedule(instance).maxLateness();
        for (int allowed = 0; allowed < 60; allowed++) {
            var pollsLeft = new AtomicInteger(allowed);
            long value = new DeMortonA()
                    .schedule(instance, () -> pollsLeft.decrementAndGet() < 0)
                    .maxLateness();
            assertThat(value).isLessThanOrEqualTo(previous);
            previous = value;
        }
        assertThat(previous).isEqualTo(new DeMortonA().schedule(instance).maxLateness());
    }

    @Test
    void aHurriedFinishStillSpreadsTheLoad() {
        var random = new Random(1);
        long[] work = random.longs(40_000, 100, 200).toArray();
        Instance instance = Instance.withSpeeds(
                work,
                new long[work.length],
                IntStream.range(1000, 1500).mapToDouble(i -> i / 1000.0).toArray());
        long evenLoad = 150L * work.length / 625;
        assertThat(new EarliestDueDate().schedule(instance, () -> true).makespan())
                .isLessThan(evenLoad * 3 / 2);
    }

    @Test
    void names() {
        assertThat(ALL.stream().map(Heuristic::name))
                .containsExactly("EDD", "LPT", "A", "B", "C", "S", "SA", "EDD-R", "BATCH");
        Heuristic lambda = instance -> Schedule.of(instance, new int[instance.jobCount()]);
        assertThat(lambda.name()).isEqualTo("custom");
    }

    @Test
    void parametersOutOfRangeAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new DeMortonA(1.5))
                .withMessageContaining("r is 1.5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new DeMortonB(Double.NaN))
                .withMessageContaining("r is NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new OpportunityCost(0))
                .withMessageContaining("above 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Combined(new double[0], new double[] {1}))
                .withMessageContaining("at least one value of r");
    }

    @Test
    void aFaultyStartOfCIsNamed() {
        Schedule foreign = new EarliestDueDate().schedule(RandomInstances.dense(5, 3));
        assertThatIllegalStateException()
                .isThrownBy(() -> new DeMortonC(instance -> foreign).schedule(EXAMPLE))
                .withMessageContainingAll("'custom'", "another instance");
        assertThatIllegalStateException()
                .isThrownBy(() -> new DeMortonC(instance -> null).schedule(EXAMPLE))
                .withMessageContainingAll("'custom'", "null");
        assertThatIllegalStateException()
                .isThrownBy(() -> new DeMortonC(instance -> Schedule.of(instance, new int[1])).schedule(EXAMPLE))
                .withMessageContainingAll("'custom'", "failed");
    }
}
