package org.lmaxsolver.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.bench.cases.Case;
import org.lmaxsolver.bench.cases.CaseOptions;
import org.lmaxsolver.bench.cases.FamilyOptions;
import org.lmaxsolver.bench.cases.Rescaling;
import org.lmaxsolver.bench.report.Platform;
import org.lmaxsolver.bench.report.ProofPlot;
import org.lmaxsolver.bench.report.Table;
import org.lmaxsolver.bench.solvers.Contender;
import org.lmaxsolver.bench.solvers.CpSat;
import org.lmaxsolver.bench.solvers.Instances;
import org.lmaxsolver.bench.solvers.LmaxContender;
import org.lmaxsolver.bench.solvers.Scip;
import org.lmaxsolver.bench.solvers.Seconds;
import org.lmaxsolver.bench.solvers.Timefold;
import org.lmaxsolver.bench.solvers.WarmUp;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a set of instances through Lmax and its peers, one solver after another, each just after its warm-up. */
@Command(
        name = "compare",
        description = "Run instances through Lmax, CP-SAT and SCIP or Timefold, and check every answer.")
public final class CompareCommand implements Callable<Integer> {
    private static final int MOST_SIZES_SHOWN = 10;

    @Mixin
    CaseOptions source = new CaseOptions();

    @Mixin
    FamilyOptions families = new FamilyOptions();

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description = "The solvers to run. Default: lmax,cp-sat,scip, or with any shop lmax,cp-sat,timefold.")
    List<String> solvers = new ArrayList<>();

    @Option(names = "--limit", description = "Seconds for each solver and instance.")
    double limit = 10;

    @Option(names = "--warm-up", description = "Seconds for each solver on other instances first.")
    double warmUp = 10;

    @Option(names = "--threads", description = "Lmax's threads.")
    int threads = 2;

    @Option(names = "--solver-seed", description = "Lmax's seed, if not its default.")
    @Nullable
    Long solverSeed;

    @Option(names = "--work-limit", description = "Lmax's work limit. With one thread it makes a run repeat exactly.")
    @Nullable
    Long workLimit;

    @Option(names = "--polish", description = "Let Lmax also lower total tardiness, which the peers do not.")
    boolean polish;

    @Option(names = "--certificates", description = "Ask Lmax for certificates; check each, and false forms of it.")
    boolean certificates;

    @Option(names = "--unit", description = "Multiply all times and due dates by this.")
    long unit = 1;

    @Option(names = "--epoch", description = "Then add this to every due date.")
    long epoch;

    @Option(names = "--noise", description = "Then add from 0 to this, at random, to every time and due date.")
    int noise;

    @Option(names = "--weights", description = "Give each job a random weight from 1 to this.")
    int weights = 1;

    @Option(names = "--tsv", paramLabel = "FILE", description = "Write the table of instances here.")
    @Nullable
    Path tsv;

    @Option(names = "--plot", paramLabel = "FILE", description = "Write an SVG plot of proofs against time here.")
    @Nullable
    Path plot;

    @Override
    public Integer call() throws IOException {
        Duration duration = Seconds.toDuration(limit);
        requireFolderOf(tsv);
        requireFolderOf(plot);

        var rescaling = new Rescaling(unit, epoch, noise);
        List<Case> cases = source.load(families.shapes()).stream()
                .map(subject -> rescaling.apply(subject, source.seed()).weighted(weights, source.seed()))
                .toList();
        if (cases.stream().anyMatch(subject -> subject.instance().hasWeights())
                && !List.of(LmaxContender.NAME, CpSat.NAME).containsAll(solvers)) {
            throw new IllegalArgumentException("with weights, the solvers are lmax and cp-sat");
        }
        boolean shops = cases.stream().map(Case::instance).anyMatch(Instances::isShop);
        if (shops && solvers.contains(Scip.NAME)) {
            throw new IllegalArgumentException("scip has no model of a shop; use lmax, cp-sat or timefold");
        }
        List<String> names = solvers.isEmpty()
                ? List.of(LmaxContender.NAME, CpSat.NAME, shops ? Timefold.NAME : Scip.NAME)
                : solvers;
        List<Contender> contenders =
                names.stream().distinct().map(this::contender).toList();
        System.out.println(Platform.describe() + "; limit " + Table.format(limit) + " s; lmax with " + threads
                + " threads, polish " + (polish ? "on" : "off") + "\n");

        List<Run> runs = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        boolean lmaxSound = true;
        for (Contender contender : contenders) {
            if (shops) {
                WarmUp.runOnShops(contender, warmUp);
            } else {
                WarmUp.run(contender, warmUp);
            }
            for (Case subject : cases) {
                try {
                    runs.add(runOnce(contender, subject, duration));
                } catch (RuntimeException e) {
                    e.printStackTrace();
                    faults.add(contender.name() + " on " + subject.name() + " failed: " + e);
                    lmaxSound &= !contender.name().equals(LmaxContender.NAME);
                }
            }
        }
        var comparison = new Comparison(runs);
        contenders.forEach(contender -> faults.addAll(comparison.faults(contender.name())));
        print(comparison, cases);
        Records.againstReference(runs).ifPresent(table -> System.out.println(table.markdown()));
        Records.againstPublished(runs).ifPresent(table -> System.out.println(table.markdown()));
        printList("Losses to a peer", comparison.losses());
        printList("Faults", faults);
        if (tsv != null) {
            Files.writeString(tsv, comparison.byInstance().tsv());
        }
        if (plot != null) {
            Files.writeString(plot, ProofPlot.draw(comparison.proofSeconds(), cases.size(), limit));
        }
        return lmaxSound && comparison.faults(LmaxContender.NAME).isEmpty() ? 0 : 1;
    }

    private static Run runOnce(Contender contender, Case subject, Duration duration) {
        Run run = Run.checked(subject, contender.name(), contender.solve(subject.instance(), duration));
        System.err.println(run.label() + ": value " + run.value() + ", gap " + run.ifBounded(run.gap()) + ", "
                + Table.format(run.answer().seconds()) + " s");
        return run;
    }

    private void print(Comparison comparison, List<Case> cases) {
        System.out.println(comparison.byInstance().markdown());
        System.out.println(comparison.byGroup("family", Case::family).markdown());
        if (cases.stream().map(Case::size).distinct().count() <= MOST_SIZES_SHOWN) {
            System.out.println(comparison.byGroup("size", Case::size).markdown());
        }
        System.out.println(comparison.byGroup("instances", subject -> "all").markdown());
        if (comparison.hasPeers()) {
            System.out.println(comparison.againstPeers().markdown());
        }
        if (certificates) {
            System.out.println(comparison.certificateSummary());
        }
    }

    private static void printList(String heading, List<String> items) {
        System.out.println(heading + ": " + items.size());
        items.forEach(item -> System.out.println("- " + item));
    }

    private Contender contender(String name) {
        return switch (name) {
            case LmaxContender.NAME -> new LmaxContender(this::lmaxOptions);
            case CpSat.NAME -> new CpSat();
            case Scip.NAME -> new Scip();
            case Timefold.NAME -> new Timefold();
            default ->
                throw new IllegalArgumentException("unknown solver '" + name + "'; use lmax, cp-sat, scip or timefold");
        };
    }

    private SolverOptions.Builder lmaxOptions() {
        var options = SolverOptions.builder().threads(threads).polish(polish).certificate(certificates);
        if (solverSeed != null) {
            options.seed(solverSeed);
        }
        if (workLimit != null) {
            options.workLimit(workLimit);
        }
        return options;
    }

    /** A mistyped path should not cost a finished run. */
    private static void requireFolderOf(@Nullable Path output) throws IOException {
        Path folder = output == null ? null : output.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new IOException("cannot write " + output + ": there is no folder " + folder);
        }
    }
}
