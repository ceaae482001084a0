package org.lmaxsolver.explain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.core.ScheduleBuilder;
import org.lmaxsolver.engine.Engine;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.SideSolve;
import org.lmaxsolver.engine.runtime.Deadline;
import org.lmaxsolver.engine.runtime.StepBudget;
import org.lmaxsolver.internal.Feature;

/** Solves subsets of the jobs to see whether they force a bound, within one budget of work for all the trials. */
public final class SubsetTrial {
    private static final long BASE_WORK = 500_000;
    private static final long BASE_WORK_PER_TRIAL = 10_000;
    /** A larger subset could not be copied between two looks at the clock. */
    private static final long MAX_PAIRS = 500_000;

    private static final int MAX_JOBS = 20_000;
    private static final long MAX_COPYING_STEPS = 50_000_000;
    private static final long STEPS_PER_WORK = 300;

    private final Engine engine;
    private final Schedule best;
    private final Instance instance;
    private final long bound;
    private final EngineSettings settings;
    private final Deadline deadline;
    private final long workPerTrial;
    private final long pairsPerJob;
    private long workLeft;

    /** A subset is rarely much harder than the whole, so the budget follows the work that the search took. */
    public SubsetTrial(
            Engine engine, EngineSettings settings, Schedule best, long bound, long searchWork, Deadline deadline) {
        this.engine = engine;
        this.settings = settings;
        this.best = best;
        this.bound = bound;
        this.deadline = deadline;
        instance = best.instance();

        workLeft = BASE_WORK + 2 * searchWork;
        workPerTrial = BASE_WORK_PER_TRIAL + searchWork / 4;
        long pairs = 0;
        for (int job = 0; job < instance.jobCount(); job++) {
            pairs += instance.hasSpeeds() ? 1 : instance.eligibleCount(job);
        }
        pairsPerJob = pairs / instance.jobCount();
    }

    boolean canTry(int jobs) {
        return workLeft > 0 && jobs <= MAX_JOBS && jobs * pairsPerJob <= MAX_PAIRS && !deadline.isOver();
    }

    /** False also when the trial could not tell in time. */
    boolean forcesBound(int[] jobs) {
        var copying = new StepBudget(MAX_COPYING_STEPS, deadline);
        Optional<Instance> subset = SubsetInstances.of(instance, jobs, copying);
        workLeft -= (MAX_COPYING_STEPS - copying.left()) / STEPS_PER_WORK;
        if (subset.isEmpty()) {
            return false;
        }
        Schedule start = restrictedBest(subset.get(), jobs);
        var trial = SideSolve.alone(deadline)
                .withBudget(Math.min(workPerTrial, workLeft))
                .until(solve -> !solve.isOpen(bound - 1));
        if (start.maxLateness() >= bound) {
            engine.run(start, settings, trial);
        }
        workLeft -= trial.work() + 1 + (jobs.length * (pairsPerJob + 8) + 4L * instance.machineCount()) / 40;
        return trial.lower() >= bound;
    }

    /** The subset's jobs where the best schedule has them, and in its order if the order is free. */
    private Schedule restrictedBest(Instance subset, int[] jobs) {
        int[] machineOfJob = new int[jobs.length];
        Arrays.setAll(machineOfJob, index -> best.machineOf(jobs[index]));
        if (Feature.deadlineOrderIsBest(subset)) {
            return Schedule.of(subset, machineOfJob);
        }
        var restricted = new ScheduleBuilder(subset);
        IntStream.range(0, jobs.length)
                .boxed()
                .sorted(Comparator.comparingLong(index -> best.end(jobs[index])))
                .forEachOrdered(index -> restricted.append(index, machineOfJob[index]));
        return restricted.build();
    }
}
