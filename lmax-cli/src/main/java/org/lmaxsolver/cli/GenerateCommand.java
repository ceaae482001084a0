package org.lmaxsolver.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.io.FileFormat;
import org.lmaxsolver.io.InstanceFiles;
import org.lmaxsolver.io.InstanceGenerator;
import org.lmaxsolver.io.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lmax generate}. */
@Command(
        name = "generate",
        description = {
            "Makes a random instance. The same options give the same instance.",
            "Example: lmax generate --jobs 100 --machines 10 | lmax solve -"
        })
final class GenerateCommand implements Callable<Integer> {
    private static final long MOST_SPELLED_OUT = 25_000_000;

    private final Terminal terminal;

    @Option(names = "--jobs", required = true, paramLabel = "N", description = "How many jobs.")
    private int jobs;

    @Option(names = "--machines", required = true, paramLabel = "M", description = "How many machines.")
    private int machines;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            completionCandidates = Families.class,
            description = "The kind of instance: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private String family = "u1";

    @Option(
            names = "--spread",
            paramLabel = "narrow|wide",
            description = "How far the due dates are spread; not for a shop family. Default: narrow.")
    private @Nullable String spread;

    @Option(names = "--variant", paramLabel = "a|b", description = "Which form of a shop family. Default: a.")
    private @Nullable String variant;

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(names = "--format", paramLabel = "csv|json", description = "What to print. Default: csv.")
    private Format format = Format.CSV;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write .csv, .tsv, .json or .xlsx instead of printing. May be repeated.")
    private List<Path> outputs = new ArrayList<>();

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Outputs.refuseCharts(outputs);
        Outputs.refuseUnwritable(outputs);
        Problem problem = Problem.of(Mistake.blaming("generate", this::generate));
        if (outputs.isEmpty()) {
            InstanceFiles.write(problem, terminal.bytes(), format == Format.JSON ? FileFormat.JSON : FileFormat.CSV);
        }
        return Outputs.writeAll(outputs, terminal, output -> InstanceFiles.write(problem, output))
                ? Main.DONE
                : Main.BAD_INPUT;
    }

    private Instance generate() {
        Instance instance = family.toLowerCase(Locale.ROOT).startsWith("shop") ? shop() : plain();
        if (!instance.hasSpeeds() || (long) jobs * machines > MOST_SPELLED_OUT) {
            return instance;
        }
        // A column for each machine is what other programs can read.
        long[][] times = new long[jobs][];
        Arrays.setAll(times, job -> IntStream.range(0, machines)
                .mapToLong(machine -> instance.time(job, machine))
                .toArray());
        if (!instance.hasReleases()) {
            return Instance.of(
                    times, IntStream.range(0, jobs).mapToLong(instance::due).toArray());
        }
        InstanceBuilder builder = instance.toBuilder();
        for (int job = 0; job < jobs; job++) {
            builder.editJob(instance.jobName(job)).times(times[job]);
        }
        return builder.build();
    }

    private Instance shop() {
        if (spread != null) {
            throw new IllegalArgumentException("--spread does not apply to a shop family; use --variant a or b");
        }
        return InstanceGenerator.generateShop(family, jobs, machines, variant == null ? "a" : variant, seed);
    }

    private Instance plain() {
        if (InstanceGenerator.families().stream().noneMatch(family::equalsIgnoreCase)) {
            throw new IllegalArgumentException(
                    "unknown family '" + family + "'; use one of " + String.join(", ", new Families()));
        }
        if (variant != null) {
            throw new IllegalArgumentException("--variant applies only to the shop families, not to " + family);
        }
        return InstanceGenerator.generate(family, jobs, machines, spread == null ? "narrow" : spread, seed);
    }

    /** The families, for the help. */
    static final class Families implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(InstanceGenerator.families().stream(), InstanceGenerator.shopFamilies().stream())
                    .iterator();
        }
    }
}
