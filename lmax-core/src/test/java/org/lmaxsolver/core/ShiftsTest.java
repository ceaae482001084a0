package org.lmaxsolver.core;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.ZoneOffset.UTC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShiftsTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private static void assertReadAs(String standard, String... spellings) {
        assertThat(Shifts.parse(standard, UTC).text()).isEqualTo(standard);
        for (String spelling : spellings) {
            assertThat(Shifts.parse(spelling, UTC)).as(spelling).isEqualTo(Shifts.parse(standard, UTC));
        }
    }

    @Test
    void readsTheUsualSpellings() {
        assertReadAs(
                "Mon-Fri 08:00-16:00",
                "mon-fri 8-16",
                "  MONDAY \u2013 Friday\u00a008:00 \u2014 16:00 ; ",
                "Mon to Fri: 8am to 4pm",
                "Mo-Fr 0800-1600",
                "Mon.-Fri. 8.00-16.00",
                "weekdays 8h-16h",
                "Mon, Tues, Wed, Thurs and Fri 8:00-16:00",
                "Mon/Tue/Wed Thu-Fri 8-12 12-16",
                "Mon-Fri8-16",
                "Mon-Fri 08:00 -16:00",
                "Mon-Fri 8-13,11-16",
                "daily 8-16; Sat-Sun closed",
                "Mon-Wed 8-16\r\nThu-Fri from 8 until 16",
                "Mon-Wed 8-16, Thursdays-Fridays 8 a.m. - 4 p.m.");
        assertReadAs("Mon-Fri 06:00-10:00,10:30-14:00; Sat 06:00-10:00", "Mon-Sat 6-10; Mon-Fri 10:30-14");
        assertReadAs("Mon,Fri-Sun 22:00-06:00", "Fri-Mon 22-6", "Fri-Mon 10pm-6am");
        assertReadAs("Mon-Sun 16:00-24:00", "daily 16-0", "16:00-24:00", "every day 4pm-12am");
        assertReadAs("Mon-Sun 00:00-24:00", "24/7", "24x7", "always", "daily 06:00-06:00", "Mon-Sun 24h");
        assertReadAs("Mon 06:00-24:00; Tue-Fri 00:00-24:00; Sat 00:00-06:00", "Mon-Fri 6-14,14-22,22-6");
        assertReadAs("Sat-Sun 00:00-24:00", "weekends all day");
        assertReadAs("Mon 08:00:30-08:01");
        assertReadAs("closed", "Closed", "never");
    }

    @Test
    void aZoneInTheTextWins() {
        for (String zone : List.of("Europe/Berlin", "europe/berlin", "[Europe/Berlin]")) {
            assertThat(Shifts.parse("Mon 8-16 " + zone, UTC).zone()).isEqualTo(BERLIN);
        }
        for (String zone :
                List.of("UTC", "Z", "-05:00", "+05:45", "GMT+02:00", "Etc/GMT-3", "America/Port-au-Prince")) {
            for (String hours : List.of("Mon 8-16", "closed", "24/7", "8-16", "Mon 24h")) {
                assertThat(Shifts.parse(hours + " " + zone, BERLIN)).isEqualTo(Shifts.parse(hours, ZoneId.of(zone)));
            }
        }
    }

    @Test
    void refusesWhatIsUnreadableOrCouldMeanTwoThings() {
        for (String text : List.of(
                "",
                " ; ",
                "Mon-Fri",
                "Mon 8",
                "Mon 8-",
                "Mon 8-25",
                "Mon 8:60-9",
                "Mon 24-8",
                "Mon 0-0",
                "Mon 9-5",
                "Mon 9:00-5:30",
                "Mon 1-5pm",
                "Mon 13pm-2pm",
                "Funday 8-16",
                "Mon-Funday 8-16",
                "Mon 8-16 Mars/Base",
                "Mon 8-12; 13-16",
                "8-16 Mon-Fri",
                "Mon 8-16; closed",
                "Mon 8-16 except holidays",
                "Mon 8.5-16",
                "UTC",
                "Mon 8-16 closed",
                "8-16 closed",
                "Mon-Fri 8-16 Sat",
                "Mon 8-12-16",
                "Mon 8-16 -18")) {
            assertThatIllegalArgumentException()
                    .as(text)
                    .isThrownBy(() -> Shifts.parse(text, UTC))
                    .withMessageContainingAll("cannot be read", "Mon-Fri 08:00");
        }
    }

    @Test
    void anyShiftsAreReadBackFromTheirText() {
        var random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            Shifts shifts = Shifts.parse("closed", BERLIN);
            int step = List.of(1, 1800, 21_600).get(round % 3);
            for (int shift = random.nextInt(5); shift > 0; shift--) {
                shifts = shifts.and(
                        DayOfWeek.of(1 + random.nextInt(7)),
                        DayOfWeek.of(1 + random.nextInt(7)),
                        LocalTime.ofSecondOfDay((long) step * random.nextInt(86_400 / step)),
                        LocalTime.ofSecondOfDay((long) step * random.nextInt(86_400 / step)));
            }
            assertThat(Shifts.parse(shifts.text(), BERLIN)).isEqualTo(shifts).hasSameHashCodeAs(shifts);
            assertThat(Shifts.parse(shifts.toString(), UTC)).isEqualTo(shifts);
        }
    }

    @Test
    void javaTimeBuildsTheSame() {
        assertThat(Shifts.of(MONDAY, FRIDAY, LocalTime.of(8, 0), LocalTime.of(16, 0), BERLIN)
                        .and(SATURDAY, SATURDAY, LocalTime.of(20, 0), LocalTime.MIDNIGHT))
                .hasToString("Mon-Fri 08:00-16:00; Sat 20:00-24:00 Europe/Berlin");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Shifts.of(MONDAY, FRIDAY, LocalTime.NOON, LocalTime.MAX, BERLIN))
                .withMessageContaining("MIDNIGHT");
    }

    @Test
    void theCoarsestUnitKnowsTheStartAndTheClockChanges() {
        Instant monday = Instant.parse("2027-03-01T00:00:00Z");
        assertThat(Shifts.parse("Mon-Fri 8-16", UTC).coarsestUnit(monday)).hasHours(8);
        assertThat(Shifts.parse("Mon-Fri 9-17", BERLIN).coarsestUnit(monday)).hasHours(1);
        assertThat(Shifts.parse("Mon-Fri 8-16 Australia/Lord_Howe", UTC).coarsestUnit(monday))
                .hasMinutes(30);
        assertThat(Shifts.parse("Mon-Fri 8-16", UTC).coarsestUnit(monday.plusMillis(250)))
                .hasMillis(250);
        assertThat(Shifts.parse("24/7", UTC).coarsestUnit(monday)).isEqualTo(Duration.ZERO);
    }
}
