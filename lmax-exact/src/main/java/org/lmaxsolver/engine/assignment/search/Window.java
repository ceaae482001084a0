package org.lmaxsolver.engine.assignment.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.lmaxsolver.engine.assignment.load.LoadWeights;
import org.lmaxsolver.engine.assignment.model.JobChoices;
import org.lmaxsolver.engine.assignment.model.MachineTypes;
import org.lmaxsolver.engine.assignment.model.PairProblem;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Some jobs of a huge schedule, set free as a small problem of their own. Each may stay or go to one of a few cheap
 * machines. A pair's due date also protects the jobs that stay put behind it, so the small problem sees every lateness
 * that it can change.
 */
public final class Window {
    private static final int MACHINES_PER_JOB = 8;

    private final Reduction reduction;
    private final LoadWeights weights;
    private final SplitMix rng;
    private final int[] jobs;
    private final JobChoices options;
    private final double[] cost;
    private final TwinRings rings;
    private final PairProblem problem;

    /** Frees the given jobs, which are in rising order. */
    public Window(
            Reduction reduction,
            LongSchedule schedule,
            int[] jobs,
            LoadWeights weights,
            SplitMix rng,
            WorkMeter meter) {
        this.reduction = reduction;
        this.weights = weights;
        this.rng = rng;
        this.jobs = jobs;
        options = new JobChoices(reduction);
        cost = new double[reduction.types().count()];
        rings = new TwinRings(reduction.types(), reduction.machineCount(), rng);
        var machines = new IntArrayList();
        int[] firstChoice = new int[jobs.length + 1];
        for (int k = 0; k < jobs.length; k++) {
            addChoices(jobs[k], schedule.machineOf(jobs[k]), machines);
            firstChoice[k + 1] = machines.size();
            meter.spend(Cost.MOVE + Cost.TRIAL + Cost.VISIT * options.count());
        }
        long[] due = dueDates(schedule, machines, firstChoice, meter);
        var builder = new PairProblem.Builder(reduction.machineCount(), reduction.timeDivisor());
        for (int k = 0; k < jobs.length; k++) {
            for (int choice = firstChoice[k]; choice < firstChoice[k + 1]; choice++) {
                int machine = machines.getInt(choice);
                builder.allow(machine, reduction.time(jobs[k], machine), due[choice]);
            }
            builder.endJob();
            meter.spend(10 * Cost.FETCH);
        }
        problem = builder.build();
    }

    /** Adds the job's present machine, then machines of its cheapest types, breaking ties at random. */
    private void addChoices(int job, int present, IntArrayList machines) {
        MachineTypes types = reduction.types();
        reduction.read(job, options);
        for (int k = 0; k < options.count(); k++) {
            cost[k] = options.time(k) * weights.relative(job, options.type(k)) * (1 + 0.01 * rng.fraction());
        }
        int end = machines.size() + MACHINES_PER_JOB;
        int perType = Math.max(2, MACHINES_PER_JOB / options.count());
        machines.add(present);
        for (int round = 0; round < options.count() && machines.size() < end; round++) {
            int cheapest = 0;
            for (int k = 1; k < options.count(); k++) {
                cheapest = cost[k] < cost[cheapest] ? k : cheapest;
            }
            cost[cheapest] = Double.POSITIVE_INFINITY;
            int type = options.type(cheapest);
            for (int twin = 0; twin < Math.min(perType, types.size(type)) && machines.size() < end; twin++) {
                int machine = rings.near(present, type, twin);
                if (machine != present) {
                    machines.add(machine);
                }
            }
        }
    }

    /** Walks back through the schedule, to know at each free job the least slack of the fixed jobs behind it. */
    private long[] dueDates(LongSchedule schedule, IntArrayList machines, int[] firstChoice, WorkMeter meter) {
        long[] fixedEnd = schedule.ends();
        for (int job : jobs) {
            fixedEnd[schedule.machineOf(job)] -= schedule.timeOf(job);
        }
        long[] laterSlack = new long[fixedEnd.length];
        Arrays.fill(laterSlack, Long.MAX_VALUE);
        long[] due = new long[machines.size()];
        for (int job = reduction.jobCount() - 1, k = jobs.length - 1; k >= 0; job--) {
            if (job == jobs[k]) {
                for (int choice = firstChoice[k]; choice < firstChoice[k + 1]; choice++) {
                    int machine = machines.getInt(choice);
                    due[choice] = Math.min(reduction.due(job, machine) - fixedEnd[machine], laterSlack[machine]);
                }
                k--;
            } else {
                int machine = schedule.machineOf(job);
                laterSlack[machine] = Math.min(laterSlack[machine], reduction.due(job, machine) - fixedEnd[machine]);
                fixedEnd[machine] -= schedule.timeOf(job);
            }
            meter.spend(Cost.ADD);
        }
        return due;
    }

    public PairProblem problem() {
        return problem;
    }

    public int[] jobs() {
        return jobs;
    }

    public Prices prices(WorkMeter meter) {
        return new Prices(problem, this::weight, meter);
    }

    /** What a unit of time is worth on a pair. */
    public double weight(int pair) {
        return weights.relative(jobs[problem.job(pair)], reduction.types().typeOf(problem.machine(pair)));
    }
}
