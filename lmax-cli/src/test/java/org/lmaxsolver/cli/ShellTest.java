package org.lmaxsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lmaxsolver.io.bytes.AtomicFile;

/** Signals, pipes, links and devices, most of them in a process of its own. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class ShellTest {
    @TempDir
    private Path folder;

    /** Stands in for a command that is sent SIGTERM after its search, half way through a file. */
    static final class SlowWriter {
        private SlowWriter() {}

        public static void main(String[] args) throws IOException {
            var cancellation = CtrlC.cancels(given -> given);
            Path file = Path.of(args[0]);
            boolean[] isFirst = {true};
            AtomicFile.write(file, output -> {
                output.write('a');
                System.out.println("writing");
                while (isFirst[0]
                        && (!cancellation.isCancelled()
                                || !filesIn(file.getParent()).isEmpty())) {
                    Thread.onSpinWait();
                }
                isFirst[0] = false;
                output.write('b');
            });
            CtrlC.release();
            CtrlC.exit(Main.DONE);
        }
    }

    @Test
    void sigtermStopsTheSearchAndSavesTheBestPlan() throws Exception {
        Path jobs = folder.resolve("jobs.csv");
        Path plan = folder.resolve("plan.json");
        Run.of("generate", "--jobs", 3000, "--machines", 50, "--family", "jobcorr", "-o", jobs);
        Process process = java(Main.class, "solve", jobs, "--time-limit", "100s", "--threads", 1, "-o", plan)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        // The progress line shows that the search has begun.
        for (int next = 0; next != '\r'; next = process.getErrorStream().read()) {
            assertThat(next).isNotNegative();
        }

        process.toHandle().destroy();

        assertThat(process.waitFor()).isEqualTo(Main.DONE);
        assertThat(plan).content().contains("\"CANCELLED\"");
        assertThat(Run.of("check", jobs, plan).status()).isEqualTo(Main.DONE);
    }

    @Test
    void sigtermAfterTheSearchLetsTheFileBeFinished() throws Exception {
        Path plan = folder.resolve("plan.csv");
        Process process = java(SlowWriter.class, plan).start();
        assertThat(process.getInputStream().read()).isEqualTo('w');

        process.toHandle().destroy();

        assertThat(process.waitFor()).isEqualTo(Main.DONE);
        assertThat(plan).hasContent("ab");
        assertThat(filesIn(folder)).containsExactly(plan);
    }

    @Test
    void aReaderMayCloseThePipe() throws Exception {
        Process process =
                java(Main.class, "generate", "--jobs", 20_000, "--machines", 5).start();

        process.getInputStream().close();

        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isEqualTo(Main.DONE);
    }

    @Test
    void anotherFailureIsReportedWhateverItsWords() {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("the pipeline's disk is full");
            }
        };

        assertThatThrownBy(() -> new StandardOutput(failing).write(1)).hasMessageContaining("disk is full");
    }

    @Test
    void anOutputToRedirectedStandardOutputKeepsWhatIsThere() throws Exception {
        Path jobs = Files.writeString(folder.resolve("jobs.csv"), Run.CROWDED);
        Path log = folder.resolve("log");

        Process process = java(Main.class, "solve", jobs, "--certificate", "/dev/stdout", "-o", "/dev/stdout")
                .redirectOutput(log.toFile())
                .start();

        assertThat(process.waitFor()).isEqualTo(Main.DONE);
        assertThat(log).content().containsSubsequence("lmax-certificate", "job,machine,start", "aximum lateness");
    }

    @Test
    void writesToDevicesAndThroughLinks() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("plan.csv"), Path.of("week9.csv"));
        Path astray = Files.createSymbolicLink(folder.resolve("astray.csv"), Path.of("gone/week9.csv"));

        assertThat(Run.piping(Run.CROWDED, "solve", "-", "-o", link, "-o", folder.resolve("week9.csv"))
                        .err())
                .contains("named twice");
        assertThat(Run.piping(Run.CROWDED, "solve", "-", "-o", astray).err())
                .contains("its folder does not exist")
                .hasLineCount(1);
        assertThat(Run.piping(Run.CROWDED, "solve", "-", "-o", link, "-o", "/dev/zero")
                        .status())
                .isEqualTo(Main.DONE);
        assertThat(folder.resolve("week9.csv")).content().startsWith("job,machine");
        assertThat(Run.piping(Run.CROWDED, "solve", "-", "-o", "/dev/full").status())
                .isEqualTo(Main.BAD_INPUT);
    }

    private static ProcessBuilder java(Class<?> main, Object... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dlmax.progress=true",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        Stream.of(args).map(Object::toString).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command);
        // Java would announce these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
