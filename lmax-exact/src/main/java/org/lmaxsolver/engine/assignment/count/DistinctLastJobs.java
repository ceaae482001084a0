package org.lmaxsolver.engine.assignment.count;

import java.util.Arrays;
import org.lmaxsolver.engine.assignment.model.PackingArgument;
import org.lmaxsolver.engine.assignment.model.Reduction;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * Each machine stops by the deadline of its own last job, and no job is last on two. So the work of a prefix fits within
 * the sum of its m latest deadlines, less the ready times.
 *
 * <p>If all but q times are multiples of a step, all but q machines have a load that is a multiple too, and lose the
 * remainder of their deadline.
 */
final class DistinctLastJobs {
    /** Rounding is tried on the best prefix, and on others that could match it until it has taken this long a job. */
    private static final long ROUNDING_TICKS_PER_JOB = 500;

    private final Reduction reduction;
    private final long[] time;
    private final WorkMeter meter;
    private final int machines;
    private final long[] ready;
    private final long[] remainders;
    private final long step;
    private int decisiveJobs;

    DistinctLastJobs(Reduction reduction, long[] time, WorkMeter meter) {
        this.reduction = reduction;
        this.time = time;
        this.meter = meter;
        machines = reduction.machineCount();
        ready = new long[machines];
        Arrays.setAll(ready, reduction::ready);
        Arrays.sort(ready);
        remainders = new long[machines];
        step = NearDivisor.of(time, machines - 1, meter);
    }

    long bound(long known) {
        long latest = Math.max(reduction.commonDue(time.length - 1), ready[machines - 1]);
        if (time.length < machines || (double) (latest + known + step) * machines > 0x1p61) {
            return known;
        }
        long[] plain = boundsOfPrefixes(known);
        int peak = machines - 1;
        for (int last = peak; last < plain.length; last++) {
            peak = plain[last] > plain[peak] ? last : peak;
        }
        decisiveJobs = peak + 1;
        long bound = Math.max(known, plain[peak]);
        return step == 1 ? bound : rounded(plain, peak, bound);
    }

    /** After {@link #bound} has risen above the known one. */
    PackingArgument argument() {
        return PackingArgument.of(
                decisiveJobs, new ProofText().line("last-jobs").number(step));
    }

    /** A machine that is ready after the earliest of the m deadlines counts as ready then, so that no room is negative. */
    private long[] boundsOfPrefixes(long known) {
        long[] bound = new long[time.length];
        long excess = 0;
        int early = 0;
        for (int last = 0; last < time.length; last++) {
            excess += time[last] - reduction.commonDue(last);
            excess += last >= machines ? reduction.commonDue(last - machines) : 0;
            if (last + 1 >= machines) {
                long earliest = reduction.commonDue(last + 1 - machines) + known;
                while (early < machines && ready[early] <= earliest) {
                    excess += ready[early++];
                }
                bound[last] = -Math.floorDiv(-excess - (machines - early) * earliest, machines);
            }
            meter.spend(Cost.VISIT);
        }
        return bound;
    }

    private long rounded(long[] plain, int peak, long known) {
        long bound = known;
        long end = meter.spent() + ROUNDING_TICKS_PER_JOB * time.length;
        long work = 0;
        int odd = 0;
        for (int last = 0; last < time.length; last++) {
            work += time[last];
            odd += time[last] % step == 0 ? 0 : 1;
            if (last == peak || (last + 1 >= machines && plain[last] + step > bound && meter.spent() < end)) {
                long fitting = firstFitting(last, work, odd, bound);
                decisiveJobs = fitting > bound ? last + 1 : decisiveJobs;
                bound = fitting;
            }
        }
        return bound;
    }

    /** Searches one step from the known bound, which is all that rounding can gain. */
    private long firstFitting(int last, long work, int odd, long known) {
        long low = known;
        for (long high = known + step; low < high; ) {
            long middle = low == known ? low : low + (high - low) / 2;
            if (room(last, odd, middle) < work) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Here all machines count as ready at once. Those with an odd job keep the largest remainders. */
    private long room(int last, int odd, long target) {
        long room = 0;
        for (int k = 0; k < machines; k++) {
            long deadline = reduction.commonDue(last - k) + target;
            remainders[k] = deadline % step;
            room += deadline - remainders[k];
        }
        Arrays.sort(remainders);
        for (int k = 1; k <= odd; k++) {
            room += remainders[machines - k];
        }
        meter.spend(Cost.RANK * machines);
        return room;
    }
}
