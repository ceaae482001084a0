package org.lmaxsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ShopScheduleTest {
    private static void assertRefused(ThrowingCallable call, String... words) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(words);
    }

    @Test
    void timingAgreesWithSteppingThroughTime() {
        for (int seed = 0; seed < 4000; seed++) {
            var random = new Random(seed * 7919L);
            var shop = new TickShop(random, 1 + seed % 7, 1 + seed % 3);
            int[][] sequences = shop.randomSequences(random);
            Schedule schedule = Schedule.ofSequences(shop.instance, sequences);
            for (int machine = 0; machine < sequences.length; machine++) {
                assertThat(schedule.sequence(machine)).isEqualTo(sequences[machine]);
                int previous = -1;
                for (int job : sequences[machine]) {
                    assertThat(new long[] {
                                schedule.setupTime(job),
                                schedule.setupStart(job),
                                schedule.setupEnd(job),
                                schedule.start(job),
                                schedule.end(job)
                            })
                            .as("seed %d", seed)
                            .isEqualTo(shop.run(machine, previous, previous < 0 ? 0 : schedule.end(previous), job, 0));
                    previous = job;
                }
            }
            assertThat(Schedule.ofSequences(shop.instance, sequences, starts(schedule)))
                    .isEqualTo(schedule);
            assertThat(Schedule.of(shop.instance, machines(schedule), starts(schedule)))
                    .isEqualTo(schedule);
            assertThat(shop.instance.toBuilder().build())
                    .isEqualTo(shop.instance)
                    .hasSameHashCodeAs(shop.instance);
        }
    }

    @Test
    void givenStartsAreAcceptedExactlyWhenSomeOrderAllowsThem() {
        int[] verdicts = new int[2];
        for (int seed = 0; seed < 8000; seed++) {
            var random = new Random(seed * 7919L);
            var shop = new TickShop(random, 2 + seed % 6, 1);
            long[] starts = starts(Schedule.ofSequences(shop.instance, shop.randomSequences(random)));
            int moved = random.nextInt(starts.length);
            starts[moved] = random.nextBoolean()
                    ? starts[random.nextInt(starts.length)]
                    : starts[moved] + random.nextInt(5) - 2;
            boolean allowed =
                    shop.allows(0, IntStream.range(0, starts.length).boxed().toList(), -1, 0, starts);
            verdicts[allowed ? 1 : 0]++;
            if (allowed) {
                Schedule schedule = Schedule.of(shop.instance, new int[starts.length], starts);
                assertThat(Schedule.ofSequences(shop.instance, new int[][] {schedule.sequence(0)}, starts))
                        .isEqualTo(schedule);
            } else {
                assertRefused(() -> Schedule.of(shop.instance, new int[starts.length], starts), "job", "machine M0");
            }
        }
        assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(2000);
    }

    @Test
    void movingTheStartUpToTheReadyTimesMovesNoJob() {
        Instant start = Instant.parse("2027-03-27T18:00:00Z");
        Shifts nights = Shifts.parse("daily 20:00-03:00,04:00-07:00", ZoneId.of("Europe/Berlin"));
        for (int seed = 0; seed < 200; seed++) {
            var random = new Random(seed * 7919L);
            var shop = new TickShop(random, 6, 2);
            int hours = 1 + random.nextInt(12);
            InstanceBuilder builder =
                    shop.instance.toBuilder().unit(Duration.ofHours(1)).start(start);
            builder.editMachine("M0").readyAt(hours).shifts(nights);
            Instance before = builder.editMachine("M1").readyAt(hours + 1).build();
            Instance after = before.toBuilder()
                    .start(start.plus(Duration.ofHours(hours)))
                    .build();
            assertThat(after.toBuilder().build()).isEqualTo(after).hasSameHashCodeAs(after);

            int[][] order = shop.randomSequences(random);
            Schedule old = Schedule.ofSequences(before, order);
            Schedule moved = Schedule.ofSequences(after, order);
            for (int job = 0; job < 6; job++) {
                assertThat(new long[] {moved.setupStart(job) + hours, moved.start(job) + hours, moved.lateness(job)})
                        .as("seed %d", seed)
                        .containsExactly(old.setupStart(job), old.start(job), old.lateness(job));
            }
        }
    }

    @Test
    void aLongChainOfZeroLengthJobsIsPutInOrder() {
        int count = 300;
        String[] families =
                IntStream.range(0, count).mapToObj(Integer::toString).toArray(String[]::new);
        long[][] times = new long[count][count];
        InstanceBuilder builder = Instance.builder().machines("M");
        for (int from = 0; from < count; from++) {
            Arrays.fill(times[from], 1);
            times[from][Math.max(0, from - 1)] = 0;
            builder.job("J" + from).time(0).family(families[from]);
        }
        Instance instance = builder.setupTable(families).times(times).build();
        assertThat(Schedule.of(instance, new int[count], new long[count]).sequence(0))
                .isEqualTo(IntStream.range(0, count).map(job -> count - 1 - job).toArray());
    }

    @Test
    void refusalsNameTheJobAndTheCause() {
        Instance shop = Instance.builder()
                .machine("M")
                .closed(10, 20)
                .job("A")
                .time(4)
                .release(2)
                .job("B")
                .time(3)
                .setup(5)
                .build();
        int[] machines = new int[2];
        assertRefused(() -> Schedule.of(shop, machines, new long[] {1, 30}), "job A", "before its release at 2");
        assertRefused(() -> Schedule.of(shop, machines, new long[] {2, 12}), "job B", "break that lasts until 20");
        assertRefused(
                () -> Schedule.of(shop, machines, new long[] {2, 20}),
                "job B",
                "setup",
                "takes 5 after job A",
                "has 4");
        assertRefused(
                () -> Schedule.of(shop, machines, new long[] {8, 21}),
                "A and B overlap",
                "ends at 22, as it pauses for a break");
        assertRefused(() -> Schedule.ofSequences(shop, new int[][] {{1, 0}}, new long[] {2, 21}), "out of order");
        assertRefused(() -> Schedule.ofSequences(shop, new int[][] {{1}}), "job A is missing");
        assertRefused(() -> Schedule.ofSequences(shop, new int[][] {{1, 0, 1}}), "job B", "twice");
        assertRefused(() -> Schedule.ofSequences(shop, new int[][] {{0, 2}}), "job index 2");
        assertRefused(() -> Schedule.ofSequences(shop, new int[][] {{0}, {1}}), "2 machines");
    }

    @Test
    void aJobPausesOverTheWeekendOfAClockChange() {
        Instance shop = Instance.builder()
                .start(Instant.parse("2027-03-26T07:00:00Z"))
                .machine("M")
                .shifts(Shifts.parse("Mon-Fri 08:00-16:00", ZoneId.of("Europe/Berlin")))
                .job("A")
                .time(Duration.ofHours(10))
                .setup(Duration.ofHours(1))
                .release(Instant.parse("2027-03-26T09:00:00Z"))
                .job("B")
                .time(Duration.ofHours(4))
                .build();
        Schedule schedule = Schedule.of(shop, new int[2]);
        ScheduledJob first = schedule.job("A");
        assertThat(first.setupStartInstant()).isEqualTo("2027-03-26T07:00:00Z");
        assertThat(first.setupEndInstant()).isEqualTo("2027-03-26T08:00:00Z");
        assertThat(first.setupDuration()).hasHours(1);
        assertThat(first.startInstant()).isEqualTo("2027-03-26T09:00:00Z");
        assertThat(first.endInstant()).isEqualTo("2027-03-29T10:00:00Z");
        assertThat(first.duration()).hasHours(10);
        assertThat(schedule.job("B").endInstant()).isEqualTo("2027-03-29T14:00:00Z");
    }

    private static int[] machines(Schedule schedule) {
        return IntStream.range(0, schedule.instance().jobCount())
                .map(schedule::machineOf)
                .toArray();
    }

    private static long[] starts(Schedule schedule) {
        return IntStream.range(0, schedule.instance().jobCount())
                .mapToLong(schedule::start)
                .toArray();
    }
}
