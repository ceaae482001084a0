package org.lmaxsolver.bench.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.core.Goal;
import org.lmaxsolver.io.InstanceFiles;
import org.lmaxsolver.io.Problem;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that choose instances: a folder of files, or generated ones. */
public final class CaseOptions {
    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "A folder of CSV or JSON instances, perhaps with a reference.tsv and a published.tsv."
                    + " Without it they are generated.")
    @Nullable
    Path folder;

    @Option(names = "--filter", paramLabel = "REGEX", description = "Only instances whose name contains a match.")
    Pattern filter = Pattern.compile(".*");

    @Option(names = "--seed", description = "The seed of generated instances.")
    long seed = 1;

    @Option(names = "--rounds", description = "How many instances to generate of each shape.")
    int rounds = 1;

    public long seed() {
        return seed;
    }

    /** The instances of the folder or, if none was given, of the shapes. */
    public List<Case> load(List<Shape> shapes) throws IOException {
        return load(shapes, Goal.MAX_LATENESS, true);
    }

    /** The same with the known figures of any goal, and those of published.tsv if that is about this goal. */
    public List<Case> load(List<Shape> shapes, Goal goal, boolean isPublishedGoal) throws IOException {
        List<Case> cases =
                folder == null ? generate(shapes) : read(folder, Reference.readFolder(folder, goal, isPublishedGoal));
        if (cases.isEmpty()) {
            throw new IllegalArgumentException("no instance" + (folder == null ? "" : " (*.csv, *.json) in " + folder)
                    + " has a name that matches '" + filter + "'");
        }
        return cases;
    }

    private List<Case> generate(List<Shape> shapes) {
        List<Case> cases = new ArrayList<>();
        for (Shape shape : shapes) {
            for (int round = 0; round < rounds; round++) {
                String name = shape + "-s" + (seed + round);
                if (filter.matcher(name).find()) {
                    cases.add(new Case(name, shape.generate(seed + round), 1, Reference.NONE));
                }
            }
        }
        return cases;
    }

    private List<Case> read(Path directory, Map<String, Reference> references) throws IOException {
        List<Case> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(directory)) {
            for (Path file : files.sorted().toList()) {
                String fileName = file.getFileName().toString();
                String name = fileName.replaceFirst("\\.(csv|json)$", "");
                if (!name.equals(fileName) && filter.matcher(name).find()) {
                    Problem problem = InstanceFiles.read(file);
                    cases.add(new Case(
                            name,
                            problem.instance(),
                            problem.timeScale().ticksPerUnit(),
                            references.getOrDefault(name, Reference.NONE)));
                }
            }
        }
        return cases;
    }
}
