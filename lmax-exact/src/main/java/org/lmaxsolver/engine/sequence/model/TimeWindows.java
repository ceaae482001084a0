package org.lmaxsolver.engine.sequence.model;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.lmaxsolver.core.Instance;
import org.lmaxsolver.engine.proof.ProofText;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;

/**
 * The pairs that can meet one target, each with its deadline. Immutable.
 *
 * <p>A job is <i>optional</i> if it is on time at the very end of some machine, whatever runs there. It earns no profit,
 * and has pairs only where it might shorten the way between two other jobs.
 */
public final class TimeWindows {
    private final ShopPairs pairs;
    private final long target;
    private final long[] deadline;
    private final long[] fitting;
    /** For an optional job, a machine that can take it last; otherwise -1. */
    private final int[] lastResort;

    public TimeWindows(ShopPairs pairs, long target, WorkMeter meter) {
        this.pairs = pairs;
        this.target = target;
        ShopModel shop = pairs.shop();
        deadline = new long[pairs.count()];
        fitting = new long[(pairs.count() + 63) / 64];
        lastResort = new int[shop.jobCount()];
        Arrays.fill(lastResort, -1);
        for (int machine = 0; machine < shop.machineCount(); machine++) {
            long latestEnd = latestEnd(machine);
            for (int job = 0; job < shop.jobCount(); job++) {
                int pair = pairs.pair(job, machine);
                if (pairs.canRun(pair)) {
                    deadline[pair] = shop.deadline(job, machine, target);
                    boolean neverLate =
                            deadline[pair] > latestEnd || !shop.instance().hasDue(job);
                    lastResort[job] = neverLate ? machine : lastResort[job];
                }
            }
            meter.spend(Cost.TRIAL * shop.jobCount());
        }
        for (int machine = 0; machine < shop.machineCount(); machine++) {
            admit(machine);
        }
    }

    /** No order of any jobs ends after this reading. */
    private long latestEnd(int machine) {
        ShopModel shop = pairs.shop();
        long release = 0;
        long work = 0;
        for (int job = 0; job < shop.jobCount(); job++) {
            int pair = pairs.pair(job, machine);
            if (pairs.canRun(pair)) {
                release = Math.max(release, pairs.release(pair));
                work += pairs.time(pair) + longestAfter(shop.classes().ofJob(job), machine);
                work = Math.min(work, Instance.MAX_VALUE);
            }
        }
        return release + work + longestAfter(shop.classes().ofMachine(machine), machine);
    }

    private long longestAfter(int setupClass, int machine) {
        int[] sorted = pairs.successors(machine)[setupClass];
        return pairs.shop().changeovers(machine).between(setupClass, sorted[sorted.length - 1]);
    }

    private void admit(int machine) {
        long lastDeadline = -1;
        for (int job = 0; job < lastResort.length; job++) {
            int pair = pairs.pair(job, machine);
            if (!isOptional(job) && admitIfItFits(pair)) {
                lastDeadline = Math.max(lastDeadline, deadline[pair]);
            }
        }
        for (int job = 0; job < lastResort.length && pairs.detoursPay(machine); job++) {
            int pair = pairs.pair(job, machine);
            if (isOptional(job)) {
                deadline[pair] = Math.min(deadline[pair], lastDeadline);
                admitIfItFits(pair);
            }
        }
    }

    private boolean admitIfItFits(int pair) {
        boolean fits = pairs.canRun(pair) && pairs.release(pair) + pairs.time(pair) <= deadline[pair];
        fitting[pair >>> 6] |= fits ? 1L << pair : 0;
        return fits;
    }

    public ShopPairs pairs() {
        return pairs;
    }

    public long target() {
        return target;
    }

    public long deadline(int pair) {
        return deadline[pair];
    }

    /** A new array with a bit for each pair that fits. */
    public long[] fitting() {
        return fitting.clone();
    }

    public boolean isOptional(int job) {
        return lastResort[job] >= 0;
    }

    /** The start of an argument by sequences, in which some more jobs may be optional. */
    public ProofText proofHead(IntPredicate alsoOptional) {
        var head = new ProofText();
        head.line("sequences");
        head.line("optional").numbers(0, lastResort.length, job -> isOptional(job) || alsoOptional.test(job));
        return head.line("direct").numbers(0, pairs.shop().machineCount(), machine -> !pairs.detoursPay(machine));
    }

    /** A machine at whose end an optional job is on time. */
    public int lastResort(int job) {
        return lastResort[job];
    }
}
