package org.lmaxsolver.search;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.runtime.SplitMix;
import org.lmaxsolver.internal.Change;
import org.lmaxsolver.internal.Lateness;
import org.lmaxsolver.internal.Overrun;
import org.lmaxsolver.internal.TimedPlan;
import org.lmaxsolver.internal.TimedSequence;

/**
 * Stands for a goal that is a maximum: the maximum lateness or the makespan. A target for it gives each job a deadline,
 * and the value here is the sum of the machines' {@link Overrun}s. So it is 0 exactly if the target is met.
 */
final class DeadlineMisses extends Measure {
    private static final long MOST_PER_MACHINE = Long.MAX_VALUE / Instance.MAX_MACHINES;

    private static final double RAISING = 1.1;
    private static final double LOWERING = 0.98;
    private static final int MOST_LOOKS = 64;
    private static final double MOST_WEIGHT = 1e6;

    private final Instance instance;
    private final boolean ofMakespan;
    private final long[] deadlineOfJob;
    private final Overrun[] overruns;

    /** How many times over each machine's overrun is priced. */
    private final double[] weight;

    DeadlineMisses(TimedPlan plan, boolean ofMakespan) {
        super(plan);
        instance = plan.tables().instance();
        this.ofMakespan = ofMakespan;
        deadlineOfJob = new long[instance.jobCount()];
        overruns = new Overrun[plan.machineCount()];
        weight = new double[overruns.length];
        resetWeights();
        Arrays.setAll(overruns, machine -> new Overrun(plan, machine, deadlineOfJob));
    }

    void setTarget(long target) {
        if (ofMakespan) {
            Arrays.fill(deadlineOfJob, Math.min(target, Instance.MAX_VALUE));
        } else {
            Lateness.writeDeadlines(instance, target, deadlineOfJob);
        }
        refreshAll();
    }

    void resetWeights() {
        Arrays.fill(weight, 1);
    }

    /** A machine that keeps missing its deadlines gets dearer, until passing the overrun on to another one pays. */
    void adaptWeights() {
        for (int machine = 0; machine < weight.length; machine++) {
            boolean isMissing = valueOf(plan.on(machine)) > 0;
            weight[machine] = Math.max(1, Math.min(MOST_WEIGHT, weight[machine] * (isMissing ? RAISING : LOWERING)));
        }
        visits += weight.length;
    }

    /** A machine that misses its deadlines, or -1 if a short look finds none. */
    int drawMissingMachine(SplitMix random) {
        for (int look = 0; value() > 0 && look < Math.min(MOST_LOOKS, 2 * weight.length); look++) {
            int machine = random.below(weight.length);
            if (valueOf(plan.on(machine)) > 0) {
                return machine;
            }
        }
        return -1;
    }

    /** The goal's own value for the plan. */
    long maximum() {
        long worst = Lateness.NEVER_LATE;
        for (int machine = 0; machine < overruns.length; machine++) {
            TimedSequence sequence = plan.on(machine);
            if (sequence.size() > 0) {
                worst = Math.max(
                        worst, ofMakespan ? sequence.endBefore(sequence.size()) : Lateness.of(instance, sequence));
            }
        }
        visits += instance.jobCount();
        return worst;
    }

    @Override
    protected long evaluate(TimedSequence sequence, int from) {
        Overrun overrun = overruns[sequence.machine()];
        overrun.refresh(from);
        visits += sequence.size();
        // Capped, so that no number of machines overflows the sum.
        return overrun.isMet() ? 0 : Math.max(1, Math.min(MOST_PER_MACHINE, overrun.value()));
    }

    @Override
    protected double price(Change change) {
        Overrun overrun = overruns[change.sequence().machine()];
        visits += 2L * change.steps();
        return weight[change.sequence().machine()]
                * (Math.max(0, overrun.after(change)) - Math.max(0, overrun.value()));
    }
}
