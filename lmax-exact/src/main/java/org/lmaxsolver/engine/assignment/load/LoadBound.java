package org.lmaxsolver.engine.assignment.load;

import java.util.ArrayList;
import java.util.List;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.LoadCertificate;
import org.lmaxsolver.engine.assignment.model.JobChoices;
import org.lmaxsolver.engine.assignment.model.MachineTypes;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * The bound that some weights prove on the first jobs, in whole numbers.
 *
 * <p>A schedule that meets a target T gives machine j at most {@code max(0, due[l] + T - ready[j])} of work from the
 * jobs up to l. Add these inequalities with multipliers that are not negative, and the left side is the sum of the
 * jobs' prices, at least the sum of their least prices. If that is more than the right side, T is impossible.
 */
public final class LoadBound {
    /** Small enough that sums over all machines, times any room, fit 128 bits. */
    private static final double WEIGHT_SCALE = 0x1p36;

    private final Reduction reduction;
    private final WideSum work = new WideSum();
    private final WideSum leastPrice = new WideSum();
    private final List<Inequality> rows = new ArrayList<>();
    private final long value;

    /** The inequality of one machine type for the jobs up to {@code lastJob}. */
    private record Inequality(int type, int lastJob, long multiplier) {}

    /** Leaves out pairs that cannot meet {@code target}, so the bound is at most {@code target + 1}. */
    LoadBound(Reduction reduction, LoadWeights weights, int jobs, long target, WorkMeter meter) {
        this.reduction = reduction;
        var options = new JobChoices(reduction);
        long[] weight = new long[reduction.types().count()];
        // Backwards, so that each weight is the sum of the multipliers of the rows from its block on.
        for (int block = weights.blockOf(jobs - 1); block >= 0; block--) {
            int end = Math.min(jobs, weights.firstJob(block + 1));
            for (int type = 0; type < weight.length; type++) {
                double wanted = WEIGHT_SCALE * weights.level(block) * weights.relative(weights.cell(block, type));
                long multiplier = Math.round(wanted) - weight[type];
                if (multiplier > 0) {
                    rows.add(new Inequality(type, end - 1, multiplier));
                    weight[type] += multiplier;
                }
            }
            for (int job = weights.firstJob(block); job < end; job++) {
                addLeastPrice(job, options, weight, target);
                meter.spend(Cost.VISIT + Cost.ADD * options.count());
            }
        }
        value = firstPossible(target + 1, meter);
    }

    private void addLeastPrice(int job, JobChoices options, long[] weight, long target) {
        reduction.read(job, options);
        leastPrice.clear();
        boolean first = true;
        for (int k = 0; k < options.count(); k++) {
            int type = options.type(k);
            long time = options.time(k);
            if ((first || leastPrice.exceedsProduct(time, weight[type]))
                    && ready(type) + time <= due(job, type) + target) {
                leastPrice.setProduct(time, weight[type]);
                first = false;
            }
        }
        work.add(leastPrice);
    }

    private long firstPossible(long limit, WorkMeter meter) {
        long low = 0;
        long high = limit;
        while (low < high) {
            long middle = low + (high - low) / 2;
            if (work.exceeds(room(middle))) {
                low = middle + 1;
            } else {
                high = middle;
            }
            meter.spend(Cost.LOOKUP * rows.size());
        }
        return low;
    }

    private WideSum room(long target) {
        var room = new WideSum();
        for (Inequality row : rows) {
            long span = Math.max(0, due(row.lastJob, row.type) + target - ready(row.type));
            room.addProduct(span, row.multiplier * reduction.types().size(row.type));
        }
        return room;
    }

    private long due(int job, int type) {
        return reduction.due(job, reduction.types().leader(type));
    }

    private long ready(int type) {
        return reduction.ready(reduction.types().leader(type));
    }

    public long value() {
        return value;
    }

    /** How far below {@link #value} the two sides of the inequality meet: less than 1, if the value is positive. */
    public double roundedUpBy() {
        double atValue = room(value).approximate();
        double before = room(value - 1).approximate();
        return atValue <= before ? 0 : Math.max(0, Math.min(1, (atValue - work.approximate()) / (atValue - before)));
    }

    /** The evidence for a positive {@link #value}. */
    public Certificate certificate() {
        MachineTypes types = reduction.types();
        List<LoadCertificate.Row> callerRows = new ArrayList<>();
        for (Inequality row : rows) {
            for (int twin = 0; twin < types.size(row.type); twin++) {
                callerRows.add(new LoadCertificate.Row(
                        types.member(row.type, twin), reduction.callerDue(row.lastJob), row.multiplier));
            }
        }
        return new LoadCertificate(reduction.callerLateness(value), reduction.callerAmount(1), callerRows);
    }
}
