package org.lmaxsolver.certificate;

import java.util.Arrays;
import org.lmaxsolver.core.Instance;

/**
 * Checks a {@link ProfitCertificate}.
 *
 * <p>For one machine at a time it keeps the sets of jobs that no other set beats in both load and profit, by rising
 * load. There are never more of them than a table indexed by load would have cells, and far fewer when times are huge.
 */
final class ProfitCheck {
    private static final int MAX_SETS = 1 << 20;
    private static final long MAX_STEPS = 4_000_000_000L;

    private long[] loads = new long[2];
    private long[] profits = new long[2];
    private long[] nextLoads = new long[2];
    private long[] nextProfits = new long[2];
    private int sets;

    private ProfitCheck() {}

    static Verdict check(Target target, ProfitCertificate certificate) {
        Instance instance = target.instance();
        long[] profitOfJob = certificate.profitOfJob();
        if (profitOfJob.length != instance.jobCount()) {
            return new Verdict(
                    false, "it has profits for " + profitOfJob.length + " jobs, not for " + instance.jobCount());
        }
        int[] jobs = Arrays.stream(instance.jobsByDueDate())
                .filter(job -> profitOfJob[job] > 0 && instance.hasDue(job))
                .toArray();
        long total = 0;
        for (int job : jobs) {
            total += profitOfJob[job];
            if (total < 0) {
                return new Verdict(false, "the profits add up to more than " + Long.MAX_VALUE);
            }
        }
        var knapsack = new ProfitCheck();
        long uncollected = total;
        long steps = 0;
        for (int machine = 0; machine < instance.machineCount() && uncollected > 0; machine++) {
            knapsack.clear();
            for (int job : jobs) {
                if (instance.canRun(job, machine) && target.fits(job, machine, instance.time(job, machine))) {
                    long room = target.room(machine, instance.due(job), certificate.grain());
                    knapsack.offer(instance.time(job, machine) / certificate.grain(), profitOfJob[job], room);
                    steps += knapsack.sets;
                }
                if (++steps > MAX_STEPS || knapsack.sets > MAX_SETS) {
                    return new Verdict(false, "it is too large to check; it needs a coarser grain");
                }
            }
            uncollected -= knapsack.profits[knapsack.sets - 1];
        }
        return uncollected > 0
                ? new Verdict(
                        true,
                        "below the bound the machines collect at most " + (total - uncollected) + " of " + total
                                + " in profit")
                : new Verdict(false, "below the bound the machines can still collect all " + total + " in profit");
    }

    private void clear() {
        sets = 1;
        loads[0] = 0;
        profits[0] = 0;
    }

    /** Merges the sets without the job and the sets with it. Rooms never shrink, so the former all still fit. */
    private void offer(long size, long profit, long room) {
        if (nextLoads.length < 2 * sets) {
            nextLoads = new long[3 * sets];
            nextProfits = new long[3 * sets];
        }
        int count = 0;
        int without = 0;
        int with = 0;
        while (true) {
            boolean canAdd = with < sets && loads[with] + size <= room;
            if (!canAdd && without == sets) {
                break;
            }
            boolean add = canAdd && (without == sets || loads[with] + size < loads[without]);
            long load = add ? loads[with] + size : loads[without];
            long value = add ? profits[with++] + profit : profits[without++];
            if (count == 0 || value > nextProfits[count - 1]) {
                count += count > 0 && nextLoads[count - 1] == load ? 0 : 1;
                nextLoads[count - 1] = load;
                nextProfits[count - 1] = value;
            }
        }
        long[] oldLoads = loads;
        loads = nextLoads;
        nextLoads = oldLoads;
        long[] oldProfits = profits;
        profits = nextProfits;
        nextProfits = oldProfits;
        sets = count;
    }
}
