package org.lmaxsolver.engine.sequence.branch;

import java.util.Arrays;
import org.lmaxsolver.engine.runtime.Cost;
import org.lmaxsolver.engine.runtime.WorkMeter;
import org.lmaxsolver.engine.sequence.model.LivePairs;
import org.lmaxsolver.engine.sequence.model.ShopModel;

/**
 * Forbids what would cost more than the surplus. In a schedule that meets the target, the machines' losses against their
 * best columns sum to exactly the surplus. A job on one machine costs that machine's least loss with it, and every other
 * machine's least loss without it.
 */
final class ColumnFilter {
    private final LivePairs live;
    private final WorkMeter meter;
    private final int jobs;
    private final long[][] lossWith;
    private final long[][] lossWithout;
    private final long[] lossIfUnused;
    private final boolean[] inColumn;

    ColumnFilter(LivePairs live, WorkMeter meter) {
        this.live = live;
        this.meter = meter;
        ShopModel shop = live.windows().pairs().shop();
        jobs = shop.jobCount();
        lossWith = new long[shop.machineCount()][jobs];
        lossWithout = new long[shop.machineCount()][jobs];
        lossIfUnused = new long[jobs];
        inColumn = new boolean[jobs];
    }

    /** After an exact pass that did not refute the node. Returns the share of the open pairs that went. */
    double filter(BeamPricing pricing) {
        long surplus = pricing.surplus();
        Arrays.fill(lossIfUnused, 0);
        for (int group = 0; group < live.groupCount(); group++) {
            measure(pricing.group(group), lossWith[group], lossWithout[group]);
            for (int job = 0; job < jobs; job++) {
                lossWithout[group][job] = Math.min(lossWithout[group][job], surplus + 1);
                lossIfUnused[job] += live.twins(group) * lossWithout[group][job];
            }
        }
        int open = 0;
        int forbidden = 0;
        for (int group = 0; group < live.groupCount(); group++) {
            long[] without = lossWithout[group];
            for (int job = 0; job < jobs; job++) {
                if (live.isLive(job, live.leader(group))) {
                    open += pricing.isOpen(job) ? 1 : 0;
                    if (lossWith[group][job] + lossIfUnused[job] - without[job] > surplus) {
                        live.forbidInGroup(job, group);
                        forbidden++;
                    }
                }
            }
            GroupColumns columns = pricing.group(group);
            columns.keepOnly(column -> loss(columns, column, without) <= surplus);
            meter.spend(Cost.TEST * jobs);
        }
        return (double) forbidden / Math.max(1, open);
    }

    /** The column's own loss, and the greatest that one of its jobs causes on the other machines. */
    private long loss(GroupColumns columns, int column, long[] without) {
        long elsewhere = 0;
        for (int at = columns.listed.first(column); at < columns.listed.first(column + 1); at++) {
            int job = columns.listed.job(at);
            elsewhere = Math.max(elsewhere, lossIfUnused[job] - without[job]);
        }
        return columns.upper() - columns.listedProfits[column] + elsewhere;
    }

    private void measure(GroupColumns columns, long[] with, long[] without) {
        ColumnPool listed = columns.listed;
        long upper = columns.upper();
        Arrays.fill(with, upper - columns.unlisted);
        Arrays.fill(without, 0);
        int best = -1;
        for (int column = 0; column < listed.count(); column++) {
            long loss = upper - columns.listedProfits[column];
            best = loss == 0 ? column : best;
            for (int at = listed.first(column); at < listed.first(column + 1); at++) {
                with[listed.job(at)] = Math.min(with[listed.job(at)], loss);
            }
        }
        meter.spend(3 * listed.passCost());
        if (best < 0) {
            return;
        }
        // Only the best column's jobs can be missed.
        int from = listed.first(best);
        int to = listed.first(best + 1);
        long greatest = upper - columns.unlisted;
        for (int at = from; at < to; at++) {
            without[listed.job(at)] = greatest;
        }
        for (int column = 0; column < listed.count(); column++) {
            long loss = upper - columns.listedProfits[column];
            if (loss < greatest) {
                mark(listed, column, true);
                greatest = 0;
                for (int at = from; at < to; at++) {
                    int job = listed.job(at);
                    without[job] = inColumn[job] ? without[job] : Math.min(without[job], loss);
                    greatest = Math.max(greatest, without[job]);
                }
                mark(listed, column, false);
            }
        }
    }

    private void mark(ColumnPool listed, int column, boolean value) {
        for (int at = listed.first(column); at < listed.first(column + 1); at++) {
            inColumn[listed.job(at)] = value;
        }
    }
}
