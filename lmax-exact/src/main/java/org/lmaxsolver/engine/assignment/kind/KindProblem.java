package org.lmaxsolver.engine.assignment.kind;

import java.util.Arrays;
import org.lmaxsolver.engine.assignment.load.LoadWeights;
import org.lmaxsolver.engine.assignment.model.JobChoices;
import org.lmaxsolver.engine.assignment.model.MachineTypes;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * The question whether some {@link Kinds} can meet a target, in flat arrays. A <em>stage</em> counts the kinds that are
 * still to be placed, so stage 0 has only the fluid jobs. Those fit if the time that each machine has left for them, at
 * its weight, sums to their demand. Immutable.
 */
public final class KindProblem {
    private final Kinds kinds;
    private final MachineTypes types;
    private final int machines;
    private final long target;
    private final WholeWeights whole;
    private final long[] weight;
    private final long fluidDemand;
    private final int[] jobsOfKind;
    private final long[] leastPrice;
    // One entry for each stage or kind, and type.
    private final long[] deadline;
    private final long[] time;
    private final int[] most;

    public KindProblem(Reduction reduction, Kinds kinds, LoadWeights weights, long target, WorkMeter meter) {
        this.kinds = kinds;
        this.target = target;
        types = reduction.types();
        machines = reduction.machineCount();
        whole = new WholeWeights(reduction, weights, kinds.jobCount(), target, meter);
        int fluidJobs = kinds.fluidJobs();
        weight = new long[types.count()];
        deadline = new long[(kinds.count() + 1) * weight.length];
        long fluidRoom = 0;
        for (int type = 0; type < weight.length; type++) {
            weight[type] = whole.suggested(fluidJobs > 0 ? fluidJobs - 1 : kinds.jobCount() / 2, type);
            deadline[type] = fluidJobs > 0 ? Math.max(0, whole.deadline(fluidJobs - 1, type)) : 0;
            fluidRoom += weight[type] * deadline[type] * types.size(type);
        }
        fluidDemand = fluidRoom - whole.slack(fluidJobs, (job, type, least, excess) -> {});
        jobsOfKind = new int[kinds.count()];
        leastPrice = new long[kinds.count()];
        time = new long[kinds.count() * weight.length];
        most = new int[time.length];
        readKinds(reduction, meter);
        limitByPrices();
    }

    private void readKinds(Reduction reduction, WorkMeter meter) {
        var options = new JobChoices(reduction);
        for (int kind = 0; kind < kinds.count(); kind++) {
            int dueJob = kinds.kind(kind).dueJob();
            jobsOfKind[kind] = kinds.kind(kind).jobs().size();
            for (int type = 0; type < weight.length; type++) {
                deadline[cell(kind + 1, type)] = Math.max(0, whole.deadline(dueJob, type));
            }
            reduction.read(kinds.kind(kind).jobs().getInt(0), options);
            for (int k = 0; k < options.count(); k++) {
                int cell = cell(kind, options.type(k));
                long room = whole.deadline(dueJob, options.type(k));
                time[cell] = whole.time(options, k);
                most[cell] = time[cell] > room ? 0 : fitting(jobsOfKind[kind], time[cell], room);
            }
            meter.spend(Cost.VISIT * weight.length);
        }
    }

    static int fitting(int wanted, long size, long room) {
        return size == 0 ? wanted : (int) Math.min(wanted, room / size);
    }

    /** The pairs of a schedule that meets the target cost, above their least prices, no more than LR I's slack. */
    private void limitByPrices() {
        int first = kinds.fluidJobs();
        int[] kindOf = new int[kinds.jobCount() - first];
        for (int kind = 0; kind < kinds.count(); kind++) {
            for (int job : kinds.kind(kind).jobs().toIntArray()) {
                kindOf[job - first] = kind;
            }
        }
        long[] leastExcess = new long[most.length];
        Arrays.fill(leastExcess, Long.MAX_VALUE);
        long slack = whole.slack(kinds.jobCount(), (job, type, least, excess) -> {
            if (job >= first) {
                int kind = kindOf[job - first];
                leastExcess[cell(kind, type)] = Math.min(leastExcess[cell(kind, type)], excess);
                leastPrice[kind] = leastPrice[kind] == 0 ? least : leastPrice[kind];
            }
        });
        for (int cell = 0; cell < most.length; cell++) {
            most[cell] = slack < 0 ? 0 : fitting(most[cell], leastExcess[cell], slack);
        }
    }

    private int cell(int row, int type) {
        return row * weight.length + type;
    }

    public Kinds kinds() {
        return kinds;
    }

    public long target() {
        return target;
    }

    WholeWeights wholeWeights() {
        return whole;
    }

    MachineTypes types() {
        return types;
    }

    int machineCount() {
        return machines;
    }

    int kindCount() {
        return jobsOfKind.length;
    }

    int jobsOf(int kind) {
        return jobsOfKind[kind];
    }

    /** When a machine of the type must be done with the kinds before this stage. It is not negative. */
    long deadline(int stage, int type) {
        return deadline[cell(stage, type)];
    }

    long time(int kind, int type) {
        return time[cell(kind, type)];
    }

    /** The most jobs of the kind that one machine of the type can take. */
    int most(int kind, int type) {
        return most[cell(kind, type)];
    }

    long weight(int type) {
        return weight[type];
    }

    boolean hasFluid() {
        return kinds.fluidJobs() > 0;
    }

    long fluidDemand() {
        return fluidDemand;
    }

    long leastPrice(int kind) {
        return leastPrice[kind];
    }
}
