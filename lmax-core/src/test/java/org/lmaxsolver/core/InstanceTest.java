package org.lmaxsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lmaxsolver.core.Instance.CANNOT_RUN;
import static org.lmaxsolver.core.Instance.MAX_VALUE;
import static org.lmaxsolver.core.Instance.NO_DUE_DATE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class InstanceTest {
    private static void assertRefused(ThrowingCallable call, String... words) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(words);
    }

    @Test
    void copiesItsArrays() {
        long[][] times = {{1, 2}};
        long[] due = {3};
        Instance instance = Instance.of(times, due);
        times[0][1] = 9;
        due[0] = 9;
        instance.jobsByDueDate()[0] = 9;
        assertThat(instance.time(0, 1)).isEqualTo(2);
        assertThat(instance.due(0)).isEqualTo(3);
        assertThat(instance.jobsByDueDate()).containsExactly(0);
    }

    @Test
    void refusalsNameTheJobTheMachineAndTheRange() {
        assertRefused(() -> Instance.of(new long[][] {{1, 2}, {3}}, new long[2]), "job 2 has 1 times", "must have 2");
        assertRefused(() -> Instance.of(new long[][] {{1, -2}}, new long[1]), "job 1", "M2", "-2", "0 to " + MAX_VALUE);
        assertRefused(() -> Instance.of(new long[][] {{1}, {CANNOT_RUN}}, new long[2]), "job 2 has no machine");
        assertRefused(() -> Instance.of(new long[][] {{}}, new long[1]), "job 1 has no machine");
        assertRefused(() -> Instance.of(new long[][] {{1}}, new long[2]), "1 jobs", "due dates for 2");
        assertRefused(() -> Instance.of(new long[][] {{1}}, new long[] {Long.MIN_VALUE}), "due date of job 1");
        assertRefused(
                () -> Instance.of(new long[][] {{MAX_VALUE, 0}, {0, 1}}, new long[2]), "job 2", "M2", "" + MAX_VALUE);
        assertRefused(() -> Instance.identical(new long[] {-1}, new long[1], 2), "job 1", "-1");
        assertRefused(() -> Instance.identical(new long[1], new long[1], 0), "machines is 0");
        assertRefused(() -> Instance.identical(new long[1], new long[1], Integer.MAX_VALUE), "most allowed");
        assertRefused(() -> Instance.withSpeeds(new long[1], new long[1], new double[0]), "job 1 has no machine");
        assertRefused(() -> Instance.withSpeeds(new long[1], new long[1], new double[] {1, Double.NaN}), "M2", "NaN");
        assertRefused(
                () -> Instance.withSpeeds(new long[] {MAX_VALUE}, new long[1], new double[] {1, 1e-9}),
                "overflow",
                "M2");
    }

    @Test
    void refusesWhatTheHeapCannotHold() {
        assertRefused(() -> InstanceLimits.allocate(Long.MAX_VALUE, Object::new), "-Xmx");
        assertRefused(() -> InstanceLimits.allocate(1, () -> new long[Integer.MAX_VALUE]), "-Xmx");
    }

    @Test
    void everyStorageGivesBackItsTimes() {
        for (int seed = 0; seed < 200; seed++) {
            var random = new Random(seed);
            long[][] times = new long[1 + random.nextInt(6)][1 + random.nextInt(5)];
            for (long[] row : times) {
                int kept = random.nextInt(row.length);
                boolean sparse = seed % 2 == 0;
                long range = seed % 3 == 0 ? 1L << 33 : 9;
                Arrays.setAll(
                        row, m -> sparse && m != kept && random.nextBoolean() ? CANNOT_RUN : random.nextLong(range));
            }
            Instance instance = Instance.of(times, new long[times.length]);
            for (int job = 0; job < times.length; job++) {
                int k = 0;
                for (int machine = 0; machine < times[job].length; machine++) {
                    assertThat(instance.canRun(job, machine)).isEqualTo(times[job][machine] != CANNOT_RUN);
                    if (instance.canRun(job, machine)) {
                        assertThat(instance.time(job, machine)).isEqualTo(times[job][machine]);
                        assertThat(instance.eligibleMachine(job, k)).isEqualTo(machine);
                        assertThat(instance.eligibleTime(job, k++)).isEqualTo(times[job][machine]);
                    }
                }
                assertThat(instance.eligibleCount(job)).isEqualTo(k);
            }
            assertThat(instance.toBuilder().build()).isEqualTo(instance).hasSameHashCodeAs(instance);
        }
    }

    @Test
    void anIndexOutOfRangeNeverReadsAnotherJob() {
        Instance instance = Instance.of(new long[][] {{1, 2}, {3, 4}}, new long[2]);
        assertThatThrownBy(() -> instance.time(0, 2)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> instance.eligibleTime(0, 2)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> instance.jobName(2)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void dividesBySpeedsExactly() {
        var random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            double speed = round % 2 == 0
                    ? (1 + random.nextInt(50)) / 10.0
                    : (0.1 + random.nextDouble()) * Math.pow(10, random.nextInt(16) - 8);
            long work = random.nextLong(1L << (1 + random.nextInt(60)));
            BigDecimal exact = BigDecimal.valueOf(work).divide(BigDecimal.valueOf(speed), 0, RoundingMode.CEILING);
            assertThat(Speed.of(speed, "M1").timeFor(work))
                    .as("%d / %s", work, speed)
                    .isEqualTo(exact.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValueExact());
        }
        assertThat(Instance.withSpeeds(new long[] {21}, new long[1], new double[] {0.7})
                        .time(0, 0))
                .isEqualTo(30);
    }

    @Test
    void sortsByDueDateStably() {
        var random = new Random(2);
        for (int jobs : new int[] {0, 1, 50, 3000}) {
            for (long range : new long[] {1, 40, 1L << 40, MAX_VALUE}) {
                long[] due = new long[jobs];
                Arrays.setAll(due, job -> random.nextInt(9) == 0 ? NO_DUE_DATE : random.nextLong(-range, range + 1));
                int[] expected = IntStream.range(0, jobs)
                        .boxed()
                        .sorted(Comparator.comparingLong(job -> due[job]))
                        .mapToInt(Integer::intValue)
                        .toArray();
                assertThat(Instance.identical(new long[jobs], due, 1).jobsByDueDate())
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void findsDefaultNamesAndNothingLikeThem() {
        Instance instance = Instance.identical(new long[12], new long[12], 2);
        assertThat(instance.jobIndex("12")).isEqualTo(11);
        assertThat(instance.machineIndex("M2")).isEqualTo(1);
        assertThat(List.of("", "0", "01", "13", "+1", "1 ", "4294967297"))
                .allMatch(name -> instance.jobIndex(name) == -1);
        assertThat(List.of("M", "M3", "2", "m1")).allMatch(name -> instance.machineIndex(name) == -1);
    }

    @Test
    void equalityIgnoresStorageButNoValue() {
        Instance instance = Instance.identical(new long[] {4}, new long[] {5}, 2);
        assertThat(Instance.of(new long[][] {{4, 4}}, new long[] {5}))
                .isEqualTo(instance)
                .hasSameHashCodeAs(instance);
        assertThat(List.of(
                        instance.toBuilder().editJob("1").due(6).build(),
                        instance.toBuilder().editJob("1").time("M2", 3).build(),
                        instance.toBuilder().editJob("1").pin("M2").build(),
                        instance.toBuilder().editMachine("M1").readyAt(1).build(),
                        instance.toBuilder()
                                .removeJob("1")
                                .job("A")
                                .due(5)
                                .time(4)
                                .build(),
                        instance.toBuilder().unit(Duration.ofHours(1)).build()))
                .doesNotContain(instance);
    }
}
