package org.lmaxsolver.engine.assignment.kind;

import org.lmaxsolver.engine.assignment.load.LoadWeights;
import org.lmaxsolver.engine.assignment.model.JobChoices;
import org.lmaxsolver.engine.assignment.model.MachineTypes;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * LR I at one target in whole numbers, which are so small that every weighted sum fits a {@code long} many times over.
 * Times and deadlines are counted in the divisor of the times, from the machine's ready time.
 */
final class WholeWeights {
    /** Even if every machine ran every job until the last deadline, the time would be worth no more than this. */
    static final long ALL_WORTH = 1L << 56;

    private static final long FINEST = 1L << 30;

    private final Reduction reduction;
    private final MachineTypes types;
    private final LoadWeights weights;
    private final long target;
    private final JobChoices options;
    private final WorkMeter meter;
    private final long scale;

    WholeWeights(Reduction reduction, LoadWeights weights, int jobs, long target, WorkMeter meter) {
        this.reduction = reduction;
        this.weights = weights;
        this.target = target;
        this.meter = meter;
        types = reduction.types();
        options = new JobChoices(reduction);
        long latest = 1;
        for (int type = 0; type < types.count(); type++) {
            latest = Math.max(latest, deadline(jobs - 1, type));
        }
        // No time that fits is longer than the latest deadline.
        scale = Math.min(FINEST, ALL_WORTH / latest / jobs / reduction.machineCount());
    }

    /** Negative if the machine is not ready by then. */
    long deadline(int job, int type) {
        int machine = types.leader(type);
        return Math.floorDiv(reduction.due(job, machine) - reduction.ready(machine) + target, reduction.timeDivisor());
    }

    long time(JobChoices choices, int k) {
        return choices.time(k) / reduction.timeDivisor();
    }

    /** The weights that the search suggests. Sums below raise them where they would rise along a machine. */
    long suggested(int job, int type) {
        return (long) (scale * Math.min(1, weights.levelAt(job) * weights.relative(job, type)));
    }

    /**
     * The weighted room of the first jobs less their least prices, which no schedule that meets the target makes
     * negative. If the last job's deadline on a machine is brought forward, each unit takes at least that job's
     * {@link #suggested} weight off it.
     */
    long slack(int jobs, Excesses excesses) {
        long[] weight = new long[types.count()];
        long[] multiplier = new long[weight.length];
        long slack = 0;
        for (int job = jobs - 1; job >= 0; job--) {
            if (addsRow(job, jobs, weight, multiplier)) {
                for (int type = 0; type < weight.length; type++) {
                    slack += multiplier[type] * Math.max(0, deadline(job, type)) * types.size(type);
                }
                meter.spend(Cost.VISIT * weight.length);
            }
            slack -= leastPrice(job, weight, excesses);
        }
        return slack;
    }

    /** Writes the rows of {@link #slack}, or with {@code earlierOnly} those before the last job. */
    void writeRows(int jobs, boolean earlierOnly, ProofText text) {
        long[] weight = new long[types.count()];
        long[] multiplier = new long[weight.length];
        for (int job = jobs - 1; job >= 0; job--) {
            if (addsRow(job, jobs, weight, multiplier) && !(earlierOnly && job == jobs - 1)) {
                text.row(job, reduction.machineCount(), machine -> multiplier[types.typeOf(machine)]);
            }
        }
    }

    /** If a row ends at the job, finds its multipliers and adds them to the weights. */
    private boolean addsRow(int job, int jobs, long[] weight, long[] multiplier) {
        if (job != jobs - 1 && !weights.endsBlock(job)) {
            return false;
        }
        for (int type = 0; type < weight.length; type++) {
            multiplier[type] = Math.max(0, suggested(job, type) - weight[type]);
            weight[type] += multiplier[type];
        }
        return true;
    }

    private long leastPrice(int job, long[] weight, Excesses excesses) {
        reduction.read(job, options);
        long least = ALL_WORTH / reduction.jobCount();
        boolean fits = false;
        for (int k = 0; k < options.count(); k++) {
            if (time(options, k) <= deadline(job, options.type(k))) {
                long price = time(options, k) * weight[options.type(k)];
                least = fits ? Math.min(least, price) : price;
                fits = true;
            }
        }
        for (int k = 0; k < options.count(); k++) {
            if (time(options, k) <= deadline(job, options.type(k))) {
                excesses.note(job, options.type(k), least, time(options, k) * weight[options.type(k)] - least);
            }
        }
        meter.spend(Cost.VISIT + 2 * Cost.VISIT * options.count());
        return least;
    }

    /** Hears, for each pair that fits, how far its price is above its job's least. */
    interface Excesses {
        void note(int job, int type, long leastPrice, long excess);
    }
}
