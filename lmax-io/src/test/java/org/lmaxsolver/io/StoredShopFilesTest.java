package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.Shifts;
import org.lmaxsolver.proof.ProofVerdict;

/** Version 1.1.0 (commit e831e91) wrote the files in version2. They stand for users' files, so never edit them. */
class StoredShopFilesTest {
    static final List<String> FORMS = List.of("json", "csv", "xlsx");

    @ParameterizedTest
    @FieldSource("FORMS")
    void opensAShop(String form) throws IOException {
        var expected = Instance.builder().machines("Booth", "Line");
        expected.unit(Duration.ofMinutes(1)).start(Instant.parse("2027-03-01T08:00:00Z"));
        expected.editMachine("Booth").family("White").closed(60, 90);
        expected.editMachine("Line").shifts(Shifts.parse("Mon-Fri 08:00-10:00", ZoneOffset.UTC));
        expected.setupTable("White", "Black")
                .times(new long[][] {{0, 10}, {45, 0}})
                .initial("White", 5)
                .initial("Black", 5);
        expected.job("Door").release(30).due(90).family("White").setup(5).time("Booth", 30);
        expected.job("Frame").due(60).family("Black").times(25, 35);
        expected.job("Lid").due(70).family("White").times(20, 30);
        expected.job("Panel").release(10).due(80).family("Black").times(40, 30);
        expected.job("Rail").due(100).family("White").times(15, 20);
        expected.job("Sill").family("Black").time("Line", 50);

        Problem problem = instance("shop." + form);

        assertThat(problem.instance()).isEqualTo(expected.build());
        assertThat(problem.textColumns())
                .containsExactly(Map.entry("Customer", List.of("Hale", "=Voss", "", "", "", "")));
    }

    @ParameterizedTest
    @FieldSource("FORMS")
    void opensDecimalWeights(String form) throws IOException {
        var expected = Instance.builder().machines("Saw", "Drill");
        expected.job("Beam").due(50).weight(25).times(30, 40);
        expected.job("Post").due(50).weight(30).times(40, 40);
        expected.job("Rail").due(50).weight(40).times(55, 50);
        expected.job("Cap").due(70).weight(10).times(20, 30);

        Problem problem = instance("weighted." + form);

        assertThat(problem.instance()).isEqualTo(expected.build());
        assertThat(problem.timeScale()).isEqualTo(TimeScale.of(10));
        assertThat(problem.weight(0)).isEqualByComparingTo("2.5");
    }

    @ParameterizedTest
    @FieldSource("FORMS")
    void opensSchedules(String form) throws IOException {
        assertSchedule("shop", form, new int[] {0, 1, 0, 1, 0, 1}, new long[] {35, 5, 0, 40, 20, 70});
        assertSchedule("weighted", form, new int[] {0, 0, 1, 1}, new long[] {40, 0, 0, 50});
    }

    @ParameterizedTest
    @CsvSource({"shop, -24", "weighted, 500"})
    void certificatesStillHold(String name, long bound) throws IOException {
        Problem problem = instance(name + ".json");
        try (InputStream input = open(name + "-certificate.json")) {
            Certificate certificate = CertificateFiles.read(input, name, problem.timeScale());

            assertThat(certificate.lowerBound()).isEqualTo(bound);
            assertThat(CertificateChecker.check(problem.instance(), certificate).valid())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"plain, 20", "weighted, 500", "shop, 5", "matrix, 71"})
    void proofsStillHold(String name, long bound) throws IOException {
        try (InputStream input = open(name + ".proof")) {
            ProofVerdict verdict = ProofFiles.check(instance(name + ".json").instance(), input, name);

            assertThat(verdict.lowerBound()).as(verdict.reason()).hasValue(bound);
        }
    }

    private static void assertSchedule(String name, String form, int[] machines, long[] starts) throws IOException {
        Problem problem = instance(name + "." + form);
        try (InputStream input = open(name + "-schedule." + form)) {
            assertThat(ScheduleFiles.read(input, name, problem, ReadOptions.defaults()))
                    .isEqualTo(Schedule.of(problem.instance(), machines, starts));
        }
    }

    private static Problem instance(String file) throws IOException {
        try (InputStream input = open(file)) {
            return InstanceFiles.read(input, file, ReadOptions.defaults());
        }
    }

    private static InputStream open(String file) {
        return StoredShopFilesTest.class.getResourceAsStream("version2/" + file);
    }
}
