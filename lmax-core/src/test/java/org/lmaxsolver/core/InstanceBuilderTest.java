package org.lmaxsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lmaxsolver.core.Instance.CANNOT_RUN;
import static org.lmaxsolver.core.Instance.MAX_VALUE;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class InstanceBuilderTest {
    private static final Instant START = Instant.parse("2027-03-01T08:00:00Z");

    private static void assertRefused(ThrowingCallable call, String... words) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(words);
    }

    private static InstanceBuilder shop() {
        return Instance.builder().machines("Lathe", "Mill");
    }

    @Test
    void randomEditsMatchAPlainTable() {
        for (int seed = 0; seed < 300; seed++) {
            var random = new Random(seed);
            long[] expected = new long[10];
            Arrays.fill(expected, CANNOT_RUN);
            InstanceBuilder builder = Instance.builder();
            IntStream.range(0, expected.length).forEach(machine -> builder.machine("m" + machine));
            JobBuilder job = builder.job("A");
            if (seed % 3 == 0) {
                job.time(7);
                Arrays.fill(expected, 7);
            }
            for (int edit = 0; edit < 12; edit++) {
                int machine = seed % 2 == 0 && edit < 5 ? edit : random.nextInt(expected.length);
                expected[machine] = random.nextInt(5) == 0 ? CANNOT_RUN : random.nextLong(1L << random.nextInt(36));
                job.time("m" + machine, expected[machine]);
            }
            int removed = random.nextInt(expected.length);
            Instance instance = builder.removeMachine("m" + removed)
                    .machine("spare")
                    .editJob("A")
                    .time("spare", 1)
                    .build();
            for (int machine = 0; machine < expected.length; machine++) {
                int index = instance.machineIndex("m" + machine);
                assertThat(index < 0).isEqualTo(machine == removed);
                if (index >= 0) {
                    assertThat(instance.canRun(0, index) ? instance.time(0, index) : CANNOT_RUN)
                            .as("seed %d", seed)
                            .isEqualTo(expected[machine]);
                }
            }
        }
    }

    @Test
    void refusesMistakesByName() {
        assertRefused(() -> shop().machine("Mill"), "already", "Mill");
        assertRefused(() -> shop().job("A").job("A"), "already", "A");
        assertRefused(() -> shop().job(""), "name");
        assertRefused(() -> shop().job("A").time("Saw", 1), "job A", "Saw");
        assertRefused(() -> shop().job("A").time("Mill", -1), "job A", "Mill", "-1");
        assertRefused(() -> shop().job("A").time("Mill", Duration.ofSeconds(-1)), "job A", "Mill", "PT-1S");
        assertRefused(() -> shop().job("A").times(1), "job A", "must have 2");
        assertRefused(() -> shop().job("A").build(), "job A has no machine");
        assertRefused(() -> shop().job("A").time("Mill", 1).pin("Lathe").build(), "job A", "pinned", "Lathe");
        assertRefused(
                () -> shop().job("A").time(1).pin("Mill").removeMachine("Mill").build(), "job A", "removed");
        assertRefused(() -> shop().editJob("B"), "no job named B");
        assertRefused(() -> shop().editMachine("Mill").readyAt(-1), "Mill", "-1");
        assertRefused(
                () -> shop().editMachine("Mill")
                        .readyAt(MAX_VALUE)
                        .job("A")
                        .time(1)
                        .build(),
                "overflow");
    }

    @Test
    void aPinHidesOtherTimesWithoutLosingThem() {
        Instance pinned = shop().job("A").times(1, 2).pin("Mill").build();
        Instance free = shop().job("A").times(1, 2).build();
        assertThat(pinned.eligibleCount(0)).isEqualTo(1);
        assertThat(pinned.eligibleTime(0, 0)).isEqualTo(2);
        assertRefused(() -> pinned.time(0, 0), "pinned to Mill");
        assertThat(pinned.withoutPins()).isEqualTo(free);
        assertThat(pinned.toBuilder().editJob("A").unpin().build()).isEqualTo(free);
    }

    @Test
    void workStaysCompactAndFollowsNewMachines() {
        Instance instance = shop().job("A").time(9).build().toBuilder()
                .machine("Fast")
                .speed(2)
                .build();
        assertThat(instance.hasSpeeds()).isTrue();
        assertThat(instance.time(0, 2)).isEqualTo(5);
    }

    @Test
    void refinesTheUnitRatherThanRound() {
        Instance coarse = shop().start(START)
                .job("A")
                .due(START.plusSeconds(2))
                .time(Duration.ofSeconds(1))
                .build();
        assertThat(coarse.unit()).contains(Duration.ofMillis(1));
        Instance fine =
                coarse.toBuilder().job("B").time("Mill", Duration.ofNanos(1500)).build();
        assertThat(fine.unit()).contains(Duration.ofNanos(1));
        assertThat(fine.due(0)).isEqualTo(2_000_000_000);
        assertThat(fine.time(0, 0)).isEqualTo(1_000_000_000);
        assertThat(fine.time(1, 1)).isEqualTo(1500);
    }

    @Test
    void refusesTimesWhoseMeaningIsUnclear() {
        assertRefused(() -> shop().job("A").due(5).time(Duration.ofHours(1)), "unit(Duration)");
        assertRefused(() -> shop().job("A").time(Duration.ofHours(1)).due(5), "unit(Duration)");
        assertRefused(() -> shop().start(START).job("A").time(5).build(), "unit(Duration)");
        assertRefused(() -> shop().job("A").due(START), "job A", "start(Instant)");
        assertRefused(() -> shop().unit(Duration.ofHours(1)).job("A").time(Duration.ofMinutes(90)), "job A", "PT1H");
        assertRefused(() -> shop().start(START).job("A").due(Instant.MAX), "job A", "coarser");
        assertRefused(() -> shop().unit(Duration.ZERO), "positive");
    }

    @Test
    void aRefusedChangeOfUnitChangesNothing() {
        InstanceBuilder builder =
                shop().unit(Duration.ofMinutes(1)).job("A").due(120).times(60, 90);
        Instance before = builder.build();
        assertRefused(() -> builder.unit(Duration.ofHours(1)), "job A", "Mill");
        assertThat(builder.build()).isEqualTo(before);
        assertThat(builder.unit(Duration.ofMinutes(30)).build().time(0, 1)).isEqualTo(3);
    }

    @Test
    void aLaterStartKeepsDueDatesAndReadyTimesWhereTheyWere() {
        Instance moved = Instance.builder()
                .unit(Duration.ofMinutes(1))
                .start(START)
                .machine("Soon")
                .readyAt(10)
                .machine("Late")
                .readyAt(START.plusSeconds(3600))
                .machine("Idle")
                .readyAt(START.minusSeconds(1))
                .job("A")
                .due(20)
                .time(5)
                .start(START.plusSeconds(1800))
                .build();
        assertThat(IntStream.range(0, 3).mapToLong(moved::readyTime)).containsExactly(0L, 30L, 0L);
        assertThat(moved.due(0)).isEqualTo(-10);
        assertThat(moved.time(0, 0)).isEqualTo(5);
    }
}
