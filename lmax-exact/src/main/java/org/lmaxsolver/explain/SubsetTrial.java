package org.lmaxsolver.explain;

import org.lmaxsolver.core.Instance;
import org.lmaxsolver.core.InstanceBuilder;
import org.lmaxsolver.core.JobBuilder;
import org.lmaxsolver.core.Schedule;
import org.lmaxsolver.engine.BoundSupervisor;
import org.lmaxsolver.engine.Engine;
import org.lmaxsolver.engine.EngineSettings;
import org.lmaxsolver.engine.runtime.Deadline;

/** Solves subsets of the jobs to see whether they force a bound, within one budget of work for all the trials. */
public final class SubsetTrial {
    private static final long BASE_WORK = 500_000;
    private static final long BASE_WORK_PER_TRIAL = 10_000;
    /** A larger subset could not be copied between two looks at the clock. */
    private static final long MAX_PAIRS = 500_000;

    private static final int MAX_JOBS = 20_000;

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
        Instance subset = subset(jobs);
        int[] machineOfJob = new int[jobs.length];
        for (int index = 0; index < jobs.length; index++) {
            machineOfJob[index] = best.machineOf(jobs[index]);
        }
        Schedule start = Schedule.of(subset, machineOfJob);
        var boundSupervisor = new BoundSupervisor(deadline, Math.min(workPerTrial, workLeft), bound, false);
        if (start.maxLateness() >= bound) {
            engine.run(start, settings, boundSupervisor);
        }
        workLeft -= boundSupervisor.work() + 1 + (jobs.length * (pairsPerJob + 8) + 4L * instance.machineCount()) / 40;
        return boundSupervisor.reachedGoal();
    }

    private Instance subset(int[] jobs) {
        InstanceBuilder builder = Instance.builder();
        String[] machines = new String[instance.machineCount()];
        for (int machine = 0; machine < machines.length; machine++) {
            machines[machine] = instance.machineName(machine);
            builder.machine(machines[machine]).speed(instance.speed(machine)).readyAt(instance.readyTime(machine));
        }
        for (int job : jobs) {
            JobBuilder copy = builder.job(instance.jobName(job)).due(instance.due(job));
            if (instance.hasSpeeds()) {
                copy.time(instance.work(job));
                if (instance.pinnedMachine(job) >= 0) {
                    copy.pin(machines[instance.pinnedMachine(job)]);
                }
            } else {
                for (int k = 0; k < instance.eligibleCount(job); k++) {
                    copy.time(machines[instance.eligibleMachine(job, k)], instance.eligibleTime(job, k));
                }
            }
        }
        return builder.build();
    }
}
