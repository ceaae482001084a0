package org.lmaxsolver.bench.studies;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lmaxsolver.Result;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.bench.cases.Case;
import org.lmaxsolver.bench.cases.CaseOptions;
import org.lmaxsolver.bench.cases.FamilyOptions;
import org.lmaxsolver.bench.report.Sample;
import org.lmaxsolver.bench.report.Table;
import org.lmaxsolver.bench.solvers.LmaxContender;
import org.lmaxsolver.bench.solvers.Seconds;
import org.lmaxsolver.bench.solvers.WarmUp;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.proof.Proof;
import org.lmaxsolver.proof.ProofChecker;
import org.lmaxsolver.proof.ProofVerdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves each instance without a proof and with one, and checks that against the instance and an easier one. */
@Command(name = "proofs", description = "Measure what a proof costs to find, to keep and to check.")
public final class ProofsCommand implements Callable<Integer> {
    private static final double WARM_UP_SECONDS = 3;

    @Mixin
    CaseOptions source = new CaseOptions();

    @Mixin
    FamilyOptions families = new FamilyOptions();

    @Option(names = "--limit", description = "Seconds for each solve.")
    double limit = 10;

    @Option(names = "--threads", description = "Threads for each solve. A check has one.")
    int threads = 2;

    @Option(names = "--weights", description = "Give each job a random weight from 1 to this.")
    int weights = 1;

    @Option(names = "--proofs-only", description = "Leave out the solves without a proof.")
    boolean proofsOnly;

    private record Trial(
            boolean plainOptimal,
            boolean optimal,
            boolean shown,
            double solveSeconds,
            double checkSeconds,
            double kilobytes,
            String fault) {}

    @Override
    public Integer call() throws IOException {
        List<Case> cases = source.load(families.shapes());
        var warm = new LmaxContender(() -> options().proof(true));
        WarmUp.run(warm, WARM_UP_SECONDS);
        WarmUp.runOnShops(warm, WARM_UP_SECONDS);
        var table = new Table("instance", "optimal without", "with", "shown", "solve s", "check s", "kB", "fault");
        List<Trial> trials = new ArrayList<>();
        for (Case subject : cases) {
            Trial trial = run(subject.weighted(weights, source.seed()).instance());
            System.err.println(subject.name() + ": " + trial);
            trials.add(trial);
            table.add(
                    subject.name(),
                    trial.plainOptimal,
                    trial.optimal,
                    trial.shown,
                    trial.solveSeconds,
                    trial.checkSeconds,
                    trial.kilobytes,
                    trial.fault);
        }
        System.out.println(table.markdown());
        System.out.println(summary(trials).markdown());
        return trials.stream().allMatch(trial -> trial.fault.isEmpty()) ? 0 : 1;
    }

    private SolverOptions.Builder options() {
        return SolverOptions.builder().threads(threads).polish(false).timeLimit(Seconds.toDuration(limit));
    }

    private Trial run(Instance instance) {
        boolean plainOptimal =
                !proofsOnly && Solver.solve(instance, options().build()).gap() == 0;
        long start = System.nanoTime();
        Result result = Solver.solve(instance, options().proof(true).build());
        double solveSeconds = Seconds.since(start);
        Proof proof = result.proof().orElseThrow();
        start = System.nanoTime();
        ProofVerdict verdict = ProofChecker.check(instance, proof);
        double checkSeconds = Seconds.since(start);
        boolean shown = verdict.valid() && proof.lowerBound() == result.objective();
        String fault = verdict.valid() ? "" : verdict.reason();
        if (shown && ProofChecker.check(eased(instance), proof).valid()) {
            fault = "it is accepted with later due dates";
        }
        return new Trial(plainOptimal, result.gap() == 0, shown, solveSeconds, checkSeconds, proof.size() / 1e3, fault);
    }

    private static Instance eased(Instance instance) {
        return instance.withDueDates(IntStream.range(0, instance.jobCount())
                .mapToLong(job -> instance.due(job) + (instance.hasDue(job) ? 1 : 0))
                .toArray());
    }

    private static Table summary(List<Trial> trials) {
        List<Trial> shown = only(trials, Trial::shown);
        List<Trial> slow = only(shown, trial -> trial.solveSeconds > 1);
        var table = new Table("measure", "value");
        table.add("instances", trials.size());
        table.add("optimal without a proof", only(trials, Trial::plainOptimal).size());
        table.add("optimal with a proof", only(trials, Trial::optimal).size());
        table.add("shown optimal by the checker", shown.size());
        table.add("faults", only(trials, trial -> !trial.fault.isEmpty()).size());
        table.add("median kB of those shown", Sample.of(shown, Trial::kilobytes).median());
        table.add("most kB of any", Sample.of(trials, Trial::kilobytes).max());
        table.add(
                "median check s of those shown",
                Sample.of(shown, Trial::checkSeconds).median());
        table.add(
                "longest check s of any", Sample.of(trials, Trial::checkSeconds).max());
        table.add("shown after more than a second", slow.size());
        var ratios = Sample.of(slow, trial -> trial.checkSeconds / trial.solveSeconds);
        table.add("their check over solve, geometric mean", ratios.geometricMean());
        table.add("their check over solve, most", ratios.max());
        return table;
    }

    private static List<Trial> only(List<Trial> trials, Predicate<Trial> test) {
        return trials.stream().filter(test).toList();
    }
}
