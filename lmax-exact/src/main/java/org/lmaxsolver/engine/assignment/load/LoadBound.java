package org.lmaxsolver.engine.assignment.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lmaxsolver.certificate.Certificate;
import org.lmaxsolver.certificate.LoadCertificate;
import org.lmaxsolver.engine.assignment.model.JobChoices;
import org.lmaxsolver.engine.assignment.model.MachineTypes;
import org.lmaxsolver.engine.assignment.model.PackingArgument;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.proof.ProofText;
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
    /** Its product with any weight fits a {@code long}. */
    private static final long LONGEST_SHORT_TIME = 1L << 26;

    private final Reduction reduction;
    private final WideSum work = new WideSum();
    private final WideSum leastPrice = new WideSum();
    private final List<Inequality> rows = new ArrayList<>();
    private final int jobs;
    private final long value;

    /** The inequality of one machine type for the jobs up to {@code lastJob}. */
    private record Inequality(int type, int lastJob, long multiplier) {}

    /** Leaves out pairs that cannot meet {@code target}, so the bound is at most {@code target + 1}. */
    LoadBound(Reduction reduction, LoadWeights weights, int jobs, long target, WorkMeter meter) {
        this.reduction = reduction;
        this.jobs = jobs;
        int types = reduction.types().count();
        long[] weight = wholeWeights(weights);
        var options = new JobChoices(reduction);
        long shortTime = reduction.isOnClocks() ? -1 : Math.min(LONGEST_SHORT_TIME, target - lastReady());
        for (int number = 0; number < reduction.callerJobCount(); number++) {
            int job = reduction.jobOfCaller(number);
            if (job >= 0 && job < jobs) {
                reduction.readCallerJob(number, options);
                int firstCell = weights.blockOf(job) * types;
                if (!addsShortPrice(options, weight, firstCell, shortTime)) {
                    addLeastPrice(job, options, weight, firstCell, target);
                }
                meter.spend(Cost.VISIT + Cost.ADD * options.count());
            }
        }
        value = firstPossible(target + 1, meter);
    }

    /** Chooses the rows. Each block's weight on a type is the sum of the multipliers of the rows from that block on. */
    private long[] wholeWeights(LoadWeights weights) {
        int types = reduction.types().count();
        long[] weight = new long[(weights.blockOf(jobs - 1) + 2) * types];
        for (int block = weights.blockOf(jobs - 1); block >= 0; block--) {
            for (int type = 0; type < types; type++) {
                int cell = weights.cell(block, type);
                long wanted = Math.round(WEIGHT_SCALE * weights.level(block) * weights.relative(cell));
                weight[cell] = Math.max(wanted, weight[cell + types]);
                if (wanted > weight[cell + types]) {
                    int lastJob = Math.min(jobs, weights.firstJob(block + 1)) - 1;
                    rows.add(new Inequality(type, lastJob, wanted - weight[cell + types]));
                }
            }
        }
        return weight;
    }

    /** The quick way, which needs short times that all fit the target. Off the clocks no due date is negative. */
    private boolean addsShortPrice(JobChoices options, long[] weight, int firstCell, long shortTime) {
        long least = Long.MAX_VALUE;
        long allBits = 0;
        for (int k = 0; k < options.count(); k++) {
            allBits |= options.time(k);
            least = Math.min(least, options.time(k) * weight[firstCell + options.type(k)]);
        }
        if (allBits <= shortTime) {
            work.addProduct(least, 1);
        }
        return allBits <= shortTime;
    }

    private void addLeastPrice(int job, JobChoices options, long[] weight, int firstCell, long target) {
        leastPrice.clear();
        boolean first = true;
        for (int k = 0; k < options.count(); k++) {
            int type = options.type(k);
            long time = options.time(k);
            if ((first || leastPrice.exceedsProduct(time, weight[firstCell + type]))
                    && ready(type) + time <= due(job, type) + target) {
                leastPrice.setProduct(time, weight[firstCell + type]);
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

    private long lastReady() {
        return IntStream.range(0, reduction.machineCount())
                .mapToLong(reduction::ready)
                .max()
                .orElseThrow();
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

    /** The argument for a positive {@link #value}. */
    public PackingArgument argument() {
        MachineTypes types = reduction.types();
        ProofText text = new ProofText().line("load");
        long[] multiplier = new long[types.count()];
        for (int k = 0; k < rows.size(); k++) {
            multiplier[rows.get(k).type] = rows.get(k).multiplier;
            if (k + 1 == rows.size() || rows.get(k + 1).lastJob != rows.get(k).lastJob) {
                text.row(rows.get(k).lastJob, reduction.machineCount(), machine -> multiplier[types.typeOf(machine)]);
                Arrays.fill(multiplier, 0);
            }
        }
        return PackingArgument.of(jobs, text);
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
