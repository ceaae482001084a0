package org.lmaxsolver.bench.studies;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.lmaxsolver.bench.cases.Shape;
import org.lmaxsolver.bench.report.Platform;
import org.lmaxsolver.bench.report.Table;
import org.lmaxsolver.bench.studies.ScalingProbe.Measurement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures time, gap and memory as instances grow. Every solve has a fresh JVM with a stated heap. */
@Command(name = "scaling", description = "Measure time, gap and heap from 1,000 to 1,000,000 jobs, each in a cold JVM.")
public final class ScalingCommand implements Callable<Integer> {
    private static final List<String> DEFAULT_CASES = List.of(
            "u1-1000x20-narrow",
            "u1-10000x20-narrow",
            "u1-100000x20-narrow",
            "u1-1000000x20-narrow",
            "u1-1000000x20-wide",
            "u10-1000000x20-narrow",
            "u100-1000000x20-narrow",
            "jobcorr-1000000x20-narrow",
            "machcorr-1000000x20-narrow",
            "speeds-1000000x20-narrow",
            "identical-1000000x20-narrow",
            "plant-1000000x20-narrow",
            "sparse-100000x1000-narrow@512m",
            "identical-100000x1000-narrow@512m");
    private static final List<String> SHOP_CASES = List.of(
            "shop-plant-10000x50-a@512m",
            "shop-plant-10000x50-b@512m",
            "shop-plant-100000x50-a",
            "shop-plant-100000x50-b");
    private static final List<Double> SHOP_CANCELS = List.of(0.7, 4.0);
    private static final int BYTES_TO_MEGABYTES = 20;

    @Parameters(
            paramLabel = "CASE",
            description = "FAMILY-JOBSxMACHINES-SPREAD, perhaps with @HEAP, as in sparse-100000x1000-narrow@512m."
                    + " The default is u1 in four sizes, each family at a million jobs, and two with 1,000 machines.")
    List<String> cases = new ArrayList<>();

    @Option(
            names = "--limits",
            split = ",",
            paramLabel = "SECONDS",
            defaultValue = "1,10",
            description = "One solve for each of these time limits.")
    List<Double> limits = new ArrayList<>();

    @Option(
            names = "--cancels",
            split = ",",
            paramLabel = "SECONDS",
            description = "One more solve for each of these, which is cancelled then.")
    List<Double> cancels = new ArrayList<>();

    @Option(
            names = "--shops",
            description = "Default to shops of 10,000 and 100,000 jobs on 50 machines, with releases, 100 families"
                    + " and shifts, and to cancels after 0.7 and 4 s.")
    boolean shops;

    /** How a solve is ended: by its time limit, or by a cancel after as long. */
    private record Stop(double seconds, boolean cancels) {
        @Override
        public String toString() {
            return (cancels ? "cancel " : "limit ") + Table.format(seconds);
        }
    }

    @Option(names = "--heap", description = "The heap of a case that names none.")
    String defaultHeap = "1g";

    @Option(names = "--threads", description = "Lmax's threads.")
    int threads = 2;

    @Option(names = "--seed", description = "The seed of the instances.")
    long seed = 1;

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<String> chosen = cases.isEmpty() ? (shops ? SHOP_CASES : DEFAULT_CASES) : cases;
        List<Stop> stops = new ArrayList<>();
        limits.forEach(seconds -> stops.add(new Stop(seconds, false)));
        (shops && cancels.isEmpty() ? SHOP_CANCELS : cancels).forEach(seconds -> stops.add(new Stop(seconds, true)));
        List<Shape> shapes =
                chosen.stream().map(text -> Shape.parse(text.split("@", 2)[0])).toList();
        var table = new Table(
                "instance",
                "heap",
                "stop s",
                "first schedule s",
                "total s",
                "overrun ms",
                "gap",
                "gap % of makespan",
                "instance MB",
                "peak MB");
        List<String> failures = new ArrayList<>();
        for (int index = 0; index < shapes.size(); index++) {
            String[] parts = chosen.get(index).split("@", 2);
            String heap = parts.length == 2 ? parts[1] : defaultHeap;
            for (Stop stop : stops) {
                String label = shapes.get(index) + " in " + heap + " at " + stop + " s";
                System.err.println(label);
                Optional<Measurement> measured = probe(shapes.get(index), heap, stop);
                if (measured.isPresent()) {
                    addRow(table, shapes.get(index), heap, stop, measured.get());
                } else {
                    failures.add(label);
                }
            }
        }
        System.out.println(Platform.describe() + "; " + threads + " threads, polish on, no warm-up\n");
        System.out.println(table.markdown());
        System.out.println("The overrun counts from the stop or the first schedule, whichever is later."
                + " The peak includes the instance and garbage not yet collected.");
        failures.forEach(label -> System.out.println("Failed: " + label));
        return failures.isEmpty() ? 0 : 1;
    }

    private static void addRow(Table table, Shape shape, String heap, Stop stop, Measurement measured) {
        double overrun = measured.seconds() - Math.max(stop.seconds(), measured.secondsToFirst());
        table.add(
                shape,
                heap,
                stop,
                measured.secondsToFirst(),
                measured.seconds(),
                Math.round(1000 * Math.max(0, overrun)),
                measured.gap(),
                100.0 * measured.gap() / measured.makespan(),
                measured.instanceBytes() >> BYTES_TO_MEGABYTES,
                measured.peakBytes() >> BYTES_TO_MEGABYTES);
    }

    private Optional<Measurement> probe(Shape shape, String heap, Stop stop) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heap,
                        "-cp",
                        System.getProperty("java.class.path"),
                        ScalingProbe.class.getName(),
                        shape.toString(),
                        Long.toString(seed),
                        Double.toString(stop.seconds()),
                        Integer.toString(threads),
                        Boolean.toString(stop.cancels()))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (child.waitFor() != 0) {
            System.err.print(output);
            return Optional.empty();
        }
        return output.lines().reduce((earlier, later) -> later).map(Measurement::parse);
    }
}
