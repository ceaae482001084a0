package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lmaxsolver.io.Reading.jobs;
import static org.lmaxsolver.io.Reading.lines;
import static org.lmaxsolver.io.Reading.options;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.refusal;
import static org.lmaxsolver.io.Reading.stream;

import java.io.IOException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmaxsolver.core.Schedule;

class NoiseAndStartsTest {
    private static long lateness(Problem problem) {
        return Schedule.of(problem.instance(), new int[problem.instance().jobCount()])
                .maxLateness();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A,1,0.333333333333333~B,1,0.666666666666667~C,2,1.0000000000000002",
                "A,0.3,0.30000000000000004",
                "A,0.7999999999999999,0.8",
                "A,2,0.666666667~B,2,0.666666667~C,2,0.666666667",
                "A,8,8.00000000005821",
                "A,0,5.551115123125783e-17",
                "A,1,1.428571428571428492e-01~B,1,8.571428571428572063e-01",
                "A,12.345678,12.345678000000001"
            })
    void noiseIsRemoved(String rows) throws IOException {
        Problem problem = read(lines("job,due,M1~" + rows));

        assertThat(lateness(problem)).isZero();
        assertThat(problem.notes().get(1)).contains("noise", "--decimals");
    }

    @Test
    void dueDatesThatAreSumsOfDoublesAreMet() throws IOException {
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(seed);
            StringBuilder file = new StringBuilder("job,due,M1");
            StringBuilder plan = new StringBuilder("job,machine,start,end");
            double end = 0;
            for (int job = 0; job < 20; job++) {
                double time = random.nextDouble() * 10;
                plan.append("\nJ" + job + ",M1," + end + "," + (end + time));
                end += time;
                file.append("\nJ" + job + "," + end + "," + time);
            }
            Problem problem = read(file.toString());

            assertThat(lateness(problem)).as("seed %d", seed).isBetween(-20L, 0L);
            assertThat(ScheduleFiles.read(stream(plan.toString()), "plan", problem, ReadOptions.defaults())
                            .maxLateness())
                    .isNotPositive();
        }
    }

    @Test
    void digitsThatAreMeantStay() throws IOException {
        assertThat(lateness(read("job,due,M1\nA,1,1.000000001"))).isEqualTo(1);
        assertThat(jobs(read("job,due,M1\nA,0.123456789,0.333333333"))).isEqualTo("A due 0.123456789 M1=0.333333333");
        assertThat(lateness(
                        read("job,due,M1\nA,0.3,0.30000000000000004", options().decimals(17))))
                .isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2027-03-01T08:00                        | Europe/Berlin | 2027-03-01T08:00+01:00[Europe/Berlin]
            2027-03-01T07:00Z                       | Europe/Berlin | 2027-03-01T08:00+01:00[Europe/Berlin]
            2027-03-01 08:00+09:00                  |               | 2027-03-01T08:00+09:00
            2027-03-01T08:00[Europe/Berlin]         |               | 2027-03-01T08:00+01:00[Europe/Berlin]
            2027-03-01 08:00 Europe/Berlin          | UTC           | 2027-03-01T07:00Z[UTC]
            2027-10-31T02:30+01:00[Europe/Berlin]   | Europe/Berlin | 2027-10-31T02:30+01:00[Europe/Berlin]
            2027-10-31T02:30+01:00                  | Europe/Berlin | 2027-10-31T02:30+01:00[Europe/Berlin]
            2027-10-31T02:30                        | Europe/Berlin | 2027-10-31T02:30+02:00[Europe/Berlin]
            """)
    void aStartWithAnOffsetOrAZoneIsOneInstant(String start, String zone, String expected) throws IOException {
        Problem problem = read(
                lines("lmax:start," + start + "~job,due (h),M1 (h)~A,1,1"),
                zone == null ? options() : options().zone(ZoneId.of(zone)));

        assertThat(problem.timeScale().start()).contains(ZonedDateTime.parse(expected));
        assertThat(problem.notes()).hasSize(start.endsWith("02:30") ? 2 : 1);
    }

    @Test
    void aDueDateWithAnOffsetNeedsAStartWithOne() {
        assertThat(refusal(lines("lmax:start,2027-03-01T08:00~job,due,M1 (h)~A,2027-03-01T10:00+09:00,1")))
                .contains("--zone");
    }
}
