package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lmaxsolver.io.Reading.lines;
import static org.lmaxsolver.io.Reading.options;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.shop;
import static org.lmaxsolver.io.Reading.stream;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.ScheduledJob;

/** Checking a shop's plan, starting from one, and what its reader is told. */
class ShopPlansTest {
    private static final String SHOP =
            "lmax:closed,20/30~job,due,release,family,setup,M1~A,90,,Bolt,2,5~B,50,12,Nut,3,10";

    private static Schedule plan(String rows) throws IOException {
        return ScheduleFiles.read(stream(lines(rows)), "plan", read(lines(SHOP)), ReadOptions.defaults());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "job,machine,start,end~A,M1,2,7~B,M1,12,32",
                "job,machine,start~B,M1,12~A,M1,2",
                "job,machine,end~A,M1,7~B,M1,32"
            })
    void aJobPausesInABreak(String rows) throws IOException {
        assertThat(plan(rows).maxLateness()).isEqualTo(-18);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A,M1,2,7~B,M1,10,20   | row 3: job 'B' starts at 10, before its release at 12
            A,M1,2,7~B,M1,12,22   | row 3: job 'B' takes 10 on machine 'M1', which pauses it in its breaks, so it ends at 32, but the plan ends it at 22
            A,M1,2,7~B,M1,25,35   | row 3: job 'B' starts at 25, in a break of machine 'M1' that lasts until 30
            A,M1,0,5~B,M1,12,32   | job 'A' needs a setup of 2 as the first job on machine 'M1', but it starts at 0, which leaves 0
            A,M1,14,19~B,M1,31,41 | job 'B' needs a setup of 3 after job 'A' on machine 'M1', but it starts at 31, which leaves 2
            B,M1,12,~A,M1,31,     | the first pauses in a break and ends at 32
            """)
    void namesWhatAPlanIgnores(String rows, String message) {
        assertThatThrownBy(() -> plan("job,machine,start,end~" + rows))
                .isInstanceOf(InvalidScheduleException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "job,machine,start~B,M1,40~A,M1,3~Gone,M1,1",
                "job,machine,start~B,M1,2026-05-05 09:00~A,M1,2026-05-04 10:00",
                "job,machine~A,M1~B,M1",
                "{\"jobs\": [{\"job\": \"B\", \"machine\": \"M1\", \"start\": 9}, {\"job\": \"A\", \"machine\": \"M1\", \"start\": 2}]}"
            })
    void aWarmStartKeepsItsOrder(String rows, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("plan"), lines(rows));

        for (String shop : List.of(SHOP, SHOP + "~New,9,,Nut,1,1")) {
            Schedule warm = ScheduleFiles.readWarmStart(file, read(lines(shop)), ReadOptions.defaults());

            assertThat(warm.jobsOn("M1")).extracting(ScheduledJob::name).containsExactly("A", "B");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2027-03-01T08:00 | 14 | ``             |
            2027-03-01T08:00 | 15 | ``             | a night, as job 'A' does at 2027-03-01 22:00
            2027-03-06T09:00 | 1  | ``             | a weekend
            2027-03-01T08:00 | 15 | lmax:shifts,24/7 |
            2027-03-01T08:00 | 15 | lmax:closed,2027-03-01T20:00/2027-03-02T06:00 |
            2027-03-01T08:00 | 15 | lmax:closed,2027-12-24 | a night
            """)
    void saysWhenAPlanRunsAtNightThoughNoHoursWereGiven(String start, int hours, String setting, String note)
            throws IOException {
        Problem problem = read(
                lines(setting + "~job,due (h),M1 (h)~A,1," + hours), options().start(LocalDateTime.parse(start)));

        List<String> notes = ScheduleReport.of(problem, Schedule.of(problem.instance(), new int[1]))
                .notes();

        assertThat(notes)
                .hasSize(note == null ? 0 : 1)
                .allMatch(line -> line.contains(note) && line.contains("--shifts"));
    }
}
