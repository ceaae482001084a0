package org.lmaxsolver.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.CertificateChecker;
import org.lmaxsolver.certificate.JobCertificate;
import org.lmaxsolver.certificate.LoadCertificate;
import org.lmaxsolver.certificate.ProfitCertificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;

/** Version 1.0.0 (commit ba82086) wrote the files in version1. They stand for users' files, so never edit them. */
class StoredFilesTest {
    static final List<String> FORMS = List.of("json", "csv", "tsv", "xlsx");

    @ParameterizedTest
    @FieldSource("FORMS")
    void opensPlainNumbers(String form) throws IOException {
        var expected = Instance.builder().machines("Saw", "Drill");
        expected.job("Beam").due(4).times(3, 5);
        expected.job("Post").due(4).times(2, Instance.CANNOT_RUN);
        expected.job("Rail").due(5).times(4, 4);
        expected.job("Cap").times(1, 2);

        Problem problem = instance("plain." + form);

        assertThat(problem.instance()).isEqualTo(expected.build());
        assertThat(problem.timeScale()).isEqualTo(TimeScale.of(1));
        assertThat(problem.textColumns()).isEmpty();
    }

    @ParameterizedTest
    @FieldSource("FORMS")
    void opensDatesInAZoneAndKeepsTextColumnsText(String form) throws IOException {
        ZonedDateTime start = ZonedDateTime.parse("2027-10-30T22:00+02:00[Europe/Berlin]");
        var expected = Instance.builder().machines("Saw", "Fräse");
        expected.unit(Duration.ofSeconds(12)).start(start.toInstant());
        expected.editMachine("Fräse").readyAt(150);
        expected.job("Beam").due(450).times(600, 750);
        expected.job("=Post").due(1650).times(450, Instance.CANNOT_RUN);
        expected.job("Tür").due(8100).times(300, 1200).pin("Fräse");
        expected.job("007").times(100, 75);

        Problem problem = instance("dated." + form);

        assertThat(problem.instance()).isEqualTo(expected.build());
        assertThat(problem.timeScale())
                .isEqualTo(TimeScale.of(300).withUnit(Duration.ofHours(1)).withStart(start));
        assertThat(problem.textColumns())
                .containsExactly(
                        Map.entry("Customer", List.of("Hale, Voss", "+49 30", "", "007")),
                        Map.entry("release", List.of("2027-10-31 01:00", "3", "", "R2")),
                        Map.entry("family", List.of("White", "Black", "White", "")),
                        Map.entry("setup", List.of("1", "0.5", "", "2")),
                        Map.entry("weight", List.of("3", "1", "2", "")),
                        Map.entry("allowed machines", List.of("Saw", "Saw", "", "Fräse")));
    }

    @ParameterizedTest
    @FieldSource("FORMS")
    void opensSpeeds(String form) throws IOException {
        var expected = Instance.builder().machines("Old", "New");
        expected.unit(Duration.ofSeconds(20));
        expected.editMachine("New").speed(1.5).readyAt(90);
        expected.job("Shaft").due(720).time(270);
        expected.job("Jig").due(180).time(135).pin("Old");
        expected.job("Pin").due(300).time(30);

        Problem problem = instance("speeds." + form);

        assertThat(problem.instance()).isEqualTo(expected.build());
        assertThat(problem.timeScale()).isEqualTo(TimeScale.of(3).withUnit(Duration.ofMinutes(1)));
        assertThat(problem.textColumns())
                .containsExactly(
                        Map.entry("release", List.of("10", "20", "30")), Map.entry("setup", List.of("5", "5", "5")));
    }

    @ParameterizedTest
    @FieldSource("FORMS")
    void opensTheLongLayoutWithASlashInAMachinesName(String form) throws IOException {
        var expected = Instance.builder().machines("Cut/Weld", "Type");
        expected.job("Frame").due(4).times(3, 5);
        expected.job("Lid").due(3).times(Instance.CANNOT_RUN, 2);

        Problem problem = instance("long." + form);

        assertThat(problem.instance()).isEqualTo(expected.build());
        assertThat(problem.timeScale()).isEqualTo(TimeScale.of(1));
        assertThat(problem.textColumns()).containsExactly(Map.entry("family", List.of("Red", "Blue")));
    }

    @ParameterizedTest
    @FieldSource("FORMS")
    void opensSchedules(String form) throws IOException {
        assertSchedule("plain", form, new int[] {0, 0, 1, 0}, new long[] {0, 3, 0, 5});
        assertSchedule("dated", form, new int[] {0, 0, 1, 0}, new long[] {0, 600, 150, 1050});
    }

    @Test
    void opensEachKindOfCertificate() throws IOException {
        Problem problem = instance("plain.json");
        List<LoadCertificate.Row> rows = List.of(new LoadCertificate.Row(0, 5, 1), new LoadCertificate.Row(1, 5, 1));
        Map<String, Certificate> expected = Map.of(
                "job", new JobCertificate(-1, 0),
                "load", new LoadCertificate(0, 1, rows),
                "profit", new ProfitCertificate(0, 1, new long[] {1, 1, 1, 0}));

        for (Map.Entry<String, Certificate> kind : expected.entrySet()) {
            try (InputStream input = open("plain-certificate-" + kind.getKey() + ".json")) {
                Certificate certificate = CertificateFiles.read(input, kind.getKey(), problem.timeScale());

                assertThat(certificate).isEqualTo(kind.getValue());
                assertThat(CertificateChecker.check(problem.instance(), certificate)
                                .valid())
                        .isTrue();
            }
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
        return StoredFilesTest.class.getResourceAsStream("version1/" + file);
    }
}
