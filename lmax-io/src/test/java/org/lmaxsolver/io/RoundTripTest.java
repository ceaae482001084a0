package org.lmaxsolver.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lmaxsolver.io.Reading.jobs;
import static org.lmaxsolver.io.Reading.options;
import static org.lmaxsolver.io.Reading.read;
import static org.lmaxsolver.io.Reading.refusal;
import static org.lmaxsolver.io.Reading.written;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.heuristics.EarliestDueDate;
import org.lmaxsolver.io.bytes.AtomicFile;
import org.lmaxsolver.io.common.ShopFacts;

class RoundTripTest {
    private static final int SEEDS = Integer.getInteger("lmax.roundTrips", 100);

    @ParameterizedTest
    @EnumSource(names = {"CSV", "TSV", "XLSX", "JSON"})
    void instancesAndSchedulesReadBackExactly(FileFormat format) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = RandomProblems.of(seed);
            Schedule schedule = delayed(
                    new EarliestDueDate().schedule(problem.instance()),
                    ShopFacts.isShop(problem.instance()) ? 0 : seed % 3);
            var plan = new ByteArrayOutputStream();
            ScheduleReport.of(problem, schedule).write(plan, format);

            Problem back = InstanceFiles.read(
                    new ByteArrayInputStream(written(problem, format)), "seed " + seed, ReadOptions.defaults());

            assertThat(back.instance()).as("seed %d", seed).isEqualTo(problem.instance());
            assertThat(back.timeScale()).as("seed %d", seed).isEqualTo(problem.timeScale());
            assertThat(back.textColumns().values())
                    .as("seed %d", seed)
                    .containsExactlyElementsOf(problem.textColumns().values());
            assertThat(ScheduleFiles.read(
                            new ByteArrayInputStream(plan.toByteArray()), "plan " + seed, back, ReadOptions.defaults()))
                    .as("seed %d", seed)
                    .isEqualTo(schedule);
        }
    }

    private static Schedule delayed(Schedule schedule, long delay) {
        int jobs = schedule.instance().jobCount();
        return Schedule.of(
                schedule.instance(),
                IntStream.range(0, jobs).map(schedule::machineOf).toArray(),
                IntStream.range(0, jobs)
                        .mapToLong(job -> schedule.start(job) + delay)
                        .toArray());
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "TSV", "XLSX", "JSON"})
    void anInstanceWithoutJobsReadsBack(FileFormat format) throws IOException {
        Instance empty = Instance.builder().machines("Saw").build();

        assertThat(read(written(Problem.of(empty), format), options()).instance())
                .isEqualTo(empty);
    }

    @Test
    void aWorkbookGetsSheetsForItsShopAndTextGetsSettings() throws IOException {
        Problem problem = read("""
                lmax:unit,minutes
                lmax:start,2027-03-01T08:00
                lmax:shifts,Mon-Fri 08:00-16:00
                lmax:closed,60/90
                lmax:setups,White,Black
                lmax:from,White,0,10
                lmax:from,Black,45,0
                job,due,M1,family
                Door,60,30,White
                """);

        byte[] workbook = written(problem, FileFormat.XLSX);

        assertThat(new String(written(problem, FileFormat.CSV), UTF_8))
                .contains("lmax:closed,60/90\n", "lmax:from,Black,45,0\n");
        assertThat(refusal(workbook, options().sheet("Other"))).endsWith("Jobs, Machines, Setups");
        assertThat(read(workbook, options()).instance()).isEqualTo(problem.instance());
    }

    @Test
    void machinesThatAReaderWouldQuestionAreListed() throws IOException {
        Instance unlike = Instance.builder()
                .machines("Ann", "Bob", "Cy")
                .job("A")
                .due(9)
                .times(1, 2, 5000)
                .build();

        assertThat(read(written(Problem.of(unlike), FileFormat.CSV), options()).instance())
                .isEqualTo(unlike);
    }

    @Test
    void aPlainInstanceIsAPlainTable() throws IOException {
        Problem problem = Problem.of(Instance.of(new long[][] {{4, Instance.CANNOT_RUN}, {5, 6}}, new long[] {-1, 9}));

        assertThat(new String(written(problem, FileFormat.CSV), UTF_8)).isEqualTo("job,due,M1,M2\n1,-1,4,\n2,9,5,6\n");
    }

    @Test
    void aSparseInstanceIsWrittenLong() throws IOException {
        Instance sparse = InstanceGenerator.generate("sparse", 30, 500, "wide", 1);
        byte[] file = written(Problem.of(sparse), FileFormat.CSV);

        assertThat(new String(file, UTF_8)).contains("\njob,due,machine,time\n");
        assertThat(read(file, options()).instance()).isEqualTo(sparse);
    }

    @Test
    void noCellOfACsvFileStartsAFormula(@TempDir Path folder) throws IOException {
        Problem problem = read("job,due,=M(),note\n=1+1,9,1,@SUM(A1)\n선반,9,2,a;=1");
        Path file = folder.resolve("plan.CSV");

        ScheduleReport.of(problem, Schedule.of(problem.instance(), new int[2])).write(file);

        assertThat(Files.readString(file)).isEqualTo("\uFEFF" + """
                job,machine,start,end,due,lateness,note
                '=1+1,'=M(),0,1,9,-8,'@SUM(A1)
                선반,'=M(),1,3,9,-6,"a;=1"
                """);
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.csv"), "old");

        assertThatThrownBy(() -> AtomicFile.write(file, output -> {
                    output.write(new byte[200_000]);
                    throw new IOException("the disk is full");
                }))
                .hasMessageEndingWith("plan.csv: cannot be written: the disk is full");

        assertThat(file).hasContent("old");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(file);
        }
    }
}
