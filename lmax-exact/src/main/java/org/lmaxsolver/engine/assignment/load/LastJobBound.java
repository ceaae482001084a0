package org.lmaxsolver.engine.assignment.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
 * The weighted load bound on one prefix, less what each machine must waste at its end. It wins the last units where the
 * jobs are too many for LR II.
 *
 * <p>A machine works only until the deadline of its own last job, not of the prefix's. Whichever job that is, the
 * machine loses the weighted time between the two due dates, and pays what that job costs there above its least price.
 * No job is last on two machines, so the least such losses add up.
 */
public final class LastJobBound {
    private static final double WEIGHT_SCALE = 0x1p24;
    /** With a due date and a target below this, every weighted time fits a {@code long} twice over. */
    private static final long LONGEST = 1L << 36;

    private final Reduction reduction;
    private final long[] weight;
    private final long[] loss;
    private final int lastJob;
    private final WideSum work = new WideSum();
    private final long value;

    /** The bound, if it is above the known one. It is at most {@code target + 1}. */
    static Optional<LastJobBound> of(
            Reduction reduction, LoadWeights weights, int jobs, long known, long target, WorkMeter meter) {
        int last = jobs - 1;
        while (last + 1 < reduction.jobCount() && reduction.commonDue(last + 1) == reduction.commonDue(last)) {
            last++;
        }
        if (reduction.commonDue(last) >= LONGEST || target >= LONGEST) {
            return Optional.empty();
        }
        long[] weight = new long[reduction.types().count()];
        Arrays.setAll(weight, type -> Math.round(WEIGHT_SCALE * weights.relative(jobs / 2, type)));
        long claim = new LastJobBound(reduction, weight, last, target, meter).value;
        if (claim <= known) {
            return Optional.empty();
        }
        // The losses depend on which pairs fit, and a certificate is checked with those that fit just below its claim.
        return Optional.of(new LastJobBound(reduction, weight, last, claim - 1, meter))
                .filter(bound -> bound.value == claim);
    }

    private LastJobBound(Reduction reduction, long[] weight, int lastJob, long target, WorkMeter meter) {
        this.reduction = reduction;
        this.weight = weight;
        this.lastJob = lastJob;
        loss = new long[weight.length];
        Arrays.fill(loss, Long.MAX_VALUE);
        var options = new JobChoices(reduction);
        for (int job = 0; job <= lastJob; job++) {
            addJob(job, options, target);
            meter.spend(Cost.RANK + Cost.TEST * options.count());
        }
        long low = 0;
        for (long high = target + 1; low < high; meter.spend(Cost.LOOKUP * weight.length)) {
            long middle = low + (high - low) / 2;
            if (work.exceeds(room(middle))) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        value = low;
    }

    private void addJob(int job, JobChoices options, long target) {
        reduction.read(job, options);
        long deadline = reduction.commonDue(job) + target;
        long least = Long.MAX_VALUE;
        for (int k = 0; k < options.count(); k++) {
            if (ready(options.type(k)) + options.time(k) <= deadline) {
                least = Math.min(least, options.time(k) * weight[options.type(k)]);
            }
        }
        long earlier = reduction.commonDue(lastJob) - reduction.commonDue(job);
        for (int k = 0; k < options.count(); k++) {
            int type = options.type(k);
            if (ready(type) + options.time(k) <= deadline) {
                loss[type] = Math.min(loss[type], (options.time(k) + earlier) * weight[type] - least);
            }
        }
        // A job that fits nowhere refutes the target alone, so any price will do for it.
        work.addProduct(least, 1);
    }

    private WideSum room(long target) {
        var room = new WideSum();
        for (int type = 0; type < weight.length; type++) {
            long span = Math.max(0, reduction.commonDue(lastJob) + target - ready(type));
            room.addProduct(
                    Math.max(0, span * weight[type] - loss[type]),
                    reduction.types().size(type));
        }
        return room;
    }

    private long ready(int type) {
        return reduction.ready(reduction.types().leader(type));
    }

    public long value() {
        return value;
    }

    public PackingArgument argument() {
        ProofText text = new ProofText().line("load");
        text.row(
                lastJob,
                reduction.machineCount(),
                machine -> weight[reduction.types().typeOf(machine)]);
        return PackingArgument.of(lastJob + 1, text);
    }

    public Certificate certificate() {
        MachineTypes types = reduction.types();
        List<LoadCertificate.Row> rows = new ArrayList<>();
        for (int machine = 0; machine < reduction.machineCount(); machine++) {
            rows.add(new LoadCertificate.Row(machine, reduction.callerDue(lastJob), weight[types.typeOf(machine)]));
        }
        return new LoadCertificate(reduction.callerLateness(value), reduction.callerAmount(1), rows);
    }
}
