package org.lmaxsolver.bench.studies;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.lmaxsolver.Solver;
import org.lmaxsolver.SolverOptions;
import org.lmaxsolver.bench.cases.Case;
import org.lmaxsolver.bench.cases.CaseOptions;
import org.lmaxsolver.bench.cases.FamilyOptions;
import org.lmaxsolver.bench.report.Sample;
import org.lmaxsolver.bench.report.Table;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Measures what polishing gains, and how much of a plan survives one more job.
 *
 * <p>Solves have one thread and a work limit, so the two with and without polishing search alike, and the figures repeat.
 */
@Command(name = "replan", description = "Measure tardiness saved by polishing, and jobs moved after one is added.")
public final class ReplanCommand implements Callable<Integer> {
    @Mixin
    CaseOptions source = new CaseOptions();

    @Mixin
    FamilyOptions families = new FamilyOptions();

    @Option(names = "--work-limit", description = "Work for each of the four solves; a unit is about a microsecond.")
    long workLimit = 500_000;

    /** The plain and polished plans are of the instance; the warm and cold ones have one more job. */
    private record Trial(Schedule plain, Schedule polished, Schedule warm, Schedule cold) {
        int jobs() {
            return polished.instance().jobCount();
        }

        long movedIn(Schedule later) {
            return IntStream.range(0, jobs())
                    .filter(job -> later.machineOf(job) != polished.machineOf(job))
                    .count();
        }

        double tardinessSavedPercent() {
            return 100.0 * (plain.totalTardiness() - polished.totalTardiness()) / plain.totalTardiness();
        }
    }

    @Override
    public Integer call() throws IOException {
        var table = new Table(
                "instance",
                "tardiness plain",
                "polished",
                "saved %",
                "moved warm",
                "moved cold",
                "value warm",
                "value cold");
        List<Trial> trials = new ArrayList<>();
        for (Case subject : source.load(families.shapes())) {
            System.err.println(subject.name());
            Trial trial = run(subject);
            trials.add(trial);
            table.add(
                    subject.name(),
                    subject.inUnits(trial.plain().totalTardiness()),
                    subject.inUnits(trial.polished().totalTardiness()),
                    trial.tardinessSavedPercent(),
                    trial.movedIn(trial.warm()),
                    trial.movedIn(trial.cold()),
                    subject.inUnits(trial.warm().maxLateness()),
                    subject.inUnits(trial.cold().maxLateness()));
        }
        System.out.println(table.markdown());

        var summary = new Table("measure", "instances", "mean", "median", "most");
        summarise(summary, "total tardiness saved, %", trials, Trial::tardinessSavedPercent);
        summarise(summary, "jobs moved, warm", trials, trial -> (double) trial.movedIn(trial.warm()));
        summarise(summary, "jobs moved, cold", trials, trial -> (double) trial.movedIn(trial.cold()));
        summarise(
                summary, "% of jobs moved, warm", trials, trial -> 100.0 * trial.movedIn(trial.warm()) / trial.jobs());
        summarise(
                summary, "% of jobs moved, cold", trials, trial -> 100.0 * trial.movedIn(trial.cold()) / trial.jobs());
        System.out.println(summary.markdown());
        long raised = positive(
                trials, trial -> trial.polished().maxLateness() - trial.plain().maxLateness());
        System.out.println("Polishing raised the maximum lateness on " + raised + ". The warm value is better on "
                + positive(
                        trials,
                        trial -> trial.cold().maxLateness() - trial.warm().maxLateness())
                + " and the cold on "
                + positive(
                        trials,
                        trial -> trial.warm().maxLateness() - trial.cold().maxLateness()) + ".");
        return raised == 0 ? 0 : 1;
    }

    private Trial run(Case subject) {
        Instance instance = subject.instance();
        Instance larger = withOneMoreJob(
                instance, new Random(source.seed() + subject.name().hashCode()));
        Schedule polished = solve(instance, SolverOptions.builder());
        return new Trial(
                solve(instance, SolverOptions.builder().polish(false)),
                polished,
                solve(larger, SolverOptions.builder().warmStart(polished)),
                solve(larger, SolverOptions.builder()));
    }

    private Schedule solve(Instance instance, SolverOptions.Builder options) {
        return Solver.solve(instance, options.workLimit(workLimit).build()).schedule();
    }

    /** The new job has the times of one random job and the due date of another. */
    private static Instance withOneMoreJob(Instance instance, Random random) {
        int model = random.nextInt(instance.jobCount());
        int dated = random.nextInt(instance.jobCount());
        var added = instance.toBuilder().job("added job");
        if (instance.hasDue(dated)) {
            added.due(instance.due(dated));
        }
        if (instance.hasSpeeds()) {
            return added.time(instance.work(model)).build();
        }
        for (int k = 0; k < instance.eligibleCount(model); k++) {
            added.time(instance.machineName(instance.eligibleMachine(model, k)), instance.eligibleTime(model, k));
        }
        return added.build();
    }

    private static void summarise(Table table, String name, List<Trial> trials, ToDoubleFunction<Trial> measure) {
        var sample = Sample.of(trials, measure);
        table.add(name, sample.count(), sample.mean(), sample.median(), sample.max());
    }

    private static long positive(List<Trial> trials, ToLongFunction<Trial> difference) {
        return trials.stream()
                .mapToLong(difference)
                .filter(amount -> amount > 0)
                .count();
    }
}
