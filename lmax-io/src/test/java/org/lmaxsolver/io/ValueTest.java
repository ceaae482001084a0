package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lmaxsolver.io.Reading.jobs;
import static org.lmaxsolver.io.Reading.options;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.refusal;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmaxsolver.io.ReadOptions.DateStyle;

class ValueTest {
    private static ReadOptions.Builder onTheCalendar() {
        return options().start(LocalDateTime.parse("2027-03-01T08:00")).unit(Duration.ofHours(1));
    }

    private static String dueIn(String cell, ReadOptions.Builder options) throws IOException {
        Problem problem = read("job;due;M1\nA;" + cell + ";1", options);
        return problem.timeScale().toUnits(problem.instance().due(0)).toPlainString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.5", "1,5", "1:30", "1:30:00", "1h30m", "1h30", "1 h 30 min", "90m", "PT1H30M", "pt1.5h"})
    void readsEachSpellingOfATime(String time) throws IOException {
        assertThat(jobs(read("job;due;M1\nA;2;" + time, options().unit(Duration.ofHours(1)))))
                .isEqualTo("A due 2 M1=1.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,234.5", "1.234,5", "1 234,5", "1\u202F234,5", "1'234.5", "1.2345E3"})
    void readsThousandsSeparators(String number) throws IOException {
        assertThat(dueIn(number, options())).isEqualTo("1234.5");
    }

    @Test
    void settlesAnAmbiguousNumberByTheWholeFileOrRefusesIt() throws IOException {
        assertThat(refusal("job;due;M1\nA;1.500;2")).contains("'1.500'", "--decimal-mark");
        assertThat(refusal("job,due,M1\nA,\"1,500\",2")).contains("'1,500'", "--decimal-mark");
        assertThat(refusal("job;due;M1\nA;1.500;2,5\nB;1;2.5")).contains("--decimal-mark");
        assertThat(dueIn("1.500", options().decimalMark(','))).isEqualTo("1500");
        assertThat(jobs(read("job;due;M1\nA;1.500;2\nB;1;2,5"))).startsWith("A due 1500 ");
        assertThat(jobs(read("job;due;M1\nA;1.500;2\nB;1;2.5"))).startsWith("A due 1.5 ");
        assertThat(jobs(read("job,due,M1\nA,-1.500,2.125"))).isEqualTo("A due -1.5 M1=2.125");
    }

    @Test
    void keepsDecimalsExact() throws IOException {
        Problem problem = read("job,due,M1\nA,0,91753.195313\nB,1700000000000,0.1");

        assertThat(problem.timeScale().ticksPerUnit()).isEqualTo(1_000_000);
        assertThat(problem.instance().time(0, 0)).isEqualTo(91_753_195_313L);
        assertThat(problem.notes()).hasSize(1);
        assertThat(read("job,due,M1\nA,1,0:20", options().unit(Duration.ofHours(1)))
                        .timeScale()
                        .ticksPerUnit())
                .isEqualTo(3);
    }

    @Test
    void keepsEveryDigitOfTheLargestValues() throws IOException {
        String thirds = "lmax:ticks-per-unit,3\njob,due,M1\nA,1,666666666666666666.333333";

        assertThat(read("job,due,M1\nA,1,1500.008333333333333").instance().time(0, 0))
                .isEqualTo(1_500_008_333_333_333_333L);
        assertThat(read(thirds).instance().time(0, 0)).isEqualTo(1_999_999_999_999_999_999L);
    }

    @Test
    void saysWhatItRounded() throws IOException {
        Problem noisy = read("job,due,M1\nA,1000,0.30000000000000004");
        Problem coarse = read("job,due,M1\nA,1,0.26", options().decimals(1));

        assertThat(jobs(noisy)).isEqualTo("A due 1000 M1=0.3");
        assertThat(noisy.notes().get(1)).contains("0.30000000000000004", "1 decimal place", "--decimals");
        assertThat(jobs(coarse)).isEqualTo("A due 1 M1=0.3");
        assertThat(coarse.notes().get(1)).contains("0.26");
        assertThat(refusal("job,due,M1\nA,1000,1", options().decimals(18))).contains("too large for --decimals 18");
    }

    @Test
    void neverMixesUnitsWithBareNumbersUnasked() throws IOException {
        assertThat(refusal("job,due,M1\nA,90,1h")).contains("--unit");
        assertThat(refusal("job,Due (days),M1\nA,2,5")).contains("--unit");
        assertThat(jobs(read("job,due,M1\nA,2h,1:30"))).isEqualTo("A due 120 M1=90");
        assertThat(jobs(read("job,Due (days),Saw [h]\nA,2,5"))).isEqualTo("A due 48 Saw=5");
        assertThat(jobs(read("job,due_hours,duration_min\nA,2,5", options().machines(1))))
                .isEqualTo("A due 120 M1=5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2027-03-01 09:30      | 1.5
        2027-03-01T09:30:00   | 1.5
        2027/3/1 9:30 PM      | 13.5
        2027-03-01            | 16
        2027-03-01 24:00      | 16
        2027-02-28 08:00      | -24
        Mon, 1 Mar 2027 12:00 | 4
        March 1, 2027         | 16
        13.03.2027 08:00      | 288
        3/13/2027 08:00       | 288
        03/03/2027 08:00      | 48
        """)
    void readsDueDatesOnTheCalendar(String date, String hours) throws IOException {
        assertThat(dueIn(date, onTheCalendar())).isEqualTo(hours);
    }

    @ParameterizedTest
    @CsvSource({
        "02/03/2027 08:00, DAY_FIRST, 24",
        "03/02/27 08:00, MONTH_FIRST, 24",
        "46447.5, SERIAL, 4",
        "46447, SERIAL, 16",
        "46447, NONE, 46447",
        "14:00, TIME_OF_DAY, 6",
        "14:00, NONE, 14"
    })
    void refusesAnUnclearDateUntilTheOptionSettlesIt(String date, DateStyle style, String hours) throws IOException {
        assertThat(refusal("job;due;M1\nA;" + date + ";1", onTheCalendar())).contains("--dates");
        assertThat(dueIn(date, onTheCalendar().dates(style))).isEqualTo(hours);
    }

    @Test
    void datesNeedAStartAndMustExist() {
        assertThat(refusal("job,due,M1\nA,2027-03-01,1")).contains("row 2", "--start");
        assertThat(refusal("job,due,M1\nA,2027-02-30,1", onTheCalendar())).contains("not on the calendar");
        assertThat(refusal("job,due,M1\nA,2027-03-01T09:00Z,1", onTheCalendar()))
                .contains("--zone");
    }

    @Test
    void aZoneCountsTheHourThatClocksSkip() throws IOException {
        ReadOptions.Builder berlin = onTheCalendar().zone(ZoneId.of("Europe/Berlin"));

        assertThat(dueIn("2027-03-29 08:00", onTheCalendar())).isEqualTo("672");
        assertThat(dueIn("2027-03-29 08:00", berlin)).isEqualTo("671");
        assertThat(dueIn("2027-03-01T09:00Z", berlin)).isEqualTo("2");
    }

    @Test
    void aScaleConvertsBothWays() {
        TimeScale scale = TimeScale.of(10).withUnit(Duration.ofHours(1));

        assertThat(scale.toTicks("-0.25")).isEqualTo(-3);
        assertThat(scale.toTicks("90m")).isEqualTo(15);
        assertThat(scale.formatLength(10)).isEqualTo("1 hour");
        assertThat(TimeScale.of(3).toUnits(1)).isEqualTo(new BigDecimal("0.333333"));
        assertThatThrownBy(() -> TimeScale.of(1).toTicks("1h")).hasMessageContaining("--unit");
    }
}
