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
import org.lmaxsolver.bench.solvers.MakespanPeer;
import org.lmaxsolver.bench.solvers.Scip;
import org.lmaxsolver.bench.solvers.Seconds;
import org.lmaxsolver.bench.solvers.Timefold;
import org.lmaxsolver.bench.solvers.WarmUp;
import org.lmaxsolver.core.Goal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a set of instances through Lmax and its peers, one solver after another, each just after its warm-up. */
@Command(
        name = "compare",
        description = "Run instances through Lmax, CP-SAT and SCIP or Timefold, and check every answer.")
public final class CompareCommand implements Callable<Integer> {
    private static final int MOST_SIZES_SHOWN = 10;
    private static final List<Goal> COMPARABLE =
            List.of(Goal.MAX_LATENESS, Goal.TOTAL_TARDINESS, Goal.LATE_JOBS, Goal.SETUP_TIME, Goal.MAKESPAN);

    /** The instances and solvers for one goal. */
    private record Contest(Goal goal, List<Case> cases, boolean hasShops, List<Contender> contenders) {}

    @Mixin
    CaseOptions source = new CaseOptions();

    @Mixin
    FamilyOptions families = new FamilyOptions();

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description = "The solvers to run. Default: lmax,cp-sat,scip, or where SCIP has no model"
                    + " lmax,cp-sat,timefold.")
    List<String> solvers = new ArrayList<>();

    @Option(
            names = "--goals",
            split = ",",
            paramLabel = "GOAL",
            description =
                    "Compare on each of these in turn, as every solver's only objective: max-lateness (the default),"
                            + " total-tardiness, late-jobs, setup-time or makespan. A published.tsv is taken to be about the first.")
    List<String> goalNames = new ArrayList<>();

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

    @Option(
            names = "--default-goals",
            description = "Let Lmax go on to its default's later goals, which the peers do not, and show them.")
    boolean defaultGoals;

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

    @Option(
            names = "--tsv",
            paramLabel = "FILE",
            description = "Write the table of instances here; with several goals, as NAME-GOAL.")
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
        List<Goal> goals = goals();
        // Everything is read and checked first, so that a mistake cannot cost the runs of an earlier goal.
        List<Contest> contests = new ArrayList<>();
        for (Goal goal : goals) {
            contests.add(prepare(goal, contests.isEmpty()));
        }
        boolean lmaxSound = true;
        for (Contest contest : contests) {
            lmaxSound &= run(contest, duration, goals.size() == 1 ? "" : "-" + contest.goal);
        }
        return lmaxSound ? 0 : 1;
    }

    private List<Goal> goals() {
        List<Goal> goals = goalNames.isEmpty()
                ? List.of(Goal.MAX_LATENESS)
                : goalNames.stream().map(Goal::parse).distinct().toList();
        for (Goal goal : goals) {
            if (!COMPARABLE.contains(goal)) {
                throw new IllegalArgumentException(
                        "the solvers cannot be compared on " + goal + "; use one of " + COMPARABLE);
            }
            boolean needsLateness = defaultGoals || certificates || !new Rescaling(unit, epoch, noise).changesNothing();
            if (needsLateness && !goal.equals(Goal.MAX_LATENESS)) {
                throw new IllegalArgumentException(
                        "--default-goals, --certificates, --unit, --epoch and --noise go only with max-lateness");
            }
        }
        return goals;
    }

    private Contest prepare(Goal goal, boolean isFirst) throws IOException {
        var rescaling = new Rescaling(unit, epoch, noise);
        List<Case> cases = source.load(families.shapes(), goal, isFirst).stream()
                .map(subject -> rescaling.apply(subject, source.seed()).weighted(weights, source.seed()))
                .toList();
        boolean shops = cases.stream().map(Case::instance).anyMatch(Instances::isShop);
        boolean weighted = cases.stream().anyMatch(subject -> subject.instance().hasWeights());
        boolean suitsScip = !shops && (goal.equals(Goal.MAKESPAN) || (goal.equals(Goal.MAX_LATENESS) && !weighted));
        if (!suitsScip && solvers.contains(Scip.NAME)) {
            throw new IllegalArgumentException(
                    "scip has no model of a shop, of weights or of a sum; use lmax, cp-sat or timefold");
        }
        List<String> names = solvers.isEmpty()
                ? List.of(LmaxContender.NAME, CpSat.NAME, suitsScip ? Scip.NAME : Timefold.NAME)
                : solvers;
        return new Contest(
                goal,
                cases,
                shops,
                names.stream().distinct().map(name -> contender(name, goal)).toList());
    }

    /** Returns whether all of Lmax's answers were sound. */
    private boolean run(Contest contest, Duration duration, String fileSuffix) throws IOException {
        System.out.println(Platform.describe() + "; goal " + contest.goal + "; limit " + Table.format(limit)
                + " s; lmax with " + threads + " threads" + (defaultGoals ? " and its default goals" : "") + "\n");
        List<Run> runs = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        boolean lmaxSound = true;
        for (Contender contender : contest.contenders) {
            if (contest.hasShops) {
                WarmUp.runOnShops(contender, warmUp);
            } else {
                WarmUp.run(contender, warmUp);
            }
            for (Case subject : contest.cases) {
                try {
                    runs.add(runOnce(contender, contest.goal, subject, duration));
                } catch (RuntimeException e) {
                    e.printStackTrace();
                    faults.add(contender.name() + " on " + subject.name() + " failed: " + e);
                    lmaxSound &= !contender.name().equals(LmaxContender.NAME);
                }
            }
        }
        var comparison = new Comparison(runs);
        contest.contenders.forEach(contender -> faults.addAll(comparison.faults(contender.name())));
        print(comparison, contest.cases);
        printRatios(contest.goal, runs);
        Records.againstReference(runs).ifPresent(table -> System.out.println(table.markdown()));
        Records.againstPublished(runs).ifPresent(table -> System.out.println(table.markdown()));
        printList("Losses to a peer", comparison.losses());
        printList("Faults", faults);
        if (tsv != null) {
            Files.writeString(
                    withSuffix(tsv, fileSuffix), comparison.byInstance().tsv());
        }
        if (plot != null) {
            Files.writeString(
                    withSuffix(plot, fileSuffix),
                    ProofPlot.draw(comparison.proofSeconds(), contest.cases.size(), limit));
        }
        return lmaxSound && comparison.faults(LmaxContender.NAME).isEmpty();
    }

    private static Run runOnce(Contender contender, Goal goal, Case subject, Duration duration) {
        Run run = Run.checked(subject, goal, contender.name(), contender.solve(subject.instance(), duration));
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

    private void printRatios(Goal goal, List<Run> runs) {
        if (!goal.equals(Goal.MAX_LATENESS)) {
            System.out.println(Ratios.bySolver(runs).markdown());
        }
        if (defaultGoals) {
            List<Run> ours = runs.stream()
                    .filter(run -> run.solver().equals(LmaxContender.NAME))
                    .toList();
            System.out.println(Ratios.laterGoals(ours).markdown());
            System.out.println(Ratios.laterGoalsSummary(ours));
        }
    }

    private static void printList(String heading, List<String> items) {
        System.out.println(heading + ": " + items.size());
        items.forEach(item -> System.out.println("- " + item));
    }

    private Contender contender(String name, Goal goal) {
        if (goal.equals(Goal.MAKESPAN) && !name.equals(LmaxContender.NAME)) {
            return new MakespanPeer(contender(name, Goal.MAX_LATENESS));
        }
        return switch (name) {
            case LmaxContender.NAME -> new LmaxContender(() -> lmaxOptions(goal));
            case CpSat.NAME -> new CpSat(goal);
            case Scip.NAME -> new Scip();
            case Timefold.NAME -> new Timefold(goal);
            default ->
                throw new IllegalArgumentException("unknown solver '" + name + "'; use lmax, cp-sat, scip or timefold");
        };
    }

    private SolverOptions.Builder lmaxOptions(Goal goal) {
        var options = SolverOptions.builder().threads(threads).certificate(certificates);
        if (!defaultGoals) {
            options.goals(goal);
        }
        if (solverSeed != null) {
            options.seed(solverSeed);
        }
        if (workLimit != null) {
            options.workLimit(workLimit);
        }
        return options;
    }

    private static Path withSuffix(Path file, String suffix) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("(\\.[^.]*)?$", suffix + "$1"));
    }

    /** A mistyped path should not cost a finished run. */
    private static void requireFolderOf(@Nullable Path output) throws IOException {
        Path folder = output == null ? null : output.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new IOException("cannot write " + output + ": there is no folder " + folder);
        }
    }
}
