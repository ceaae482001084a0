package org.lmaxsolver.engine.assignment.load;

import java.util.Arrays;
import org.lmaxsolver.engine.assignment.model.JobChoices;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * What a unit of time is worth on each machine type, for each block of consecutive jobs. This is the paper's
 * {@code sum(l >= i) u[l][j]}, so it never rises from one block to the next. A pair's price is its time times its
 * weight.
 */
public final class LoadWeights {
    private static final int SPEED_SAMPLE = 2_000;

    private final int jobs;
    private final int types;
    private final int jobsPerBlock;
    private final double[] logarithm;
    private final double[] relative;
    private final double[] level;

    /** Equal weights. */
    LoadWeights(Reduction reduction, int jobsPerBlock) {
        this(reduction.jobCount(), reduction.types().count(), jobsPerBlock);
    }

    private LoadWeights(int jobs, int types, int jobsPerBlock) {
        this.jobs = jobs;
        this.types = types;
        this.jobsPerBlock = jobsPerBlock;
        level = new double[(jobs + jobsPerBlock - 1) / jobsPerBlock];
        logarithm = new double[level.length * types];
        relative = new double[logarithm.length];
        Arrays.fill(level, 1);
        Arrays.fill(relative, 1);
    }

    LoadWeights copy() {
        var copy = new LoadWeights(jobs, types, jobsPerBlock);
        System.arraycopy(logarithm, 0, copy.logarithm, 0, logarithm.length);
        System.arraycopy(relative, 0, copy.relative, 0, relative.length);
        System.arraycopy(level, 0, copy.level, 0, level.length);
        return copy;
    }

    int blockCount() {
        return level.length;
    }

    int blockOf(int job) {
        return job / jobsPerBlock;
    }

    public boolean endsBlock(int job) {
        return (job + 1) % jobsPerBlock == 0;
    }

    int firstJob(int block) {
        return Math.min(jobs, block * jobsPerBlock);
    }

    int cell(int block, int type) {
        return block * types + type;
    }

    double logarithm(int cell) {
        return logarithm[cell];
    }

    /** Takes effect at the next {@link #refresh}. */
    void setLogarithm(int cell, double value) {
        logarithm[cell] = value;
    }

    /** The weight as a share of the largest in its block. */
    double relative(int cell) {
        return relative[cell];
    }

    /** The block's largest weight, as a share of the largest of all. */
    double level(int block) {
        return level[block];
    }

    /** The weight that a job meets on a type, as a share of the largest that it meets anywhere. */
    public double relative(int job, int type) {
        return relative[cell(blockOf(job), type)];
    }

    /** The largest weight that a job meets, as a share of the first job's. */
    public double levelAt(int job) {
        return level[blockOf(job)];
    }

    /** Weighs each type by its speed: the inverse of its geometric mean time, relative to the jobs' other choices. */
    void setFromSpeeds(Reduction reduction, WorkMeter meter) {
        var options = new JobChoices(reduction);
        double[] sum = new double[types];
        int[] samples = new int[types];
        double[] logTime = new double[types];
        for (int job = 0; job < reduction.jobCount(); job += 1 + reduction.jobCount() / SPEED_SAMPLE) {
            reduction.read(job, options);
            double mean = 0;
            for (int k = 0; k < options.count(); k++) {
                logTime[k] = Math.log(options.time(k) + 0.5);
                mean += logTime[k] / options.count();
            }
            for (int k = 0; k < options.count(); k++) {
                sum[options.type(k)] += mean - logTime[k];
                samples[options.type(k)]++;
            }
            meter.spend(Cost.VISIT * options.count());
        }
        for (int cell = 0; cell < logarithm.length; cell++) {
            int type = cell % types;
            setLogarithm(cell, sum[type] / Math.max(1, samples[type]));
        }
        refresh();
    }

    void refresh() {
        double highest = 0;
        for (int block = 0; block < level.length; block++) {
            double top = Double.NEGATIVE_INFINITY;
            for (int type = 0; type < types; type++) {
                top = Math.max(top, logarithm[cell(block, type)]);
            }
            highest = block == 0 ? top : highest;
            level[block] = decay(top - highest);
            for (int type = 0; type < types; type++) {
                relative[cell(block, type)] = decay(logarithm[cell(block, type)] - top);
            }
        }
    }

    /** The floor keeps every price a positive, normal number. */
    private static double decay(double exponent) {
        return Math.exp(Math.max(exponent, -100));
    }
}
