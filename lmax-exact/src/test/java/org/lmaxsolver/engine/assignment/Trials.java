package org.lmaxsolver.engine.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Consumer;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.Incumbent;
import org.lmaxsolver.engine.Supervisor;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.heuristics.LongestProcessingTime;

/** Small seeded problems for the engine's parts, brute force on them, and a supervisor that never interferes. */
public final class Trials implements Supervisor {
    public final List<Certificate> certificates = new ArrayList<>();

    private final OptionalLong floor;
    private long highestBound = Long.MIN_VALUE;

    public Trials() {
        this(OptionalLong.empty());
    }

    Trials(OptionalLong floor) {
        this.floor = floor;
    }

    /** A meter in checking mode that never stops. */
    public static WorkMeter meter() {
        return new WorkMeter(new Trials(), true);
    }

    /**
     * Jobs that compete for 2 to 4 machines. Seeds cover ties, zero times, equal and nearly equal machines, forbidden
     * pairs, ready times, times with a common divisor that due dates lack, and huge times that nearly tie.
     */
    public static Instance crowded(long seed, int mostJobs) {
        var random = new Random(seed * 104_729);
        int machines = 2 + random.nextInt(3);
        int jobs = 3 + random.nextInt(mostJobs - machines);
        int range = new int[] {4, 10, 40}[random.nextInt(3)];
        long unit = new long[] {1, 1, 1, 7, 1_000_000_007L, 1L << 50}[random.nextInt(6)];
        long noise = unit > 7 && random.nextBoolean() ? unit / (1 + random.nextInt(100_000)) : 1;
        int shape = random.nextInt(5);
        var builder = Instance.builder();
        for (int machine = 0; machine < machines; machine++) {
            builder.machine("m" + machine).readyAt(random.nextInt(8) == 0 ? unit * random.nextInt(2 * range) : 0);
        }
        long spread = 1 + unit * random.nextInt(1 + range * jobs / machines / 2);
        for (int job = 0; job < jobs; job++) {
            long[] times = new long[machines];
            long base = unit * random.nextInt(range) + random.nextLong(noise);
            int sure = random.nextInt(machines);
            for (int machine = 0; machine < machines; machine++) {
                long own = unit * random.nextInt(range) + random.nextLong(noise);
                times[machine] = switch (shape) {
                    case 0 -> base;
                    case 1 -> machine == 0 ? own : base;
                    case 2 -> base + (random.nextInt(6) == 0 ? unit : 0);
                    case 3 -> machine != sure && random.nextInt(3) == 0 ? Instance.CANNOT_RUN : base;
                    default -> own;
                };
            }
            builder.job("j" + job).due(random.nextLong(spread)).times(times);
        }
        return builder.build();
    }

    /** Like {@link #crowded}, but the jobs are copies of a few, and many share a due date. */
    public static Instance repetitive(long seed, int mostJobs) {
        Instance source = crowded(seed, mostJobs);
        var random = new Random(seed * 7_919);
        int kinds = 1 + random.nextInt(3);
        int dates = 1 + random.nextInt(source.jobCount());
        var builder = Instance.builder();
        for (int machine = 0; machine < source.machineCount(); machine++) {
            builder.machine("m" + machine).readyAt(source.readyTime(machine));
        }
        for (int job = 0; job < source.jobCount(); job++) {
            int kind = random.nextInt(kinds);
            long[] times = new long[source.machineCount()];
            Arrays.setAll(
                    times, machine -> source.canRun(kind, machine) ? source.time(kind, machine) : Instance.CANNOT_RUN);
            builder.job("j" + job).due(source.due(random.nextInt(dates))).times(times);
        }
        return builder.build();
    }

    /** Crowded for an even seed, and repetitive for an odd one. */
    public static Instance mixed(long seed, int mostJobs) {
        return seed % 2 == 0 ? crowded(seed, mostJobs) : repetitive(seed, mostJobs);
    }

    /** A search in checking mode, on one thread, that starts from a plain heuristic. */
    static AssignmentContext context(Instance instance) {
        var reduction = new Reduction(instance, meter());
        var bounds =
                AssignmentBounds.from(reduction, new LongestProcessingTime().schedule(instance), new Trials(), meter());
        return new AssignmentContext(reduction, bounds, new EngineSettings(1, 0, true, true), new Trials());
    }

    public static PairProblem problem(Instance instance) {
        var reduction = new Reduction(instance, meter());
        return PairProblem.ofPrefix(reduction, reduction.jobCount(), meter());
    }

    /** Visits each job's pair in every assignment that meets the target. The array is reused. */
    public static void forEachWithin(PairProblem problem, long target, Consumer<int[]> action) {
        visit(problem, target, new int[problem.jobCount()], new long[problem.machineCount()], 0, action);
    }

    private static void visit(
            PairProblem problem, long target, int[] pairOf, long[] end, int job, Consumer<int[]> action) {
        if (job == pairOf.length) {
            action.accept(pairOf);
            return;
        }
        for (int k = 0; k < problem.optionCount(job); k++) {
            int pair = problem.option(job, k);
            pairOf[job] = pair;
            end[problem.machine(pair)] += problem.time(pair);
            if (end[problem.machine(pair)] - problem.due(pair) <= target) {
                visit(problem, target, pairOf, end, job + 1, action);
            }
            end[problem.machine(pair)] -= problem.time(pair);
        }
    }

    public static long optimum(PairProblem problem) {
        return best(problem, new long[problem.machineCount()], 0, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    private static long best(PairProblem problem, long[] end, int job, long worst, long known) {
        if (job == problem.jobCount() || worst >= known) {
            return Math.min(worst, known);
        }
        long best = known;
        for (int k = 0; k < problem.optionCount(job); k++) {
            int pair = problem.option(job, k);
            end[problem.machine(pair)] += problem.time(pair);
            best = best(problem, end, job + 1, Math.max(worst, end[problem.machine(pair)] - problem.due(pair)), best);
            end[problem.machine(pair)] -= problem.time(pair);
        }
        return best;
    }

    /** Each job's time on its first machine: crude, but valid, profits. */
    public static double[] crudeProfits(PairProblem problem) {
        double[] profits = new double[problem.jobCount()];
        Arrays.setAll(profits, job -> (double) problem.time(problem.option(job, 0)));
        return profits;
    }

    @Override
    public boolean shouldStop() {
        return false;
    }

    @Override
    public void addWork(long units) {}

    @Override
    public void addNodes(long nodes) {}

    @Override
    public void offerSchedule(Incumbent schedule) {}

    @Override
    public void offerBound(long bound) {
        highestBound = Math.max(highestBound, bound);
    }

    long highestBound() {
        return highestBound;
    }

    @Override
    public OptionalLong floor() {
        return floor;
    }

    @Override
    public boolean wantsCertificate() {
        return true;
    }

    @Override
    public void offerCertificate(Certificate certificate) {
        certificates.add(certificate);
    }
}
