package org.lmaxsolver.engine.sequence;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.runtime.Activity;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Energetic reasoning (Baptiste, Le Pape and Nuijten), in real time and with no setups or breaks. Wherever a job runs in
 * its window, and on whichever machine, some of its least time falls between two moments. If those parts are more than
 * the machines have there, the target is impossible.
 *
 * <p>On equal machines this counts that their first jobs are different jobs, and so are their last. On one machine it is
 * at least Jackson's preemptive bound. It tries each release as the first moment, far-apart ones first, and all second moments in
 * one sweep.
 */
final class EnergyBound extends Activity {
    private static final double HALF_LIFE = 20 * WorkMeter.MILLISECOND;

    private final Instance instance;
    private final SequenceBounds bounds;

    private long[] leastTime = {};
    private long[] firstMoments = {};
    private long[] rises = {};
    private long[] falls = {};
    private int tried;
    private boolean finished;

    EnergyBound(Instance instance, SequenceBounds bounds, WorkMeter meter) {
        super(meter);
        this.instance = instance;
        this.bounds = bounds;
    }

    @Override
    public double share() {
        return finished || bounds.isClosed() ? 0 : 2 / (1 + meter.spent() / HALF_LIFE);
    }

    @Override
    public void advance(long deadline) {
        if (leastTime.length == 0) {
            prepare();
        }
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(firstMoments.length);
        while (meter.spent() < deadline && !finished) {
            int next = Integer.reverse(tried++) >>> (Integer.SIZE - bits);
            if (next < firstMoments.length) {
                raiseFrom(firstMoments[next]);
            }
            finished = tried == 1 << bits || bounds.isClosed();
        }
    }

    private void prepare() {
        leastTime = new long[instance.jobCount()];
        firstMoments = new long[leastTime.length + 1];
        for (int job = 0; job < leastTime.length; job++) {
            leastTime[job] = Long.MAX_VALUE;
            for (int k = 0; k < instance.eligibleCount(job); k++) {
                leastTime[job] = Math.min(leastTime[job], instance.eligibleTime(job, k));
            }
            firstMoments[job] = instance.release(job);
            meter.spend(Cost.READ * instance.eligibleCount(job));
        }
        Arrays.sort(firstMoments);
        firstMoments = Arrays.stream(firstMoments).distinct().toArray();
        rises = new long[leastTime.length + instance.machineCount()];
        falls = new long[rises.length];
    }

    private void raiseFrom(long from) {
        long stride = 1;
        long to = from;
        long lower = bounds.lower();
        for (long upper = bounds.upper(); lower < upper; ) {
            long target = lower + Math.min(stride - 1, (upper - 1 - lower) / 2);
            long overloaded = overloadedUntil(from, target);
            if (overloaded > from) {
                to = overloaded;
                lower = target + 1;
                stride = 4 * Math.min(stride, Instance.MAX_VALUE);
            } else {
                upper = target;
            }
        }
        ProofText argument = new ProofText().line("energy").number(from).number(to);
        bounds.offerBound(lower, argument::toPieces);
    }

    /**
     * A second moment that refutes the target, or else the first. A job's part grows from its latest start on, until it is
     * all that cannot be done before the first moment.
     */
    private long overloadedUntil(long from, long target) {
        int riseCount = 0;
        int fallCount = 0;
        for (int job = 0; job < leastTime.length; job++) {
            long part = Math.min(leastTime[job], instance.release(job) + leastTime[job] - from);
            if (part > 0 && instance.hasDue(job) && instance.due(job) + target < Instance.MAX_VALUE) {
                long start = Math.max(from, instance.due(job) + target - leastTime[job]);
                rises[riseCount++] = start;
                falls[fallCount++] = start + part;
            }
        }
        for (int machine = 0; machine < instance.machineCount(); machine++) {
            falls[fallCount++] = Math.max(from, instance.readyTime(machine));
        }
        Arrays.sort(rises, 0, riseCount);
        Arrays.sort(falls, 0, fallCount);
        meter.spend(Cost.MOVE * fallCount);
        long excess = 0;
        long slope = 0;
        long now = from;
        for (int rise = 0, fall = 0; fall < fallCount; ) {
            boolean rising = rise < riseCount && rises[rise] < falls[fall];
            long next = rising ? rises[rise++] : falls[fall++];
            if (slope < 0 && next - now > (Instance.MAX_VALUE + excess) / -slope) {
                // The machines are further ahead than all the work there is.
                return from;
            }
            excess += slope * (next - now);
            if (excess > 0) {
                return next;
            }
            now = next;
            slope += rising ? 1 : -1;
        }
        return from;
    }
}
