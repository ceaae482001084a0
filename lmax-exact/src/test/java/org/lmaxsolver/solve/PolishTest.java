package org.lmaxsolver.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmaxsolver.Samples;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.heuristics.EarliestDueDate;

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
    void aLinePredictsEveryChangeExactly() {
        for (int seed = 0; seed < 200; seed++) {
            var random = new Random(seed);
            Instance instance = Instance.identical(
                    random.longs(7, 0, 9).toArray(), random.longs(7, 0, 25).toArray(), 2);
            int[] machineOfJob = random.ints(7, 0, 2).toArray();
            machineOfJob[0] = 1;
            Line line = new Lines(instance, machineOfJob, never()).on(0);
            for (int out = Line.NONE; out < line.size(); out++) {
                for (boolean enters : out == Line.NONE ? List.of(true) : List.of(true, false)) {
                    int[] changed = machineOfJob.clone();
                    changed[0] = enters ? 0 : 1;
                    if (out != Line.NONE) {
                        changed[line.job(out)] = 1;
                    }
                    Line expected = new Lines(instance, changed, never()).on(0);
                    int in = enters ? line.positionOf(0, instance.due(0)) : Line.NONE;
                    assertThat(Math.max(-99, line.worstAfter(out, in, instance.due(0), instance.work(0))))
                            .isEqualTo(Math.max(-99, expected.worst()));
                    assertThat(line.tardinessChange(out, in, instance.due(0), instance.work(0)) + tardiness(line))
                            .isEqualTo(tardiness(expected));
                }
            }
        }
    }

    private static double tardiness(Line line) {
        return IntStream.range(0, line.size())
                .mapToDouble(at -> (double) Math.max(0, line.lateness(at)))
                .sum();
    }

    @Test
    void equalMachinesGetTheirOwnJobsBack() {
        Instance instance = Instance.identical(new long[] {5, 6, 7, 4, 3, 2}, new long[6], 3);
        int[] home = {0, 1, 2, 0, 1, 2};
        var lines = new Lines(instance, new int[] {1, 2, 0, 1, 2, 0}, never());
        Relabelling.apply(lines, new WarmStart(instance, Schedule.of(instance, home)), 9, new Allowance(1000, never()));
        assertThat(lines.assignment()).isEqualTo(home);
    }
}
