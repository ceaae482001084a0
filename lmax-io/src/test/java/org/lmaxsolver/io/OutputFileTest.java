package org.lmaxsolver.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lmaxsolver.Result;
import org.lmaxsolver.Solver;
import org.lmaxsolver.io.bytes.AtomicFile;

/** Where an output lands, and what it keeps of the file that it replaces. */
class OutputFileTest {
    private static final String JOBS = "job,due,Saw,Drill\nA,5,3,3\nB,5,4,4\nC,5,5,5\n";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void theBestPlanCanBeSavedAndReadAfterAnInterrupt(FileFormat format) throws IOException {
        Path plan = Files.writeString(folder.resolve("plan." + format), "old");
        Path jobs = folder.resolve("jobs." + format);
        boolean staysSet;
        Thread.currentThread().interrupt();
        try {
            Problem problem = Reading.read(JOBS);
            Result result = Solver.solve(problem.instance());
            ScheduleReport.of(problem, result).write(plan);
            if (!EnumSet.of(FileFormat.SVG, FileFormat.HTML).contains(format)) {
                InstanceFiles.write(problem, jobs);
                assertThat(InstanceFiles.read(jobs).instance()).isEqualTo(problem.instance());
                assertThat(ScheduleFiles.read(plan, problem, ReadOptions.defaults())
                                .maxLateness())
                        .isEqualTo(result.schedule().maxLateness());
            }
        } finally {
            staysSet = Thread.interrupted();
        }

        assertThat(staysSet).isTrue();
        assertThat(Files.size(plan)).isGreaterThan(JOBS.length());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.csv"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));

        write(file);

        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsOwnerAndGroup() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.csv"), "old");
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root may give a file away");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 4321);

        write(file);

        assertThat(Files.readAttributes(file, "unix:uid,gid")).isEqualTo(Map.of("uid", 1234, "gid", 4321));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsLinksToAFileThatMayNotExist() throws IOException {
        Path week = Files.createDirectory(folder.resolve("week"));
        Files.createSymbolicLink(week.resolve("latest.csv"), Path.of("9.csv"));
        Path link = Files.createSymbolicLink(folder.resolve("plan.csv"), Path.of("week/latest.csv"));

        write(link);
        assertThat(week.resolve("9.csv")).hasContent("new");
        AtomicFile.write(link, output -> output.write('2'));

        assertThat(week.resolve("9.csv")).hasContent("2");
        assertThat(link).isSymbolicLink();
        assertThat(week.resolve("latest.csv")).isSymbolicLink();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void namesWhatIsWrongWithALink() throws IOException {
        Path circle = Files.createSymbolicLink(folder.resolve("a.csv"), Path.of("a.csv"));
        Path astray = Files.createSymbolicLink(folder.resolve("b.csv"), Path.of("gone/b.csv"));

        assertThatThrownBy(() -> write(circle)).hasMessageContaining("circle");
        assertThatThrownBy(() -> write(astray)).hasMessageContaining("its folder does not exist");
        assertThatThrownBy(() -> write(folder)).hasMessageContaining("it is a folder");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesToAPipe() throws Exception {
        Path pipe = folder.resolve("plan.csv");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        FutureTask<String> received = new FutureTask<>(() -> Files.readString(pipe));
        Thread reader = new Thread(received);
        reader.setDaemon(true);
        reader.start();

        write(pipe);

        assertThat(received.get(30, TimeUnit.SECONDS)).isEqualTo("new");
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }

    @Test
    void writesIntoAnotherFileSystem() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("plans.zip"), Map.of("create", "true"))) {
            Path file = Files.writeString(zip.getPath("plan.csv"), "old");

            write(file);

            assertThat(Files.readString(file)).isEqualTo("new");
        }
    }

    private static void write(Path file) throws IOException {
        AtomicFile.write(file, output -> output.write("new".getBytes(UTF_8)));
    }
}
