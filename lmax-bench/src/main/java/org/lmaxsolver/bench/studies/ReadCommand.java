package org.lmaxsolver.bench.studies;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lmaxsolver.Result;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.bench.cases.Shape;
import org.lmaxsolver.bench.report.Platform;
import org.lmaxsolver.bench.report.Table;
import org.lmaxsolver.bench.solvers.Seconds;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.io.InstanceFiles;
import org.lmaxsolver.io.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes large instances to files, and times a fresh JVM with a stated heap that reads each and then solves it. */
@Command(name = "read", description = "Time the reading of large files in a cold JVM, and solve them in the same heap.")
public final class ReadCommand implements Callable<Integer> {
    private static final List<String> DEFAULT_CASES = List.of("u1-1000000x20-narrow", "sparse-100000x1000-narrow@512m");
    private static final int BYTES_TO_MEGABYTES = 20;

    @Parameters(
            paramLabel = "CASE",
            description = "FAMILY-JOBSxMACHINES-SPREAD, perhaps with @HEAP (else 1g)."
                    + " The default is u1-1000000x20-narrow and sparse-100000x1000-narrow@512m.")
    List<String> cases = new ArrayList<>();

    @Option(names = "--extension", description = "The form of the file: csv, tsv, json or xlsx.")
    String extension = "csv";

    @Option(names = "--limit", paramLabel = "SECONDS", description = "The time limit of the solve.")
    double limit = 3;

    @Override
    public Integer call() throws IOException, InterruptedException {
        var table = new Table("instance", "heap", "file MB", "read s", "solve s", "gap");
        for (String each : cases.isEmpty() ? DEFAULT_CASES : cases) {
            String[] parts = each.split("@", 2);
            String heap = parts.length == 2 ? parts[1] : "1g";
            Path file = Files.createTempFile("lmax-read-", "." + extension);
            try {
                Instance instance = Shape.parse(parts[0]).generate(1);
                InstanceFiles.write(Problem.of(instance), file);
                // Otherwise this JVM may still be collecting while the other is timed.
                System.gc();
                String[] figures = probe(file, heap);
                if (figures.length != 4 || Integer.parseInt(figures[0]) != instance.hashCode()) {
                    System.out.println("Failed: " + each + " was not read back and solved");
                    return 1;
                }
                table.add(
                        parts[0],
                        heap,
                        Files.size(file) >> BYTES_TO_MEGABYTES,
                        Double.parseDouble(figures[1]),
                        Double.parseDouble(figures[2]),
                        figures[3]);
            } finally {
                Files.delete(file);
            }
        }
        System.out.println(Platform.describe() + "; " + extension + ", 2 threads, no warm-up\n");
        System.out.println(table.markdown());
        return 0;
    }

    private String[] probe(Path file, String heap) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heap,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Probe.class.getName(),
                        file.toString(),
                        Double.toString(limit))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return child.waitFor() == 0 ? output.strip().split(" ", -1) : new String[0];
    }

    /** The fresh JVM. */
    public static final class Probe {
        private Probe() {}

        /** Takes a file and a limit, and prints the instance's hash, the seconds to read and to solve, and the gap. */
        public static void main(String[] args) throws IOException {
            long start = System.nanoTime();
            Instance instance = InstanceFiles.read(Path.of(args[0])).instance();
            double reading = Seconds.since(start);
            Duration timeLimit = Seconds.toDuration(Double.parseDouble(args[1]));
            Result result = Solver.solve(
                    instance,
                    SolverOptions.builder().timeLimit(timeLimit).threads(2).build());
            System.out.println(instance.hashCode() + " " + reading + " "
                    + Seconds.of(result.statistics().elapsed()) + " " + result.gap());
        }
    }
}
