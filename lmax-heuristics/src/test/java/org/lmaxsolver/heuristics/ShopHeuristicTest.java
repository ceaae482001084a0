package org.lmaxsolver.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.WorkingTime;
import org.lmaxsolver.internal.Feature;

class ShopHeuristicTest {
    private static long value(Heuristic heuristic, Instance instance) {
        return heuristic.schedule(instance).maxLateness();
    }

    @Test
    void everyScheduleIsAcceptedWithItsStarts() {
        for (int seed = 0; seed < 600; seed++) {
            Instance instance = RandomInstances.shop(seed, 14, 4);
            for (Heuristic heuristic : HeuristicTest.ALL) {
                Schedule schedule = heuristic.schedule(instance);
                int[][] sequences = new int[instance.machineCount()][];
                Arrays.setAll(sequences, schedule::sequence);
                long[] starts = new long[instance.jobCount()];
                Arrays.setAll(starts, schedule::start);
                assertThat(Schedule.ofSequences(instance, sequences, starts))
                        .as("%s, seed %d", heuristic.name(), seed)
                        .isEqualTo(schedule);
            }
        }
    }

    @Test
    void aRuleIsNoWorseThanThoseThatItContains() {
        int improvedByC = 0;
        for (int seed = 0; seed < 600; seed++) {
            Instance instance = RandomInstances.shop(seed, 14, 4);
            assertThat(value(new DeMortonA(), instance))
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(value(new EarliestDueDate(), instance))
                    .isLessThanOrEqualTo(value(new LongestProcessingTime(), instance));
            long start = value(new FamilyBatching(), instance);
            long improved = value(new DeMortonC(new FamilyBatching()), instance);
            assertThat(improved).as("seed %d", seed).isLessThanOrEqualTo(start);
            improvedByC += improved < start ? 1 : 0;
        }
        assertThat(improvedByC).isGreaterThan(60);
    }

    @Test
    void earliestDueDateTakesTheMachineThatReallyEndsFirst() {
        for (int seed = 0; seed < 1500; seed++) {
            Instance instance = RandomInstances.shop(seed, 10, 4);
            Schedule schedule = new EarliestDueDate().schedule(instance);
            int[] last = new int[instance.machineCount()];
            Arrays.fill(last, -1);
            for (int job : instance.jobsByDueDate()) {
                long first = Long.MAX_VALUE;
                for (int k = 0; k < instance.eligibleCount(job); k++) {
                    int machine = instance.eligibleMachine(job, k);
                    WorkingTime clock = instance.workingTime(machine);
                    long free = last[machine] < 0 ? instance.readyTime(machine) : schedule.end(last[machine]);
                    long setUp = clock.endOf(clock.before(free) + instance.setupTime(machine, last[machine], job));
                    long begin = Math.max(Math.max(free, setUp), instance.release(job));
                    long end = clock.endOf(clock.before(begin) + instance.eligibleTime(job, k));
                    first = Math.min(first, Math.max(begin, end));
                }
                assertThat(schedule.end(job)).as("seed %d", seed).isEqualTo(first);
                last[schedule.machineOf(job)] = job;
            }
        }
    }

    @Test
    void onOneMachineEarliestDueReleasedIsSchragesRule() {
        for (int seed = 0; seed < 600; seed++) {
            Instance instance = RandomInstances.shop(seed, 12, 1);
            Schedule schedule = new EarliestDueReleased().schedule(instance);
            WorkingTime clock = instance.workingTime(0);
            List<Integer> left = new ArrayList<>(
                    IntStream.of(instance.jobsByDueDate()).boxed().toList());
            long free = instance.readyTime(0);
            for (int job : schedule.sequence(0)) {
                long firstRelease =
                        left.stream().mapToLong(instance::release).min().orElseThrow();
                long now = clock.startOf(clock.before(Math.max(free, firstRelease)));
                assertThat(left.stream().filter(other -> instance.release(other) <= now))
                        .as("seed %d", seed)
                        .startsWith(job);
                left.remove(Integer.valueOf(job));
                free = schedule.end(job);
            }
        }
    }

    @Test
    void aMachineThatStaysFreeDoesNotHandOutJobsInTheOrderOfRelease() {
        InstanceBuilder builder = Instance.builder().machines("Quick", "Slow", "Unused");
        for (int job = 0; job < 6; job++) {
            builder.job("J" + job)
                    .time("Quick", 10)
                    .time("Slow", 1000)
                    .release(job)
                    .due(100 - job);
        }
        assertThat(new EarliestDueReleased().schedule(builder.build()).sequence(0))
                .endsWith(5, 4, 3, 2);
    }

    @Test
    void batchingSavesChangeoversButYieldsToAnUrgentJob() {
        InstanceBuilder builder = Instance.builder().machines("Press");
        builder.setupTable("red", "blue").times(new long[][] {{0, 10}, {10, 0}});
        for (int job = 0; job < 6; job++) {
            builder.job("J" + job).family(job % 2 == 0 ? "red" : "blue").time(2).due(20 + job);
        }
        Instance instance = builder.job("Stock").family("red").time(50).due(500).build();
        assertThat(new FamilyBatching().schedule(instance).sequence(0)).containsExactly(0, 2, 4, 1, 3, 5, 6);
        assertThat(value(new EarliestDueDate(), instance)).isEqualTo(37);
        assertThat(value(new LongestProcessingTime(), instance)).isEqualTo(-3);
    }

    @Test
    void everyRuleAvoidsAMachineThatIsClosedForLong() {
        InstanceBuilder builder =
                Instance.builder().machine("Away").closed(1, 1000).machine("Here");
        for (int job = 0; job < 4; job++) {
            builder.job("J" + job).times(2, 5).due(20);
        }
        for (Heuristic heuristic : HeuristicTest.ALL) {
            assertThat(value(heuristic, builder.build())).as(heuristic.name()).isZero();
        }
    }

    @Test
    void theDispatchRulesAreEarliestDueDateWhereTheyHaveNothingToAdd() {
        for (int seed = 0; seed < 200; seed++) {
            Instance instance = seed % 2 == 0 ? RandomInstances.of(seed, 12, 4) : RandomInstances.shop(seed, 12, 4);
            if (Feature.deadlineOrderIsBest(instance)) {
                assertThat(new FamilyBatching().schedule(instance))
                        .isEqualTo(new EarliestDueReleased().schedule(instance))
                        .isEqualTo(new EarliestDueDate().schedule(instance));
            }
        }
    }

    @Test
    void aStopAtAnyPollStillGivesASchedule() {
        InstanceBuilder builder =
                RandomInstances.dense(150, 120).toBuilder().editMachine("M1").closed(5, 50);
        for (int job = 1; job <= 150; job++) {
            builder.editJob("" + job).release(job % 40).family("F" + job % 7).setup(9);
        }
        HeuristicTest.assertStopsAtAnyPoll(builder.build());
    }
}
