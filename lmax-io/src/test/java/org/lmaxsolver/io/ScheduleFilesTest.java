package org.lmaxsolver.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lmaxsolver.io.Reading.options;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.stream;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmaxsolver.core.Schedule;

class ScheduleFilesTest {
    private static Problem problem() throws IOException {
        return read("job,due,Saw,Drill\nA,2,1.5,3\nB,1,1,\nC,,2,2", options().ready("Drill", "1"));
    }

    private static Schedule plan(String rows) throws IOException {
        return ScheduleFiles.read(stream(rows.replace('/', '\n')), "plan.csv", problem(), ReadOptions.defaults());
    }

    @Test
    void withoutTimesEachMachineRunsInDueDateOrder() throws IOException {
        Schedule schedule = plan("Order;Machine/A;saw/B;Saw/C;Drill");

        assertThat(schedule.sequence(0)).containsExactly(1, 0);
        assertThat(schedule.maxLateness()).isEqualTo(5);
    }

    @Test
    void withTimesThePlanIsTakenAsItIs() throws IOException {
        assertThat(plan("job;machine;start/A;Saw;0/B;Saw;2,5/C;Drill;1").maxLateness())
                .isEqualTo(25);
        assertThat(plan("job,machine,end/A,Saw,1.5/B,Saw,2.5/C,Drill,3").maxLateness())
                .isEqualTo(15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        A,Saw,0,/B,Saw,1.4,/C,Drill,1, | jobs 'A' and 'B' overlap on machine 'Saw': the first ends at 1.5
        A,Saw,0,/C,Drill,1,            | the plan is missing job 'B'
        B,Drill,1,                     | row 2: job 'B' cannot run on machine 'Drill'
        B,Oven,1,                      | row 2: job 'B' is on 'Oven', but the machines are Saw, Drill
        B,Saw,0,/B,Saw,1,              | row 3: job 'B' is planned twice
        Z,Saw,0,                       | job 'Z' is not in the instance
        A,Saw,0,1                      | job 'A' takes 1.5 on machine 'Saw', but the plan gives it 1
        C,Drill,0.5,                   | job 'C' starts at 0.5, before machine 'Drill' is free at 1
        A,Saw,0,/B,Saw,,/C,Drill,1,    | gives none for job 'B'
        """)
    void namesTheFaultOfAPlan(String rows, String message) {
        assertThatThrownBy(() -> plan("job,machine,start,end/" + rows))
                .isInstanceOf(InvalidScheduleException.class)
                .hasMessageContaining(message);
    }

    @Test
    void doesNotRoundAStartToFit() {
        assertThatThrownBy(() -> plan("job,machine,start/A,Saw,0.01"))
                .isExactlyInstanceOf(InvalidFileException.class)
                .hasMessageContaining("--decimals");
    }

    @Test
    void aWarmStartKeepsWhatStillFits(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("old.csv"), "job,machine,start\nA,Drill,soon\nB,Drill,\nGone,Saw,");

        Schedule start = ScheduleFiles.readWarmStart(file, problem(), ReadOptions.defaults());

        assertThat(start.instance().jobCount()).isEqualTo(1);
        assertThat(start.instance().jobName(0)).isEqualTo("A");
        assertThat(start.instance().machineName(start.machineOf(0))).isEqualTo("Drill");
    }

    @Test
    void aScheduleFromElsewhereIsNotCalledOptimalWithoutProof() throws IOException {
        var json = new ByteArrayOutputStream();

        ScheduleReport.of(problem(), plan("job,machine/A,Saw/B,Saw/C,Drill")).write(json, FileFormat.JSON);

        assertThat(json.toString(UTF_8))
                .contains("\"status\": \"FEASIBLE\"", "\"maxLateness\": 0.5,", "\"lowerBound\": 0,");
    }
}
