package org.lmaxsolver.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lmaxsolver.io.Reading.jobs;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.refusal;
import static org.lmaxsolver.io.Reading.stream;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.certificate.LoadCertificate;
import org.lmaxsolver.certificate.ProfitCertificate;
import org.lmaxsolver.core.Schedule;

/** The files in samples are JSON as a person or another program writes it. */
class JsonFormTest {
    static String stored(String name) throws IOException {
        try (InputStream input = JsonFormTest.class.getResourceAsStream("samples/" + name + ".json")) {
            return new String(input.readAllBytes(), UTF_8);
        }
    }

    @Test
    void opensStoredInstances() throws IOException {
        Problem problem = read(stored("instance"));

        assertThat(jobs(problem)).isEqualTo("Beam due 2 Saw=2 Drill=2.5; Post due 2 Saw=1.5; Rail Drill=4");
        assertThat(problem.instance().readyTime(1)).isEqualTo(5);
        assertThat(problem.timeScale().formatMoment(5)).isEqualTo("2027-05-03 06:30");
        assertThat(problem.textColumns()).containsExactly(Map.entry("Customer", List.of("Hale", "", "")));
        assertThat(jobs(read(stored("instance-speeds")))).isEqualTo("A due 4 Old=4 New=3");
    }

    @Test
    void opensAStoredSchedule() throws IOException {
        Schedule schedule = ScheduleFiles.read(
                stream(stored("schedule")), "plan", read(stored("instance")), ReadOptions.defaults());

        assertThat(schedule.maxLateness()).isEqualTo(10);
        assertThat(schedule.sequence(1)).containsExactly(0, 2);
    }

    @Test
    void opensStoredCertificatesAndWritesThemBack() throws IOException {
        Problem problem = read(stored("instance"));
        Map<String, Certificate> expected = Map.of(
                "job", new JobCertificate(0, 0),
                "load", new LoadCertificate(10, 1, List.of(new LoadCertificate.Row(0, 20, 1))),
                "profit", new ProfitCertificate(10, 1, new long[] {1, 1, 0}));
        for (Map.Entry<String, Certificate> kind : expected.entrySet()) {
            var again = new ByteArrayOutputStream();
            CertificateFiles.write(kind.getValue(), problem.timeScale(), again);

            for (String file : List.of(stored("certificate-" + kind.getKey()), again.toString(UTF_8))) {
                Certificate certificate = CertificateFiles.read(stream(file), "proof", problem.timeScale());
                assertThat(certificate).isEqualTo(kind.getValue());
                assertThat(CertificateChecker.check(problem.instance(), certificate)
                                .valid())
                        .isTrue();
            }
        }
    }

    @Test
    void aFinerValueTypedIntoAStoredFileStaysExact() throws IOException {
        assertThat(jobs(read(stored("instance").replace("\"Saw\": 1.5", "\"Saw\": 1.125"))))
                .contains("Saw=1.125");
    }

    @Test
    void refusesACertificateOfOtherTicks() {
        assertThatThrownBy(() -> CertificateFiles.read(stream(stored("certificate-job")), "proof", TimeScale.of(1)))
                .hasMessageContaining("10 ticks");
    }

    @Test
    void readsTheShortFormThatPeopleWrite() throws IOException {
        Problem problem = read("""
                {"jobs": [{"times": [4, null], "due": "9.5", "name": 7, "colour": "red"}], "machines": ["Saw", "Drill"]}""");

        assertThat(jobs(problem)).isEqualTo("7 due 9.5 Saw=4");
        assertThat(problem.notes()).contains("the key 'colour' is left out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        "version": 1      | "version": 3       | version 3 of lmax-instance
        lmax-instance     | lmax-schedule      | where 'lmax-instance' is needed
        "Post", "due"     | "Post", "release"  | line 13, at /jobs/1/release
        "Post", "due"     | "Post", "deadline" | the key 'deadline' is not read here
        "Post"            | "Beam"             | already the name of the job in line 12
        "Saw": 1.5        | "Sow": 1.5         | 'Sow' is not among the machines
        "Saw": 1.5        | "Saw": -1          | at /jobs/1/times/Saw: '-1' is negative
        "Saw": 1.5        | "Saw": 1e999999999 | exponent
        "Saw": 1.5        | "Saw": 1, "Saw": 2 | Duplicate
        {"Saw": 1.5}      | [1]                | 1 times for 2 machines
        "ready": 0.5      | "speed": 0         | machine 'Drill' has the speed '0'
        "pin": "Drill"}   | "pin": "Drill"     | the JSON is not valid
        """)
    void namesThePlaceAndTheFault(String right, String wrong, String message) throws IOException {
        assertThat(refusal(stored("instance").replace(right, wrong))).contains(message);
    }
}
