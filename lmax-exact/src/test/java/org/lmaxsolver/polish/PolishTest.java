package org.lmaxsolver.polish;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.Samples;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.heuristics.EarliestDueDate;
import org.lmaxsolver.internal.DueDateSequence;

class PolishTest {
    private static Deadline never() {
        return Deadline.after(Duration.ofDays(1), () -> false);
    }

    @Test
    void lowersTardinessWithoutRaisingTheMaximum() {
        int improved = 0;
        for (int seed = 0; seed < 1000; seed++) {
            Instance instance = seed % 10 == 0 ? Samples.tight(seed, 40, 4) : Samples.tiny(seed);
            Schedule before = new EarliestDueDate().schedule(instance);
            boolean keepValue = seed % 3 == 0;
            Schedule after = new Polish(before, 0, never()).forTardiness(keepValue);
            assertThat(after.maxLateness())
                    .as("seed %d", seed)
                    .isBetween(keepValue ? before.maxLateness() : Long.MIN_VALUE, before.maxLateness())
                    .isEqualTo(Schedule.of(instance, Samples.assignment(after)).maxLateness());
            assertThat(after.totalTardiness()).isLessThanOrEqualTo(before.totalTardiness());
            improved += after.totalTardiness() < before.totalTardiness() ? 1 : 0;
        }
        assertThat(improved).isGreaterThan(200);
    }

    @Test
    void shortJobsGoFirstWhenAllAreLate() {
        Instance instance = Instance.identical(new long[] {9, 4, 1, 6}, new long[4], 1);
        Schedule polished = new Polish(Schedule.of(instance, new int[4]), 0, never()).forTardiness(false);
        assertThat(polished.sequence(0)).containsExactly(2, 1, 3, 0);
    }

    @Test
    void aSequencePredictsEveryChangeExactly() {
        for (int seed = 0; seed < 200; seed++) {
            var random = new Random(seed);
            Instance instance = Instance.identical(
                    random.longs(7, 0, 9).toArray(), random.longs(7, 0, 25).toArray(), 2);
            int[] machineOfJob = random.ints(7, 0, 2).toArray();
            machineOfJob[0] = 1;
            DueDateSequence sequence = new EditableAssignment(instance, machineOfJob, never()).on(0);
            for (int out = Exchanges.NONE; out < sequence.size(); out++) {
                for (boolean enters : out == Exchanges.NONE ? List.of(true) : List.of(true, false)) {
                    int[] changed = machineOfJob.clone();
                    changed[0] = enters ? 0 : 1;
                    if (out != Exchanges.NONE) {
                        changed[sequence.job(out)] = 1;
                    }
                    DueDateSequence expected = new EditableAssignment(instance, changed, never()).on(0);
                    int in = enters ? sequence.position(0, instance.due(0)) : Exchanges.NONE;
                    assertThat(Math.max(
                                    -99, Exchanges.maxLateness(sequence, out, in, instance.due(0), instance.work(0))))
                            .isEqualTo(Math.max(-99, expected.maxLateness()));
                    assertThat(Exchanges.tardinessChange(sequence, out, in, instance.due(0), instance.work(0))
                                    + tardiness(sequence))
                            .isEqualTo(tardiness(expected));
                }
            }
        }
    }

    private static double tardiness(DueDateSequence sequence) {
        return IntStream.range(0, sequence.size())
                .mapToDouble(at -> (double) Math.max(0, sequence.lateness(at)))
                .sum();
    }
}
