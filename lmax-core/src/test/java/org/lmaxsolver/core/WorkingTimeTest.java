package org.lmaxsolver.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Compares calendars with a model that looks at the wall clock once in every tick. */
class WorkingTimeTest {
    private static final Duration TICK = Duration.ofMinutes(15);
    private static final int WEEK = 7 * 96;
    private static final List<String> ZONES = List.of(
            "Europe/Berlin",
            "America/New_York",
            "Australia/Lord_Howe",
            "Pacific/Chatham",
            "America/Havana",
            "Asia/Kathmandu",
            "Africa/Casablanca",
            "Pacific/Apia",
            "America/Nuuk",
            "Antarctica/Troll",
            "Africa/Cairo",
            "UTC");

    /** Random shifts, both as the product's value and as a table of the week's quarter hours. */
    private static final class Week {
        final boolean[] open = new boolean[WEEK];
        Shifts shifts;

        Week(Random random, ZoneId zone) {
            shifts = Shifts.parse("closed", zone);
            for (int shift = random.nextInt(8); shift >= 0; shift--) {
                // Clocks change in the small hours of the weekend.
                int day = random.nextBoolean() ? 5 + random.nextInt(2) : random.nextInt(7);
                int from = random.nextInt(random.nextBoolean() ? 17 : 96);
                int to = random.nextInt(random.nextBoolean() ? 17 : 96);
                for (int quarter = from; quarter < (to > from ? to : to + 96); quarter++) {
                    open[(96 * day + quarter) % WEEK] = true;
                }
                DayOfWeek name = DayOfWeek.of(day + 1);
                shifts = shifts.and(
                        name, name, LocalTime.ofSecondOfDay(900L * from), LocalTime.ofSecondOfDay(900L * to));
            }
        }

        boolean isOpen(Instant moment) {
            var wall = LocalDateTime.ofInstant(moment, shifts.zone());
            return open[
                    96 * (wall.getDayOfWeek().getValue() - 1)
                            + wall.toLocalTime().toSecondOfDay() / 900];
        }
    }

    private static WorkingTime of(Shifts shifts, Instant start, Duration unit) {
        return Instance.builder()
                .unit(unit)
                .start(start)
                .machine("M")
                .shifts(shifts)
                .build()
                .workingTime(0);
    }

    private static void assertAgrees(WorkingTime clock, long from, long to, LongPredicate open, String label) {
        long work = clock.before(from);
        LongStream.Builder edges = LongStream.builder();
        boolean wasOpen = true;
        for (long time = from; time < to; time++) {
            boolean isOpen = open.test(time);
            if (clock.before(time) != work
                    || (isOpen && (clock.startOf(work) != time || clock.endOf(work + 1) != time + 1))) {
                throw new AssertionError(label + ": " + clock + " is wrong at " + time);
            }
            if (isOpen != wasOpen) {
                edges.add(time);
            }
            work += isOpen ? 1 : 0;
            wasOpen = isOpen;
        }
        assertThat(clock.breaksBetween(from, to))
                .as(label)
                .isEqualTo((wasOpen ? edges : edges.add(to)).build().toArray());
    }

    @Test
    void shiftsAndBreaksAgreeAroundClockChanges() {
        for (int seed = 0; seed < 600; seed++) {
            var random = new Random(seed);
            ZoneId zone = ZoneId.of(ZONES.get(seed % ZONES.size()));
            // Samoa left out a whole day at the end of 2011.
            Instant near = Instant.parse("2011-01-01T00:00:00Z")
                    .plus(Duration.ofDays(random.nextInt(seed % 5 == 0 ? 365 : 9000)));
            ZoneOffsetTransition change = zone.getRules().nextTransition(near);
            Instant start = (change == null ? near : change.getInstant())
                    .minus(TICK.multipliedBy(random.nextInt(random.nextBoolean() ? 12 : WEEK) - 4));
            var week = new Week(random, zone);
            boolean hasShifts = seed % 7 != 0;
            MachineBuilder machine = Instance.builder().unit(TICK).start(start).machine("M");
            if (hasShifts) {
                machine.shifts(week.shifts);
            }
            List<long[]> breaks = new ArrayList<>();
            for (int count = random.nextInt(7); count > 0; count--) {
                long from = 10L * random.nextInt(100) - 100;
                breaks.add(new long[] {from, from + 10L * random.nextInt(15)});
                machine.closed(from, breaks.get(breaks.size() - 1)[1]);
            }
            assertAgrees(
                    machine.build().workingTime(0),
                    0,
                    3 * WEEK,
                    time -> (!hasShifts || week.isOpen(start.plus(TICK.multipliedBy(time))))
                            && breaks.stream().noneMatch(span -> span[0] <= time && time < span[1]),
                    "seed " + seed);
        }
    }

    @Test
    void everyYearOfNineCenturiesAgreesRoundItsClockChanges() {
        Instant start = Instant.parse("2027-03-01T00:00:00Z");
        for (String name : List.of("Europe/Berlin", "Australia/Lord_Howe", "Africa/Cairo")) {
            ZoneId zone = ZoneId.of(name);
            var week = new Week(new Random(name.length()), zone);
            WorkingTime clock = of(week.shifts, start, TICK);
            LongPredicate open = time -> week.isOpen(start.plus(TICK.multipliedBy(time)));
            long workPerWeek =
                    LongStream.range(0, WEEK).filter(at -> week.open[(int) at]).count();
            long counted = 0;
            long work = 0;
            ZoneOffsetTransition change = zone.getRules().nextTransition(start);
            for (int count = 0; change != null && count < 1800; count++) {
                long at = Duration.between(start, change.getInstant()).dividedBy(TICK);
                long weeks = (at - 8 - counted) / WEEK;
                work += weeks * workPerWeek
                        + LongStream.range(counted + weeks * WEEK, at + 8)
                                .filter(open)
                                .count();
                counted = at + 8;
                assertThat(clock.before(counted)).as("%s at %s", name, change).isEqualTo(work);
                assertAgrees(clock, at - 8, at + 8, open, name);
                change = zone.getRules().nextTransition(change.getInstant());
            }
        }
    }

    @Test
    void aMillionYearsAheadStillFollowsTheWallClock() {
        Instant start = Instant.parse("2027-03-01T00:00:00Z");
        var week = new Week(new Random(3), ZoneId.of("America/New_York"));
        long from = 1_000_000L * 365 * 96;
        assertAgrees(
                of(week.shifts, start, TICK),
                from,
                from + 53 * WEEK,
                time -> week.isOpen(start.plus(TICK.multipliedBy(time))),
                "far");
    }

    @Test
    void aClockChangeBetweenTwoTicksIsExact() {
        Instant start = Instant.parse("2027-03-26T07:30:00Z");
        Shifts shifts = Shifts.parse("daily 22:30-06:30 Europe/Berlin", ZoneOffset.UTC);
        WorkingTime hours = of(shifts, start, Duration.ofHours(1));
        WorkingTime minutes = of(shifts, start, Duration.ofMinutes(1));
        assertAgrees(hours, 0, 9000, hour -> minutes.before(60 * hour + 60) - minutes.before(60 * hour) == 60, "hours");
        assertThat(hours.breaksBetween(0, 48)).containsExactly(0, 14, 22, 38, 45, 48);
    }

    @Test
    void theEndsOfTheRangeSaturate() {
        Instant start = Instant.parse("2027-03-01T00:00:00Z");
        for (Duration unit : List.of(Duration.ofNanos(1), Duration.ofNanos(1000), Duration.ofHours(1))) {
            WorkingTime clock = of(Shifts.parse("Mon-Fri 8-16", ZoneId.of("Europe/Berlin")), start, unit);
            long all = clock.before(Long.MAX_VALUE);
            assertThat((double) all / Long.MAX_VALUE).isBetween(0.238, 0.2382);
            assertThat(clock.before(clock.endOf(all - 1))).isEqualTo(all - 1);
            assertThat(clock.endOf(all + 1)).isEqualTo(Long.MAX_VALUE);
            assertThat(clock.startOf(Long.MAX_VALUE)).isEqualTo(Long.MAX_VALUE);
            assertThat(clock.before(Long.MIN_VALUE)).isZero();
            assertThat(clock.endOf(Long.MIN_VALUE)).isZero();
        }
        WorkingTime closed = of(Shifts.parse("closed", ZoneOffset.UTC), start, TICK);
        assertThat(closed.isNeverOpen()).isTrue();
        assertThat(closed.before(Long.MAX_VALUE)).isZero();
        assertThat(closed.endOf(1)).isEqualTo(Long.MAX_VALUE);
        assertThat(closed.breaksBetween(-5, Long.MAX_VALUE)).containsExactly(0, Long.MAX_VALUE);
        assertThat(of(Shifts.parse("24/7", ZoneOffset.UTC), start, TICK).isAlwaysOpen())
                .isTrue();
    }

    @Test
    void anEdgeBetweenTicksIsRefusedOrRefinesAnInferredUnit() {
        Shifts shifts = Shifts.parse("Mon-Fri 08:00-16:30", ZoneOffset.UTC);
        Instant start = Instant.parse("2027-03-01T08:00:00Z");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> of(shifts, start, Duration.ofHours(1)))
                .withMessageContainingAll("machine M", "PT1H", "PT30M");
        Instance refined = Instance.builder()
                .start(start.plusNanos(5000))
                .machine("M")
                .shifts(shifts)
                .job("A")
                .time(Duration.ofHours(9))
                .build();
        assertThat(refined.unit()).contains(Duration.ofNanos(1000));
        assertThat(Schedule.of(refined, new int[1]).job("A").endInstant()).isEqualTo("2027-03-02T08:30:00.000005Z");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Instance.builder().machine("M").shifts(shifts).build())
                .withMessageContainingAll("machine M", "start(Instant)");
    }
}
