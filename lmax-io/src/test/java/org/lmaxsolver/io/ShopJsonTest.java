package org.lmaxsolver.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.refusal;
import static org.lmaxsolver.io.Reading.shop;
import static org.lmaxsolver.io.Reading.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmaxsolver.core.Schedule;

class ShopJsonTest {
    private static final String SHOP = """
            {"format": "lmax-instance", "version": 2,
             "jobs": [{"name": "Door", "release": "2027-03-01 08:30", "family": "white", "setup": 2.5, "times": [30, null]}],
             "machines": [{"name": "M1", "family": "Black", "breaks": [[1920, 2880], [480, 1440], ["8h", 1500]]},
                          {"name": "M2", "shifts": "Mon-Fri 08:00-16:00"}],
             "setups": [{"times": [[0, 10], ["0:45", null]], "initial": [5, 6], "families": ["White", "Black"], "machines": ["M1"]}],
             "unit": "minutes", "start": "2027-03-01T08:00"}""";

    @Test
    void readsEveryKeyInAnyOrder() throws IOException {
        assertThat(shop(read(SHOP)))
                .isEqualTo(
                        "Door from 30 White +2.5;"
                                + " M1 Black >White=5 >Black=6 White>Black=10 Black>White=45 480/1500 1920/2880; M2 Mon-Fri 08:00-16:00");
    }

    @Test
    void onlyAShopIsWrittenAsVersion2() throws IOException {
        assertThat(new String(written(read(SHOP), FileFormat.JSON), UTF_8)).contains("\"version\": 2");
        assertThat(new String(written(read("job,due,release,M1\nA,1,0,1"), FileFormat.JSON), UTF_8))
                .contains("\"version\": 1");
    }

    @Test
    void aScheduleTellsEachSetup() throws IOException {
        Problem problem = read(SHOP);
        ScheduleReport report = ScheduleReport.of(problem, Schedule.of(problem.instance(), new int[1]));
        var json = new ByteArrayOutputStream();
        var table = new ByteArrayOutputStream();

        report.write(json, FileFormat.JSON);
        report.write(table, FileFormat.CSV);

        assertThat(json.toString(UTF_8))
                .contains("\"start\": 47.5, \"end\": 77.5", "\"setupStart\": 0, \"setup\": 47.5");
        assertThat(table.toString(UTF_8)).isEqualTo("""
                job,machine,start,end,due,lateness,setup start,setup,family
                Door,M1,2027-03-01 08:47:30,2027-03-01 09:17:30,,,2027-03-01 08:00,47.5,White
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "setup": 2.5        | "priority": 3       | the key 'priority' is not read here
            "setup": 2.5        | "setup": -1         | at /jobs/0/setup: '-1' is negative
            "version": 2        | "version": 1        | needs "version": 2
            [0, 10]             | [0, null]           | at /setups/0/times/0: the changeover from 'White' to 'Black' on M1 is missing
            [0, 10]             | [0]                 | the list has 1 setup, and needs one for each of the 2
            [5, 6]              | [5, -6]             | at /setups/0/initial/1: '-6' is negative
            "white"             | "Red"               | line 2: job 'Door' is of family 'Red'
            ["M1"]              | ["M9"]              | 'M9' is not among the machines M1, M2
            [480, 1440]         | [1440, 480]         | ends a break before it begins
            [480, 1440]         | [480]               | a break is a pair
            Mon-Fri             | Mon-Fry             | at /machines/1/shifts: the shifts
            "shifts"            | "Shifts"            | the key 'Shifts' is not read here
            """)
    void namesThePlaceAndTheFault(String right, String wrong, String message) {
        assertThat(refusal(SHOP.replace(right, wrong))).contains(message);
    }
}
